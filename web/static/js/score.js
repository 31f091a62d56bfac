/** @import { Player } from "./player.js" */
import { askForState, hostPromised, reportScore } from "./host.js";

const STATE_VERSION = 1;

/**
 * Reports predict mode's score to the host page, and takes up the answers that the host has kept.
 * @param {Player} player
 */
export function shareScore(player) {
  const { quiz } = player;
  const report = () => {
    const { query, questions } = player.outline;
    const state = { version: STATE_VERSION, scenario: query, answers: quiz.answers };
    reportScore(Math.min(quiz.right / questions, 1), state, Object.keys(quiz.answers).length >= questions);
  };
  quiz.addEventListener("score", report);
  if (!player.outline.predict && !hostPromised) return;
  /** @type {Record<string, unknown> | null} */
  let kept = null;
  const takeUp = () => {
    if (kept?.scenario !== player.outline.query) return;
    const answers = Object.entries(kept.answers ?? {}).filter(([, right]) => typeof right === "boolean");
    const early = Object.keys(quiz.answers).length > 0;
    kept = null;
    quiz.restore({ ...quiz.answers, ...Object.fromEntries(answers) });
    // What was reported before the host answered lacked its own answers.
    if (early) report();
  };
  askForState((state) => {
    kept = state;
    takeUp();
  });
  // A scenario that is too long for an address opens after the page does.
  player.addEventListener("move", takeUp);
}
