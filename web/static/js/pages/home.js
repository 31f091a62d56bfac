import { postWhenLong, queryInFragment, remember } from "../address.js";
import { find, findAll, path } from "../dom.js";
import { Playground } from "../playground.js";
import { attachShare } from "../share.js";

const playground = new Playground();
const { player } = playground;
attachShare(playground);
postWhenLong(find("#compare"));

player.addEventListener("move", () => remember(playground.link));
playground.addEventListener("draft", (event) => {
  remember(`${/** @type {CustomEvent<string>} */ (event).detail}&at=${player.moment}${player.outline.view}`);
});
playground.addEventListener("scene", () => {
  find("#heading").textContent = player.outline.title;
  document.title = `${player.outline.title} · queuelab`;
  find("#compare").setAttribute("href", `${path("/compare")}?${player.outline.query}`);
  carryTheme(player.outline.theme);
});

/** @param {string} theme "" for the reader's own */
function carryTheme(theme) {
  for (const link of /** @type {HTMLAnchorElement[]} */ (findAll(".masthead a, #examples a"))) {
    const others = link.search.slice(1).split("&");
    link.search = [...others.filter((pair) => !pair.startsWith("theme=")), theme && `theme=${theme}`]
      .filter(Boolean)
      .join("&");
  }
}

playground.wake();
if (queryInFragment()) playground.open(queryInFragment());
