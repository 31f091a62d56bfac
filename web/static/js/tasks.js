/** @import { Lesson } from "./lesson.js" */
/** @import { Problem } from "./types.js" */
import { find, from, path, setAttribute, showProblem } from "./dom.js";
import { post } from "./post.js";

const WORDS = {
  checking: "Checking…",
  busy: "The server is busy. Trying again…",
  unreachable: "The server cannot be reached. Your work is still here: try again.",
  watched: "That was the last step.",
  /** @type {(answered: number, all: number) => string} */
  answered: (answered, all) => `${answered} of ${all} questions answered.`,
  /** @type {(answered: number, all: number) => string} */
  skipped: (answered, all) =>
    `You went past ${all - answered} of the ${all} questions. Press Start, then Step, to answer them.`,
  /** @type {(right: number, all: number) => string} */
  predicted: (right, all) =>
    right === all
      ? `All ${all} right at the first try.`
      : `${right} of ${all} right at the first try. Start over if you want another go: your best counts.`,
};

/** @typedef {{done?: boolean, html?: string, link?: string, error?: Problem}} Verdict */

/** Follows the open part's task, and says when it is done. */
export class Tasks {
  #judging = new AbortController();
  #judged = "";

  /** @param {Lesson} lesson */
  constructor(lesson) {
    this.lesson = lesson;
    this.playground = lesson.playground;
    const { player } = this.playground;
    lesson.addEventListener("part", () => this.#reset());
    player.addEventListener("frame", () => !lesson.loading && this.#onFrame());
    player.quiz.addEventListener("score", () =>
      this.#say(WORDS.answered(this.#answered, player.outline.questions)),
    );
    // A verdict is about the code as it was.
    find("#lanes").addEventListener("input", () => this.#say(""));
    // Clicks and keys, not submits: a form in a sandboxed frame never fires submit.
    find(".outcome").addEventListener("click", (event) => from(event, ".hand-in") && this.#handIn(event));
    find(".outcome").addEventListener("keydown", (event) => {
      if (event.key === "Enter" && !event.isComposing && from(event, "[name=answer]")) this.#handIn(event);
    });
  }

  get #answered() {
    return Object.keys(this.playground.player.quiz.answers).length;
  }

  #reset() {
    this.#judging.abort();
    this.#judged = "";
    this.#say("");
  }

  #onFrame() {
    const { outline, index, quiz } = this.playground.player;
    const { task, scenario } = this.lesson.part;
    if (index !== outline.last) return;
    const asGiven = outline.query === scenario;
    if (task === "watch" && asGiven) this.#finish(WORDS.watched, 1);
    else if (task === "predict" && asGiven && outline.predict) {
      if (this.#answered < outline.questions)
        this.#say(WORDS.skipped(this.#answered, outline.questions), false);
      else this.#finish(WORDS.predicted(quiz.right, outline.questions), quiz.right / outline.questions);
    } else if (["hold", "reach", "break"].includes(task) && outline.query !== this.#judged) {
      const untouched = asGiven && !this.#judged;
      if (!untouched) this.#judge(new FormData());
    }
  }

  /**
   * Ends a task that is done by stepping. The focus leaves the Step button for what comes next.
   * @param {string} words
   * @param {number} score
   */
  #finish(words, score) {
    this.#say(words, true);
    this.#succeed(score);
    if (document.activeElement?.matches("#step, #next"))
      this.lesson.find(".verdict").focus({ preventScroll: true });
  }

  /** @param {Event} event */
  #handIn(event) {
    event.preventDefault();
    const body = new FormData();
    const counting = this.lesson.part.task === "count";
    const field = /** @type {HTMLInputElement} */ (
      counting ? this.lesson.find("[name=answer]") : find("#source1")
    );
    body.set(field.name, field.value);
    this.#say(WORDS.checking);
    this.#judge(body);
  }

  /** @param {FormData} body */
  async #judge(body) {
    const { lesson, playground } = this;
    this.#judging.abort();
    this.#judging = new AbortController();
    const { signal } = this.#judging;
    await playground.settled();
    this.#judged = playground.player.outline.query;
    body.set("part", `${lesson.part.number}`);
    body.set("link", playground.link);
    const address = path(`/api/lessons/${encodeURIComponent(lesson.outline.name)}`);
    /** @type {Verdict} */
    let verdict;
    try {
      verdict = await (await post(address, body, signal, () => this.#say(WORDS.busy))).json();
    } catch {
      verdict = { error: { says: WORDS.unreachable } };
      this.#judged = "";
    }
    if (!signal.aborted) this.#show(verdict, body.get("source1"));
  }

  /**
   * @param {Verdict} verdict
   * @param {unknown} source what the editor held when it was handed in
   */
  #show({ done = false, html = "", link, error }, source) {
    const place = this.#say("", done);
    if (error) showProblem(place, error);
    else place.innerHTML = html;
    if (done) this.#succeed(1);
    // The failing scenario carries the code with it, and must not undo what has been typed since.
    const box = /** @type {HTMLTextAreaElement} */ (find("#source1"));
    if (link && box.value === source) this.#showEvidence(link, box);
  }

  /**
   * @param {string} link
   * @param {HTMLTextAreaElement} box
   */
  async #showEvidence(link, box) {
    // With the typed code already in the lane, the editor stays as it is while the scenario changes.
    if (box.value !== box.defaultValue) await this.playground.edit({ do: "code:1", source1: box.value });
    await this.playground.open(link);
  }

  /** @param {number} score */
  #succeed(score) {
    this.lesson.earn(score);
    const verdict = this.lesson.find(".verdict");
    // On a phone the verdict is below the playground.
    if (!document.activeElement?.matches("textarea")) verdict.scrollIntoView({ block: "nearest" });
    const outcome = verdict.parentElement;
    outcome?.querySelector(".hint")?.removeAttribute("open");
    outcome?.querySelector(".explanation")?.setAttribute("open", "");
  }

  /**
   * @param {string} words
   * @param {boolean} [done] left out, the words are no verdict
   */
  #say(words, done) {
    const place = this.lesson.find(".verdict");
    place.textContent = words;
    setAttribute(place, "data-done", done === undefined ? null : `${done}`);
    return place;
  }
}
