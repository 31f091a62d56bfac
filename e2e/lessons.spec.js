import { button, expect, expectAccessible, lane, overflow, test } from "./fixtures.js";
import { answerByKeys, keeping, lastReport, sandboxed, tabTo } from "./quiz.js";
import { startQueuelab } from "./servers.js";

const verdict = (scope) => scope.locator("[data-of]:not([hidden]) .verdict");
const title = (scope) => scope.locator(".reading h2:visible");
const link = (scope, name) => scope.getByRole("link", { name });
const dequeue = (scope) => button(scope.locator(".operations"), "Dequeue");

async function press(page, key, times = 1) {
  for (let i = 0; i < times; i++) await page.keyboard.press(key);
}

/** Puts the caret at the start of a line of the editor. */
async function goToLine(page, scope, line) {
  await tabTo(page, scope.locator("#source1"));
  await press(page, "Control+Home");
  await press(page, "ArrowDown", line - 1);
}

test("a lesson is finished by keyboard alone in a sandboxed frame, and its host gets the score", async ({
  page,
  host,
  queuelab,
}) => {
  test.slow();
  const embed = sandboxed(`${queuelab.origin}/lessons/header-node/embed`);
  await page.goto(host.page(embed));
  const pagesBefore = await page.evaluate(() => history.length);
  const frame = page.frameLocator("iframe");
  const activate = async (target, key) => {
    await tabTo(page, target, key);
    await press(page, "Enter");
  };
  const finishPart = async (next, firstOperation) => {
    await expect(verdict(frame)).toHaveAttribute("data-done", "true");
    await activate(link(frame, "Next part"));
    await expect(title(frame)).toHaveText(next);
    await expect(title(frame)).toBeFocused();
    await expect(frame.locator("#timeline button")).toHaveText(firstOperation);
  };

  await tabTo(page, frame.getByLabel("Your answer"));
  await page.keyboard.type("6\n");
  await expect(verdict(frame)).toContainText("less than 6");
  await press(page, "Backspace");
  await page.keyboard.type("5\n");
  await finishPart("What the header leaves", ["dequeue", "dequeue"]);

  await tabTo(page, frame.locator("#step"));
  const steps = [
    ["n2"],
    ["n3"],
    ["true", "false"],
    ["n2"],
    [],
    ["n3"],
    ["NULL"],
    ["true"],
    ["n1"],
    ["n3"],
    [],
  ];
  for (const tries of steps) {
    const before = await frame.locator("#where").textContent();
    await press(page, "Enter");
    for (const answer of tries) await answerByKeys(page, frame, answer);
    await expect(frame.locator("#where")).not.toHaveText(before);
  }
  await expect(verdict(frame)).toContainText("8 of 9 right");
  await finishPart("Remove the test", ["enqueue 1", "enqueue 2", "dequeue"]);

  await goToLine(page, frame, 30);
  await press(page, "Shift+ArrowDown", 2);
  await press(page, "Delete");
  await expect(verdict(frame)).toContainText("Nothing has gone wrong yet");
  await activate(dequeue(frame), "Shift+Tab");
  await activate(frame.locator("#enqueue"), "Shift+Tab");
  await expect(frame.locator("#timeline button")).toHaveCount(5);
  await press(page, "Shift+ArrowRight");
  await expect(lane(frame, 1).locator(".says")).toContainText("Use after free");
  await finishPart("A test is not enough", ["enqueue 1", "dequeue"]);

  await activate(button(frame, "Check my repair"));
  await expect(verdict(frame)).toContainText("It fails on enqueue 1, dequeue, enqueue 2");
  await expect(lane(frame, 1)).toHaveAttribute("data-tone", "fault");
  await tabTo(page, frame.locator("#source1"), "Shift+Tab");
  await goToLine(page, frame, 31);
  await press(page, "Shift+End");
  await page.keyboard.type("R = H;");
  await activate(button(frame, "Check my repair"));
  await expect(verdict(frame)).toContainText("The checker finds no fault");

  await expect.poll(async () => (await lastReport(page)).score).toBeCloseTo((3 + 8 / 9) / 4);
  expect(await page.evaluate(() => history.length)).toBe(pagesBefore);

  await page.goto(host.page(keeping((await lastReport(page)).state) + embed));
  await expect(title(frame)).toHaveText("A test is not enough");
  await expect(frame.locator("#lesson-score")).toHaveText("4 of 4 parts done. Practice score: 97%.");
});

