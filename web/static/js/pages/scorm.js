// The page of a SCORM package. It is a SPLICE host to the embed in its frame, and keeps the state in the course.
import { find } from "../dom.js";
import { Course } from "../scorm/course.js";
import { resume, suspendLesson, suspendPredict } from "../scorm/suspended.js";
import { say } from "../words.js";

const LOAD_MILLISECONDS = 15000;
const GREETING_MILLISECONDS = 1000;
const RETRY_MILLISECONDS = 5000;

/** @type {{address: string, parts: Record<string, string> | null, scenario: string, server: string}} */
const { address, parts, scenario, server } = JSON.parse(find("#activity").textContent ?? "");
const serverOrigin = new URL(address).origin;
const noServer = say("scorm-no-server", server);
const frame = /** @type {HTMLIFrameElement} */ (find("iframe"));
const course = Course.join();

let state = resume(course?.suspended ?? "", scenario);
let best = 0;
let openingTimer = 0;
let savingTimer = 0;

function openEmbed() {
  showOpening(say("scorm-loading"));
  expectGreeting(LOAD_MILLISECONDS);
  frame.src = address;
}

/**
 * A frame does not tell why it is empty. An embed that works asks for its state as it loads.
 * @param {number} milliseconds
 */
function expectGreeting(milliseconds) {
  clearTimeout(openingTimer);
  openingTimer = setTimeout(() => showOpening(noServer), milliseconds);
}

/** @param {string} text */
function showOpening(text) {
  find("#opening p").textContent = text;
  find("#retry").hidden = text !== noServer;
}

/** @param {string} text */
function warn(text) {
  // The same words again would be announced again.
  if (find("#saving").textContent !== text) find("#saving").textContent = text;
}

/**
 * @param {boolean} done
 * @param {{text: string, lost: string[]}} suspended
 */
function save(done, suspended) {
  clearTimeout(savingTimer);
  if (!course) return;
  if (course.save(best, done, suspended.text)) {
    const titles = suspended.lost
      .map((part) => say("in-quotes", parts?.[part] ?? part))
      .join(say("list-comma"));
    warn(titles && say("scorm-work-lost", titles));
  } else {
    warn(say("scorm-not-saved"));
    savingTimer = setTimeout(() => save(done, suspended), RETRY_MILLISECONDS);
  }
}

addEventListener("message", ({ source, origin, data }) => {
  if (source !== frame.contentWindow || origin !== serverOrigin) return;
  if (data?.subject === "SPLICE.getState") {
    find("#opening").hidden = true;
    source?.postMessage(
      { subject: "SPLICE.getState.response", message_id: data.message_id, state },
      serverOrigin,
    );
  } else if (data?.subject === "SPLICE.reportScoreAndState" && data.score >= 0 && data.score <= 1) {
    if (scenario && data.state.scenario !== scenario) return;
    state = data.state;
    best = Math.max(best, data.score);
    save(data.done === true, scenario ? suspendPredict(data.state) : suspendLesson(data.state));
  }
});
addEventListener("pagehide", () => course?.leave());
// A page that the browser has kept comes back with its visit finished.
addEventListener("pageshow", ({ persisted }) => persisted && location.reload());

frame.addEventListener("load", () => expectGreeting(GREETING_MILLISECONDS));
find("#retry").addEventListener("click", openEmbed);
find("#enlarge").hidden = !document.fullscreenEnabled;
find("#enlarge").addEventListener("click", () =>
  document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen(),
);

if (!course) warn(say("scorm-no-course"));
openEmbed();
