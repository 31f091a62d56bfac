/** @import { Playground } from "./playground.js" */
/** @import { Progress } from "./progress.js" */
import { remember } from "./address.js";
import { find, findAll, from, setAttribute } from "./dom.js";
import { Keeper } from "./keeper.js";
import { KeptNotice } from "./kept-notice.js";
import { setSource, showSourceProblem } from "./source.js";
import { noteUnrun } from "./unrun.js";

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
  #keeper = new Keeper(this.outline.key, this.#ids);
  #notice = this.outline.embedded ? new KeptNotice(this.#keeper) : undefined;
  part = this.#numbered(this.outline.open);
  /** The part whose scenario the playground has. It lags behind the open one while that loads. */
  staged = this.part;
  /** The progress that the playground's scenario belongs to. It lags in the same way. */
  stagedFor = this.progress;
  #loads = 0;
  #touched = false;
  /** The playground's link as it was last kept. */
  #lastKept = "";

  /** @param {Playground} playground */
  constructor(playground) {
    super();
    this.playground = playground;
    find("#lesson").addEventListener("click", (event) => this.#onLink(event));
    for (const type of ["pointerdown", "keydown"]) addEventListener(type, () => (this.#touched = true), true);
    playground.player.addEventListener("move", () => this.#keep());
    playground.addEventListener("draft", () => this.#keep());
    this.#showTools();
    this.#showProgress();
  }

  get progress() {
    return this.#keeper.progress;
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
    const given = this.part;
    let shown = this.progress;
    this.#keeper.addEventListener("change", () => {
      const { progress } = this;
      const replaced = progress !== shown;
      shown = progress;
      const last = this.outline.parts.find(({ id }) => id === progress.place) ?? given;
      const part = asked.has("part") || (this.#touched && !replaced) ? this.part : last;
      const work = progress.work.get(part.id);
      const unopened = part !== this.part || (work && work !== this.#lastKept);
      if (replaced) clearOutcomes();
      if (replaced || (unopened && !asked.has("ops"))) this.open(part);
      else this.#showProgress();
    });
    this.#keeper.start();
    if (scenario) this.open(this.#numbered(Number(asked.get("part"))), scenario);
  }

  /**
   * @param {Part} part
   * @param {string} [link]
   */
  async open(part, link = this.progress.work.get(part.id) ?? part.link) {
    const { playground, progress } = this;
    this.part = part;
    this.#showProgress();
    this.dispatchEvent(new Event("part"));
    const leaves = this.#loads++ === 0 && part !== this.staged && progress === this.stagedFor;
    const left = playground.draft;
    await playground.settled();
    // What was typed or pressed a moment ago belongs to the part that is left.
    if (leaves && playground.draft !== left) {
      this.#keepWork(this.staged, playground.draft);
      this.#keeper.store(this.staged.id);
    }
    const before = playground.player.outline;
    await playground.open(link);
    // Work that was kept long ago may no longer run.
    if (playground.player.outline === before && link !== part.link) await playground.open(part.link);
    this.staged = part;
    this.stagedFor = progress;
    if (--this.#loads > 0) return;
    playground.player.quiz.restore({});
    this.#showTools();
    discardUnrunCode();
    this.#keep();
  }

  /**
   * @param {Part} part
   * @param {number} score from 0 to 1
   * @param {Progress} [earnedFor] a verdict may come after the work that it is about has been put away
   */
  earn(part, score, earnedFor = this.stagedFor) {
    if (earnedFor !== this.progress) return;
    this.#keeper.earn(part.id, score);
    this.#showProgress();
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

  /** @param {MouseEvent} event */
  #onLink(event) {
    const link = from(event, "a[data-go], a.again");
    if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    const part = this.#numbered(Number(link.dataset.go ?? this.part.number));
    if (!link.dataset.go) this.#keeper.setWork(part.id);
    this.#keeper.visit(part.id);
    this.open(part);
    this.find("h2").focus({ preventScroll: true });
    find(".lesson-head").scrollIntoView({ block: "nearest" });
  }

  /**
   * @param {Part} part
   * @param {string} link
   */
  #keepWork(part, link) {
    const asGiven = !part.tools || link.startsWith(`${part.scenario}&at=`);
    this.#keeper.setWork(part.id, asGiven ? undefined : link);
  }

  #keep() {
    if (this.loading) return;
    const { part } = this;
    const link = this.playground.draft;
    this.#lastKept = link;
    this.#keepWork(part, link);
    if (this.#touched) this.#keeper.visit(part.id);
    this.#notice?.update();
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
    this.#notice?.update();
    if (!progress.scores.has(part.id)) return;
    document.querySelector(`[data-of="${part.number}"] .next`)?.classList.add("primary");
  }
}

function clearOutcomes() {
  for (const verdict of findAll(".verdict")) verdict.replaceChildren();
  for (const opened of findAll(".outcome [open]")) opened.removeAttribute("open");
  for (const next of findAll(".next")) next.classList.remove("primary");
  for (const form of /** @type {HTMLFormElement[]} */ (findAll(".outcome form"))) form.reset();
}

// An editor outlives a change of scenario if the code that last ran is the same, and with it whatever was typed since.
function discardUnrunCode() {
  const box = /** @type {HTMLTextAreaElement} */ (find("#source1"));
  if (box.value === box.defaultValue) return;
  setSource(box, box.defaultValue);
  noteUnrun(box);
  showSourceProblem(box);
}
