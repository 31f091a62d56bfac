/** @import { Connection } from "./connection.js" */
/** @import { Frame, Message, Outline } from "./types.js" */
import { find, showProblem } from "./dom.js";
import { momentOf } from "./timeline.js";

const MOST_KEPT = 300;
// The first frame of an answer is sent whole, so few long answers weigh less than many short ones.
const FIRST_BATCH = 12;
const BATCH = 24;
const LEAD = 6;

/** Holds one scene's frames at one width, and fetches those around the reader before they are needed. */
export class Frames {
  /** @type {Map<number, Frame>} */
  #frames = new Map();
  /** @type {((frame: Frame) => void) | undefined} */
  #waiting;
  #wanted = 0;
  #fetching = false;
  /** 1 or -1 as the reader last moved. It is 0 at first, so that a page that is only looked at stays light. */
  #direction = 0;

  /**
   * @param {Connection} connection
   * @param {Outline} outline
   * @param {number} width
   */
  constructor(connection, outline, width) {
    this.connection = connection;
    this.outline = outline;
    this.width = width;
    this.#wanted = outline.start;
  }

  /**
   * Only the latest call is answered: a reader who scrubs has no use for the frames passed over.
   * @param {number} index
   * @returns {Promise<Frame>}
   */
  frame(index) {
    this.#direction = Math.sign(index - this.#wanted) || this.#direction;
    this.#wanted = index;
    return new Promise((resolve) => {
      const frame = this.#frames.get(index);
      this.#waiting = frame ? undefined : resolve;
      if (frame) resolve(frame);
      this.#fetchMissing();
    });
  }

  /** @param {number} index */
  held(index) {
    return this.#frames.get(index);
  }

  /** @param {Message} message */
  add(message) {
    const frame = /** @type {Frame} */ (message);
    this.#frames.set(frame.frame, frame);
    if (frame.frame === this.#wanted) this.#waiting?.(frame);
    if (this.#frames.size <= MOST_KEPT) return;
    for (const index of this.#frames.keys()) {
      if (Math.abs(index - this.#wanted) > MOST_KEPT / 4) this.#frames.delete(index);
    }
  }

  /** Returns the first frame and the length of the next run of frames to fetch, if one is needed. */
  #nextBatch() {
    const { first, last } = this.outline;
    const missing = (/** @type {number} */ index) =>
      index >= first && index <= last && !this.#frames.has(index);
    const direction = this.#direction || 1;
    const lead = this.#direction ? LEAD : 1;
    const near = Array.from({ length: lead + 1 }, (_, i) => this.#wanted + i * direction).find(missing);
    if (near === undefined) return undefined;
    let count = 1;
    while (count < (this.#direction ? BATCH : FIRST_BATCH) && missing(near + count * direction)) count++;
    return { start: Math.min(near, near + (count - 1) * direction), count };
  }

  async #fetchMissing() {
    if (this.#fetching) return;
    this.#fetching = true;
    const { query, view, ends } = this.outline;
    for (let batch = this.#nextBatch(); batch; batch = this.#nextBatch()) {
      const link = `${query}&at=${momentOf(ends, batch.start)}${view}`;
      const request = { link, count: batch.count, width: this.width, lenient: true };
      const problem = await this.connection.ask(request, (message) => this.add(message));
      if (problem) {
        showProblem(find("#problem"), problem);
        break;
      }
    }
    this.#fetching = false;
  }
}
