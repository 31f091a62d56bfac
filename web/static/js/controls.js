/** @import { Player } from "./player.js" */
import { find, findAll, from } from "./dom.js";
import { revealRunningLine } from "./lane.js";
import { attachPresenting } from "./present.js";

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
    if (!button) return;
    if (button.id in actions) actions[button.id]();
    else if (from(event, "#timeline")) player.goToOperation(findAll("#timeline button").indexOf(button));
    else if (button.value.startsWith("go:")) player.goToMoment(button.value.slice("go:".length));
    else return;
    event.preventDefault();
  });
  const scrubber = /** @type {HTMLInputElement} */ (find("#scrubber"));
  scrubber.addEventListener("input", () => player.goTo(scrubber.valueAsNumber));
  document.addEventListener("keydown", (event) => onKey(event, player));
  attachMenus();
  attachPresenting(player);
  player.showPosition();
  // A lane's room decides how much of its function shows.
  new ResizeObserver(() => findAll(".code").forEach(revealRunningLine)).observe(find("#lanes"));
}

const TEXT_FIELDS = "textarea, input:not([type=range], [type=checkbox], [type=radio])";

/**
 * @param {KeyboardEvent} event
 * @param {Player} player
 */
function onKey(event, player) {
  if (event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey) return;
  if (from(event, `${TEXT_FIELDS}, dialog`)) return;
  // A clicker sends these two, and whoever holds it cannot see where the focus is.
  if (event.key === "PageDown") player.step();
  else if (event.key === "PageUp") player.goTo(player.index - 1);
  else if (from(event, "select, .sheet")) return;
  else if (event.key === "ArrowRight") event.shiftKey ? player.nextOperation() : player.step();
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
  document.addEventListener("click", (event) => {
    const menu = document.getElementById(from(event, "[data-opens]")?.dataset.opens ?? "");
    menu?.setAttribute("open", "");
    if (menu) find("textarea, a", menu).focus({ preventScroll: true });
  });
  document.addEventListener("keydown", (event) => {
    if (event.key === "Escape") open().forEach(closeMenu);
  });
}

/** @param {HTMLDetailsElement} menu */
export function closeMenu(menu) {
  // A menu whose own summary is hidden was opened from the first one.
  const opener = [find("summary", menu), find(".toolbar .menu summary")].find(
    (summary) => summary.clientWidth > 0,
  );
  if (menu.contains(document.activeElement)) opener?.focus({ preventScroll: true });
  menu.open = false;
}
