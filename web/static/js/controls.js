/** @import { Player } from "./player.js" */
import { find, findAll, from } from "./dom.js";
import { fitPicture, revealRunningLine } from "./lane.js";

/**
 * Wires the playback buttons, the timeline and the keys to a player.
 * @param {Player} player
 */
export function attachControls(player) {
  /** @type {Record<string, () => unknown>} */
  const actions = {
    start: () => player.goTo(player.outline.first),
    back: () => player.goTo(player.index - 1),
    play: () => player.toggle(),
    step: () => player.step(),
    next: () => player.nextOperation(),
  };
  // Clicks, not submits: a form in a sandboxed frame never fires submit.
  find("#playground").addEventListener("click", (event) => {
    const button = /** @type {HTMLButtonElement | null} */ (from(event, "button"));
    if (!button || !(button.id in actions || button.value.startsWith("go:"))) return;
    event.preventDefault();
    if (button.id in actions) actions[button.id]();
    else player.goToMoment(button.value.slice("go:".length));
  });
  const scrubber = /** @type {HTMLInputElement} */ (find("#scrubber"));
  scrubber.addEventListener("input", () => player.goTo(scrubber.valueAsNumber));
  document.addEventListener("keydown", (event) => onKey(event, player));
  attachMenus();
  player.showPosition();
  findAll(".canvas").forEach(fitPicture);
  findAll(".code").forEach(revealRunningLine);
}

/**
 * @param {KeyboardEvent} event
 * @param {Player} player
 */
function onKey(event, player) {
  const elsewhere = from(event, "input:not(#scrubber), textarea, select, dialog, .sheet");
  if (elsewhere || event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey) return;
  if (event.key === "ArrowRight") event.shiftKey ? player.nextOperation() : player.step();
  else if (event.key === "ArrowLeft")
    event.shiftKey ? player.previousOperation() : player.goTo(player.index - 1);
  else if (event.key === " " && !from(event, "button, summary, a")) player.toggle();
  else return;
  event.preventDefault();
}

function attachMenus() {
  const open = () => /** @type {HTMLDetailsElement[]} */ (findAll(".menu[open]"));
  for (const type of ["click", "focusin"]) {
    document.addEventListener(type, (event) => {
      const chose = type === "click" && from(event, ".choices :is(a, button)");
      for (const menu of open()) if (chose || menu !== from(event, ".menu")) closeMenu(menu);
    });
  }
  document.addEventListener("keydown", (event) => {
    if (event.key === "Escape") open().forEach(closeMenu);
  });
}

/** @param {HTMLDetailsElement} menu */
export function closeMenu(menu) {
  if (menu.contains(document.activeElement)) find("summary", menu).focus({ preventScroll: true });
  menu.open = false;
}
