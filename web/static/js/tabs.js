// The files of the page that checks a queue: their tabs, and the lines marked in them.
import { find, findAll } from "./dom.js";
import { markLine, scrollToLine } from "./source.js";

/** @param {ParentNode} [page] */
const filesOf = (page = document) => findAll("#files .file", page);

/**
 * Shows a page's files in place of ours.
 * @param {Document} page
 */
export function takeFiles(page) {
  find("#files").replaceChildren(...find("#files", page).childNodes);
  document.dispatchEvent(new Event("rewritten"));
  markFiles();
}

/**
 * Takes over a page's marks and problems, and leaves the text that is being typed.
 * @param {Document} page
 */
export function takeMarks(page) {
  const fresh = filesOf(page);
  for (const [i, file] of filesOf().entries()) {
    Object.assign(file.dataset, { fault: fresh[i].dataset.fault, mend: fresh[i].dataset.mend });
    find(".problem", file).replaceChildren(...find(".problem", fresh[i]).childNodes);
  }
  markFiles();
}

/** @param {Document} page */
export const hasSameFiles = (page) => `${namesOf(page)}` === `${namesOf(document)}`;

/** @param {ParentNode} page */
const namesOf = (page) => filesOf(page).map((file) => file.dataset.name);

export function markFiles() {
  for (const file of filesOf()) {
    const [editor, mend] = [find(".editor", file), Number(file.dataset.mend)];
    editor.style.setProperty("--running-line", `${mend}`);
    markLine(editor, Number(file.dataset.fault));
    if (mend && !editor.contains(document.activeElement))
      scrollToMarks(editor, mend, Number(file.dataset.fault));
  }
}

/**
 * Brings both lines into view if they fit, and otherwise the one to mend.
 * @param {HTMLElement} editor
 * @param {number} mend
 * @param {number} fault
 */
function scrollToMarks(editor, mend, fault) {
  const rows = editor.clientHeight / Number.parseFloat(getComputedStyle(editor).lineHeight);
  scrollToLine(editor, (fault && fault < mend && mend - fault < rows - 4 ? fault : mend) - 3);
}

/**
 * @param {string} name
 * @param {number} line
 */
export function goToLine(name, line) {
  const file = filesOf().find((each) => each.dataset.name === name);
  if (!file) return;
  /** @type {HTMLElement | null} */ (file.previousElementSibling)?.click();
  scrollToLine(find(".editor", file), line - 3);
  file.scrollIntoView({ block: "nearest" });
}

/** Returns the place for a message under the file that is shown. */
export function visibleProblem() {
  return find(".problem", filesOf().find((file) => file.offsetParent) ?? filesOf()[0]);
}
