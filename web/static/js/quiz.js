/** @import { Frame, LaneFrame, Question } from "./types.js" */
import { find, findAll, from } from "./dom.js";
import { newsOf, showCode } from "./lane.js";
import { say } from "./words.js";

const FOLDED = say("quiz-folded");

/** @typedef {{lane: HTMLElement, question: Question, key: string, right: string}} Asked */

/** Asks about a step before it is shown. It fires "score" when a question is first answered. */
export class Quiz extends EventTarget {
  /** @type {Record<string, boolean>} whether each question, by moment and lane, was right at the first try */
  answers = {};
  /** @type {Asked[]} */
  #open = [];
  /** @type {Map<HTMLElement, string>} the right answer of each lane that got it, or "" if it was skipped */
  #remarks = new Map();
  #finish = () => {};

  constructor() {
    super();
    const form = find("#playground");
    form.addEventListener("click", (event) => this.#onChoice(event));
    form.addEventListener("keydown", (event) => {
      const choice = from(event, "[data-answer]");
      const direction = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
      if (!choice) return;
      const chooses = event.key === "Enter" || event.key === " ";
      // A key that is still down from pressing Step is no answer.
      if (chooses && event.repeat) event.preventDefault();
      else if (chooses) this.#onChoice(event);
      else if (direction) {
        const choices = findAll("[data-answer]", choice.closest(".lane") ?? form);
        choices.at((choices.indexOf(choice) + direction) % choices.length)?.focus({ preventScroll: true });
        event.preventDefault();
      }
    });
  }

  get asking() {
    return this.#open.length > 0;
  }

  get right() {
    return Object.values(this.answers).filter(Boolean).length;
  }

  /** @param {Record<string, boolean>} answers */
  restore(answers) {
    this.answers = answers;
    const asked = Object.keys(answers).length;
    find("#predict").textContent = asked ? say("quiz-score", this.right, asked) : say("tool-predict");
  }

  /**
   * Resolves once every lane's question about a frame is answered, and never if they are cancelled.
   * @param {Frame} frame
   * @returns {Promise<void>}
   */
  ask(frame) {
    for (const [i, lane] of findAll(".lane").entries()) {
      const { question } = frame.lanes[i];
      const right = question && pose(lane, frame.lanes[i], question);
      if (right) this.#open.push({ lane, question, key: `${frame.at}/${i + 1}`, right });
    }
    return new Promise((resolve) => {
      this.#finish = resolve;
      this.#goOn();
    });
  }

  /** Counts the open questions as missed, and reports whether there were any. */
  giveUp() {
    for (const asked of this.#open) {
      this.#record(asked, false);
      this.#remarks.set(asked.lane, "");
    }
    return this.asking;
  }

  cancel() {
    // Leaving in the middle of a step takes back what was to be said about it.
    if (this.#open.some(({ lane }) => !this.#remarks.has(lane))) this.#remarks.clear();
    for (const { lane } of this.#open.splice(0)) withdraw(lane);
  }

  /** Marks the sentences of the lanes that were just answered or skipped. */
  praise() {
    for (const [lane, answer] of this.#remarks) {
      find(".says span", lane).prepend(
        answer ? bold(say("quiz-right"), "right") : bold(say("quiz-skipped"), "skipped"),
      );
      lane.querySelector(`.node[data-k="${answer}"]:not(.freed)`)?.setAttribute("data-judged", "right");
    }
    this.#remarks.clear();
  }

  /** @param {Event} event */
  #onChoice(event) {
    const choice = from(event, "[data-answer]");
    const answer = choice?.dataset.answer;
    const asked = this.#open.find(({ lane }) => lane === from(event, ".lane"));
    if (!answer || !asked) return;
    event.preventDefault();
    const { lane, question } = asked;
    const sentence = find(".says span", lane);
    this.#record(asked, answer === asked.right);
    choice.dataset.judged = answer === asked.right ? "right" : "wrong";
    if (answer !== asked.right) {
      sentence.innerHTML = `${question.hint} ${question.prompt}`;
      sentence.prepend(bold(say("quiz-wrong", answer), "wrong"));
      for (const key of question.reads) lane.querySelector(`[data-k="${key}"]`)?.classList.add("read");
      find("#announcer").textContent = sentence.textContent;
      return;
    }
    this.#open.splice(this.#open.indexOf(asked), 1);
    this.#remarks.set(lane, answer);
    find("#step").focus({ preventScroll: true });
    withdraw(lane);
    sentence.replaceChildren(bold(say("quiz-right"), "right"), say("quiz-waiting"));
    this.#goOn();
  }

  #goOn() {
    const [next] = this.#open;
    if (!next) return this.#finish();
    find("#announcer").textContent = newsOf(next.lane);
    if (document.hasFocus() && !document.activeElement?.matches("input, textarea"))
      find("[data-answer]", next.lane).focus();
  }

  /**
   * @param {Asked} asked
   * @param {boolean} right
   */
  #record({ key }, right) {
    if (key in this.answers) return;
    this.restore({ ...this.answers, [key]: right });
    this.dispatchEvent(new Event("score"));
  }
}

/**
 * @param {string} text
 * @param {"right" | "wrong" | "skipped"} judged
 */
function bold(text, judged) {
  const words = Object.assign(document.createElement("b"), { textContent: `${text} ` });
  words.dataset.judged = judged;
  return words;
}

/**
 * Shows a question in its lane, and returns the right choice: the fold, if the answer lies inside one.
 * @param {HTMLElement} lane
 * @param {LaneFrame} frame
 * @param {Question} question
 */
function pose(lane, frame, question) {
  const nothing = lane.querySelector("[data-java]") ? "null" : "NULL";
  const words = { pointer: [nothing], test: ["true", "false"], freed: [], cell: [] }[question.kind];
  const nodes = question.kind === "test" ? [] : findAll(".canvas :is(.node, .fold)", lane);
  const nameOf = (/** @type {HTMLElement} */ node) =>
    node.matches(".fold") ? FOLDED : (node.querySelector(".index")?.textContent ?? node.dataset.k);
  const choices = [...words, ...nodes.map(nameOf)];
  const right = [question.answer, FOLDED].find((choice) => choices.includes(choice));
  if (!right) return undefined;
  lane.dataset.tone = "ask";
  for (const praised of findAll("[data-judged]", lane)) delete praised.dataset.judged;
  showCode(lane, frame.function, frame.line, {});
  find(".says span", lane).innerHTML = question.prompt;
  const answers = Object.assign(document.createElement("span"), { className: "answers" });
  if (nodes.length > 0) {
    answers.append(words.length > 0 ? say("quiz-choose-or") : say("quiz-choose"));
    find(".canvas svg", lane).setAttribute("role", "group");
  }
  for (const word of words) {
    const button = Object.assign(document.createElement("button"), { type: "button", textContent: word });
    answers.appendChild(button).dataset.answer = word;
  }
  find(".says", lane).append(answers);
  for (const node of nodes) {
    const holds = node.querySelector(".value, .gone")?.firstChild?.textContent;
    node.dataset.answer = nameOf(node);
    Object.assign(node, {
      tabIndex: 0,
      role: "button",
      ariaLabel: [nameOf(node), holds].filter(Boolean).join(say("list-comma")),
    });
  }
  return right;
}

/** @param {HTMLElement} lane */
function withdraw(lane) {
  lane.querySelector(".answers")?.remove();
  for (const node of findAll("[data-answer]", lane)) {
    if (node.dataset.judged === "wrong") delete node.dataset.judged;
    for (const name of ["data-answer", "tabindex", "role", "aria-label"]) node.removeAttribute(name);
  }
}
