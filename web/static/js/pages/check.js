import { queryInFragment, remember } from "../address.js";
import { find, findAll, from, parse, swapParts } from "../dom.js";
import { postOnSwitch } from "../locale-switch.js";
import { post } from "../post.js";
import { attachEditors, loadEditor } from "../source.js";
import { goToLine, hasSameFiles, markFiles, takeFiles, takeMarks, visibleProblem } from "../tabs.js";
import { say } from "../words.js";

const form = /** @type {HTMLFormElement} */ (find("#check"));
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
  status.textContent = say("checker-running");
  try {
    const response = await post(form.action, body, signal, () => {
      status.textContent = say("site-busy");
    });
    show(parse(await response.text()), bringsSource);
    status.textContent = "";
  } catch {
    if (!signal.aborted) status.textContent = say("checker-unreachable");
  }
}

/**
 * @param {Document} page
 * @param {boolean} bringsSource
 */
function show(page, bringsSource) {
  if (!page.getElementById("check")) {
    visibleProblem().replaceChildren(...find(".problem", page).childNodes);
    return;
  }
  if (bringsSource || !hasSameFiles(page)) takeFiles(page);
  else takeMarks(page);
  remember(find("#verdict", page).dataset.query ?? "");
  swapParts(page);
  find("#verdict").ariaBusy = "false";
}

/**
 * A folder may hold programs and pictures too, so only its code is sent.
 * @param {HTMLInputElement} picker
 */
function checkPicked(picker) {
  const files = [...(picker.files ?? [])];
  const endings = picker.dataset.endings?.split(" ");
  picker.value = "";
  const body = new FormData(form);
  for (const file of files) {
    const isCode = endings?.some((ending) => file.name.toLowerCase().endsWith(ending)) ?? true;
    const name = file.webkitRelativePath || file.name;
    if (isCode) body.append(picker.name, file, name);
  }
  if (!files.length) return;
  // With no code to send, an empty entry lets the server say so.
  if (![...body.values()].some((value) => value instanceof File && value.name))
    body.append(picker.name, new Blob(), "./");
  check(body, true);
}

const checkTyped = () => check(new FormData(form), false);

loadEditor();
attachEditors(checkTyped, cancel);
markFiles();
postOnSwitch(form, () => /** @type {HTMLTextAreaElement[]} */ (findAll("textarea")).some((box) => box.value));
form.addEventListener("submit", (event) => {
  event.preventDefault();
  checkTyped();
});
form.addEventListener("change", (event) => {
  if (from(event, "select")) checkTyped();
  if (from(event, "[type=file]")) checkPicked(/** @type {HTMLInputElement} */ (event.target));
  if (from(event, "[name=tab]")) markFiles();
});
form.addEventListener("click", (event) => {
  const place = from(event, ".place");
  if (place) goToLine(place.dataset.file ?? "", Number(place.dataset.line));
});
// Another queue's link may differ from this page's only after the #.
addEventListener("hashchange", () => location.reload());
if (queryInFragment()) {
  const body = new FormData();
  body.set("link", queryInFragment());
  check(body, true);
}
