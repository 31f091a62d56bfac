/** @import { Playground } from "./playground.js" */
import { remember } from "./address.js";
import { find, findAll, from, setAttribute } from "./dom.js";
import { askForState, reportScore } from "./host.js";
import { Progress } from "./progress.js";
import { setSource, showSourceProblem } from "./source.js";

/**
 * @typedef {object} Part
 * @property {string} id
 * @property {number} number
 * @property {"watch" | "predict" | "count" | "hold" | "reach" | "break" | "repair"} task
 * @property {string} tools
 * @property {string} scenario
 * @property {string} link the scenario, with its first step and its view
 * @property {string} address the query of its page
 */

/** Moves between a lesson's parts without leaving the page, and keeps the progress. It fires "part" on a change. */
export class Lesson extends EventTarget {
  /** @type {{name: string, key: string, embedded: boolean, open: number, parts: Part[]}} */
  outline = JSON.parse(find("#lesson-outline").textContent ?? "");
  progress = new Progress(this.outline.key);
  part = this.#numbered(this.outline.open);
  /** The part whose scenario the playground has. It lags behind the open one while that loads. */
  staged = this.part;
  #loads = 0;
  #touched = false;

  /** @param {Playground} playground */
  constructor(playground) {
    super();
    this.playground = playground;
    find("#lesson").addEventListener("click", (event) => this.#onLink(event));
    for (const type of ["pointerdown", "keydown"]) addEventListener(type, () => (this.#touched = true), true);
    playground.player.addEventListener("move", () => this.#keep(playground.link));
    playground.addEventListener("draft", (event) => {
      const { moment, outline } = playground.player;
      this.#keep(`${/** @type {CustomEvent<string>} */ (event).detail}&at=${moment}${outline.view}`);
    });
    this.#showTools();
    this.#showProgress();
  }

  /** Whether the playground still shows another part's scenario. */
  get loading() {
    return this.#loads > 0;
  }

  /**
   * Takes up where the learner left off, unless the address says where to be.
   * @param {string} scenario one that was too long for the server to be sent, or ""
   */
  resume(scenario) {
    const asked = new URLSearchParams(scenario || location.search);
    const goBack = () => {
      const last = this.outline.parts.find(({ id }) => id === this.progress.place);
      const part = asked.has("part") || !last ? this.part : last;
      if (!asked.has("ops") && (part !== this.part || this.progress.work.has(part.id))) this.open(part);
    };
    if (scenario) this.open(this.#numbered(Number(asked.get("part"))), scenario);
    else goBack();
    askForState((state) => {
      if (!this.progress.takeUp(state)) return;
      this.#showProgress();
      if (!this.#touched) goBack();
    });
  }

  /**
   * @param {Part} part
   * @param {string} [link]
   */
  async open(part, link = this.progress.work.get(part.id) ?? part.link) {
    const { playground } = this;
    this.part = part;
    this.#showProgress();
    this.dispatchEvent(new Event("part"));
    this.#loads++;
    await playground.settled();
    const before = playground.player.outline;
    await playground.open(link);
    // Work that was kept long ago may no longer run.
    if (playground.player.outline === before && link !== part.link) await playground.open(part.link);
    this.staged = part;
    if (--this.#loads > 0) return;
    playground.player.quiz.restore({});
    this.#showTools();
    discardUnrunCode();
    this.#keep(playground.link);
  }

  /**
   * @param {Part} part
   * @param {number} score from 0 to 1
   */
  earn(part, score) {
    this.progress.earn(part.id, score);
    this.progress.save(part.id);
    this.#showProgress();
    this.#report();
  }

  /** @param {string} selector of something that each part has */
  find(selector) {
    return find(`[data-of="${this.part.number}"] ${selector}`);
  }

  /** @param {number} number */
  #numbered(number) {
    return this.outline.parts.find((part) => part.number === number) ?? this.outline.parts[0];
  }

  get #ids() {
    return this.outline.parts.map(({ id }) => id);
  }

  #report() {
    reportScore(this.progress.score(this.#ids), this.progress.state);
  }

  /** @param {MouseEvent} event */
  #onLink(event) {
    const link = from(event, "a[data-go], a.again");
    if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    const part = this.#numbered(Number(link.dataset.go ?? this.part.number));
    if (!link.dataset.go) this.progress.work.delete(part.id);
    this.progress.place = part.id;
    this.open(part);
    // Looking around must not overwrite a score that the host has and has not given back.
    if (this.progress.scores.size > 0) this.#report();
    this.find("h2").focus({ preventScroll: true });
    find(".lesson-head").scrollIntoView({ block: "nearest" });
  }

  /** @param {string} link */
  #keep(link) {
    if (this.loading) return;
    const { part, progress } = this;
    if (!part.tools || link.startsWith(`${part.scenario}&at=`)) progress.work.delete(part.id);
    else progress.work.set(part.id, link);
    if (this.#touched) {
      progress.place = part.id;
      progress.save(part.id);
    }
    // Answers are not in a link, so after a reload the questions begin again.
    if (!this.outline.embedded) remember(part.task === "predict" ? part.address : `${part.address}&${link}`);
  }

  #showTools() {
    find("#lesson").dataset.tools = this.part.tools;
    /** @type {HTMLDetailsElement} */ (find(".edit")).open = this.part.tools.includes("code");
  }

  #showProgress() {
    const { part, progress } = this;
    for (const piece of findAll("[data-of]")) piece.hidden = piece.dataset.of !== `${part.number}`;
    for (const link of findAll(".parts a")) {
      const each = this.#numbered(Number(link.dataset.go));
      setAttribute(link, "aria-current", each === part ? "step" : null);
      find(".tick", link).textContent = progress.scores.has(each.id) ? " ✓" : "";
    }
    find("#lesson-score").textContent = progress.summary(this.#ids);
    if (!progress.scores.has(part.id)) return;
    document.querySelector(`[data-of="${part.number}"] .next`)?.classList.add("primary");
  }
}

// An editor outlives a change of scenario if the code that last ran is the same, and with it whatever was typed since.
function discardUnrunCode() {
  const box = /** @type {HTMLTextAreaElement} */ (find("#source1"));
  if (box.value === box.defaultValue) return;
  setSource(box, box.defaultValue);
  showSourceProblem(box);
}
