// What is in view together, in each place where the comparison is shown.
import { readFileSync } from "node:fs";
import { encodeCode, expect, expectAccessible, test } from "./fixtures.js";
import { flawsInView, pictureBoxes, stepOn } from "./seeing.js";

const SCENARIO = "ops=enqueue+0,enqueue+1,dequeue,dequeue&lanes=header,blank";
const NO_TEST = readFileSync("internal/queue/listings/header.cpp", "utf8").replace(
  /if \(F == R\)\s*R = H;/,
  "",
);
const FAULTY = `ops=enqueue+1,dequeue,enqueue+2&lanes=header,blank&code1=${encodeCode(NO_TEST)}`;
const NO_TEST_JAVA = readFileSync("internal/queue/listings/header.java", "utf8").replace(
  /if \(F == R\)\s*R = H;/,
  "",
);
const FAULTY_JAVA = `ops=enqueue+1,dequeue,enqueue+2&lanes=header,blank&code1=${encodeCode(NO_TEST_JAVA)}`;
const MOODLE_COLUMN = 784;

test.use({ reducedMotion: "reduce" });

/** Steps to the end, and at each step expects the whole comparison in view and pictures that pass a test. */
async function expectWholeThroughout(frame, where, expectPictures = () => {}) {
  let steps = 0;
  do {
    expect(await frame.evaluate(flawsInView), `${where}, after ${steps} steps`).toEqual([]);
    expectPictures(await frame.evaluate(pictureBoxes));
  } while ((await frame.evaluate(stepOn)) && ++steps);
  return steps;
}

const sideBySide = ([first, second]) =>
  expect([first.right < second.left, second.top < first.bottom]).toEqual([true, true]);
const atLeast = (zoom) => (pictures) =>
  expect(Math.min(...pictures.map((each) => each.zoom))).toBeGreaterThanOrEqual(zoom);

async function snippetOf(request, address) {
  return (await request.get(`/oembed?url=${encodeURIComponent(address)}`)).json();
}

/** Shows a snippet in a course page's column, in a frame that may not scroll. */
async function embed(page, host, html, width) {
  await page.setViewportSize({ width, height: 1700 });
  await page.goto(host.page(html.replace(/width="\d+"/, 'width="100%" scrolling="no"')));
  await page.frameLocator("iframe").locator("#step").waitFor();
  const frame = page.frames()[1];
  await frame.waitForLoadState();
  return frame;
}

for (const view of [
  SCENARIO,
  FAULTY,
  `language=java&${SCENARIO}`,
  `language=java&${FAULTY_JAVA}`,
  `${SCENARIO}&title=Week+3`,
  `${SCENARIO}&show=none`,
  "ops=enqueue+11..19,dequeue&lanes=header,blank&range=9-10",
  `${SCENARIO}&show=code,sentences&predict=1`,
  "ops=enqueue+1..9,dequeue,push_front+0&lanes=circular,lazy,plain&range=9-11",
  "ops=enqueue+1,dequeue,dequeue!&lanes=header",
]) {
  test(`an embed is whole at every step, from 360 to 1,100 px: ${view.slice(0, 90)}`, async ({
    page,
    host,
    queuelab,
    request,
  }) => {
    test.slow();
    const { html, height } = await snippetOf(request, `${queuelab.origin}/?${view}&at=0`);
    const twoLanes = view.includes("header,blank");
    if (twoLanes) expect(height).toBeLessThanOrEqual(620);
    for (const width of [360, 560, 700, MOODLE_COLUMN, 1100]) {
      const frame = await embed(page, host, html, width);
      const steps = await expectWholeThroughout(frame, `${width} px`, (pictures) => {
        atLeast(0.68)(pictures);
        if (twoLanes && width >= 700) sideBySide(pictures);
      });
      expect(steps).toBeGreaterThan(5);
      const asked = await page.evaluate(() =>
        messages.filter(({ subject }) => subject === "lti.frameResize"),
      );
      expect(asked.map((message) => message.height)).toEqual([height]);
    }
  });
}

