/** @import { Player } from "./player.js" */
import { addressOf } from "./address.js";
import { reportHeight } from "./host.js";
import { shareScore } from "./score.js";

/**
 * What an embed and the offline page have in common: a host page, and a link to the full playground.
 * @param {Player} player
 */
export function attachFrame(player) {
  reportHeight();
  shareScore(player);
  const link = /** @type {HTMLAnchorElement | null} */ (document.getElementById("open-full"));
  const home = link?.href.split(/[?#]/)[0];
  player.addEventListener("move", () => {
    if (link && home) link.href = addressOf(home, `${player.outline.query}&at=${player.moment}`);
  });
}
