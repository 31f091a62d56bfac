/** @import { Playground } from "./playground.js" */
import { findAll } from "./dom.js";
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
  const tooWide = (/** @type {Element} */ picture) => Number(picture.getAttribute("width")) > pictureWidth();
  if (findAll(".canvas svg").some(tooWide)) playground.fetchAhead();
}
