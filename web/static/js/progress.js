// A learner's progress in one lesson. The same record goes to the browser's storage and to a host page.
// It goes by the parts' ids, which are the same in every locale.
import { say } from "./words.js";

const VERSION = 1;

/**
 * Returns the entries of a record that pass a test. What a host or the storage gives back may be anything.
 * @template T
 * @param {unknown} record
 * @param {(value: unknown) => value is T} passes
 * @returns {[string, T][]}
 */
function entriesOf(record, passes) {
  return Object.entries(record && typeof record === "object" ? record : {}).filter(([, value]) =>
    passes(value),
  );
}

/**
 * @param {unknown} value
 * @returns {value is number}
 */
const isScore = (value) => typeof value === "number" && value >= 0 && value <= 1;

/**
 * @param {unknown} value
 * @returns {value is string}
 */
const isText = (value) => typeof value === "string";

export class Progress {
  /** @type {Map<string, number>} the best score, from 0 to 1, of each part that is done */
  scores = new Map();
  /** @type {Map<string, string>} the link of what the learner has made of a part */
  work = new Map();
  /** The part that was open last. */
  place = "";

  /** @param {string} lesson */
  constructor(lesson) {
    this.lesson = lesson;
  }

  get begun() {
    return this.scores.size > 0 || this.work.size > 0;
  }

  get state() {
    const { lesson, place, scores, work } = this;
    return {
      version: VERSION,
      lesson,
      place,
      scores: Object.fromEntries(scores),
      work: Object.fromEntries(work),
    };
  }

  /**
   * Merges in a state that was kept elsewhere, and reports whether it was this lesson's.
   * @param {Record<string, unknown> | null} state
   */
  takeUp(state) {
    if (state?.lesson !== this.lesson) return false;
    for (const [part, score] of entriesOf(state.scores, isScore)) this.earn(part, score);
    for (const [part, link] of entriesOf(state.work, isText))
      if (!this.work.has(part)) this.work.set(part, link);
    if (isText(state.place)) this.place = state.place;
    return true;
  }

  /**
   * @param {string} part
   * @param {number} score
   */
  earn(part, score) {
    this.scores.set(part, Math.max(score, this.scores.get(part) ?? 0));
  }

  /** @param {string[]} parts */
  score(parts) {
    return parts.reduce((sum, part) => sum + (this.scores.get(part) ?? 0), 0) / parts.length;
  }

  /** @param {string[]} parts */
  summary(parts) {
    const done = parts.filter((part) => this.scores.has(part)).length;
    if (done === 0) return "";
    const percent = Math.round(100 * this.score(parts));
    if (parts.length === 1) return say("progress-done", percent);
    return say("progress-parts", done, parts.length, percent);
  }

  /**
   * @param {string} part
   * @param {string} [link] none forgets the part's work
   */
  setWork(part, link) {
    if (link) this.work.set(part, link);
    else this.work.delete(part);
  }
}
