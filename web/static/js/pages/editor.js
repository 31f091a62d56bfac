// What makes a text box an editor. source.js loads this when one is first shown.
import { colour } from "../colours.js";
import { findAll, from } from "../dom.js";
import { breakLine, closeBrace, indent } from "../indenting.js";
import { loadLater } from "../later.js";

const BOXES = ".editor textarea";

function colourAll() {
  /** @type {HTMLTextAreaElement[]} */ (findAll(BOXES)).forEach(colour);
}

// Tab indents, so Escape gives the next one back to the browser.
let leaving = false;

document.addEventListener("keydown", (event) => {
  const box = /** @type {HTMLTextAreaElement | null} */ (from(event, BOXES));
  if (!box || event.isComposing || event.key === "Shift") return;
  const leaves = leaving;
  leaving = event.key === "Escape";
  // AltGr, which some keyboards need for a brace, comes as Ctrl and Alt.
  if (event.metaKey || event.ctrlKey !== event.altKey) return;
  if (event.key === "Tab" && !leaves) indent(box, event.shiftKey);
  else if (event.key === "Enter" && !event.shiftKey) breakLine(box);
  else if (event.key === "}") closeBrace(box);
  else return;
  event.preventDefault();
});
document.addEventListener("focusin", () => (leaving = false));
loadLater(document.documentElement.dataset.colours).then((loaded) => {
  if (!loaded) return;
  for (const type of ["input", "restage", "rewritten"]) document.addEventListener(type, colourAll);
  colourAll();
});
