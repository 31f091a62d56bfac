// The SPLICE host of a lesson or a scenario in a course.
import { find, findAll, wait } from "../dom.js";
import { activity, askForHeight } from "../lti-activity.js";
import { LessonWork, ScenarioWork } from "../lti-coursework.js";
import { Grades } from "../lti-grades.js";
import { Witness } from "../lti-witness.js";

/** How long a lesson waits to open for a slow gradebook's list of the parts done. */
const PATIENCE_MILLISECONDS = 3000;

const frame = /** @type {HTMLIFrameElement} */ (find("iframe"));
const grades = new Grades();
const witness = new Witness();
const work = activity.lesson
  ? new LessonWork(activity.lesson, witness, grades)
  : new ScenarioWork(activity.scenario, witness, grades);

addEventListener("message", ({ source, origin, data }) => {
  const embed = frame.contentWindow;
  if (!embed || source !== embed || origin !== location.origin) return;
  witness.watch(embed);
  removeWaysOut(embed);
  if (data?.subject === "lti.frameResize") askForHeight(data.height);
  if (data?.subject === "SPLICE.reportScoreAndState") work.takeUp(data.state);
  if (data?.subject === "SPLICE.getState") {
    const { message_id } = data;
    embed.postMessage({ subject: "SPLICE.getState.response", message_id, state: work.state }, origin);
  }
});

/**
 * Work in the other language, or on the same page outside the course, would earn nothing.
 * @param {Window} embed
 */
function removeWaysOut(embed) {
  if (!activity.ticket) return;
  const outside = embed.location.pathname.replace(/\/embed$/, "");
  for (const link of /** @type {HTMLAnchorElement[]} */ (findAll("a", embed.document)))
    if (link.matches(".other-form, #open-full") || link.pathname === outside) link.remove();
}

// The embed asks for its state as it loads, so that must be known first.
async function openEmbed() {
  const standing = grades.readStanding();
  if (work instanceof LessonWork)
    work.recall(await Promise.race([standing, wait(PATIENCE_MILLISECONDS).then(() => ({}))]));
  frame.src = frame.dataset.src ?? "";
}
openEmbed();
