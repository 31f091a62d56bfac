/** @import { Lesson, Part } from "./lesson.js" */
/** @import { Problem } from "./types.js" */
import { find, from, path, setAttribute, showProblem } from "./dom.js";
import { locale, withQuery } from "./locale.js";
import { post } from "./post.js";
import { say } from "./words.js";

/** @typedef {{done?: boolean, html?: string, link?: string, error?: Problem}} Verdict */

const JUDGED_BY_RUNNING = ["hold", "reach", "break"];

/** Follows the open part's task. It credits one the moment that it is done, and says so once the picture agrees. */
export class Tasks {
  #handingIn = new AbortController();
  /** @type {{scenario: string, verdict?: Verdict} | undefined} what the learner's operations last came to */
  #run;

  /** @param {Lesson} lesson */
  constructor(lesson) {
    this.lesson = lesson;
    this.playground = lesson.playground;
    const { player } = this.playground;
    lesson.addEventListener("part", () => this.#reset());
    player.addEventListener("frame", () => !lesson.loading && this.#onFrame());
    player.quiz.addEventListener("score", () => this.#onAnswer());
    this.playground.addEventListener("scene", (event) => {
      const edited = /** @type {CustomEvent} */ (event).detail;
      if (edited && JUDGED_BY_RUNNING.includes(lesson.staged.task)) this.#judgeRun(lesson.staged);
    });
    // A verdict is about the code as it was.
    find("#lanes").addEventListener("input", () => this.#tell(""));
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
    this.#handingIn.abort();
    this.#run = undefined;
    this.#tell("");
  }

  #onAnswer() {
    const { outline, quiz } = this.playground.player;
    const { part } = this.lesson;
    this.#tell(say("task-answered", this.#answered, outline.questions));
    if (part.task === "predict" && outline.query === part.scenario && this.#answered === outline.questions)
      this.lesson.earn(part, quiz.right / outline.questions);
  }

  #onFrame() {
    const { outline, index, quiz } = this.playground.player;
    const { part } = this.lesson;
    const asGiven = outline.query === part.scenario;
    if (JUDGED_BY_RUNNING.includes(part.task)) {
      // Work that was kept from an earlier visit comes with no edit.
      if (!asGiven && this.#run?.scenario !== outline.query) this.#judgeRun(part);
      else this.#showRun();
    }
    if (index !== outline.last || !asGiven) return;
    if (part.task === "watch") {
      this.lesson.earn(part, 1);
      this.#finish(say("task-watched"));
    } else if (part.task === "predict" && outline.predict) {
      const all = outline.questions;
      if (this.#answered < all) this.#tell(say("task-skipped", all - this.#answered, all), false);
      else if (quiz.right === all) this.#finish(say("task-all-right", all));
      else this.#finish(say("task-some-right", quiz.right, all));
    }
  }

  /**
   * Ends a task that is done by stepping. The focus leaves the Step button for what comes next.
   * @param {string} words
   */
  #finish(words) {
    this.#tell(words, true);
    this.#explain();
    if (document.activeElement?.matches("#step, #next"))
      this.lesson.find(".verdict").focus({ preventScroll: true });
  }

  /** @param {Part} part */
  async #judgeRun(part) {
    /** @type {{scenario: string, verdict?: Verdict}} */
    const run = { scenario: this.playground.player.outline.query };
    if (part === this.lesson.part) this.#run = run;
    this.#showRun();
    run.verdict = await this.#judge(part, new FormData());
    this.#showRun();
  }

  /** A verdict on operations is about their last picture, so until that is on screen only success is told. */
  #showRun() {
    const { outline, shown } = this.playground.player;
    if (this.#run?.scenario !== outline.query) return;
    const { verdict } = this.#run;
    if (verdict && shown?.frame === outline.last) this.#show(verdict);
    else if (verdict?.done) this.#tell(say("task-credited"), true);
    else this.#tell("");
  }

  /** @param {Event} event */
  async #handIn(event) {
    event.preventDefault();
    const { lesson, playground } = this;
    const { part, stagedFor } = lesson;
    const box = /** @type {HTMLTextAreaElement} */ (find("#source1"));
    const field =
      part.task === "count" ? /** @type {HTMLInputElement} */ (lesson.find("[name=answer]")) : box;
    const typed = field.value;
    const body = new FormData();
    body.set(field.name, typed);
    this.#tell(say("task-checking"));
    this.#handingIn.abort();
    this.#handingIn = new AbortController();
    const { signal } = this.#handingIn;
    await playground.settled();
    const verdict = await this.#judge(part, body, stagedFor);
    if (signal.aborted) return;
    this.#show(verdict);
    if (verdict.done && playground.player.outline.counting)
      playground.open(playground.link.replace("&counting=1", ""));
    // The failing scenario carries the code with it, and must not undo what has been typed since.
    if (verdict.link && box.value === typed) this.#showEvidence(verdict.link, box);
  }

  /**
   * Asks for a verdict on the playground as it stands. A part that is done is credited, whichever is open by then.
   * @param {Part} part
   * @param {FormData} body
   * @param {Lesson["progress"]} [earnedFor]
   * @returns {Promise<Verdict>}
   */
  async #judge(part, body, earnedFor = this.lesson.stagedFor) {
    const { lesson } = this;
    body.set("part", `${part.number}`);
    body.set("link", this.playground.link);
    // The page may have followed the browser's language, which the API does not.
    const address = withQuery(path(`/api/lessons/${encodeURIComponent(lesson.outline.name)}`), "", locale);
    const onBusy = () => part === lesson.part && this.#tell(say("task-busy"));
    try {
      const verdict = await (await post(address, body, undefined, onBusy)).json();
      if (verdict.done) lesson.earn(part, 1, earnedFor);
      return verdict;
    } catch {
      return { error: { says: say("task-unreachable") } };
    }
  }

  /** @param {Verdict} verdict */
  #show({ done = false, html = "", error }) {
    const place = this.#tell("", done);
    if (error) showProblem(place, error);
    else place.innerHTML = html;
    if (done) this.#explain();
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

  #explain() {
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
  #tell(words, done) {
    const place = this.lesson.find(".verdict");
    // The same words again would be announced again.
    if (place.textContent !== words) place.textContent = words;
    setAttribute(place, "data-done", done === undefined ? null : `${done}`);
    return place;
  }
}
