/** @import { Connection } from "./connection.js" */
/** @import { Frame, Message, Outline } from "./types.js" */
import { find, showProblem } from "./dom.js";
import { momentOf } from "./timeline.js";

const MOST_KEPT = 300;

/** Holds one scene's frames at one width, and fetches those around the reader before they are needed. */
export class Frames {
  /** @type {Map<number, Frame>} */
  #frames = new Map();
  /** @type {((frame: Frame) => void) | undefined} */
  #waiting;
  #wanted = 0;
  #fetching = false;
  // It grows once the reader moves, so that a page that is only looked at stays light.
  #reach = 3;

  /**
   * @param {Connection} connection
   * @param {Outline} outline
   * @param {number} width
   */
  constructor(connection, outline, width) {
    this.connection = connection;
    this.outline = outline;
    this.width = width;
  }

  /**
   * Only the latest call is answered: a reader who scrubs has no use for the frames passed over.
   * @param {number} index
   * @returns {Promise<Frame>}
   */
  frame(index) {
    if (index !== this.outline.start) this.#reach = 12;
    this.#wanted = index;
    return new Promise((resolve) => {
      const frame = this.#frames.get(index);
      this.#waiting = frame ? undefined : resolve;
      if (frame) resolve(frame);
      this.#fetchMissing();
    });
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

  /** Returns where the next batch should begin, if one is needed. */
  #nextBatch() {
    const { first, last } = this.outline;
    const missing = (/** @type {number} */ index) =>
      index >= first && index <= last && !this.#frames.has(index);
    if (missing(this.#wanted)) return Math.max(first, this.#wanted - 1);
    for (let distance = 1; distance <= this.#reach; distance++) {
      if (missing(this.#wanted + distance)) return this.#wanted + distance;
      if (distance <= this.#reach / 2 && missing(this.#wanted - distance)) {
        return Math.max(first, this.#wanted - distance - this.#reach);
      }
    }
    return undefined;
  }

  async #fetchMissing() {
    if (this.#fetching) return;
    this.#fetching = true;
    const { query, view, ends } = this.outline;
    for (let start = this.#nextBatch(); start !== undefined; start = this.#nextBatch()) {
      const link = `${query}&at=${momentOf(ends, start)}${view}`;
      const request = { link, count: this.#reach + 2, width: this.width, lenient: true };
      const problem = await this.connection.ask(request, (message) => this.add(message));
      if (problem) {
        showProblem(find("#problem"), problem);
        break;
      }
    }
    this.#fetching = false;
  }
}
