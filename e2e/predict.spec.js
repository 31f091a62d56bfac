import { button, expect, expectAccessible, lane, overflow, test } from "./fixtures.js";
import { answerByKeys, keeping, lastReport, sandboxed } from "./quiz.js";

const LAST_DEQUEUE = "ops=enqueue+1,dequeue&lanes=header&at=1&range=2&predict=1";

const [RED, GREEN] = ["rgb(181, 21, 47)", "rgb(17, 102, 60)"];

const choice = (scope, answer) => scope.locator(`[data-answer="${answer}"]`);

test("a wrong answer is shown what the statement reads, and gets another try", async ({ page }) => {
  await page.goto("/?ops=enqueue+1,dequeue&lanes=header,blank&at=1");
  await button(page, "Predict").click();
  await expect(page).toHaveURL(/predict=1/);
  await page.locator("#step").click();
  const [header, blank] = [lane(page, 1), lane(page, 2)];
  await expect(header.locator(".says")).toContainText("Where will F point");
  await expect(header.locator(".code [aria-current]")).toContainText("Node* F = H->next;");
  await choice(header, "n1").click();
  await expect(header.locator(".says")).toContainText("Not n1. The statement reads H, which points to n1");
  await expect(page.locator("#announcer")).toContainText("Not n1.");
  await expect(header.locator(".read")).toHaveCount(2);
  await expect(choice(header, "n1").locator("rect")).toHaveCSS("stroke", RED);
  await expect(header.locator(".says b")).toHaveCSS("color", RED);
  await expectAccessible(page);

  await choice(header, "n2").click();
  await expect(page.locator("#where")).toContainText("done");
  await choice(blank, "n1").click();
  await expect(page.locator("#where")).toContainText("step 1");
  await expect(blank.locator(".says")).toContainText("Right.");
  await expect(blank.locator(".says b")).toHaveCSS("color", GREEN);
  await expect(blank.locator('.node[data-k="n1"] rect')).toHaveCSS("stroke", GREEN);
  await expect(page.locator("#predict")).toHaveText("Predict: 1 of 2");
});

test("an index is predicted by choosing a cell, also where it wraps round", async ({ page }) => {
  await page.goto("/?ops=enqueue+1..3,dequeue,enqueue+4&lanes=growing&at=5.2&predict=1");
  await page.locator("#step").click();
  await expect(page.locator(".says")).toContainText("Which cell will rear move to");
  await choice(page, "3").click();
  await expect(page.locator(".says")).toContainText("Not 3. Work it out");
  await expectAccessible(page);
  await choice(page, "0").click();
  await expect(page.locator(".says")).toContainText("wraps round to cell 0");
});

test("Step skips a question, and Back withdraws it", async ({ page }) => {
  await page.goto(`/?${LAST_DEQUEUE}`);
  await page.locator("#step").click();
  await expect(choice(page, "NULL")).toBeVisible();
  await page.locator("#step").click();
  await expect(page.locator(".says")).toContainText("Skipped.");
  await page.locator("#step").click();
  await expect(choice(page, "NULL")).toBeVisible();
  await page.locator("#back").click();
  await expect(page.locator("[data-answer]")).toHaveCount(0);
  await expect(page.locator("#predict")).toHaveText("Predict: 0 of 1");
});

test("a submitted operation plays, and waits at each question", async ({ page }) => {
  await page.goto("/?ops=enqueue+1..500&lanes=blank&predict=1");
  await page.locator("#speed").selectOption("10");
  await button(page.locator(".operations"), "Dequeue").click();
  for (const [prompt, answer] of [
    ["Where will p point", "n1"],
    ["Where will left point", "n2"],
    ["Which node will", "n1"],
  ]) {
    await expect(page.locator(".says")).toContainText(prompt);
    await choice(page, answer).click();
  }
  await expect(page.locator("#where")).toHaveText("operation 501 of 501 · done");
  await expect(page.locator("#predict")).toHaveText("Predict: 3 of 3");
});

test("a sandboxed embed is answered by keyboard, and its host keeps the score", async ({
  page,
  host,
  queuelab,
}) => {
  const embed = sandboxed(`${queuelab.origin}/embed?${LAST_DEQUEUE}&show=code,sentences`);
  await page.goto(host.page(embed));
  const frame = page.frameLocator("iframe");
  await frame.locator("#step").focus();
  for (const tries of [["n2"], ["n1", "NULL"], ["true"], ["n1"], ["n2"]]) {
    await page.keyboard.press("ArrowRight");
    for (const answer of tries) await answerByKeys(page, frame, answer);
    await expect(frame.locator(".says")).toContainText("Right.");
  }
  await expect.poll(async () => (await lastReport(page)).score).toBe(4 / 5);

  await page.goto(host.page(keeping((await lastReport(page)).state) + embed));
  await expect(frame.locator("#predict")).toHaveText("Predict: 4 of 5");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 640 }, hasTouch: true });

  test("a node that is folded away is chosen by its fold", async ({ page }) => {
    await page.goto("/?ops=enqueue+1..14,dequeue,dequeue&lanes=lazy&at=15&predict=1");
    await expect(page.locator('.canvas [data-k="n3"]')).toHaveCount(0);
    await page.locator("#step").tap();
    await button(page, "one of those folded away").first().tap();
    await expect(page.locator(".says")).toContainText("Right.");
  });

  test("a node is chosen by touch", async ({ page }) => {
    await page.goto(`/?${LAST_DEQUEUE}`);
    await page.locator("#step").tap();
    await choice(page, "n1").tap();
    expect((await overflow(page)).x).toBe(0);
    await choice(page, "n2").tap();
    await expect(page.locator(".says")).toContainText("Right.");
  });
});
