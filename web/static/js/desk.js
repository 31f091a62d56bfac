// A lane's editor, as part of the playground.
import { find, findAll, from } from "./dom.js";
import { editorOf, loadEditor, scrollToLine } from "./source.js";

/** Opens each editor on the code that its lane shows, and lets it be closed. */
export function attachDesks() {
  const form = find("#playground");
  const opened = (/** @type {Element | null} */ toggle) => {
    const lane = toggle?.closest(".lane");
    if (!lane) return;
    loadEditor();
    const editor = editorOf(find("textarea", lane));
    const running = /** @type {HTMLElement | null} */ (lane.querySelector("ol:not([hidden])"));
    scrollToLine(editor, Number(editor.dataset.problemLine) - 2 || Number(running?.dataset.function ?? 1));
    followInEditor(
      lane,
      Number(/** @type {HTMLElement} */ (running?.querySelector("[aria-current]"))?.dataset.line ?? 0),
    );
  };
  form.addEventListener("toggle", (event) => opened(from(event, ".edit[open]")), true);
  findAll(".edit[open]").forEach(opened);
  form.addEventListener("click", (event) => {
    const lane = from(event, ".close-desk")?.closest(".lane");
    if (!lane) return;
    find(".edit", lane).removeAttribute("open");
    find(".edit summary", lane).focus({ preventScroll: true });
  });
}

/**
 * Marks the running line in a lane's editor, and keeps it in sight unless the learner is typing there.
 * @param {Element} lane
 * @param {number} line 0 for none
 */
export function followInEditor(lane, line) {
  const editor = /** @type {HTMLElement | null} */ (lane.querySelector(".editor"));
  editor?.style.setProperty("--running-line", `${line}`);
  if (!line || !editor?.clientHeight || editor.contains(document.activeElement)) return;
  const row = Number.parseFloat(getComputedStyle(editor).lineHeight);
  const [top, rows] = [editor.scrollTop / row, editor.clientHeight / row];
  if (line - 1 < top || line > top + rows) scrollToLine(editor, line - Math.floor(rows / 2));
}
