// An embed's state as cmi.suspend_data. Credit always fits: internal/scorm refuses an activity where it might not.

const ROOM = 4096;

/**
 * @typedef {{place: string, scores: Record<string, number>, work: Record<string, string>}} LessonState
 * @typedef {{version: number, scenario: string, answers: Record<string, boolean>}} PredictState
 */

/**
 * Writes ASCII alone, so that it is as long to a player that counts bytes.
 * @param {object} value
 */
function asciiJson(value) {
  return JSON.stringify(value).replace(
    /[^ -~]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/**
 * Stands for a scenario, which alone can be longer than the room.
 * @param {string} scenario
 */
function fingerprint(scenario) {
  return [...scenario].reduce((hash, char) => (Math.imul(hash, 131) + char.charCodeAt(0)) >>> 0, 0);
}

/**
 * Keeps the work that fits: first of parts that are not done, then of the open part, then the shortest.
 * A part's work goes whole, as its operations without its code would run on the built-in queue.
 * @param {LessonState} state
 * @returns {{text: string, lost: string[]}} with the parts whose work is left out
 */
export function suspendLesson(state) {
  const rank = (/** @type {string} */ part) =>
    (Object.hasOwn(state.scores, part) ? 2 : 0) + (part === state.place ? 0 : 1);
  const parts = Object.keys(state.work).sort(
    (a, b) => rank(a) - rank(b) || state.work[a].length - state.work[b].length,
  );
  let kept = { ...state, work: {} };
  const lost = [];
  for (const part of parts) {
    const fuller = { ...kept, work: { ...kept.work, [part]: state.work[part] } };
    if (asciiJson(fuller).length <= ROOM) kept = fuller;
    else lost.push(part);
  }
  return { text: asciiJson(kept), lost };
}

/**
 * @param {PredictState} state
 * @returns {{text: string, lost: string[]}}
 */
export function suspendPredict({ version, scenario, answers }) {
  const [right, wrong] = [true, false].map((wanted) =>
    Object.keys(answers)
      .filter((question) => answers[question] === wanted)
      .join(" "),
  );
  return { text: asciiJson({ version, fingerprint: fingerprint(scenario), right, wrong }), lost: [] };
}

/**
 * Returns the state to give an embed, which checks it, or null.
 * @param {string} text
 * @param {string} scenario "" for a lesson
 * @returns {object | null}
 */
export function resume(text, scenario) {
  try {
    const kept = JSON.parse(text);
    if (kept.fingerprint !== fingerprint(scenario)) return kept;
    const answered = (/** @type {string} */ list, /** @type {boolean} */ right) =>
      (list.match(/\S+/g) ?? []).map((question) => [question, right]);
    const answers = Object.fromEntries([...answered(kept.right, true), ...answered(kept.wrong, false)]);
    return { version: kept.version, scenario, answers };
  } catch {
    return null;
  }
}
