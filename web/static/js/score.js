/** @import { Player } from "./player.js" */
import { askForState, reportScore } from "./host.js";

const STATE_VERSION = 1;

/**
 * Reports predict mode's score to the host page, and takes up the answers that the host has kept.
 * @param {Player} player
 */
export function shareScore(player) {
  const { quiz } = player;
  quiz.addEventListener("score", () => {
    const { query, questions } = player.outline;
    reportScore(Math.min(quiz.right / questions, 1), {
      version: STATE_VERSION,
      scenario: query,
      answers: quiz.answers,
    });
  });
  if (!player.outline.predict) return;
  askForState(({ scenario, answers }) => {
    if (scenario !== player.outline.query) return;
    const kept = Object.entries(answers ?? {}).filter(([, right]) => typeof right === "boolean");
    quiz.restore({ ...quiz.answers, ...Object.fromEntries(kept) });
  });
}
