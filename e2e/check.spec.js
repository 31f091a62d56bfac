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
  await expect(page.locator("[data-verdict=ok]")).toContainText("of any length");
  await expect(page.locator("#source")).toHaveValue(`// 队列\n${CORRECT}`);
  expect((await overflow(page)).x).toBe(0);
  await expectAccessible(page);
});

const TILL = ["till.c", "till.h"].map((name) => `testdata/homework/split-header/${name}`);
const markedLines = (page) =>
  page
    .locator(".editor:visible")
    .evaluate((editor) =>
      ["--running-line", "--problem-line"].map((name) => editor.style.getPropertyValue(name)),
    );

test("several files are tabs, both lines are marked, and the links hold them all", async ({ page }) => {
  await page.goto("/check");
  await page.locator("#file").setInputFiles(TILL);
  await expect(page.locator("#mend")).toContainText("till.c, line 18");
  await expect(page.locator("#files > label")).toHaveText(["till.c", "till.h"]);
  expect(await markedLines(page)).toEqual(["18", "8"]);
  await expectAccessible(page);

  await page.reload();
  await page.locator(".warning .place").click();
  await expect(page.getByLabel("Code of till.h")).toHaveValue(readFileSync(TILL[1], "utf8"));
  await expect(page.getByLabel("Code of till.c")).toBeHidden();

  await page.getByRole("link", { name: "Go to the fault" }).click();
  await expect(lane(page, 1).locator(".code [aria-current]")).toHaveAttribute("data-own-line", "8");
  await page.goBack();
  const code = page.getByLabel("Code of till.c");
  await page.locator("#mend .place").click();
  await code.fill(
    (await code.inputValue()).replace("free(s);", "if (!t->served) t->joined = NULL; free(s);"),
  );
  await expect(page.locator("[data-verdict=ok]")).toBeVisible();
  expect(await markedLines(page)).toEqual(["0", "0"]);
});

test("a folder gives each queue its verdict, the failing one first", async ({ page }) => {
  await page.goto("/check");
  await page.locator("#folder").setInputFiles("testdata/homework");
  await expect(page.locator("[data-verdict=fails]")).toContainText("split-header/till.c, line 18");
  await expect(page.locator("#others li")).toHaveCount(4);
  await page.getByRole("link", { name: "Mailbox.cpp" }).click();
  await expect(page.locator("[data-verdict=ok]")).toBeVisible();
  await expect(page.locator("#files > label")).toHaveText([/Mailbox.cpp/, /Mailbox.h/]);
});

test("a folder with no code says so, and keeps what was typed", async ({ page }) => {
  await page.goto("/check");
  await page.locator("#source").fill(STALE_REAR);
  // The check that follows a pause in typing would otherwise race with the folder's.
  await expect(page).toHaveURL(/code1=/);
  await page.locator("#folder").setInputFiles("docs");
  await expect(page.locator("#source-problem")).toContainText("no C, C++ or Java file");
  await expect(page.locator("#source")).toHaveValue(STALE_REAR);
});

test("the tabs work with no script", async ({ browser, baseURL }) => {
  const page = await (await browser.newContext({ javaScriptEnabled: false, baseURL })).newPage();
  await page.goto("/check");
  await page.locator("#file").setInputFiles(TILL);
  await page.locator("#run-check").click();
  await page.locator("#files > label").last().click();
  await expect(page.getByLabel("Code of till.h")).toBeVisible();
  await page.locator("#run-check").click();
  await expect(page.locator("#mend")).toContainText("till.c, line 18");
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
  await expect(page.locator("[data-verdict=fails]")).toContainText("It shows at line 23");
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
