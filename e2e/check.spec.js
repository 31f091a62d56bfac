import { readFileSync } from "node:fs";
import { expect, expectAccessible, lane, overflow, test } from "./fixtures.js";

const STALE_REAR = readFileSync("testdata/cases/stale-rear.c", "utf8");
const CORRECT = readFileSync("internal/queue/listings/plain.cpp", "utf8");

test("a pasted file gets its shortest failure, one click from the fault", async ({ page }) => {
  await page.goto("/check");
  await page.locator("#source").fill(STALE_REAR);
  await expect(page.locator("[data-verdict=fails] li")).toHaveText(["enqueue 1", "dequeue", "enqueue 2"]);
  await expectAccessible(page);
  await page.reload();
  await expect(page.locator("#source")).toHaveValue(STALE_REAR);

  await page.getByRole("link", { name: "Go to the fault" }).click();
  await expect(lane(page, 1).locator(".says")).toContainText("Use after free");
  await expect(lane(page, 1).locator(".code [aria-current]")).toContainText("last->link = c;");
  await expect(lane(page, 1).locator(".code [aria-current]")).toBeInViewport({ ratio: 0.9 });
  await page.locator("#next").click();
  await expect(lane(page, 2).locator(".contents")).toHaveText("Q = (2)");
});

test("an upload is read as it was saved, and ok says what was tried", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await page.goto("/check");
  const saved = Buffer.from(`\uFEFF// 队列\r\n${CORRECT.replaceAll("\n", "\r\n")}`, "utf16le");
  await page.locator("#file").setInputFiles({ name: "queue.cpp", mimeType: "text/plain", buffer: saved });
  await expect(page.locator("[data-verdict=ok]")).toContainText("up to 12 enqueues and dequeues");
  await expect(page.locator("#source")).toHaveValue(`// 队列\n${CORRECT}`);
  expect((await overflow(page)).x).toBe(0);
  await expectAccessible(page);
});

test("where it cannot tell it asks, and the answer goes into the link", async ({ page }) => {
  const twoWays = `struct N { int v; N* next; } *a, *b;
    void alpha(int v) { N* n = new N{v, 0}; if (a) b->next = n; else a = n; b = n; }
    void beta(int v) { N* n = new N{v, 0}; if (b) b->next = n; else a = n; b = n; }
    int dequeue() { N* n = a; int v = n->v; a = n->next; delete n; return v; }`;
  await page.goto("/check");
  await page.locator("#source").fill(twoWays);
  await expect(page.locator("#role-enqueue")).toHaveValue("?");
  await page.locator("#role-enqueue").selectOption("alpha");
  await expect(page.locator("[data-verdict=ok]")).toBeVisible();
  await expect(page).toHaveURL(/roles1=enqueue.*alpha/);
  await page.reload();
  await expect(page.locator("[data-verdict=ok]")).toBeVisible();
});

test("the empty page offers a queue to try", async ({ page }) => {
  await page.goto("/check");
  await page.getByRole("link", { name: "Try it on a queue with a bug" }).click();
  await expect(page.locator("[data-verdict=fails]")).toContainText("Line 23: R ");
});

test("a construct outside the subset gets no verdict", async ({ page }) => {
  await page.goto("/check");
  await page.locator("#source").fill(CORRECT.replace("void dequeue() {", 'void dequeue() { asm("nop");'));
  await expect(page.locator("#source-problem")).toContainText(/Line \d+.*not supported here/);
  await expect(page.locator("[data-verdict]")).toHaveCount(0);
});

test("typing on cancels the check that is running", async ({ page }) => {
  await page.goto("/check");
  await page.route("/check", () => {}, { times: 1 });
  const started = page.waitForRequest("/check");
  await page.locator("#source").fill(STALE_REAR);
  const first = await started;
  const cancelled = page.waitForEvent("requestfailed");
  await page.locator("#source").fill(CORRECT);
  expect(await cancelled).toBe(first);
  await expect(page.locator("[data-verdict=ok]")).toBeVisible();
});
