/** @import { Problem } from "./types.js" */
import { withQuery } from "./locale.js";
import { say } from "./words.js";

/**
 * Returns an element that the page is known to have.
 * @template {Element} [T=HTMLElement]
 * @param {string} selector
 * @param {ParentNode} [within]
 * @returns {T}
 */
export function find(selector, within = document) {
  const element = within.querySelector(selector);
  if (!element) throw new Error(`the page has no ${selector}`);
  return /** @type {T} */ (element);
}

/**
 * @template {Element} [T=HTMLElement]
 * @param {string} selector
 * @param {ParentNode} [within]
 * @returns {T[]}
 */
export function findAll(selector, within = document) {
  return /** @type {T[]} */ ([...within.querySelectorAll(selector)]);
}

/**
 * Returns the element that an event came through, if one matches.
 * @template {Element} [T=HTMLElement]
 * @param {Event} event
 * @param {string} selector
 * @returns {T | null}
 */
export function from(event, selector) {
  return event.target instanceof Element ? /** @type {T | null} */ (event.target.closest(selector)) : null;
}

/**
 * @param {Element} element
 * @param {string} name
 * @param {string | null} value null removes the attribute
 */
export function setAttribute(element, name, value) {
  if (value === null) element.removeAttribute(name);
  else element.setAttribute(name, value);
}

/** @param {string} html HTML from our own server */
export function parse(html) {
  return new DOMParser().parseFromString(html, "text/html");
}

/**
 * Runs a change of the page, and gives the focus back to whatever has the same id afterwards.
 * @param {() => void} change
 */
export function keepingFocus(change) {
  const focused = document.activeElement;
  change();
  if (focused?.id && !focused.isConnected)
    document.getElementById(focused.id)?.focus({ preventScroll: true });
}

/**
 * Gives each part of the page the content that its namesake has in fresh.
 * @param {ParentNode} fresh
 */
export function swapParts(fresh) {
  keepingFocus(() => {
    for (const part of findAll("[data-part]", fresh)) {
      const old = document.getElementById(part.id);
      if (old && old.innerHTML !== part.innerHTML) old.replaceChildren(...part.childNodes);
    }
  });
}

/**
 * Scrolls a box to centre a child that is out of sight. Unlike scrollIntoView, it never moves the page around an embed.
 * @param {Element} box
 * @param {Element | null | undefined} child
 */
export function reveal(box, child) {
  if (!child) return;
  const outer = box.getBoundingClientRect();
  const inner = child.getBoundingClientRect();
  if (inner.width < outer.width && (inner.left < outer.left || inner.right > outer.right)) {
    box.scrollLeft += (inner.left + inner.right - outer.left - outer.right) / 2;
  }
  if (inner.top < outer.top || inner.bottom > outer.bottom) {
    box.scrollTop += (inner.top + inner.bottom - outer.top - outer.bottom) / 2;
  }
}

/**
 * @param {HTMLElement} place
 * @param {Problem} [problem] none clears the place
 */
export function showProblem(place, problem) {
  place.textContent = problem?.says ?? "";
  if (!problem?.line) return;
  const position = document.createElement("b");
  position.textContent = problem.column
    ? say("site-line-and-column", problem.line, problem.column)
    : say("site-line", problem.line);
  place.prepend(position);
}

/** @param {number} milliseconds */
export function wait(milliseconds) {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

/**
 * Returns a route's address, with the locale if the reader chose one.
 * @param {string} route such as "/ws"
 * @param {string} [query]
 */
export function path(route, query) {
  return withQuery((document.documentElement.dataset.prefix ?? "") + route, query);
}
