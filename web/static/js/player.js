/** @import { Frame, FrameSource, Outline } from "./types.js" */
import { find, findAll, reveal, setAttribute } from "./dom.js";
import { newsOf, showLane } from "./lane.js";
import { Quiz } from "./quiz.js";
import { frameOf, momentOf, opOf } from "./timeline.js";
import { say } from "./words.js";

const STEP_MILLISECONDS = 1500;
const MOTION_MILLISECONDS = 500;

/**
 * Steps through a scene's frames, wherever they come from.
 * It fires "move" when its place changes, and "frame" when that place is on the screen.
 */
export class Player extends EventTarget {
  /** @type {Outline} */
  outline = JSON.parse(find("#outline").textContent ?? "");
  index = this.outline.start;
  playing = false;
  quiz = new Quiz();
  /** @type {Frame | undefined} */
  shown;
  /** The frame at which playing stops. */
  #until = 0;
  #timer = 0;
  #turn = 0;

  /** @param {(outline: Outline) => FrameSource} sourceFor */
  constructor(sourceFor) {
    super();
    this.source = sourceFor(this.outline);
  }

  get moment() {
    return momentOf(this.outline.ends, this.index);
  }

  /** The number of the operation on screen. One that has been submitted counts, though predict mode has not let it begin. */
  get operation() {
    const { ends, start, playTo } = this.outline;
    return opOf(ends, this.playing && this.#until === playTo ? Math.max(this.index, start) : this.index);
  }

  get #speed() {
    return Number(/** @type {HTMLSelectElement} */ (find("#speed")).value);
  }

  /**
   * @param {Outline} outline
   * @param {FrameSource} source
   */
  async load(outline, source) {
    if (outline.query !== this.outline.query) this.quiz.restore({});
    this.outline = outline;
    this.source = source;
    this.#setPlaying(outline.play);
    this.#until = outline.playTo;
    // The first step of a new operation is asked about like any other.
    await this.#show(outline.start - (outline.play && outline.predict ? 1 : 0), true);
  }

  /** @param {number} index */
  goTo(index) {
    this.#setPlaying(false);
    return this.#show(index, true);
  }

  /** @param {string} moment */
  goToMoment(moment) {
    return this.goTo(frameOf(this.outline.ends, moment));
  }

  /** @param {number} place on the timeline, from 0 */
  goToOperation(place) {
    const { ends, first } = this.outline;
    return this.goTo(ends[opOf(ends, first) + place] + 1);
  }

  /** Draws the same place again, as when the pictures' width has changed. */
  redraw() {
    return this.#show(this.index, false);
  }

  step() {
    this.#setPlaying(false);
    return this.#advance();
  }

  nextOperation() {
    const { ends, last } = this.outline;
    return this.goTo(ends[opOf(ends, Math.min(this.index + 1, last))]);
  }

  previousOperation() {
    const { ends } = this.outline;
    return this.goTo(ends[Math.max(opOf(ends, this.index) - 1, 0)]);
  }

  toggle() {
    this.#setPlaying(!this.playing);
    this.#until = Number.POSITIVE_INFINITY;
    if (!this.playing || this.quiz.asking) return;
    if (this.index === this.outline.last) this.#show(this.outline.first, true);
    else this.#advance();
  }

  /** @param {boolean} playing */
  #setPlaying(playing) {
    this.playing = playing;
    clearTimeout(this.#timer);
    find("#play").textContent = playing ? say("dock-pause") : say("dock-play");
  }

  async #advance() {
    const next = this.index + 1;
    if (this.outline.predict && next <= this.outline.last && !this.quiz.giveUp()) {
      const turn = ++this.#turn;
      const frame = await this.source.frame(next);
      if (turn !== this.#turn) return;
      await this.quiz.ask(frame);
    }
    await this.#show(next, true);
  }

  /**
   * @param {number} index
   * @param {boolean} moved
   */
  async #show(index, moved) {
    const turn = ++this.#turn;
    clearTimeout(this.#timer);
    this.quiz.cancel();
    this.index = Math.min(Math.max(index, this.outline.first), this.outline.last);
    this.showPosition();
    if (moved) this.dispatchEvent(new Event("move"));
    const frame = await this.source.frame(this.index);
    if (turn !== this.#turn) return;
    this.#draw(frame, moved);
    if (this.index >= Math.min(this.#until, this.outline.last)) this.#setPlaying(false);
    if (this.playing) this.#timer = setTimeout(() => this.#advance(), STEP_MILLISECONDS / this.#speed);
  }

  showPosition() {
    const { first, last, start, ends } = this.outline;
    find("#playground").toggleAttribute("data-moved", this.index !== start);
    Object.assign(find("#scrubber"), { min: first, max: last, value: this.index });
    // Not `disabled`: a disabled button drops the focus.
    for (const button of findAll("#start, #back")) button.ariaDisabled = `${this.index === first}`;
    for (const button of findAll("#step, #next")) button.ariaDisabled = `${this.index === last}`;
    const timeline = find("#timeline");
    const chips = findAll("button", timeline);
    const current = opOf(ends, this.index) - opOf(ends, first) - 1;
    for (const [i, chip] of chips.entries()) {
      setAttribute(chip, "aria-current", i === current ? "step" : null);
      // Tab reaches the operations nearby, and does not have to cross hundreds.
      chip.tabIndex = Math.abs(i - current) <= 6 ? 0 : -1;
    }
    reveal(timeline, chips[Math.max(current, 0)]);
  }

  /**
   * @param {Frame} frame
   * @param {boolean} moved
   */
  #draw(frame, moved) {
    const lanes = findAll(".lane");
    const hadFocus = lanes.some((lane) => lane.contains(document.activeElement));
    const motion = moved ? MOTION_MILLISECONDS / this.#speed : 0;
    for (const [i, lane] of lanes.entries()) showLane(lane, frame.lanes[i], motion);
    if (hadFocus && !document.activeElement?.matches(".lane :not([hidden])"))
      find("#step").focus({ preventScroll: true });
    this.quiz.praise();
    find("#summary").innerHTML = frame.summary ?? "";
    find("#where").textContent = frame.where;
    find("#scrubber").setAttribute("aria-valuetext", frame.where);
    if (moved) {
      const news = [say("with-stop", frame.where), ...lanes.map(newsOf), find("#summary").textContent];
      find("#announcer").textContent = news.join(" ");
    }
    this.shown = frame;
    this.dispatchEvent(new Event("frame"));
  }
}
