import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { PNG } from "pngjs";
import { button, expect, expectAccessible, lane, test } from "./fixtures.js";
import { startQueuelab } from "./servers.js";

const LINK = "/?ops=enqueue+0,enqueue+1,dequeue&lanes=header,blank&at=3.2";
const MARKUP = `</script></title>"'><img src=x onerror=alert(1)>&amp;`;

async function download(page, name, testInfo) {
  const started = page.waitForEvent("download");
  await button(page, name).click();
  const file = await started;
  const path = testInfo.outputPath(file.suggestedFilename());
  await file.saveAs(path);
  return path;
}

test("the dialog follows its options, in the link, the snippet and the preview", async ({
  page,
  queuelab,
}) => {
  await page.goto(LINK);
  await page.locator("#share").click();
  await expect(page.locator("#share-link")).toHaveValue(queuelab.origin + LINK);
  await expect(page.getByRole("img", { name: "QR code of the link" })).toBeVisible();
  await expectAccessible(page);

  await page.getByLabel("From the start").check();
  await page.getByLabel("counters").uncheck();
  await page.getByLabel("Title", { exact: true }).fill("Week 3");
  await expect(page.locator("#share-snippet")).toHaveValue(
    /at=0&amp;title=Week\+3&amp;show=code,sentences,editing&amp;theme=light/,
  );
  await expect(page.locator("#share-link")).toHaveValue(/&at=0&title=Week\+3$/);
  const preview = page.frameLocator("#share-preview iframe");
  await expect(preview.locator("h1")).toHaveText("Week 3");
  await expect(preview.locator(".counters").first()).toBeHidden();

  await page.keyboard.press("Escape");
  await expect(page.locator("#share")).toBeFocused();
});

test("copying works where the clipboard API is denied", async ({ page, queuelab }) => {
  await page.addInitScript(() => {
    navigator.clipboard.writeText = () => Promise.reject(new DOMException("denied", "NotAllowedError"));
  });
  await page.goto(LINK);
  await page.locator("#share").click();
  await page.locator("#share-link-copy").click();
  await expect(page.locator("#share-status")).toContainText("Copied");
  await page.locator("#share-close").click();
  await page.getByText("Edit as text").click();
  await page.locator("#script").clear();
  await page.keyboard.press("ControlOrMeta+V");
  await expect(page.locator("#script")).toHaveValue(queuelab.origin + LINK);
});

test("the SVG, the PNG and the handout come from the dialog", async ({ page, context }, testInfo) => {
  await page.goto(LINK);
  await page.locator("#share").click();
  const svg = readFileSync(await download(page, "Download SVG", testInfo), "utf8");
  const png = readFileSync(await download(page, "Download PNG", testInfo));
  expect(png.toString("latin1", 1, 4)).toBe("PNG");
  expect(png.readUInt32BE(16)).toBe(2 * Number(svg.match(/width="(\d+)"/)[1]));

  const opened = context.waitForEvent("page");
  await button(page, "Printable handout").click();
  const handout = await opened;
  await expect(handout.locator("h2")).toHaveText(["Before", "Step 1", "Step 2", "Step 3", "Step 4", "After"]);
  await expectAccessible(handout);
});

test("the animation plays in an img element, a frame at a time", async ({ page, host }, testInfo) => {
  await page.goto(LINK);
  await page.locator("#share").click();
  const address = (await page.locator("#share-animation").inputValue()).match(
    /http\S*?\/animation\.svg[^)]*/,
  )[0];
  const file = await download(page, "Download animation", testInfo);
  expect(readFileSync(file, "utf8")).toContain("@keyframes");

  await page.goto(host.page(`<img src="${address}" alt="">`));
  const first = await page.locator("img").screenshot();
  // The bar at the foot moves all the time, so only the top of the picture is compared.
  const top = (shot) => PNG.sync.read(shot).data.subarray(0, 4 * 800 * 200);
  await expect
    .poll(async () => top(await page.locator("img").screenshot()).equals(top(first)), { timeout: 10_000 })
    .toBe(false);

  await page.goto(address);
  const shownAt = (seconds) =>
    page.evaluate((time) => {
      for (const animation of document.getAnimations())
        Object.assign(animation, { currentTime: time }).pause();
      const shown = [...document.querySelectorAll(".frame")].filter(
        (frame) => getComputedStyle(frame).visibility === "visible",
      );
      return shown.map((frame) => frame.firstChild.textContent);
    }, seconds * 1000);
  expect(await shownAt(1)).toEqual(["start"]);
  expect(await shownAt(29)).toEqual(["dequeue · operation 3 of 3 · step 2 of 4"]);
  expect(await shownAt(37)).toEqual(["dequeue · operation 3 of 3 · done"]);
  expect(await shownAt(39)).toEqual(["start"]);
});