test("a snippet with a released height keeps Step by the pictures, and a new one is light", async ({
  page,
  host,
  queuelab,
  request,
}) => {
  await page.emulateMedia({ colorScheme: "dark" });
  const released = `<iframe src="${queuelab.origin}/embed?${SCENARIO}&amp;at=3.2" title="Queue" width="800" height="1100" style="border:0"></iframe>`;
  for (const width of [360, MOODLE_COLUMN]) {
    const frame = await embed(page, host, released, width);
    expect(await frame.evaluate(flawsInView)).toEqual([]);
    const step = await frame.locator("#step").boundingBox();
    expect(step.y + step.height).toBeLessThanOrEqual(620);
  }
  await expect(page.frameLocator("iframe").locator(".spare .legend")).toBeVisible();

  const frame = await embed(
    page,
    host,
    (await snippetOf(request, `${queuelab.origin}/?${SCENARIO}`)).html,
    MOODLE_COLUMN,
  );
  await expect(frame.locator("html")).toHaveCSS("color-scheme", "light");
  await expectAccessible(page);
});

for (const name of [
  "closed-interval",
  "header-node",
  "half-open",
  "rear-blank-node",
  "ring",
  "lazy-ring",
  "is-it-faster",
  "circular-array",
  "worst-case",
].flatMap((lesson) => [lesson, `${lesson}?language=java`])) {
  test(`every part of ${name} fits its snippet in a course's column, also once it is done`, async ({
    page,
    host,
    queuelab,
    request,
  }) => {
    const { html, height } = await snippetOf(request, `${queuelab.origin}/lessons/${name}`);
    expect(height).toBeLessThanOrEqual(760);
    const frame = await embed(page, host, html, MOODLE_COLUMN);
    for (const part of await frame.locator(".parts a").all()) {
      const restaged = frame.evaluate(
        () => new Promise((resolve) => document.addEventListener("restage", () => setTimeout(resolve, 50))),
      );
      await part.click();
      await restaged;
      await expectWholeThroughout(frame, await part.getAttribute("title"), atLeast(0.75));
      await frame.locator(".outcome [data-of]:not([hidden])").evaluate((outcome) => {
        const verdict = outcome.querySelector(".verdict");
        verdict.textContent =
          "The checker finds no fault. It ran your code through 1911 sequences of operations.";
        verdict.dataset.done = "true";
        outcome.querySelector(".explanation").open = true;
      });
      await frame.locator("#kept").evaluate((notice) => {
        notice.hidden = false;
        document.getElementById("lesson-score").textContent = "4 of 4 parts done. Practice score: 100%.";
      });
      expect(await frame.evaluate(flawsInView), "with its explanation").toEqual([]);
    }
  });
}

test("an embed opens with a line far down a long function in view", async ({
  page,
  host,
  queuelab,
  request,
}) => {
  const code = encodeCode(readFileSync("testdata/cases/ring-wrong-end.c", "utf8"));
  const { html } = await snippetOf(
    request,
    `${queuelab.origin}/?ops=enqueue+1..3,dequeue&lanes=own&code1=${code}`,
  );
  const frame = await embed(page, host, html, 500);
  await expect(frame.locator(".code [aria-current]")).toHaveAttribute("data-line", "23");
  await expect.poll(() => frame.evaluate(flawsInView)).toEqual([]);
});

test("a lesson in a narrow frame that may not scroll still reaches its end", async ({
  page,
  host,
  queuelab,
  request,
}) => {
  const frame = await embed(
    page,
    host,
    (await snippetOf(request, `${queuelab.origin}/lessons/header-node`)).html,
    360,
  );
  await page.mouse.move(180, 100);
  await page.mouse.wheel(0, 2000);
  await expect(frame.getByRole("link", { name: "Next part" })).toBeInViewport({ ratio: 1 });
  await frame.getByText("Hint").first().click();
  await expect(frame.getByText("Each line that gets marked")).toBeInViewport();
});

test.describe("a phone", () => {
  test.use({ viewport: { width: 390, height: 750 }, hasTouch: true, isMobile: true });

  for (const query of [
    `${SCENARIO}&at=0`,
    `${FAULTY}&at=0`,
    `language=java&${SCENARIO}&at=0`,
    "ops=enqueue+1..4,dequeue&lanes=plain,lazy&at=3",
  ]) {
    test(`has both pictures, both running lines and Step on its first screen: ${query.slice(0, 50)}`, async ({
      page,
    }) => {
      await page.goto(`/?${query}`);
      // The first pictures are drawn before the server knows the screen's width.
      await expect(async () => atLeast(0.75)(await page.evaluate(pictureBoxes))).toPass();
      expect(await expectWholeThroughout(page, "390 px", atLeast(0.75))).toBeGreaterThan(5);
    });
  }
});

