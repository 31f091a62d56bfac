/** @import { Playground } from "./playground.js" */
import { find, findAll } from "./dom.js";
import { pictureWidth } from "./lane.js";

/**
 * A course page may hold many embeds, so each stays quiet until it is used.
 * @param {Playground} playground
 */
export function wakeWhenUsed(playground) {
  for (const type of ["pointerdown", "keydown"])
    addEventListener(type, () => playground.connection.open(), true);
  for (const type of ["pointerover", "focusin"])
    addEventListener(type, () => playground.fetchAhead(), { once: true });
  const tooWide = (/** @type {HTMLElement} */ canvas) =>
    Number(find("svg", canvas).getAttribute("width")) > pictureWidth(canvas);
  if (findAll(".canvas").some(tooWide)) playground.fetchAhead();
}
