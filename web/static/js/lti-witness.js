// An embed's state holds scores, and the server takes only work. This file watches the work being done.
import { find, findAll } from "./dom.js";

/** @typedef {Record<string, string>} Choices the first answer to each question, under "FRAME/LANE" */

export class Witness {
  /** @type {Choices} those of the present run through the questions */
  choices = {};
  /** Counts the runs through the questions. */
  run = 0;
  /** @type {Map<number, Record<string, unknown>>} by a part's number, the form that was last judged done */
  solutions = new Map();
  /** @type {Document | undefined} */
  #page;

  /** @param {Window} embed one on our own origin, whose script has run */
  watch(embed) {
    if (this.#page === embed.document) return;
    this.#page = embed.document;
    this.#startRun();
    this.#watchVerdicts(embed);
    embed.addEventListener("click", (event) => this.#onChoice(event), true);
    embed.addEventListener(
      "keydown",
      (event) => ["Enter", " "].includes(event.key) && !event.repeat && this.#onChoice(event),
      true,
    );
    const observer = new MutationObserver((changes) => {
      for (const { target, addedNodes } of changes)
        for (const added of addedNodes) this.#onAdded(/** @type {Element} */ (target), added);
    });
    observer.observe(embed.document, { childList: true, subtree: true });
  }

  #startRun() {
    this.choices = {};
    this.run++;
  }

  /** @param {Window} embed */
  #watchVerdicts(embed) {
    const send = embed.fetch.bind(embed);
    embed.fetch = async (address, options) => {
      const response = await send(address, options);
      if (response.ok && `${address}`.includes("/api/lessons/") && (await response.clone().json()).done) {
        const form = Object.fromEntries(/** @type {FormData} */ (options?.body));
        this.solutions.set(Number(form.part), form);
      }
      return response;
    };
  }

  /** @param {Event} event */
  #onChoice(event) {
    // The frame's elements are not instances of this window's Element, which `from` tests for.
    const choice = /** @type {Element} */ (event.target).closest?.("[data-answer]");
    if (!choice) return;
    // A question is about the frame after the one on screen.
    this.#record(choice, 1, choice.matches(".fold") ? "fold" : (choice.getAttribute("data-answer") ?? ""));
  }

  /**
   * @param {Element} parent
   * @param {Node} added
   */
  #onAdded(parent, added) {
    // The button counts the answers, and loses its numbers when the questions begin again.
    if (parent.id === "predict" && !/\d/.test(added.textContent ?? "")) this.#startRun();
    if (/** @type {HTMLElement} */ (added).dataset?.judged === "skipped") this.#record(parent, 0, "");
  }

  /**
   * @param {Element} inLane
   * @param {number} framesAhead
   * @param {string} answer
   */
  #record(inLane, framesAhead, answer) {
    const page = inLane.ownerDocument;
    const frame = Number(/** @type {HTMLInputElement} */ (find("#scrubber", page)).value) + framesAhead;
    const lane = findAll(".lane", page).findIndex((each) => each.contains(inLane)) + 1;
    this.choices[`${frame}/${lane}`] ??= answer;
  }
}
