/** @param {string} line */
const indentOf = (line) => /^[ \t]*/.exec(line)?.[0] ?? "";

/**
 * Returns one level of indentation as the text has it: what the first line after an opening brace adds.
 * @param {string} text
 */
function levelOf(text) {
  for (const [, outer, inner] of text.matchAll(/^([ \t]*)\S.*\{[ \t]*\n([ \t]+)\S/gm)) {
    if (inner.length > outer.length && inner.startsWith(outer)) return inner.slice(outer.length);
  }
  return "  ";
}

/**
 * Replaces a stretch of a box's text. Unlike setting the value, execCommand leaves the browser's undo working.
 * @param {HTMLTextAreaElement} box
 * @param {number} start
 * @param {number} end
 * @param {string} text
 */
function replace(box, start, end, text) {
  if (box.value.slice(start, end) === text) return;
  box.setSelectionRange(start, end);
  if (document.execCommand(text ? "insertText" : "delete", false, text)) return;
  box.setRangeText(text, start, end, "end");
  box.dispatchEvent(new Event("input", { bubbles: true }));
}

/** @param {HTMLTextAreaElement} box */
const lineStart = (box) => box.value.slice(0, box.selectionStart).lastIndexOf("\n") + 1;

/**
 * @param {string} line
 * @param {string} level
 */
const outdented = (line, level) =>
  line.slice(Math.min(indentOf(line).length, line[0] === "\t" ? 1 : level.length));

/**
 * Begins a line as deep as this one, or a level deeper after a brace. A closing brace next to the caret gets a line of its own.
 * @param {HTMLTextAreaElement} box
 */
export function breakLine(box) {
  const { value, selectionStart, selectionEnd } = box;
  const before = value.slice(lineStart(box), selectionStart);
  const opens = /\{\s*(\/\/.*)?$/.test(before);
  const fresh = `\n${indentOf(before)}${opens ? levelOf(value) : ""}`;
  const closing = opens && value[selectionEnd] === "}" ? `\n${indentOf(before)}` : "";
  replace(box, selectionStart, selectionEnd, fresh + closing);
  box.setSelectionRange(selectionStart + fresh.length, selectionStart + fresh.length);
}

/**
 * Types a closing brace. Alone on its line, it goes as deep as the line that opened it.
 * @param {HTMLTextAreaElement} box
 */
export function closeBrace(box) {
  const { value, selectionStart, selectionEnd } = box;
  const start = lineStart(box);
  let opening = start;
  for (let depth = 1; depth > 0 && --opening >= 0; ) depth += { "}": 1, "{": -1 }[value[opening]] ?? 0;
  if (opening < 0 || value.slice(start, selectionStart).trim())
    replace(box, selectionStart, selectionEnd, "}");
  else replace(box, start, selectionEnd, `${indentOf(value.slice(value.lastIndexOf("\n", opening) + 1))}}`);
}

/**
 * Indents at the caret, or moves the chosen lines in or out by a level.
 * @param {HTMLTextAreaElement} box
 * @param {boolean} outwards
 */
export function indent(box, outwards) {
  const { value, selectionStart, selectionEnd } = box;
  const level = levelOf(value);
  if (selectionStart === selectionEnd && !outwards) return replace(box, selectionStart, selectionEnd, level);
  const start = lineStart(box);
  // A selection that ends at the start of a line leaves that line out.
  const end = `${value}\n`.indexOf("\n", Math.max(selectionEnd - 1, selectionStart));
  const lines = value.slice(start, end).split("\n");
  const moved = lines.map((line) => (outwards ? outdented(line, level) : line && level + line)).join("\n");
  replace(box, start, end, moved);
  const caret = Math.max(start, selectionStart + moved.length - (end - start));
  if (selectionStart === selectionEnd) box.setSelectionRange(caret, caret);
  else box.setSelectionRange(start, start + moved.length);
}
