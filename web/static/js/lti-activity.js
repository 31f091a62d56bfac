// What the server says about the activity that a course has launched.
import { find } from "./dom.js";

/**
 * @typedef {object} LessonOutline
 * @property {string} key its name in the state
 * @property {{id: string, task: string}[]} parts
 */

/**
 * @typedef {object} Activity
 * @property {string} ticket empty where no grade is sent. It goes only into the bodies of requests
 * @property {string} work the address that takes work
 * @property {string} standing the address that tells the grade so far
 * @property {string} scenario
 * @property {LessonOutline} [lesson]
 */

/** @type {Activity} */
export const activity = JSON.parse(find("#activity").textContent ?? "");

/**
 * Asks the course for a frame with room for the line about the grade, and so much below it.
 * @param {number} height
 */
export function askForHeight(height) {
  const message = { subject: "lti.frameResize", height: height + find("#grade").offsetHeight };
  if (window.parent !== window) window.parent.postMessage(message, "*");
}
