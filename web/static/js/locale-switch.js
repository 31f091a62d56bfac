import { from } from "./dom.js";

/**
 * Makes the masthead's links to other languages post a form while that holds what no address does.
 * @param {HTMLFormElement} form
 * @param {() => boolean} holdsTyping
 */
export function postOnSwitch(form, holdsTyping) {
  document.addEventListener("click", (event) => {
    const link = /** @type {HTMLAnchorElement | null} */ (from(event, "#locales a"));
    if (!link || event.ctrlKey || event.metaKey || event.shiftKey || !holdsTyping()) return;
    event.preventDefault();
    const { action } = form;
    form.action = link.href;
    form.submit();
    form.action = action;
  });
}
