import { button, expect, lane, test } from "./fixtures.js";

test.use({ javaScriptEnabled: false });

test("forms submit and step", async ({ page }) => {
  await page.goto("/?ops=");
  await page.locator("#value").fill("two words");
  await page.keyboard.press("Enter");
  await expect(page.locator("#where")).toContainText("operation 1 of 1 · step 1");
  await page.locator("#step").click();
  await expect(page).toHaveURL(/&at=1\.2$/);
  await page.locator("#next").click();
  await expect(lane(page, 2).locator(".contents")).toContainText("two words");
  await page.locator("#queue1").selectOption("circular");
  await button(lane(page, 1), "Switch").click();
  await expect(page).toHaveURL(/lanes=circular,blank/);
  await expect(page.locator("#play")).toBeHidden();
});

test("a mistake keeps what was typed", async ({ page }) => {
  await page.goto("/");
  await page.getByText("Edit as text").click();
  await page.locator("#script").fill("1 2 3");
  await page.locator("#run-script").click();
  await expect(page.locator("#script")).toHaveValue("1 2 3");
  await page.locator("#use-fix").click();
  await expect(page.locator("#timeline button")).toHaveText(["enqueue 1", "enqueue 2", "enqueue 3"]);

  await lane(page, 1).getByText("Edit this code").click();
  const broken = (await page.locator("#source1").inputValue()).replace("delete F;", "delete F");
  await page.locator("#source1").fill(broken);
  await button(lane(page, 1), "Run").click();
  await expect(page.locator("#source1-problem")).toContainText("Line 32");
  await expect(page.locator("#source1")).toHaveValue(broken);
});

test("sharing and checking are pages of their own", async ({ page }) => {
  await page.goto("/?ops=enqueue+1&at=1.2");
  await page.locator("#share").click();
  await expect(page.locator("#share-link")).toHaveValue(/&at=1\.2$/);

  await page.goto("/check");
  await page.locator("#file").setInputFiles("testdata/cases/stale-rear.c");
  await page.locator("#run-check").click();
  await expect(page.locator("[data-verdict=fails] li")).toHaveText(["enqueue 1", "dequeue", "enqueue 2"]);
});
