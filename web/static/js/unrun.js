// Code in an editor that does not run yet. The scenario on screen is without it, but a link that is kept must have it.
import { findAll } from "./dom.js";

/** @type {WeakMap<HTMLTextAreaElement, string | null>} each editor's code, packed as in a link */
const packed = new WeakMap();

function changedEditors() {
  const boxes = /** @type {HTMLTextAreaElement[]} */ (findAll(".editor textarea"));
  return boxes.filter((box) => box.value !== box.defaultValue);
}

/** @param {HTMLTextAreaElement} box */
function parameterOf(box) {
  return box.id.replace("source", "code");
}

/** Returns what is in the editors and not in the link, by the names of their fields. */
export function unrunCode() {
  return Object.fromEntries(changedEditors().map((box) => [box.name, box.value]));
}

/**
 * @param {HTMLTextAreaElement} box
 * @param {string} [link] the server's, with the box's code in it; none once that code has run
 */
export function noteUnrun(box, link) {
  if (link) packed.set(box, new URLSearchParams(link).get(parameterOf(box)));
  else packed.delete(box);
}

/** @param {string} query a scenario's */
export function withUnrunCode(query) {
  let pairs = query.split("&");
  for (const box of changedEditors().filter((box) => packed.has(box))) {
    const start = `${parameterOf(box)}=`;
    pairs = pairs.filter((pair) => !pair.startsWith(start));
    if (packed.get(box)) pairs.push(start + packed.get(box));
  }
  return pairs.join("&");
}
