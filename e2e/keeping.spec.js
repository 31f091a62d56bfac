// Who keeps a lesson's progress: the host page or the browser, and never both.
import { button, expect, test } from "./fixtures.js";
import { keeping, lastReport, sandboxed } from "./quiz.js";
import { STORED_BY_TITLE } from "./stored-by-title.js";

const KEY = "queuelab:lesson:closed-interval";
// A finished lesson, in the form that the first release stores.
const RELEASED = JSON.stringify({
  version: 1,
  lesson: "closed-interval",
  place: "first-in-first-out",
  scores: {
    "first-in-first-out": 1,
    "follow-the-pointers": 1,
    "the-boundary-condition": 1,
    "mend-the-enqueue": 1,
  },
  work: { "first-in-first-out": "ops=enqueue+1..4,dequeue&lanes=plain&at=5" },
});
const QUARTER = {
  version: 1,
  lesson: "closed-interval",
  place: "follow-the-pointers",
  scores: { "mend-the-enqueue": 1 },
  work: {},
};

const embedIn = (page) => page.frameLocator("iframe");
const score = (page) => embedIn(page).locator("#lesson-score");
const stored = (page) => score(page).evaluate((_, key) => localStorage.getItem(key), KEY);
const reports = (page) => page.evaluate(() => messages.filter(({ subject }) => subject.includes("report")));

/** Opens an embed in a browser where someone has finished the lesson. */
async function openAfterAnother({ page, host, queuelab }, query = "", script = "") {
  await page.goto("/healthz");
  await page.evaluate(([key, state]) => localStorage.setItem(key, state), [KEY, RELEASED]);
  const address = `${queuelab.origin}/lessons/closed-interval/embed${query}`;
  await page.goto(
    host.page(`${script}<iframe src="${address}" title="Lesson" width="784" height="760"></iframe>`),
  );
}

function answer(page, state) {
  return page.evaluate((state) => {
    const { message_id } = messages.find(({ subject }) => subject === "SPLICE.getState");
    frames[0].postMessage({ subject: "SPLICE.getState.response", message_id, state }, "*");
  }, state);
}

async function doThirdPart(page) {
  await embedIn(page).locator('.parts [data-go="3"]').click();
  await expect(embedIn(page).locator("#timeline button")).toHaveCount(4);
  for (const _ of [1, 2]) await button(embedIn(page).locator(".operations"), "Dequeue").click();
}

test.beforeEach(({ page }) => page.clock.install());

test("a host's learners each have only their own work, also as the release stored it", async ({
  page,
  host,
  queuelab,
}) => {
  const rig = { page, host, queuelab };
  await openAfterAnother(rig, "", keeping(JSON.parse(RELEASED)));
  await expect(score(page)).toContainText("100%");
  await expect(embedIn(page).locator("#timeline button")).toHaveCount(5);

  await openAfterAnother(rig, "", keeping(QUARTER));
  await expect(score(page)).toContainText("25%");

  await openAfterAnother(rig, "", keeping(null));
  await doThirdPart(page);
  await page.clock.fastForward(5000);
  await expect(score(page)).toContainText("25%");
  expect(Math.max(...(await reports(page)).map((report) => report.score))).toBe(0.25);
  expect(Object.keys((await lastReport(page)).state.work)).toEqual(["the-boundary-condition"]);
  expect(await stored(page)).toBe(RELEASED);
  await expect(embedIn(page).locator("#kept")).toBeHidden();
});

test("with host=1 an embed waits for its host, however slow", async ({ page, host, queuelab }) => {
  await page.addInitScript(() => {
    if (window.parent !== window)
      Object.defineProperty(window, "localStorage", { get: () => (window.touched = true) });
  });
  await openAfterAnother({ page, host, queuelab }, "?host=1");
  await page.clock.fastForward(60000);
  await expect(embedIn(page).getByText("Waiting for the course")).toBeVisible();
  await expect(embedIn(page).locator("main")).toHaveAttribute("inert");
  await expect(score(page)).toBeEmpty();
  expect(await reports(page)).toEqual([]);
  await answer(page, QUARTER);
  await doThirdPart(page);
  await expect.poll(async () => (await lastReport(page)).score).toBe(0.5);
  expect(await score(page).evaluate(() => window.touched)).toBeUndefined();
});

test("a host that answers late gets none of the browser's work, and leaves none there", async ({
  page,
  host,
  queuelab,
}) => {
  await openAfterAnother({ page, host, queuelab });
  await page.clock.fastForward(2000);
  await expect(embedIn(page).locator("#timeline button")).toHaveCount(5);
  await doThirdPart(page);
  await expect.poll(async () => (await lastReport(page))?.score).toBe(0.25);
  await answer(page, QUARTER);
  await expect(score(page)).toContainText("2 of 4");
  await embedIn(page).locator('.parts [data-go="1"]').click();
  await expect(embedIn(page).locator("#timeline button")).toHaveCount(2);
  expect((await lastReport(page)).score).toBe(0.5);
  expect(JSON.stringify((await reports(page)).map(({ state }) => [state.scores, state.work]))).not.toContain(
    "first-in",
  );
  expect(await stored(page)).toBe(RELEASED);
});

