// What the tests of predict mode and of lessons share.
import { expect } from "./fixtures.js";

/** Presses Tab, or Shift+Tab, until an element has the focus. */
export async function tabTo(page, target, key = "Tab") {
  const focused = () => target.evaluate((element) => element === document.activeElement);
  for (let presses = 0; presses < 40 && !(await focused()); presses++) {
    await page.keyboard.press("Escape"); // in the editor, Tab alone would indent
    await page.keyboard.press(key);
  }
  await expect(target).toBeFocused();
}

/** Answers the question that has the focus with the arrow keys and Enter. */
export async function answerByKeys(page, scope, answer) {
  const focused = scope.locator("[data-answer]:focus");
  for (let presses = 0; presses < 10 && (await focused.getAttribute("data-answer")) !== answer; presses++)
    await page.keyboard.press("ArrowRight");
  await expect(focused).toHaveAttribute("data-answer", answer);
  await page.keyboard.press("Enter");
}

/** Returns the last score that a host page was sent, with its state. */
export function lastReport(page) {
  return page.evaluate(() => messages.findLast(({ subject }) => subject === "SPLICE.reportScoreAndState"));
}

/** Returns a host page's script that answers SPLICE.getState with a state. */
export function keeping(state) {
  return `<script>addEventListener("message", ({ source, data: { subject, message_id } }) => {
    if (subject === "SPLICE.getState")
      source.postMessage({ subject: "SPLICE.getState.response", message_id, state: ${JSON.stringify(state)} }, "*");
  })</script>`;
}

export function sandboxed(address) {
  return `<iframe src="${address}" title="Practice" width="100%" height="760" sandbox="allow-scripts"></iframe>`;
}