test("slides print a step to a landscape page", async ({ page, context }) => {
  await page.goto(LINK);
  await page.locator("#share").click();
  const opened = context.waitForEvent("page");
  await button(page, "Printable slides").click();
  const slides = await opened;
  await expect(slides.locator("section")).toHaveCount(6);
  await expectAccessible(slides);
  for (const format of ["A4", "Letter"]) {
    const pdf = (await slides.pdf({ format, preferCSSPageSize: true })).toString("latin1");
    const pages = [...pdf.matchAll(/\/MediaBox \[0 0 ([\d.]+) ([\d.]+)\]/g)];
    expect(pages.map(([, width, height]) => Number(width) > Number(height))).toEqual(Array(6).fill(true));
  }
});

test("the offline page steps from disk with the server stopped, and markup stays text", async ({
  page,
}, testInfo) => {
  const server = await startQueuelab();
  let file;
  try {
    await page.goto(`${server.origin}/?ops=enqueue+1..30&title=${encodeURIComponent(MARKUP)}`);
    await page.locator("#value").fill(MARKUP);
    await page.keyboard.press("Enter");
    await expect(page.locator("#timeline button")).toHaveCount(31);
    await page.locator("#share").click();
    await page.getByLabel("From the start").check();
    file = await download(page, "Download offline page", testInfo);
  } finally {
    await page.goto("about:blank");
    await server.stop();
  }
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await page.goto(pathToFileURL(file).href);
  await expect(page.locator("h1")).toHaveText(MARKUP);
  await page.keyboard.press("ArrowRight");
  await expect(page.locator("#where")).toContainText("operation 1 of 31 · step 1");
  await page.locator("#timeline button").last().click();
  await page.locator("#next").click();
  await expect(lane(page, 1).locator("svg")).toHaveAttribute("aria-label", /<img src=x/);
  await expect(page.locator("img")).toHaveCount(0);
  await expectAccessible(page);
  expect(requests).toEqual([pathToFileURL(file).href]);
});

test("an offline page in predict mode asks and keeps score", async ({ page }) => {
  await page.goto("/export.html?ops=enqueue+1,dequeue&lanes=blank&at=1&predict=1");
  await page.locator("#step").click();
  await page.locator('[data-answer="n1"]').click();
  await expect(page.locator("#predict")).toHaveText("Predict: 1 of 1");
  await expect(page.locator("#predict")).toBeDisabled();
});

test("the snippet and the picture keep markup as text in a course page", async ({ page, host }) => {
  await page.goto(`/?ops=enqueue+%22%3Cb%3E%22&title=${encodeURIComponent(MARKUP)}`);
  await expect(page).toHaveTitle(`${MARKUP} · queuelab`);
  await page.locator("#share").click();
  const snippet = await page.locator("#share-snippet").inputValue();
  const picture = (await page.locator("#share-markdown").inputValue()).match(/http\S*?\/frame\.svg[^)]*/)[0];

  await page.goto(host.page(`${snippet}<img src="${picture}" alt="">`));
  await expect(page.locator("iframe")).toHaveAttribute("title", MARKUP);
  await expect(page.frameLocator("iframe").locator("h1")).toHaveText(MARKUP);
  await expect(page.locator("img")).toHaveCount(1);
  expect(await page.locator("img").evaluate((image) => image.naturalWidth)).toBeGreaterThan(400);
});

test("a scenario too long for an address still runs and reloads, and the dialog offers the file", async ({
  page,
}, testInfo) => {
  const values = Array.from({ length: 300 }, () => `v${randomBytes(20).toString("hex")}`);
  await page.goto("/?ops=");
  await page.getByText("Edit as text").click();
  await page.locator("#script").fill(values.map((value) => `enqueue ${value}`).join("\n"));
  await page.locator("#run-script").click();
  await expect(page).toHaveURL(/\/#ops=/);
  await page.reload();
  await expect(page.locator("#where")).toHaveText("operation 300 of 300 · done");
  await page.locator("#share").click();
  await expect(page.locator("#share-addresses")).toContainText("too long for an address");
  expect(readFileSync(await download(page, "Download offline page", testInfo), "utf8")).toContain(
    values[299],
  );

  await page.keyboard.press("Escape");
  await page.locator("#compare").click();
  await expect(page).toHaveURL(/\/compare$/);
  await expect(page.getByRole("row", { name: /Rear blank node/ })).toContainText(/1,?200/);
});

test("a link cut short says so and keeps what could be read", async ({ page }) => {
  await page.goto("/?ops=enqueue+1,enqueue+2,deque");
  await expect(page.locator("#script-problem")).toContainText("deque");
  await expect(page.locator("#script")).toHaveValue(/deque$/);
  await expect(lane(page, 1).locator(".contents")).toHaveText("Q = (1, 2)");
});