test("a plain embed opens the release's progress, says whose it is, and starts afresh", async ({
  page,
  host,
  queuelab,
}) => {
  await openAfterAnother({ page, host, queuelab });
  await page.clock.fastForward(2000);
  const embed = embedIn(page);
  await expect(score(page)).toContainText("100%");
  await expect(embed.locator("#timeline button")).toHaveCount(5);
  await expect(embed.getByText("kept in this browser")).toBeInViewport({ ratio: 1 });
  expect(await reports(page)).toEqual([]);
  await button(embed, "It is mine").click();
  await expect.poll(async () => (await lastReport(page))?.score).toBe(1);
  await button(embed, "Start afresh").click();
  await button(embed, "Erase this lesson's work").click();
  await expect(embed.locator("#timeline button")).toHaveCount(2);
  await expect(score(page)).toBeEmpty();
  await expect(embed.locator("#kept")).toBeHidden();
  expect(`${await stored(page)}`).not.toContain("mend-the-enqueue");
});

async function expectResumedInChinese(lesson) {
  await expect(lesson.locator(".reading h2:visible")).toHaveText("光有判断还不够");
  await expect(lesson.locator("#lesson-score")).toHaveText("已完成 1/4 个小节。练习得分：25%。");
  await expect(lesson.locator('.parts [data-go="1"]')).toContainText("✓");
  await expect(lesson.locator("#timeline button")).toHaveCount(3);
}

for (const [language, state] of Object.entries(STORED_BY_TITLE)) {
  test(`progress in ${language} that was kept by title opens in Chinese, from a host and from the browser`, async ({
    page,
    host,
    queuelab,
  }) => {
    const query = `?language=${language}&locale=zh`;
    const address = `${queuelab.origin}/lessons/header-node/embed${query}&host=1`;
    await page.goto(host.page(keeping(JSON.parse(state)) + sandboxed(address)));
    await expectResumedInChinese(embedIn(page));

    await page.goto("/healthz");
    await page.evaluate(
      (state) => localStorage.setItem(`queuelab:lesson:${JSON.parse(state).lesson}`, state),
      state,
    );
    await page.goto(`/lessons${query}`);
    await expect(page.locator(".progress").nth(1)).toContainText("25%");
    await page.getByRole("link", { name: "头结点", exact: true }).click();
    await expectResumedInChinese(page);
  });
}

test("progress and unfinished work survive a change of locale, both ways", async ({ page }) => {
  const verdict = page.locator("[data-of]:not([hidden]) .verdict");
  await page.goto("/lessons/header-node?locale=en");
  await page.getByLabel("Your answer").fill("5");
  await button(page, "Check").click();
  await expect(verdict).toHaveText("Yes, 5.");
  await page.locator('.parts [data-go="4"]').click();
  await expect(page.locator("#timeline button")).toHaveCount(2);
  await button(page.locator(".operations"), "Dequeue").click();
  await expect(page.locator("#timeline button")).toHaveCount(3);

  await page.goto("/lessons/header-node?locale=zh");
  await expectResumedInChinese(page);
  await expect(page.locator("#where")).toHaveText(/\p{Script=Han}/u);
  const source = page.locator("#source1");
  await source.fill((await source.inputValue()).replace("R = NULL;", "R = H;"));
  await button(page, "检查我的修改").click();
  await expect(verdict).toContainText("检查器");
  await expect(page).toHaveURL(/^(?!.*locale=en).*locale=zh/);

  await page.goto("/lessons/header-node?locale=en");
  await expect(page.locator("#lesson-score")).toHaveText("2 of 4 parts done. Practice score: 50%.");
  await expect(source).toHaveValue(/\)\s+R = H;/);
  await expect(page.locator("#where")).toContainText("operation");
});

/** Types into the repair of a lesson, on a clock that never reaches the pause after typing. */
async function typeWithoutPause(page, mend) {
  await page.goto("/lessons/header-node?part=4");
  await page.clock.pauseAt(Date.now() + 60000);
  const source = page.locator("#source1");
  await source.click();
  const typed = (await source.inputValue()).replace("R = NULL;", mend);
  await source.fill(typed);
  return typed;
}

test("code that is handed in at once is kept by the time of its verdict", async ({ page }) => {
  const typed = await typeWithoutPause(page, "R = H;");
  await page.locator(".hand-in:visible").click();
  await expect(page.locator("#lesson-score")).toContainText("25%");
  await page.goto("/lessons/header-node");
  await expect(page.locator("#source1")).toHaveValue(typed);
});

for (const mend of ["R = H;", "R = unfinished"]) {
  test(`"${mend}", typed just before a change of part, is kept with its own part`, async ({ page }) => {
    const typed = await typeWithoutPause(page, mend);
    await page.locator('.parts [data-go="1"]').click();
    await expect(page).toHaveURL(/part=1/);
    await expect(page).not.toHaveURL(/code1/);
    await page.goto("/lessons/header-node?part=4");
    await expect(page.locator("#source1")).toHaveValue(typed);
  });
}
