import { button, expect, expectAccessible, lane, overflow, test } from "./fixtures.js";

const SCENARIO = "ops=enqueue+0,enqueue+1,dequeue,dequeue&lanes=header,blank";

function iframe(origin, query, attributes = "") {
  return `<iframe src="${origin}/embed?${query}" title="Queue" width="100%" height="900" ${attributes}></iframe>`;
}

for (const [name, attributes] of [
  ["a plain", ""],
  ["a sandboxed", 'sandbox="allow-scripts"'],
]) {
  test(`${name} frame steps, takes operations and posts its height`, async ({
    page,
    context,
    host,
    queuelab,
  }) => {
    await page.goto(host.page(iframe(queuelab.origin, `${SCENARIO}&at=0`, attributes)));
    const frame = page.frameLocator("iframe");
    await frame.locator("#step").click();
    await page.keyboard.press("ArrowRight");
    await expect(frame.locator("#where")).toContainText("operation 1 of 4 · step 2");
    await expect(frame.locator("#open-full")).toHaveAttribute(
      "href",
      `${queuelab.origin}/?${SCENARIO}&at=1.2`,
    );

    await frame.locator("#speed").selectOption("10");
    await frame.locator("#value").fill("x");
    await page.keyboard.press("Enter");
    await expect(lane(frame, 2).locator(".contents")).toHaveText("Q = (0, x)");

    const { height } = await page.evaluate(() =>
      messages.findLast(({ subject }) => subject === "lti.frameResize"),
    );
    await page
      .locator("iframe")
      .evaluate((element, pixels) => element.setAttribute("height", pixels), height);
    await expect.poll(() => overflow(frame)).toEqual({ x: 0, y: 0 });
    expect(await context.cookies()).toEqual([]);
  });
}

test("parameters choose the title, the parts, the range and the theme", async ({ page }) => {
  await page.goto(`/embed?${SCENARIO}&at=0&title=Dequeues&show=sentences&range=3-4&theme=dark`);
  await expect(page.locator("h1")).toHaveText("Dequeues");
  await expect(page.locator("#timeline button")).toHaveText(["dequeue", "dequeue"]);
  await expect(lane(page, 1).locator(".contents")).toHaveText("Q = (0, 1)");
  await expect(page.locator("#back")).toHaveAttribute("aria-disabled", "true");
  await expect(page.locator("html")).toHaveCSS("color-scheme", "dark");
  await expect(lane(page, 1).locator(".says")).toBeVisible();
  for (const part of [".code", ".counters", "#enqueue", ".edit"])
    await expect(page.locator(part).first()).toBeHidden();
  await expectAccessible(page);
});

test("ten embeds take no focus, scroll, history or socket until one is used", async ({
  page,
  host,
  queuelab,
}) => {
  test.slow();
  const sockets = [];
  page.on("websocket", (socket) => sockets.push(socket));
  await page.goto(
    host.page(
      `<input autofocus aria-label="Notes">${iframe(queuelab.origin, "ops=enqueue+1..40&at=39.2").repeat(10)}`,
    ),
  );
  await expect
    .poll(() => page.evaluate(() => messages.filter(({ subject }) => subject === "lti.frameResize").length))
    .toBeGreaterThanOrEqual(10);
  const entries = await page.evaluate(() => history.length);
  expect(await page.evaluate(() => scrollY)).toBe(0);
  await expect(page.getByLabel("Notes")).toBeFocused();
  expect(sockets).toHaveLength(0);

  const frame = page.frameLocator("iframe").first();
  await button(frame, "Dequeue").click();
  await frame.getByText("Examples", { exact: true }).click();
  await frame.getByRole("link", { name: /^Figure 4/ }).click();
  await expect(frame.locator(".contents")).toHaveText("Q = (0, 1, 2)");
  expect(sockets).toHaveLength(1);
  expect(await page.evaluate(() => history.length)).toBe(entries);
});