test("an embed of one part stays quiet until used, and scores that part alone", async ({
  page,
  host,
  queuelab,
}) => {
  const sockets = [];
  page.on("websocket", (socket) => sockets.push(socket));
  const nonsense = { lesson: "half-open", place: 7, scores: { "the-successor": "all" }, work: null };
  await page.goto(
    host.page(keeping(nonsense) + sandboxed(`${queuelab.origin}/lessons/half-open/embed?only=1`)),
  );
  const frame = page.frameLocator("iframe");
  await expect
    .poll(() => page.evaluate(() => messages.map(({ subject }) => subject)))
    .toContain("lti.frameResize");
  await expect(frame.locator(".parts, .next")).toHaveCount(0);
  await expect(frame.locator("#lesson-score")).toBeEmpty();
  expect(sockets).toEqual([]);
  await frame.locator("#next").click();
  await expect.poll(async () => (await lastReport(page))?.score).toBe(1);
});

test("progress and unfinished work are kept in the browser", async ({ page }) => {
  await page.goto("/lessons/closed-interval?part=3");
  await page.locator("#speed").selectOption("10");
  await dequeue(page).click();
  await expect(verdict(page)).toContainText("None of your operations");
  await dequeue(page).click();
  await expect(verdict(page)).toContainText("R = NULL; runs in operation 6");
  await expect(page.getByText("A case at the edge")).toBeVisible();

  await link(page, "Next part").click();
  const source = page.locator("#source1");
  await expect(source).toBeVisible();
  const given = await source.inputValue();
  await source.fill(given.replace("R->next = p;", "if (F == NULL"));
  await expect(page.locator("#source1-problem")).not.toBeEmpty();
  await page.reload();
  await expect(source).toHaveValue(/if \(F == NULL\n/);

  await link(page, "Lessons").click();
  await expect(page.locator(".progress").first()).toHaveText("1 of 4 parts done. Practice score: 25%.");
  await link(page, "A queue of nodes").click();
  await expect(title(page)).toHaveText("Mend the enqueue");
  await expect(source).toHaveValue(/if \(F == NULL\n/);
  await link(page, "Start over").click();
  await expect(source).toHaveValue(given);
  await expect(page.locator("#source1-problem")).toBeEmpty();

  await link(page, "Lessons").click();
  page.on("dialog", (dialog) => dialog.accept());
  await button(page, "Forget my progress").click();
  await expect(page.locator(".progress").first()).toBeEmpty();
});

test("a task is credited before its animation ends, and Next part does not lose that", async ({ page }) => {
  await page.goto("/lessons/half-open?part=3");
  await dequeue(page).click();
  await dequeue(page).click();
  await expect(verdict(page)).toHaveText("That does it. Watch it run.");
  await expect(page.locator("#play")).toHaveText("Pause");
  await page.locator("#next").click();
  await expect(verdict(page)).toHaveText("Yes: Q = ().");

  // Here the learner leaves before the server has even judged.
  await page.goto("/lessons/closed-interval?part=3");
  let judge;
  const left = new Promise((resolve) => (judge = resolve));
  await page.route("/api/lessons/*", (route) => left.then(() => route.continue()));
  await dequeue(page).click();
  await dequeue(page).click();
  await link(page, "Next part").click();
  await expect(title(page)).toHaveText("Mend the enqueue");
  judge();
  await expect(link(page, /Part 3/)).toContainText("✓");
  await expect(verdict(page)).toBeEmpty();
});

test("nothing tells a counting task's answer until it has been given", async ({ page }) => {
  await page.goto("/lessons/lazy-ring?part=2");
  await link(page, /Part 1/).click();
  await expect(page.locator("#timeline button")).toHaveText(["dequeue"]);
  await page.locator("#next").click();
  await expect(page.locator("#where")).toHaveText("operation 4 of 4 · done");
  await expect(page.locator(".counters:visible")).toHaveCount(0);
  expect(await page.locator("#playground").innerText()).not.toMatch(/\d+ steps?/);
  await page.getByLabel("Your answer").filter({ visible: true }).fill("1");
  await button(page, "Check").click();
  await expect(lane(page, 2).locator(".says")).toContainText("Done in 1 step");
  await expect(page.locator(".counters:visible")).toHaveCount(2);
});

test("a verdict never stands beside a picture that says otherwise", async ({ page }) => {
  await page.goto("/lessons/header-node?part=3");
  const source = page.locator("#source1");
  await source.fill((await source.inputValue()).replace(/if \(F == R\)\s*R = H;/, ""));
  await expect(verdict(page)).toHaveText("Nothing has gone wrong yet.");
  await dequeue(page).click();
  await expect(verdict(page)).toBeEmpty();
  await page.locator("#next").click();
  await expect(verdict(page)).toContainText("No fault yet, but R is left dangling");
  await expect(page.locator(".canvas .dangling:not(.faulty)")).toContainText("R");
  await expect(page.locator(".canvas .faulty")).toHaveCount(0);
});

test("a failed repair lands on the fault, with its line in view in the editor", async ({ page }) => {
  await page.goto("/lessons/header-node?part=4");
  await page
    .locator(".editor")
    .first()
    .evaluate((editor) => editor.scrollTo(0, 9999));
  await button(page, "Check my repair").click();
  await expect(lane(page, 1)).toHaveAttribute("data-tone", "fault");
  await expect(page.locator(".code [aria-current]")).toHaveText("R->next = p;");
  await expect(page.locator(".code [aria-current]")).toBeInViewport({ ratio: 0.9 });
  const [top, bottom] = await page
    .locator(".editor")
    .evaluate((editor) => [editor.scrollTop / 20, (editor.scrollTop + editor.clientHeight) / 20]);
  expect([top < 23 - 1, 23 < bottom]).toEqual([true, true]);
});

test("going past the questions does not finish a part", async ({ page }) => {
  await page.goto("/lessons/half-open?part=2");
  await page.locator("#next").click();
  await expect(verdict(page)).toContainText("You went past 8 of the 8 questions");
  await expect(page.locator("#lesson-score")).toBeEmpty();
});

test("a lesson works under a path prefix", async ({ page }) => {
  const first = await startQueuelab();
  await first.stop();
  const base = `${first.origin}/cs2/queues`;
  const server = await startQueuelab(["-base-url", base], first.port);
  try {
    await page.goto(`${base}/lessons/lazy-ring`);
    await link(page, /Part 3/).click();
    await page.getByLabel("Your answer").filter({ visible: true }).fill("two");
    await button(page, "Check").click();
    await link(page, "see the line go flat").click();
    await expect(page).toHaveURL(`${base}/compare?workload=bursts&chart=allocations`);
  } finally {
    await server.stop();
  }
});

test.describe("without JavaScript", () => {
  test.use({ javaScriptEnabled: false });

  test("a lesson can be read, stepped and answered", async ({ page }) => {
    await page.goto("/lessons/rear-blank-node");
    await expect(page.getByText("The questions need JavaScript").first()).toBeVisible();
    await link(page, "Next part").click();
    await page.locator("#step").click();
    await expect(page.locator("#where")).toHaveText("operation 4 of 6");
    await page.getByLabel("Your answer").fill("9");
    await page.keyboard.press("Enter");
    await expect(verdict(page)).toHaveText("Yes, 9.");
    await expect(page.getByText("remember the front node")).toBeVisible();
    await expect(page.locator("#where")).toHaveText("operation 4 of 6 · step 1 of 4");

    await link(page, /Part 4/).click();
    await page.getByText("Edit this code").click();
    const source = page.locator("#source1");
    await source.fill((await source.inputValue()).replace("p->data", "right->data"));
    await button(page, "Check my repair").click();
    await expect(verdict(page)).toContainText("The checker finds no fault");
  });
});

test("an embedded lesson never scrolls sideways", async ({ page }) => {
  for (const address of ["lazy-ring/embed?part=3", "ring/embed?part=3"]) {
    await page.goto(`/lessons/${address}`);
    for (const width of [360, 560, 710, 880, 900, 1000, 1200, 1260]) {
      await page.setViewportSize({ width, height: 760 });
      await expect.poll(async () => (await overflow(page)).x, `${address} at ${width} px`).toBe(0);
    }
  }
});

for (const [width, height, colorScheme] of [
  [1366, 768, "light"],
  [360, 640, "dark"],
]) {
  test(`lessons fit ${width} px and are accessible in ${colorScheme}`, async ({ page }) => {
    test.slow();
    await page.setViewportSize({ width, height });
    await page.emulateMedia({ colorScheme });
    for (const address of ["", "/is-it-faster?part=2", "/half-open/embed?part=3", "/ring?part=3"]) {
      await page.goto(`/lessons${address}`);
      if (width > 1000) expect((await overflow(page)).y).toBeLessThanOrEqual(0);
      for (const summary of await page.locator(":is(.outcome, .lesson-foot) summary:visible").all())
        await summary.click();
      expect((await overflow(page)).x).toBe(0);
      await page.evaluate(() => scrollTo(0, 0));
      await expectAccessible(page);
    }
  });
}

test.describe("in a browser that asks for Chinese", () => {
  test.use({ locale: "zh-CN" });

  test("a lesson and its verdicts are in Chinese, and its address names no locale", async ({ page }) => {
    await page.goto("/lessons/lazy-ring");
    await expect(title(page)).toHaveText("什么都不释放");
    await page.getByLabel("你的答案").filter({ visible: true }).fill("３步");
    await button(page, "检查").click();
    await expect(verdict(page)).toHaveText(/^[^a-z]*3[^a-z]*单步/);
    await link(page, "下一小节").click();
    await expect(page).toHaveURL(/\?part=2$/);
  });
});
