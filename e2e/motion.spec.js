import { expect, lane, test } from "./fixtures.js";

const SCENARIO = "/?ops=enqueue+0,enqueue+1,dequeue&lanes=header";

/** Presses a button, and holds the motion that follows at a share of its way. */
function pressAndHold(page, id, share) {
  return page.evaluate(
    async ([button, progress]) => {
      const drawn = new Promise((resolve) =>
        new MutationObserver(resolve).observe(document.querySelector("#announcer"), { childList: true }),
      );
      document.getElementById(button).click();
      await drawn;
      const motions = document.getAnimations();
      for (const motion of motions) {
        motion.pause();
        motion.currentTime = progress * motion.effect.getTiming().duration;
      }
      await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
      return motions.length;
    },
    [id, share],
  );
}

async function finish(page) {
  await page.evaluate(() => document.getAnimations().map((motion) => motion.finish()));
  await expect(page.locator(".parting, .head[transform]")).toHaveCount(0);
}

const node = (page, name) => lane(page, 1).locator(`svg > [data-k=${name}]`);
const opacity = (shape) => shape.evaluate((element) => Number(getComputedStyle(element).opacity));

test("a link swings under the nodes from its old one to its new one, and back", async ({ page }) => {
  await page.goto(`${SCENARIO}&at=3.1`);
  const head = page.locator('svg > [data-link="n1.0"]:not(.ghost) .head');
  const [n2, n3] = [
    await node(page, "n2").locator("rect").boundingBox(),
    await node(page, "n3").locator("rect").boundingBox(),
  ];
  for (const [button, target] of [
    ["step", n3],
    ["back", n2],
  ]) {
    await pressAndHold(page, button, 0.5);
    const midway = await head.boundingBox();
    expect([midway.x > n2.x, midway.x < n3.x - 40, midway.y > n2.y + n2.height]).toEqual([true, true, true]);
    await finish(page);
    const { x, width } = await head.boundingBox();
    expect(Math.abs(x + width - target.x)).toBeLessThan(6);
  }
});

test("a new node arrives, and stepping back takes it away the same way", async ({ page }) => {
  await page.goto(`${SCENARIO}&at=1`);
  await pressAndHold(page, "step", 0.5);
  const arriving = await node(page, "n3").boundingBox();
  expect(await opacity(node(page, "n3"))).toBeCloseTo(0.5, 1);
  await finish(page);
  expect((await node(page, "n3").boundingBox()).y).toBeGreaterThan(arriving.y + 10);

  await pressAndHold(page, "back", 0.5);
  expect((await page.locator(".parting .node").boundingBox()).y).toBeCloseTo(arriving.y, 0);
  await finish(page);
  await expect(node(page, "n3")).toHaveCount(0);
});

test("a freed node fades", async ({ page }) => {
  await page.goto(`${SCENARIO}&at=3.3`);
  await pressAndHold(page, "step", 0.5);
  await expect(node(page, "n2")).toContainText("freed");
  expect(await opacity(page.locator(".parting .node:not(.freed)"))).toBeCloseTo(0.5, 1);
});

test("nothing moves under reduced motion", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.goto(`${SCENARIO}&at=3.1`);
  for (const button of ["step", "next", "back"]) expect(await pressAndHold(page, button, 0.5)).toBe(0);
  await expect(page.locator(".parting, .head[transform]")).toHaveCount(0);
});
