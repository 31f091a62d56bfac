import { queryInFragment, remember } from "../address.js";
import { find, from, parse, swapParts } from "../dom.js";
import { post } from "../post.js";
import { attachEditors, editorOf, loadEditor, markLine, setSource } from "../source.js";

const form = /** @type {HTMLFormElement} */ (find("#check"));
const box = /** @type {HTMLTextAreaElement} */ (find("#source"));
const upload = /** @type {HTMLInputElement} */ (find("#file"));
const status = find("#check-status");
let running = new AbortController();

// Aborting the request stops the server's work too.
function cancel() {
  running.abort();
  running = new AbortController();
  find("#verdict").ariaBusy = "true";
}

/**
 * @param {FormData} body
 * @param {boolean} bringsSource the server has to decode the source before the box can show it
 */
async function check(body, bringsSource) {
  cancel();
  const { signal } = running;
  status.textContent = "Checking…";
  try {
    const response = await post(form.action, body, signal, () => {
      status.textContent = "The server is busy. Trying again…";
    });
    show(parse(await response.text()), bringsSource);
    status.textContent = "";
  } catch {
    if (!signal.aborted)
      status.textContent = "The server cannot be reached. Your code is still here: try again.";
  }
}

/**
 * @param {Document} page
 * @param {boolean} bringsSource
 */
function show(page, bringsSource) {
  find("#source-problem").replaceChildren(...find(".problem", page).childNodes);
  if (!page.getElementById("check")) return;
  if (bringsSource) setSource(box, /** @type {HTMLTextAreaElement} */ (find("#source", page)).value);
  markProblem(page);
  remember(find("#verdict", page).dataset.query ?? "");
  swapParts(page);
  find("#verdict").ariaBusy = "false";
}

/** @param {Document} page */
function markProblem(page) {
  const line = find(".editor", page).dataset.problemLine ?? page.getElementById("fault-line")?.dataset.line;
  markLine(editorOf(box), Number(line ?? 0));
}

const checkTyped = () => check(new FormData(form), false);

loadEditor();
attachEditors(checkTyped, cancel);
markProblem(document);
form.addEventListener("submit", (event) => {
  event.preventDefault();
  checkTyped();
});
form.addEventListener("change", (event) => {
  if (from(event, "select")) checkTyped();
  if (event.target !== upload) return;
  check(new FormData(form), true);
  upload.value = "";
});
if (queryInFragment()) {
  const body = new FormData();
  body.set("link", queryInFragment());
  check(body, true);
}
