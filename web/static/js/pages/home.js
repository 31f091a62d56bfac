import { postWhenLong, queryInFragment, remember } from "../address.js";
import { find, path } from "../dom.js";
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
});

playground.wake();
if (queryInFragment()) playground.open(queryInFragment());
