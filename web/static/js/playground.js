/** @import { Message, Problem, Scene } from "./types.js" */
import { Connection } from "./connection.js";
import { attachControls } from "./controls.js";
import { attachDesks } from "./desk.js";
import { find, showProblem } from "./dom.js";
import { attachEditing } from "./editing.js";
import { Frames } from "./frames.js";
import { pictureWidth } from "./lane.js";
import { Player } from "./player.js";
import { restage } from "./stage.js";
import { withUnrunCode } from "./unrun.js";

/** @param {Record<string, string>} [edit] */
function changesOnlyOperations(edit) {
  return /^(insert:|take-back)/.test(edit?.do ?? "");
}

/** A player whose frames come from the server, and whose scenario can change. It fires "scene" when that does, with the edit if there was one. */
export class Playground extends EventTarget {
  connection = new Connection();
  #width = pictureWidth();
  player = new Player((outline) => new Frames(this.connection, outline, this.#width));
  /** @type {Promise<unknown>} */
  #lastRequest = Promise.resolve();
  /** @type {Promise<unknown>} */
  #lastPress = Promise.resolve();
  #runTyped;

  constructor() {
    super();
    attachControls(this.player);
    this.#runTyped = attachEditing(this);
    attachDesks();
    this.player.addEventListener("move", () => {
      /** @type {HTMLInputElement} */ (find("#link")).value = this.link;
    });
    new ResizeObserver(() => this.#fitWidth()).observe(find("#lanes"));
    find("#lanes").addEventListener("toggle", () => this.#fitWidth(), true);
  }

  /** The query of the scenario, its step and its view. */
  get link() {
    return this.linkAt(this.player.moment);
  }

  /** The link to come back to: it also has the code that does not run yet. */
  get draft() {
    const { query, view } = this.player.outline;
    return `${withUnrunCode(query)}&at=${this.player.moment}${view}`;
  }

  /** @param {string} moment */
  linkAt(moment) {
    const { query, view } = this.player.outline;
    return `${query}&at=${moment}${view}`;
  }

  /** Opens the socket and fetches the frames around this one. */
  wake() {
    this.connection.open();
    this.fetchAhead();
  }

  /** Fetches the frames around this one, and draws this one at the width that it really has. */
  fetchAhead() {
    if (!this.player.shown && this.player.index === this.player.outline.start) this.player.redraw();
  }

  /**
   * Changes the scenario. Changes run in turn, each on the result of the last.
   * @param {Record<string, string>} edit
   */
  edit(edit) {
    return this.#inTurn(() => {
      const { outline, index, operation } = this.player;
      if (changesOnlyOperations(edit)) return this.#request(this.linkAt(`${operation}`), edit);
      // A reader at the end stays there, even if the edit makes the scenario longer.
      return this.#request(index === outline.last ? outline.query + outline.view : this.link, edit);
    });
  }

  /** @param {string} link */
  async open(link) {
    const problem = await this.#inTurn(() => this.#request(link));
    showProblem(find("#problem"), problem);
  }

  /**
   * Runs what a button does once all earlier presses and changes are done, so that it acts on what they have left.
   * @template T
   * @param {() => Promise<T>} action
   */
  press(action) {
    const result = this.settled().then(action, action);
    this.#lastPress = result;
    return result;
  }

  /** Resolves when the presses and changes asked for so far are done, and what has been typed has run. */
  settled() {
    this.#runTyped();
    return this.#lastPress.then(() => this.#lastRequest);
  }

  /** @param {() => Promise<Problem | undefined>} task */
  #inTurn(task) {
    const result = this.#lastRequest.then(task, task);
    this.#lastRequest = result;
    return result;
  }

  /**
   * @param {string} link
   * @param {Record<string, string>} [edit]
   */
  async #request(link, edit) {
    /** @type {Message[]} */
    let messages = [];
    const { outline, operation, source } = this.player;
    const keeps = changesOnlyOperations(edit);
    const request = {
      link,
      edit,
      lanes: keeps ? outline.lanes : undefined,
      scene: true,
      count: 8,
      width: this.#width,
      lenient: true,
    };
    const gather = (/** @type {Message} */ message) => {
      messages = message.scene ? [message] : [...messages, message];
    };
    const problem = await this.connection.ask(
      request,
      gather,
      keeps ? source.held?.(outline.ends[operation]) : undefined,
    );
    if (problem) return problem;
    const scene = /** @type {Scene} */ (messages.shift()?.scene);
    const frames = new Frames(this.connection, scene, this.#width);
    for (const message of messages) frames.add(message);
    document.querySelector("main[data-height]:not(.lesson)")?.setAttribute("data-height", `${scene.height}`);
    restage(scene.html, edit?.do ?? "");
    document.documentElement.dataset.theme = scene.theme;
    document.documentElement.toggleAttribute("data-present", scene.view.includes("&present=1"));
    find("#playground").toggleAttribute("data-counting", scene.counting);
    find("#predict").ariaPressed = `${scene.predict}`;
    this.player.load(scene, frames);
    this.dispatchEvent(new CustomEvent("scene", { detail: edit }));
    this.#fitWidth();
    return undefined;
  }

  #fitWidth() {
    const width = pictureWidth();
    if (width === this.#width || width === 0) return;
    this.#width = width;
    this.player.source = new Frames(this.connection, this.player.outline, width);
    if (!this.player.quiz.asking) this.player.redraw();
  }
}
