import { readFile } from "node:fs/promises";
import { button, expect, expectAccessible, lane, overflow, test } from "./fixtures.js";

const row = (page, name) => page.getByRole("row", { name });

test("the playground's scenario is compared, and its worst operation is a click away", async ({ page }) => {
  await page.goto("/?ops=enqueue+1,enqueue+2,dequeue");
  await button(page.locator(".operations"), "Dequeue").click();
  await expect(page.locator("#timeline button")).toHaveCount(4);
  await page.getByRole("link", { name: "Compare costs" }).click();
  await expect(row(page, /^Growing array/)).toContainText("none");
  await expect(row(page, /^Header node/).locator("td")).toHaveText([
    /19/,
    /2/,
    /15/,
    /2/,
    /2/,
    /3/,
    /64/,
    /5 steps/,
  ]);
  await row(page, /^Header node/)
    .getByRole("link")
    .click();
  await expect(page.locator("#where")).toHaveText("operation 4 of 4 · step 1 of 5");
  await expect(lane(page, 1)).toHaveAttribute("data-queue", "header");
});

test.describe("without JavaScript", () => {
  test.use({ javaScriptEnabled: false });

  test("workloads, charts, the script and the download all work", async ({ page }) => {
    await page.goto("/compare");
    await expect(page.getByRole("img")).toHaveAccessibleName(/^Steps so far.* 350 for Rear blank node/);
    await page.getByRole("link", { name: "Steady flow" }).click();
    await page.getByRole("radio", { name: "Allocations" }).check();
    await expect(page.getByRole("img")).toHaveAccessibleName(/^Allocations so far.* 6 for Lazy ring/);
    await page.getByRole("radio", { name: "Allocations" }).press("ArrowLeft");
    await expect(page.getByRole("img")).toHaveAccessibleName(/^Assignments so far/);

    await page.getByText("Edit the operations").click();
    await page.getByLabel("Operations", { exact: true }).fill('enqueue "=1+1", dequeue');
    await button(page, "Compare").click();
    await expect(page.getByRole("img")).toHaveAccessibleName(/^Assignments so far/);
    const download = page.waitForEvent("download");
    await page.getByRole("link", { name: "Download CSV" }).click();
    const file = await readFile(await (await download).path(), "utf8");
    expect(file).toContain("blank,Rear blank node,7,0,6,1,1,2,4,1,enqueue,");
    expect(file).not.toContain("=");
  });
});

test("no two lines need colour to be told apart", async ({ page }) => {
  await page.goto("/compare?workload=nearly-empty&chart=steps");
  const looks = await page.locator("[data-chart=steps] .plot .series:not(.hollow)").evaluateAll((lines) =>
    lines.map((line) => {
      const { strokeDasharray, strokeWidth } = getComputedStyle(line.querySelector("polyline"));
      return [strokeDasharray + strokeWidth, line.querySelector("path").getAttribute("d")];
    }),
  );
  expect(looks.length).toBeGreaterThan(3);
  for (const cue of [0, 1]) expect(new Set(looks.map((look) => look[cue])).size).toBe(looks.length);
});

for (const [width, height, colorScheme] of [
  [1366, 768, "light"],
  [360, 640, "dark"],
]) {
  test(`the page fits ${width} px and is accessible in ${colorScheme}`, async ({ page }) => {
    await page.setViewportSize({ width, height });
    await page.emulateMedia({ colorScheme });
    for (const query of ["ops=enqueue+1..1500,push_front+0&chart=steps", "workload=bursts"]) {
      await page.goto(`/compare?${query}`);
      expect((await overflow(page)).x).toBe(0);
      await expectAccessible(page);
    }
    await page.getByRole("radio", { name: "Each operation" }).check();
    await expect(page.getByRole("img", { name: /^Rear blank node/ })).toHaveAccessibleName(
      /from 3 to 4 steps/,
    );
    await expect(page.getByRole("img", { name: /^Growing array/ })).toHaveAccessibleName(
      /from 1 to 34 steps/,
    );
    expect((await overflow(page)).x).toBe(0);
    await expectAccessible(page);
  });
}
