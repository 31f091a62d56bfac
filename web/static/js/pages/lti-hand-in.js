// "Hand in your queue": the verdict comes from /check at once, and the same form then goes for its grade.
import { find, findAll, from, parse, swapParts } from "../dom.js";
import { askForHeight } from "../lti-activity.js";
import { Grades } from "../lti-grades.js";
import { post } from "../post.js";
import { attachEditors, loadEditor } from "../source.js";
import { goToLine, hasSameFiles, takeFiles, takeMarks, visibleProblem } from "../tabs.js";
import { say } from "../words.js";

const FRAME_HEIGHT = 720;

const form = /** @type {HTMLFormElement} */ (find("#check"));
const status = find("#check-status");
const grades = new Grades();
let latest = 0;

/**
 * @param {FormData} body
 * @param {boolean} bringsSource the server has to decode the source before the box can show it
 */
async function handIn(body, bringsSource) {
  const turn = ++latest;
  status.textContent = say("lti-checking");
  try {
    const response = await post(form.action, body, undefined, () => {
      status.textContent = say("lti-check-busy");
    });
    const page = parse(await response.text());
    if (turn === latest) show(page, bringsSource);
    status.textContent = "";
    // By verdict, so that a queue that passed is never replaced by a later one that does not.
    grades.send(page.querySelector("[data-verdict]")?.getAttribute("data-verdict") ?? "unread", body);
  } catch {
    status.textContent = say("lti-check-failed");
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
  // Leaving this page would end the visit.
  for (const link of findAll("#verdict a", page)) Object.assign(link, { target: "_blank", rel: "noopener" });
  if (bringsSource || !hasSameFiles(page)) takeFiles(page);
  else takeMarks(page);
  swapParts(page);
  find("#verdict").ariaBusy = "false";
  find("#verdict").scrollIntoView({ block: "nearest" });
}

/** @param {HTMLInputElement} picker */
async function handInPicked(picker) {
  const files = [...(picker.files ?? [])];
  picker.value = "";
  if (files.length === 0) return;
  const body = new FormData(form);
  try {
    // Copies: a browser refuses to send a file again once it has changed on disk.
    for (const file of files) body.append(picker.name, new Blob([await file.arrayBuffer()]), file.name);
    handIn(body, true);
  } catch (unreadable) {
    status.textContent = say("lti-file-unreadable", `${unreadable}`);
  }
}

function markStale() {
  find("#verdict").ariaBusy = "true";
}

askForHeight(FRAME_HEIGHT);
grades.readStanding();
loadEditor();
attachEditors(() => {}, markStale);
form.addEventListener("submit", (event) => {
  event.preventDefault();
  handIn(new FormData(form), false);
});
form.addEventListener("change", (event) => {
  if (from(event, "select")) handIn(new FormData(form), false);
  if (from(event, "[type=file]")) handInPicked(/** @type {HTMLInputElement} */ (event.target));
});
form.addEventListener("click", (event) => {
  const place = from(event, ".place");
  if (place) goToLine(place.dataset.file ?? "", Number(place.dataset.line));
});