test("on a laptop pictures grow into their room and keep their size, and three lanes keep their lines whole", async ({
  page,
}) => {
  await page.goto(`/?${SCENARIO}&at=0`);
  const zooms = new Set();
  await expectWholeThroughout(page, "two lanes", (pictures) => {
    atLeast(1.6)(pictures);
    for (const { zoom } of pictures) zooms.add(zoom.toFixed(2));
  });
  expect(zooms.size).toBe(1);

  await page.goto("/?ops=enqueue+1,dequeue&lanes=header,circular,lazy&at=1.2");
  const rows = await page
    .locator(".code [aria-current]")
    .evaluateAll((lines) => lines.map((line) => Math.round(line.clientHeight / 20)));
  expect(rows).toEqual([1, 1, 1]);
  await expectWholeThroughout(page, "three lanes", atLeast(1));
});

for (const [width, height, pictureWidth, codeSize] of [
  [1920, 1080, 750, 28],
  [1024, 768, 440, 18],
]) {
  test(`present mode at ${width} by ${height}`, async ({ page }) => {
    await page.setViewportSize({ width, height });
    for (const query of [SCENARIO, "ops=enqueue+1..3,dequeue&lanes=plain,lazy"]) {
      await page.goto(`/?${query}&at=0&present=1`);
      await expectWholeThroughout(page, query, (pictures) => {
        sideBySide(pictures);
        for (const { drawnWidth } of pictures) expect(drawnWidth).toBeGreaterThanOrEqual(pictureWidth);
      });
      const size = await page
        .locator(".code li")
        .first()
        .evaluate((line) => Number.parseFloat(getComputedStyle(line).fontSize));
      expect(size).toBeGreaterThanOrEqual(codeSize);
    }
    await expectAccessible(page);
  });
}

test.describe("in Chinese", () => {
  test.use({ locale: "zh-CN" });

  test("an embed is whole at every step, at the height of its snippet", async ({
    page,
    host,
    queuelab,
    request,
  }) => {
    for (const [view, width] of [
      [FAULTY, 360],
      [`${SCENARIO}&predict=1`, 700],
      [`language=java&${SCENARIO}`, MOODLE_COLUMN],
    ]) {
      const { html } = await snippetOf(request, `${queuelab.origin}/?${view}&at=0&locale=zh`);
      expect(html).toContain("locale=zh");
      const frame = await embed(page, host, html, width);
      expect(await expectWholeThroughout(frame, `${width} px`, atLeast(0.68))).toBeGreaterThan(5);
    }
  });

  test("the playground is whole on phones, on a laptop and in a hall", async ({ page }) => {
    for (const [width, height, mode] of [
      [360, 640, ""],
      [390, 750, ""],
      [1366, 768, ""],
      [1920, 1080, "&present=1"],
    ]) {
      await page.setViewportSize({ width, height });
      await page.goto(`/?${SCENARIO}&at=3${mode}`);
      await expect(page.locator("#step")).toHaveText("单步");
      expect(await expectWholeThroughout(page, `${width} px`)).toBeGreaterThan(4);
    }
  });
});

test("the Present button fills the screen, and leaving that ends the mode", async ({ page }) => {
  await page.goto("/");
  await page.locator("#present").click();
  await expect.poll(() => page.evaluate(() => document.fullscreenElement?.localName)).toBe("html");
  await expect(page.locator(".masthead")).toBeHidden();
  await page.locator("#enqueue").click();
  await expect(page).toHaveURL(/enqueue\+2.*&present=1$/);
  await page.evaluate(() => document.exitFullscreen());
  await expect(page.locator(".masthead")).toBeVisible();
  await expect(page).not.toHaveURL(/present/);
});

for (const mode of ["", "&present=1"]) {
  test(`PageDown and PageUp step wherever the focus is, but in a text field${mode}`, async ({ page }) => {
    await page.goto(`/?ops=enqueue+1..9&at=0${mode}`);
    for (const focus of ["#enqueue", "#speed", "#queue1", "#scrubber", "#code1", "#legend summary"]) {
      await page.locator(focus).focus();
      for (const key of ["PageDown", "PageDown", "PageUp"]) await page.keyboard.press(key);
    }
    await page.locator("#value").focus();
    await page.keyboard.press("PageDown");
    await expect(page.locator("#where")).toHaveText("operation 1 of 9 · done");
    await expect(page.locator("#speed")).toHaveValue("1");
    await expect(page.locator("#queue1")).toHaveValue("header");
  });
}
