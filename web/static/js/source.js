// Text boxes for source: their numbers, their problems, and pauses in typing.
/** @import { Problem } from "./types.js" */
import { find, findAll, from, showProblem } from "./dom.js";
import { loadLater } from "./later.js";

const FEWEST_ROWS = 12;
const PAUSE_MILLISECONDS = 350;

/**
 * Makes every source editor on the page, now or later, keep its numbers and report pauses in typing.
 * @param {(box: HTMLTextAreaElement) => void} onPause
 * @param {() => void} [onKeystroke]
 * @returns {() => void} reports the pauses that are still to come at once
 */
export function attachEditors(onPause, onKeystroke) {
  /** @type {Map<HTMLTextAreaElement, number>} */
  const timers = new Map();
  /** @param {HTMLTextAreaElement} box */
  const pause = (box) => {
    clearTimeout(timers.get(box));
    timers.delete(box);
    if (box.isConnected) onPause(box);
  };
  document.addEventListener("input", (event) => {
    const box = /** @type {HTMLTextAreaElement | null} */ (from(event, ".editor textarea"));
    if (!box) return;
    renumber(box);
    onKeystroke?.();
    clearTimeout(timers.get(box));
    timers.set(
      box,
      setTimeout(() => pause(box), PAUSE_MILLISECONDS),
    );
  });
  for (const editor of findAll(".editor[data-problem-line]"))
    markLine(editor, Number(editor.dataset.problemLine));
  return () => {
    for (const box of timers.keys()) pause(box);
  };
}

/** Fetches the colours and the indenting, once. Until they come, or if they do not, a box is a plain one. */
export function loadEditor() {
  loadLater(document.documentElement.dataset.editor);
}

/**
 * @param {HTMLTextAreaElement} box
 * @param {string} source
 */
export function setSource(box, source) {
  box.value = source;
  renumber(box);
  document.dispatchEvent(new Event("rewritten"));
}

/** @param {HTMLTextAreaElement} box */
function renumber(box) {
  const rows = Math.max(box.value.split("\n").length + 1, FEWEST_ROWS);
  if (rows === box.rows) return;
  box.rows = rows;
  find(".numbers", editorOf(box)).textContent = Array.from({ length: rows }, (_, i) => i + 1).join("\n");
}

/** @param {Element} box */
export function editorOf(box) {
  return /** @type {HTMLElement} */ (box.closest(".editor"));
}

/**
 * @param {HTMLElement} editor
 * @param {number} line 0 for none
 */
export function markLine(editor, line) {
  editor.style.setProperty("--problem-line", `${line}`);
  if (line && !editor.contains(document.activeElement)) scrollToLine(editor, line - 2);
}

/**
 * @param {HTMLElement} editor
 * @param {number} line
 */
export function scrollToLine(editor, line) {
  editor.scrollTop = (line - 1) * Number.parseFloat(getComputedStyle(editor).lineHeight);
}

/**
 * @param {HTMLTextAreaElement} box
 * @param {Problem} [problem]
 */
export function showSourceProblem(box, problem) {
  showProblem(find(`#${box.id}-problem`), problem);
  box.ariaInvalid = `${Boolean(problem)}`;
  markLine(editorOf(box), problem?.line ?? 0);
}

/**
 * Selects the word at a problem's position.
 * @param {HTMLTextAreaElement} box
 * @param {Problem} problem
 */
export function selectProblem(box, { line = 1, column = 1 }) {
  const lines = box.value.split("\n");
  const before = [...lines.slice(0, line - 1), [...(lines[line - 1] ?? "")].slice(0, column - 1).join("")];
  const start = before.join("\n").length;
  box.focus({ preventScroll: true });
  box.setSelectionRange(start, start + (box.value.slice(start).match(/^[^\s,;]*/)?.[0].length ?? 0));
}
