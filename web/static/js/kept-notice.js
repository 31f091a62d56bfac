/** @import { Keeper } from "./keeper.js" */
import { find } from "./dom.js";

/** In an embed with no host, says that the work is the browser's, and offers to start afresh. */
export class KeptNotice {
  #notice = find("#kept");
  #keeper;

  /** @param {Keeper} keeper */
  constructor(keeper) {
    this.#keeper = keeper;
    const afresh = find("#afresh");
    find("#claim").addEventListener("click", () => {
      keeper.claim();
      afresh.focus();
      this.update();
    });
    // It asks by a second press, as a frame may not be allowed a dialog.
    afresh.addEventListener("click", () => {
      if (afresh.toggleAttribute("data-asking")) return;
      keeper.startAfresh();
      find(".reading [data-of]:not([hidden]) h2").focus();
    });
    afresh.addEventListener("blur", () => afresh.removeAttribute("data-asking"));
  }

  update() {
    const { keptBy, progress, unclaimed } = this.#keeper;
    this.#notice.hidden = keptBy !== "browser" || !progress.begun;
    find("#claim").hidden = !unclaimed;
  }
}
