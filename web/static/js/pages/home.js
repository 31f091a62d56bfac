import { postWhenLong, queryInFragment, remember } from "../address.js";
import { find, findAll, path, showProblem } from "../dom.js";
import { loadLater } from "../later.js";
import { postOnSwitch } from "../locale-switch.js";
import { Playground } from "../playground.js";

const playground = new Playground();
const { player } = playground;
postWhenLong(find("#compare"));
// The server tells what was typed from what it offered.
postOnSwitch(find("#playground"), () => true);

find("#share").addEventListener("click", async (event) => {
  event.preventDefault();
  if (player.playing) player.toggle();
  const dialog = find("#share-dialog");
  const { script, style, unreachable = "" } = dialog.dataset;
  const loaded = await Promise.all([loadLater(script), loadLater(style)]);
  if (loaded.every(Boolean)) dialog.dispatchEvent(new CustomEvent("share", { detail: playground.link }));
  else showProblem(find("#problem"), { says: unreachable });
});

player.addEventListener("move", () => remember(playground.draft));
playground.addEventListener("draft", () => remember(playground.draft));
playground.addEventListener("scene", () => {
  find("#heading").textContent = player.outline.title;
  document.title = `${player.outline.title} · queuelab`;
  find("#compare").setAttribute("href", path("/compare", player.outline.query));
  carry("language", new URLSearchParams(player.outline.query).get("language"));
  carry("theme", player.outline.theme);
});

/**
 * Keeps a choice on the links to other pages.
 * @param {string} name
 * @param {string | null} value none for the default
 */
function carry(name, value) {
  for (const link of /** @type {HTMLAnchorElement[]} */ (
    findAll(".masthead a:not([hreflang]), #examples a")
  )) {
    const others = link.search.slice(1).split("&");
    link.search = [...others.filter((pair) => !pair.startsWith(`${name}=`)), value && `${name}=${value}`]
      .filter(Boolean)
      .join("&");
  }
}

playground.wake();
if (queryInFragment()) playground.open(queryInFragment());
