import { createHash } from "node:crypto";
import { resume, suspendLesson, suspendPredict } from "../web/static/js/scorm/suspended.js";
import { test as base, button, expect, expectAccessible, overflow } from "./fixtures.js";
import { startPlayer } from "./scorm-player.js";
import { STORED_BY_TITLE } from "./stored-by-title.js";

const test = base.extend({
  upload: async ({ request }, use) => {
    let player;
    await use(async (address) => {
      player = await startPlayer(await (await request.get(address)).body());
      return player;
    });
    player.stop();
  },
});

const packageIn = (page) => page.frameLocator("iframe");
const embedIn = (page) => packageIn(page).frameLocator("iframe");
const goToPart = (page, number) => embedIn(page).locator(`.parts [data-go="${number}"]`).click();

/** Returns a comment that does not compress. */
function noise(lines) {
  const line = (_, i) => `// é ${createHash("sha512").update(`${i}`).digest("base64")}\n`;
  return Array.from({ length: lines }, line).join("");
}

test("a lesson's score and work come back in a new browser, and its credit outlasts too much code", async ({
  page,
  browser,
  upload,
}) => {
  await page.goto("/lessons/header-node");
  const offer = page.getByText("Download SCORM package");
  const player = await upload(await offer.getAttribute("href"));
  await page.goto(player.origin);
  await embedIn(page).getByLabel("Your answer").fill("5");
  expect(player.cmi.core).toMatchObject({ lesson_status: "incomplete", score: { raw: "" } });
  await button(embedIn(page), "Check").click();
  await expect.poll(() => player.cmi.core.score.raw).toBe("25");
  await goToPart(page, 4);
  await expect(embedIn(page).locator("#timeline button")).toHaveText(["enqueue 1", "dequeue"]);
  const source = embedIn(page).locator("#source1");
  const mine = `// not yet "done" ☃\n${await source.inputValue()}`;
  await source.fill(mine);
  await expect.poll(() => player.cmi.suspend_data).toContain("code1=");
  expect(await source.evaluate(() => localStorage.length)).toBe(0);
  await page.locator("iframe").evaluate((frame) => frame.setAttribute("src", "about:blank"));
  await expect.poll(() => page.evaluate(() => API.isTerminated())).toBe(true);
  expect(await page.evaluate(() => refused)).toEqual([]);
  expect(player.cmi.core.exit).toBe("suspend");

  const later = await (await browser.newContext()).newPage();
  await later.goto(player.origin);
  const resumed = embedIn(later).locator("#source1");
  await expect(resumed).toHaveValue(mine);
  await resumed.fill(mine + noise(60));
  await expect(packageIn(later).locator("#saving")).toContainText(
    "no room for what you wrote in “A test is not enough”",
  );
  expect(JSON.parse(player.cmi.suspend_data)).toMatchObject({ place: "a-test-is-not-enough", work: {} });
  expect(Object.values(JSON.parse(player.cmi.suspend_data).scores)).toEqual([1]);
  await resumed.fill(mine + noise(32));
  await expect(packageIn(later).locator("#saving")).toBeEmpty();
  expect(player.cmi.suspend_data.length).toBeGreaterThan(3000);
  expect(player.cmi.core).toMatchObject({ lesson_status: "incomplete", score: { raw: "25" } });
  expect(await later.evaluate(() => refused)).toEqual([]);
  await later.context().close();
});

test("a package in Chinese takes up what a course kept by the English titles", async ({ page, upload }) => {
  await page.goto("/lessons/header-node?locale=zh");
  const player = await upload(await page.locator('.snippets a[href*="scorm"]').first().getAttribute("href"));
  player.cmi = { suspend_data: STORED_BY_TITLE.cpp, core: { score: { raw: "25" } } };
  await page.goto(player.origin);
  await expect(packageIn(page).locator("html")).toHaveAttribute("lang", /^zh/);
  await expect(embedIn(page).locator(".reading h2:visible")).toHaveText("光有判断还不够");
  await expect(embedIn(page).locator("#timeline button")).toHaveCount(3);
  const source = embedIn(page).locator("#source1");
  const mended = (await source.inputValue()).replace("R = NULL;", "R = H;");
  await source.fill(mended + noise(60));
  await button(embedIn(page), "检查我的修改").click();
  await expect.poll(() => player.cmi.core.score.raw).toBe("50");
  await expect(packageIn(page).locator("#saving")).toContainText("“光有判断还不够”");
  expect(Object.keys(JSON.parse(player.cmi.suspend_data).scores)).toEqual([
    "what-the-header-mends",
    "a-test-is-not-enough",
  ]);
});

