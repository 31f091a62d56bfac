// The language of the pages: how it is chosen, and what a switch keeps.
import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import { button, encodeCode, expect, expectAccessible, lane, overflow, test } from "./fixtures.js";

const SCENARIO = "ops=enqueue+0,enqueue+1,dequeue,dequeue&lanes=header,blank";
const HEADER = readFileSync("internal/queue/listings/header.cpp", "utf8");
const NO_TEST = HEADER.replace(/if \(F == R\)\s*R = H;/, "");
const BROKEN = HEADER.replace("delete F;", "delete F");
const CHINESE = /\p{Script=Han}/u;

test.use({ reducedMotion: "reduce" });

async function switchTo(page, tag) {
  await page.locator("#locales summary").click();
  await page.locator(`#locales [lang|=${tag}]:visible`).click();
  await expect(page.locator("html")).toHaveAttribute("data-locale", tag);
  await page.waitForLoadState();
}

for (const javaScriptEnabled of [true, false]) {
  test.describe(javaScriptEnabled ? "with scripts" : "without scripts", () => {
    test.use({ javaScriptEnabled });

    test("the switch keeps the playground's step and all that is typed", async ({ page }) => {
      await page.goto(`/?${SCENARIO}&at=3.1`);
      await page.locator("#step").click();
      await expect(page).toHaveURL(/at=3\.2$/);
      await switchTo(page, "zh");
      await expect(page).toHaveURL(`/?${SCENARIO}&at=3.2&locale=zh`);
      await page.locator("#step").click();
      await expect(page).toHaveURL(`/?${SCENARIO}&at=3.3&locale=zh`);
      await expect(lane(page, 1).locator(".says span")).toHaveText(CHINESE);

      await page.locator("#value").fill("two words");
      await page.locator("#script-box summary").click();
      await page.locator("#script").fill("enqueue 7\nenq");
      await page.locator("#script-box summary").click();
      await lane(page, 1).locator(".edit summary").click();
      await page.locator("#source1").fill(BROKEN);
      await switchTo(page, "en");
      await expect(page.locator("#value")).toHaveValue("two words");
      await expect(page.locator("#script")).toHaveValue("enqueue 7\nenq");
      await expect(page.locator("#source1")).toHaveValue(BROKEN);
      await expect(page.locator("#source1-problem")).toContainText("A ; is missing after F.");
    });

    test("the switch keeps code that was pasted to be checked", async ({ page }) => {
      await page.goto("/check");
      await page.locator("#source").fill(NO_TEST);
      await switchTo(page, "zh");
      await expect(page.locator("#source")).toHaveValue(NO_TEST);
      await expect(page.locator("#mend")).toHaveText(CHINESE);
      await page.locator("#verdict .primary").click();
      await expect(page).toHaveURL(/code1=.*locale=zh/);
    });
  });
}

test("a chosen language stays with examples, other pages and a link that goes after the #", async ({
  page,
}) => {
  const code = encodeCode(`${HEADER}\n// ${randomBytes(7000).toString("base64")}\n`);
  await page.goto(`/#${SCENARIO}&code1=${code}&at=3.2`);
  await expect(page.locator("#where")).toContainText("operation 3 of 4 · step 2");
  await switchTo(page, "zh");
  await page.reload();
  await expect(page).toHaveURL(/\/\?locale=zh#ops=.*&code1=.*&at=3\.2$/);
  await expect(page.locator("#where")).toHaveText(/3\/4.*第 2\//);
  await page.locator("#compare").click();
  await expect(page.locator("h1")).toHaveText("比较开销");
  await switchTo(page, "en");
  await expect(page.locator("tbody tr")).toHaveCount(11);

  await page.goto("/?locale=zh");
  await button(page, "Java").click();
  await expect(page).toHaveURL(/language=java.*&locale=zh$/);
  await page.locator("#examples summary").click();
  await page.locator("#examples a").nth(1).click();
  await expect(page.locator("#enqueue")).toHaveText("入队");
  await page.getByRole("link", { name: "课程" }).click();
  await expect(page).toHaveURL(/lessons\?.*locale=zh/);
});

test("on a phone the switch shares the masthead's one row, and names each language in its own", async ({
  page,
}) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await page.goto("/");
  expect((await page.locator(".masthead").boundingBox()).height).toBeLessThan(40);
  await page.getByLabel("Page language: English").click();
  const chinese = page.getByRole("link", { name: "中文" });
  await expect(chinese).toBeInViewport({ ratio: 1 });
  for (const name of ["lang", "hreflang"]) await expect(chinese).toHaveAttribute(name, /^zh/);
});

test.describe("a Chinese browser", () => {
  test.use({ locale: "zh-CN", viewport: { width: 360, height: 640 } });

  test("gets Chinese from scripts too, and shares a link that leaves the choice open", async ({ page }) => {
    await page.goto(`/?${SCENARIO}&at=3&predict=1`);
    await page.locator("#step").click();
    await expect(lane(page, 1).locator(".answers")).toHaveText(CHINESE);
    await page.locator("#step").click();
    await expect(lane(page, 1).locator(".says span")).toHaveText(/^已跳过。.*\p{Script=Han}/u);
    await expect(page.locator("#predict")).toHaveText("预测：0/2");
    await expect(page).not.toHaveURL(/locale/);
    await expectAccessible(page);

    await page.locator("#share").click();
    await expect(page.locator("#share-link")).not.toHaveValue(/locale/);
    await expect(page.locator("#share-snippet")).toHaveValue(/locale=zh/);
    expect(await page.locator("dialog").evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
    const figure = page.waitForResponse(/frame\.svg/);
    await page.locator("#share-png").click();
    expect(await (await figure).text()).toContain("头结点");
  });

  test("has a verdict and the costs in the width of a phone", async ({ page }) => {
    for (const address of [`/check?code1=${encodeCode(NO_TEST)}`, "/compare"]) {
      await page.goto(address);
      await expect(page.locator("h1")).toHaveText(CHINESE);
      await page.locator("#locales summary").click();
      expect((await overflow(page)).x).toBe(0);
      await expectAccessible(page);
    }
  });
});
