import { askForState, framed, hostPromised, reportScore } from "./host.js";
import { Progress } from "./progress.js";
import { forgetStored, hasStorage, storedProgress, storePart, storeWhole } from "./stored.js";

/** How long a host that made no promise has before the browser's work is shown. It still wins if it answers later. */
const HOST_MILLISECONDS = 1500;

/**
 * Keeps a lesson's progress with the host page or in the browser, and never lets one's work into the other.
 * It fires "change" when progress comes from either, and replaces `progress` when what was on show is not this learner's.
 */
export class Keeper extends EventTarget {
  /** @type {"undecided" | "host" | "browser"} */
  keptBy = "undecided";
  /** What is on show. */
  progress;
  /** The same without what the browser had, which may be someone else's. */
  #own;
  /** What the browser had. */
  #found;
  /** @type {Set<string>} the parts whose work on show began as the browser's */
  #borrowed = new Set();
  #claimed = false;
  #stored = false;
  #parts;

  /**
   * @param {string} lesson
   * @param {string[]} parts those that are scored
   */
  constructor(lesson, parts) {
    super();
    this.#parts = parts;
    this.progress = new Progress(lesson);
    this.#own = new Progress(lesson);
    this.#found = new Progress(lesson);
  }

  /** Whether a host is being told of less than is on show. */
  get unclaimed() {
    return framed && this.#found.begun && !this.#claimed;
  }

  start() {
    if (framed) askForState((state) => this.#useHost(state));
    if (hostPromised) return;
    if (framed) setTimeout(() => this.#useBrowser(), HOST_MILLISECONDS);
    else this.#useBrowser();
  }

  /**
   * @param {string} part
   * @param {number} score from 0 to 1
   */
  earn(part, score) {
    this.progress.earn(part, score);
    if (!this.#borrowed.has(part)) this.#own.earn(part, score);
    this.store(part);
    this.#report();
  }

  /**
   * @param {string} part
   * @param {string} [link] none if the part is as it was given
   */
  setWork(part, link) {
    const changed = withoutStep(link) !== withoutStep(this.progress.work.get(part));
    this.progress.setWork(part, link);
    if (!link) this.#borrowed.delete(part);
    if (!this.#borrowed.has(part)) this.#own.setWork(part, link);
    // Nothing else keeps unfinished work for a host's learner.
    if (changed && this.keptBy === "host") this.#report();
  }

  /** @param {string} part the one that the learner is at */
  visit(part) {
    const moved = this.progress.place !== part;
    this.progress.place = this.#own.place = part;
    this.store(part);
    if (moved && (hostPromised || this.#reportable.scores.size > 0)) this.#report();
  }

  /** @param {string} part */
  store(part) {
    if (this.keptBy !== "browser") return;
    this.#stored = true;
    storePart(this.progress, part);
  }

  /** Takes the learner's word that the browser's work is theirs. */
  claim() {
    this.#claimed = true;
    if (this.progress.scores.size > 0) this.#report();
  }

  startAfresh() {
    forgetStored(this.progress.lesson);
    this.#own = new Progress(this.progress.lesson);
    this.#keepOnlyOwn();
    this.dispatchEvent(new Event("change"));
  }

  #useBrowser() {
    if (this.keptBy !== "undecided" || !hasStorage()) return;
    const { progress } = this;
    this.keptBy = "browser";
    this.#found = storedProgress(progress.lesson);
    this.#borrowed = new Set([...this.#found.work.keys()].filter((part) => !progress.work.has(part)));
    const early = [...progress.scores.keys(), ...progress.work.keys()];
    progress.takeUp(this.#found.state);
    for (const part of early) this.store(part);
    this.dispatchEvent(new Event("change"));
  }

  /** @param {Record<string, unknown> | null} state */
  #useHost(state) {
    const early = this.keptBy !== "host" && this.#own.begun;
    if (this.#stored) storeWhole(this.#found);
    if (this.#found.begun || this.#found.place) this.#keepOnlyOwn();
    this.keptBy = "host";
    this.#stored = false;
    this.progress.takeUp(state);
    this.#own.takeUp(state);
    // What was reported before the answer lacked the host's own progress.
    if (early) this.#report();
    this.dispatchEvent(new Event("change"));
  }

  #keepOnlyOwn() {
    const { lesson, state } = this.#own;
    this.progress = new Progress(lesson);
    this.progress.takeUp(state);
    this.#found = new Progress(lesson);
    this.#borrowed.clear();
    this.#claimed = false;
  }

  get #reportable() {
    return this.#claimed ? this.progress : this.#own;
  }

  #report() {
    const progress = this.#reportable;
    // Looking around must not overwrite a score that the host has and has not given back.
    if (this.keptBy !== "host" && (hostPromised || progress.scores.size === 0)) return;
    const done = this.#parts.every((part) => progress.scores.has(part));
    reportScore(progress.score(this.#parts), progress.state, done);
  }
}

/** @param {string} [link] */
function withoutStep(link) {
  return link?.replace(/&at=[^&]*/, "");
}
