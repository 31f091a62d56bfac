/** @import { Player } from "./player.js" */
import { find } from "./dom.js";

const PARAMETER = "&present=1";

/**
 * Wires the Present button. The mode is part of the view, so the address and every later scene keep it.
 * @param {Player} player
 */
export function attachPresenting(player) {
  const root = document.documentElement;
  const present = (/** @type {boolean} */ on) => {
    root.toggleAttribute("data-present", on);
    player.outline.view = player.outline.view.replace(PARAMETER, "") + (on ? PARAMETER : "");
    player.dispatchEvent(new Event("move"));
  };
  const presenting = () => root.hasAttribute("data-present");
  // A browser gives the whole screen only in answer to a click or a key, and not to every frame or phone.
  const fillScreen = () => root.requestFullscreen?.().catch(() => {});
  const button = find("#present");
  button.hidden = !presenting() && window.parent !== window && !document.fullscreenEnabled;
  button.addEventListener("click", () => {
    present(!presenting());
    if (presenting()) fillScreen();
    else if (document.fullscreenElement) document.exitFullscreen();
    // A clicker's or the space bar's next press must not end the talk.
    button.blur();
  });
  document.addEventListener("fullscreenchange", () => !document.fullscreenElement && present(false));
  if (presenting()) player.addEventListener("move", () => presenting() && fillScreen(), { once: true });
}
