// The course's side of a package: the SCORM 1.2 run-time API.

/**
 * @typedef {object} Api
 * @property {(nothing: "") => string} LMSInitialize
 * @property {(nothing: "") => string} LMSCommit
 * @property {(nothing: "") => string} LMSFinish
 * @property {(element: string) => string} LMSGetValue
 * @property {(element: string, value: string) => string} LMSSetValue
 * @property {() => string} LMSGetLastError
 */

/**
 * Returns the API in a window, or in one around it or around its opener.
 * @param {Window & {API?: Api} | null} start
 * @param {number} [openers] how many may be followed, as they can form a circle
 * @returns {Api | undefined}
 */
function findApi(start, openers = 2) {
  if (!start) return undefined;
  try {
    if (start.API?.LMSInitialize) return start.API;
  } catch {
    // A window of another origin may still have one of ours around it.
  }
  const around = start.parent === start ? undefined : findApi(start.parent, openers);
  return around ?? (openers > 0 ? findApi(start.opener, openers - 1) : undefined);
}

/** @param {unknown} answer "true" by the standard, and true from some players */
const succeeded = (answer) => `${answer}` === "true";

/** @param {number} milliseconds */
function timespan(milliseconds) {
  const seconds = Math.round(milliseconds / 1000);
  return [seconds / 3600, (seconds / 60) % 60, seconds % 60]
    .map((count) => `${Math.floor(count)}`.padStart(2, "0"))
    .join(":");
}

/** One learner's visit. */
export class Course {
  #api;
  #best;
  #finished;

  /** Returns nothing if there is no player, or if it cannot tell what it has: saving would then overwrite that. */
  static join() {
    try {
      const api = findApi(window);
      return api && succeeded(api.LMSInitialize("")) ? new Course(api) : undefined;
    } catch {
      return undefined;
    }
  }

  /** @param {Api} api */
  constructor(api) {
    this.#api = api;
    this.suspended = this.#read("cmi.suspend_data");
    this.#best = Number.parseFloat(this.#read("cmi.core.score.raw"));
    this.#finished = ["completed", "passed", "failed"].includes(this.#read("cmi.core.lesson_status"));
    // A player takes a visit that sets no status for a completed one.
    this.#write(this.#finished ? {} : { "cmi.core.lesson_status": "incomplete" });
  }

  /**
   * Reports whether the course took it all. Neither the score nor the status ever goes back.
   * @param {number} score from 0 to 1
   * @param {boolean} done
   * @param {string} suspended
   */
  save(score, done, suspended) {
    const raw = Math.round(score * 10000) / 100;
    // Work that is only begun is no zero in the gradebook.
    const raises = Number.isNaN(this.#best) ? raw > 0 || done : raw > this.#best;
    const saved = this.#write({
      "cmi.suspend_data": suspended,
      ...(raises && {
        "cmi.core.score.min": "0",
        "cmi.core.score.max": "100",
        "cmi.core.score.raw": `${raw}`,
      }),
      ...(done && !this.#finished && { "cmi.core.lesson_status": "completed" }),
    });
    if (saved && raises) this.#best = raw;
    this.#finished ||= saved && done;
    return saved;
  }

  leave() {
    this.#api.LMSSetValue("cmi.core.session_time", timespan(performance.now()));
    this.#api.LMSFinish("");
  }

  /** @param {string} element */
  #read(element) {
    const value = this.#api.LMSGetValue(element);
    if (!value && Number(this.#api.LMSGetLastError()) !== 0)
      throw new Error(`the player withholds ${element}`);
    return `${value ?? ""}`;
  }

  /**
   * Commits at once, as a browser may drop what is sent while a page closes.
   * @param {Record<string, string>} values
   */
  #write(values) {
    // The standard lets a player do without these.
    const optional = /\.(min|max)$/;
    try {
      const taken = Object.entries({ ...values, "cmi.core.exit": "suspend" }).map(
        ([element, value]) => succeeded(this.#api.LMSSetValue(element, value)) || optional.test(element),
      );
      return succeeded(this.#api.LMSCommit("")) && taken.every(Boolean);
    } catch {
      return false;
    }
  }
}