test("a predict scenario from the Share dialog resumes, completes, and never lowers a score", async ({
  page,
  upload,
}) => {
  await page.goto("/?ops=enqueue+1,dequeue&lanes=blank&range=2");
  await page.locator("#share").click();
  await page.getByLabel("predict each step").check();
  const player = await upload(await page.locator("#share-scorm").getAttribute("href"));
  player.cmi = { core: { score: { raw: "50" } } };
  const embed = embedIn(page);
  const answer = async (choice) => {
    await embed.locator("#step").click();
    await embed.locator(`[data-answer="${choice}"]`).click();
    await expect(embed.locator(".says")).toContainText("Right.");
  };
  await page.goto(player.origin);
  await answer("n1");
  await expect.poll(() => player.cmi.suspend_data).toContain("2.1/1");
  expect(player.cmi.core).toMatchObject({ lesson_status: "incomplete", score: { raw: "50" } });
  await page.reload();
  await expect(embed.locator("#predict")).toHaveText("Predict: 1 of 1");
  await expect(embed.locator("#enqueue")).toHaveCount(0);
  for (const choice of ["n1", "n2", "n1"]) await answer(choice);
  await expect
    .poll(() => player.cmi.core)
    .toMatchObject({ lesson_status: "completed", score: { raw: "100" } });
});

test("a small player is filled, hears only its own frame, and saves again after a failure", async ({
  page,
  upload,
}) => {
  const player = await upload("/scorm.zip?lesson=half-open&only=1&language=java");
  await page.setViewportSize({ width: 720, height: 450 });
  await page.clock.install();
  await page.goto(player.origin);
  await expect(button(packageIn(page), "Full screen")).toBeInViewport({ ratio: 1 });
  expect(await overflow(packageIn(page))).toEqual({ x: 0, y: 0 });
  expect((await packageIn(page).locator("iframe").boundingBox()).height).toBeGreaterThan(420);
  await page.evaluate(() => {
    const state = { place: "", scores: {}, work: {} };
    frames[0].postMessage({ subject: "SPLICE.reportScoreAndState", score: 1, state, done: true }, "*");
  });
  await embedIn(page).locator("#next").hover();
  expect(player.cmi.core.score.raw).toBe("");
  player.down = true;
  await embedIn(page).locator("#next").click();
  await expect(packageIn(page).locator("#saving")).toContainText("has not saved");
  player.down = false;
  await page.clock.fastForward(5000);
  await expect(packageIn(page).locator("#saving")).toBeEmpty();
  expect(player.cmi.core).toMatchObject({ lesson_status: "completed", score: { raw: "100" } });
});

test("a package says when it has no player and no server", async ({ page, upload }) => {
  const player = await upload("/scorm.zip?lesson=ring");
  await page.route("**/embed?*", (route) => route.abort());
  await page.goto(`${player.origin}/index.html`);
  await expect(page.getByRole("alert")).toContainText("will not be saved");
  await expect(page.getByRole("status")).toContainText("cannot be reached");
  await page.unrouteAll();
  await button(page, "Try again").click();
  await expect(page.frameLocator("iframe").locator("#step")).toBeVisible();
  await expectAccessible(page);
});

base("finished work gives way first, and whatever is kept fits 4,096 bytes", () => {
  const work = {
    done: "d".repeat(1500),
    open: "o".repeat(1500),
    未完: "é".repeat(300),
    huge: "h".repeat(9000),
  };
  const state = { version: 1, lesson: "ring", place: "open", scores: { done: 8 / 9 }, work };
  const { text, lost } = suspendLesson(state);
  expect(lost).toEqual(["huge", "done"]);
  expect(resume(text, "")).toEqual({ ...state, work: { open: work.open, 未完: work.未完 } });
  for (let length = 3950; length < 4050; length++) {
    const suspended = suspendLesson({ ...state, work: { open: "o".repeat(length) } });
    expect(Buffer.byteLength(suspended.text)).toBeLessThanOrEqual(4096);
  }

  const answers = Object.fromEntries(
    Array.from({ length: 300 }, (_, i) => [`${9000 + i}.10000/6`, i % 3 > 0]),
  );
  const predicted = { version: 1, scenario: "x".repeat(7000), answers };
  const packed = suspendPredict(predicted).text;
  expect(packed.length).toBeLessThanOrEqual(4096);
  expect(resume(packed, predicted.scenario)).toEqual(predicted);
  expect(resume(packed, "another").answers).toBeUndefined();
  expect(resume("{cut sho", "")).toBeNull();
});
