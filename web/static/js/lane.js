/** @import { LaneFrame } from "./types.js" */
import { followInEditor } from "./desk.js";
import { find, findAll, reveal, setAttribute } from "./dom.js";
import { replacePicture } from "./motion.js";
import { say } from "./words.js";

/**
 * @param {HTMLElement} lane
 * @param {LaneFrame} frame
 * @param {number} motion how long the picture takes to change, in milliseconds
 */
export function showLane(lane, frame, motion) {
  const canvas = find(".canvas", lane);
  replacePicture(canvas, frame.svg, motion);
  lane.dataset.tone = frame.tone;
  find(".says span", lane).innerHTML = frame.html;
  const contents = find(".contents", lane);
  contents.textContent = frame.mismatch || frame.contents;
  contents.toggleAttribute("data-astray", Boolean(frame.mismatch));
  find(".facts", lane).textContent = frame.facts ?? "";
  find(".in-words p", lane).textContent = find("svg", canvas).getAttribute("aria-label");
  const cause = /** @type {HTMLButtonElement} */ (find(".cause", lane));
  cause.hidden = !frame.cause;
  cause.value = `go:${frame.cause}`;
  for (const [i, cell] of findAll(".counters td", lane).entries()) cell.textContent = `${frame.counters[i]}`;
  showCode(lane, frame.function, frame.line, frame.tests);
}

/**
 * Returns a lane's name and sentence, to be read out.
 * @param {HTMLElement} lane
 */
export function newsOf(lane) {
  return say("with-stop-and", `${find("h2", lane).textContent}`, `${find(".says span", lane).textContent}`);
}

/** Returns the width that a picture has room for, in its own units. Those grow with the page's text. */
export function pictureWidth() {
  const canvas = findAll(".canvas").find((each) => each.clientWidth > 0);
  if (!canvas) return 0;
  const zoom = Number.parseFloat(getComputedStyle(canvas).fontSize) / 16;
  return Math.floor(canvas.clientWidth / zoom / 10) * 10;
}

/**
 * @param {HTMLElement} lane
 * @param {number} firstLine of the function to show
 * @param {number} current
 * @param {Record<string, boolean>} tests
 */
export function showCode(lane, firstLine, current, tests) {
  const pane = find(".code", lane);
  for (const listing of findAll("ol", pane)) listing.hidden = listing.dataset.function !== `${firstLine}`;
  for (const mark of findAll("mark", pane)) mark.remove();
  for (const line of findAll("ol:not([hidden]) li, li[aria-current]", pane)) {
    const number = line.dataset.line ?? "";
    setAttribute(line, "aria-current", number === `${current}` ? "step" : null);
    if (!(number in tests)) continue;
    const mark = line.appendChild(document.createElement("mark"));
    mark.textContent = mark.dataset.outcome = `${tests[number]}`;
  }
  revealRunningLine(pane);
  followInEditor(lane, current);
}

/** @param {HTMLElement} pane */
export function revealRunningLine(pane) {
  reveal(pane, pane.querySelector("ol:not([hidden]) [aria-current]"));
}
