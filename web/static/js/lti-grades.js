import { find, wait } from "./dom.js";
import { activity } from "./lti-activity.js";
import { say } from "./words.js";

/** Moodle refuses a second score in one second, and the server paces a learner's grades. */
const PAUSE_MILLISECONDS = 2000;
const LONGEST_PAUSE_MILLISECONDS = 30000;
const ANSWER_MILLISECONDS = 45000;

/**
 * @typedef {object} Answer
 * @property {"sending" | "saved" | "kept" | "unearned" | "delayed" | "refused"} outcome
 * @property {string} says
 * @property {number} [retrySeconds]
 */

/** Sends work for grading, one piece at a time, and keeps each until the gradebook has answered. */
export class Grades {
  /** @type {Map<string, FormData>} */
  #unsent = new Map();
  /** @type {Map<string, FormData>} tried again when the learner asks, or with the next work */
  #refused = new Map();
  #bar = find("#grade");
  #running = false;
  #awaitsAnswer = false;

  constructor() {
    find("button", this.#bar).addEventListener("click", () => {
      this.#requeueRefused();
      this.#sendAll();
    });
    addEventListener("beforeunload", (event) => {
      if (this.#unsent.size > 0) event.preventDefault();
    });
    addEventListener("pagehide", () => {
      const last = [...this.#unsent.values()].at(-1);
      if (last && !this.#awaitsAnswer) navigator.sendBeacon(activity.work, last);
    });
  }

  /**
   * Shows the grade so far, and returns the scores of a lesson's parts that it stands for.
   * @returns {Promise<Record<string, number>>}
   */
  async readStanding() {
    if (!activity.ticket) return {};
    try {
      const { says, scores } = await (await post(activity.standing, withTicket(new FormData()))).json();
      if (says && !this.#bar.dataset.outcome) find("p", this.#bar).textContent = says;
      return scores ?? {};
    } catch {
      return {}; // the server adds the earlier parts when it next grades
    }
  }

  /**
   * @param {string} name work replaces what is still unsent under this name, so it must be worth as much
   * @param {FormData} work
   */
  send(name, work) {
    if (!activity.ticket) return;
    this.#requeueRefused();
    this.#unsent.set(name, withTicket(work));
    this.#sendAll();
  }

  #requeueRefused() {
    for (const [name, work] of this.#refused) this.#unsent.set(name, work);
    this.#refused.clear();
  }

  async #sendAll() {
    this.#showSending();
    if (this.#running) return;
    this.#running = true;
    for (let delays = 0; this.#unsent.size > 0; ) {
      const [[name, work]] = this.#unsent;
      this.#showSending();
      this.#awaitsAnswer = true;
      const answer = await deliver(work);
      this.#awaitsAnswer = false;
      delays = answer.outcome === "delayed" ? delays + 1 : 0;
      this.#show(answer);
      if (delays === 0 && this.#unsent.get(name) === work) {
        this.#unsent.delete(name);
        if (answer.outcome === "refused") this.#refused.set(name, work);
      }
      await wait(pauseAfter(delays, answer.retrySeconds));
    }
    this.#running = false;
  }

  #showSending() {
    // The notice of a delay stays up, and is not announced again at each try.
    if (this.#bar.dataset.outcome !== "delayed") this.#show({ outcome: "sending", says: say("lti-sending") });
  }

  /** @param {Answer} answer */
  #show({ outcome, says }) {
    const words = find("p", this.#bar);
    if (words.textContent !== says) words.textContent = says;
    this.#bar.dataset.outcome = outcome;
    find("button", this.#bar).hidden = outcome !== "refused";
  }
}

/**
 * @param {number} delays how many tries in a row have been put off
 * @param {number} retrySeconds the least that the platform asked for
 */
function pauseAfter(delays, retrySeconds = 0) {
  if (delays === 0) return PAUSE_MILLISECONDS;
  const growing = Math.min(PAUSE_MILLISECONDS * 2 ** (delays - 1), LONGEST_PAUSE_MILLISECONDS);
  return Math.max(growing, 1000 * retrySeconds) * (1 + Math.random() / 4); // a class must not come back all at once
}

/** @param {FormData} body */
function withTicket(body) {
  body.set("ticket", activity.ticket);
  return body;
}

/**
 * @param {string} address
 * @param {FormData} body
 */
function post(address, body) {
  return fetch(address, { method: "POST", body, signal: AbortSignal.timeout(ANSWER_MILLISECONDS) });
}

/**
 * @param {FormData} work
 * @returns {Promise<Answer>}
 */
async function deliver(work) {
  /** @type {Answer} */
  const away = { outcome: "delayed", says: say("lti-server-away") };
  try {
    const { error, ...answer } = await (await post(activity.work, work)).json();
    if (!error) return answer.outcome ? answer : away;
    return error.busy ? away : { outcome: "refused", says: error.says };
  } catch {
    return away;
  }
}
