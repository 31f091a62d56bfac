// Puts whole frames together from frames that were sent as changes. docs/api.md gives the format.
/** @import { ChangedFrame, Forms, Frame, LaneFrame, Marks } from "./types.js" */

const UNSENT = { line: 0, function: 0, html: "", tone: "", contents: "" };

/**
 * @param {Marks} changes
 * @param {string[]} earlier the markup of each mark of the picture before
 * @param {string[]} forms
 */
function applyChanges(changes, earlier, forms) {
  const marks = [];
  for (let i = 0; i < changes.length; i++) {
    const change = changes[i];
    if (typeof change === "number") {
      marks.push(...earlier.slice(change, change + Number(changes[++i])));
      continue;
    }
    const [form, ...fills] = change;
    const text = typeof fills[0] === "string" ? fills.shift() : "";
    marks.push(forms[Number(form)].replace(/\$|\{(\d)\}/g, (_, gap) => `${gap ? fills[gap - 1] : text}`));
  }
  return marks;
}

/** Follows one answer. If that breaks off and comes again, it begins anew. */
export class FrameBuilder {
  /** @type {Frame | undefined} */
  #last;

  /** @param {Frame} [shown] the frame that the first pictures may be changes from */
  constructor(shown) {
    this.shown = shown;
  }

  /**
   * @param {ChangedFrame} changed
   * @param {Forms} forms
   * @returns {Frame}
   */
  build(changed, forms) {
    const before = this.#last?.frame === changed.frame - 1 ? this.#last : undefined;
    const lanes = changed.lanes.map(({ marks, ...members }, i) => {
      const markup = applyChanges(marks, (before ?? this.shown)?.lanes[i]?.markup ?? [], forms.list);
      const kept = { ...(before?.lanes[i] ?? UNSENT), tests: {}, question: undefined };
      return /** @type {LaneFrame} */ ({ ...kept, ...members, markup, svg: markup.join("") });
    });
    this.#last = { ...changed, lanes };
    return this.#last;
  }
}

/**
 * Returns what proves to the server that a frame's marks are at hand, or nothing if they are not.
 * @param {Frame} [frame]
 */
export function svgBytes(frame) {
  return frame?.lanes[0].markup && new Blob(frame.lanes.map(({ svg }) => svg)).size;
}
