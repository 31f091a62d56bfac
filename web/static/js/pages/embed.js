import { find, findAll, from } from "../dom.js";
import { attachFrame } from "../framed.js";
import { pictureWidth } from "../lane.js";
import { Playground } from "../playground.js";

const playground = new Playground();
attachFrame(playground.player);

// A course page may hold many embeds, so each stays quiet until it is used.
for (const type of ["pointerdown", "keydown"])
  addEventListener(type, () => playground.connection.open(), true);
for (const type of ["pointerover", "focusin"])
  addEventListener(type, () => playground.fetchAhead(), { once: true });
const tooWide = (/** @type {HTMLElement} */ canvas) =>
  Number(find("svg", canvas).getAttribute("width")) > pictureWidth(canvas);
if (findAll(".canvas").some(tooWide)) playground.fetchAhead();

// Following a link would add to the host page's history.
document.addEventListener("click", (event) => {
  const example = /** @type {HTMLAnchorElement | null} */ (from(event, "#examples a"));
  if (!example) return;
  event.preventDefault();
  playground.open(example.search.slice(1));
});
