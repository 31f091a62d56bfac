// What a launch page keeps of a lesson or a scenario: the embed's state, and the work behind its scores.
/** @import { LessonOutline } from "./lti-activity.js" */
/** @import { Grades } from "./lti-grades.js" */
/** @import { Witness } from "./lti-witness.js" */

/** @typedef {Record<string, unknown>} State */

const STATE_VERSION = 1;

/** @param {object} work */
function formOf(work) {
  const form = new FormData();
  form.set("work", JSON.stringify(work));
  return form;
}

export class LessonWork {
  /** @type {Record<string, number>} the best score of each part that was sent, or is in the gradebook */
  #scores = {};
  /** @type {Record<string, object>} this visit's work. All of it is sent each time, as a platform may keep no comment */
  #attempts = {};
  /** @type {State} */
  #reported = {};

  /**
   * @param {LessonOutline} lesson
   * @param {Witness} witness
   * @param {Grades} grades
   */
  constructor(lesson, witness, grades) {
    this.lesson = lesson;
    this.witness = witness;
    this.grades = grades;
  }

  get state() {
    const { key, parts } = this.lesson;
    const place = parts.find(({ id }) => !Object.hasOwn(this.#scores, id))?.id ?? "";
    return { version: STATE_VERSION, lesson: key, place, work: {}, ...this.#reported, scores: this.#scores };
  }

  /** @param {Record<string, number>} earlier */
  recall(earlier) {
    for (const [id, score] of Object.entries(earlier)) this.#improve(id, score);
  }

  /** @param {State} state */
  takeUp(state) {
    if (state.lesson !== this.lesson.key) return;
    this.#reported = state;
    const scores = new Map(Object.entries(state.scores ?? {}));
    for (const [i, { id, task }] of this.lesson.parts.entries()) {
      const attempt = this.#attemptAt(i + 1, task);
      if (!attempt || !scores.has(id) || !this.#improve(id, scores.get(id))) continue;
      this.#attempts[id] = attempt;
      this.grades.send("lesson", formOf({ parts: this.#attempts }));
    }
  }

  /**
   * @param {number} number
   * @param {string} task
   */
  #attemptAt(number, task) {
    if (task === "watch") return {};
    if (task === "predict") return { choices: { ...this.witness.choices } };
    return this.witness.solutions.get(number);
  }

  /**
   * Keeps a part's score if it is the best yet, and reports whether it was.
   * @param {string} id
   * @param {number} score
   */
  #improve(id, score) {
    if (Object.hasOwn(this.#scores, id) && score <= this.#scores[id]) return false;
    this.#scores[id] = score;
    return true;
  }
}

export class ScenarioWork {
  /**
   * @param {string} scenario
   * @param {Witness} witness
   * @param {Grades} grades
   */
  constructor(scenario, witness, grades) {
    this.scenario = scenario;
    this.witness = witness;
    this.grades = grades;
  }

  /** Each visit is a new run through the questions. */
  get state() {
    return { version: STATE_VERSION, scenario: this.scenario, answers: {} };
  }

  /** @param {State} state */
  takeUp(state) {
    const { choices, run } = this.witness;
    if (state.scenario === this.scenario && Object.keys(choices).length > 0)
      this.grades.send(`run ${run}`, formOf({ choices }));
  }
}
