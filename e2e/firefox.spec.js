// Playwright drives only its own build of Firefox. Puppeteer drives the one that students have.
import puppeteer from "puppeteer-core";
import { findBrowser } from "./browsers.js";
import { test as base, expect } from "./fixtures.js";
import { flawsInView, pictureBoxes, stepOn } from "./seeing.js";

const test = base.extend({
  firefox: [
    async ({}, use) => {
      const executablePath = findBrowser("FIREFOX", ["firefox-esr", "firefox"]);
      // Present mode takes the whole screen, so the screen is a projector's.
      const env = { ...process.env, MOZ_HEADLESS_WIDTH: "1920", MOZ_HEADLESS_HEIGHT: "1080" };
      const browser = await puppeteer.launch({ browser: "firefox", executablePath, env });
      await use(browser);
      await browser.close();
    },
    { scope: "worker", timeout: 90_000 },
  ],
  tab: async ({ firefox }, use) => {
    const tab = await firefox.newPage();
    const errors = [];
    tab.on("pageerror", (error) => errors.push(error.message));
    await tab.setViewport({ width: 1366, height: 768 });
    await use(tab);
    await tab.close();
    expect(errors).toEqual([]);
  },
});

test.describe.configure({ mode: "default", timeout: 90_000 });

const expectTexts = (scope, selector) =>
  expect.poll(() => scope.$$eval(selector, (all) => all.map((each) => each.textContent.trim())), {
    timeout: 15_000,
  });

test("in Firefox a learner runs an operation, steps, breaks the code, sees the fault and shares it", async ({
  tab,
  queuelab,
}) => {
  await tab.goto(queuelab.origin);
  await tab.select("#speed", "10");
  await tab.click('[value="insert:dequeue"]');
  await expectTexts(tab, "#where, .contents").toEqual(["Q = (1)", "Q = (1)", "operation 3 of 4 · done"]);
  for (let step = 0; step < 4; step++) await tab.keyboard.press("PageDown");
  await expectTexts(tab, ".code ol:not([hidden]) [aria-current]").toEqual(["R = H;"]);

  await tab.click(".edit summary");
  await tab.waitForSelector(".coloured b");
  await tab.$eval("#source1", (box) => {
    box.focus();
    box.setSelectionRange(box.value.indexOf("if (F == R)"), box.value.indexOf("delete F;"));
  });
  await tab.keyboard.type("{\nF = F;\n}\n");
  expect(await tab.$eval("#source1", (box) => box.value)).toContain(
    "    {\n      F = F;\n    }\n    delete F;",
  );
  await expectTexts(tab, "#name1").toEqual(["Lane 1: Header node, edited"]);
  await tab.click("#enqueue");
  await expectTexts(tab, '[data-tone="fault"] .says b').toEqual(["Use after free."]);

  await tab.click("#share");
  await tab.waitForSelector("#share-link");
  await tab.goto(await tab.$eval("#share-link", (field) => field.value));
  await expectTexts(tab, '[data-tone="fault"] .says b').toEqual(["Use after free."]);
});

test("in Firefox the comparison is whole at every size", async ({ tab, queuelab }) => {
  for (const [width, height, address, zoom] of [
    [1366, 768, "/", 1.6],
    [390, 750, "/", 0.75],
    [784, 620, "/embed", 0.9],
    [360, 620, "/embed", 0.75],
    [784, 760, "/lessons/lazy-ring/embed", 0.85],
    [1920, 1080, "/?present=1", 2],
  ]) {
    await tab.setViewport({ width, height });
    await tab.goto(queuelab.origin + address);
    do {
      expect(await tab.evaluate(flawsInView), `${address} at ${width} px`).toEqual([]);
      for (const picture of await tab.evaluate(pictureBoxes))
        expect(picture.zoom).toBeGreaterThanOrEqual(zoom);
    } while (await tab.evaluate(stepOn));
  }
});
