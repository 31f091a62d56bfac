import { gzipSync } from "node:zlib";
import { button, expect, expectAccessible, lane, overflow, test } from "./fixtures.js";

const chips = (page) => page.locator("#timeline button");

/** Counts what a page's sockets carry, both ways. */
function watchWire(page) {
  const wire = { bytes: 0 };
  page.on("websocket", (socket) => {
    for (const type of ["framesent", "framereceived"])
      socket.on(type, ({ payload }) => (wire.bytes += Buffer.byteLength(payload)));
  });
  return wire;
}

test("a bare address opens paused, and the arrow keys reach the last-element dequeue", async ({ page }) => {
  await page.goto("/");
  await expect(page.locator("#watch")).toContainText("watch the last dequeue");
  await expect(page.locator("#play")).toHaveText("Play");
  await page.keyboard.press("Shift+ArrowRight");
  for (let step = 0; step < 4; step++) await page.keyboard.press("ArrowRight");

  await expect(page.locator("#where")).toHaveText("operation 4 of 4 · step 4 of 5");
  await expect(lane(page, 1).locator(".code [aria-current]")).toHaveText("R = H;");
  await expect(lane(page, 1).locator(".code mark")).toHaveText("true");
  await expect(lane(page, 1).locator(".says")).toContainText("R moves from n3 to n1");
  await expect(lane(page, 2).locator(".says")).toContainText("Done in 3 steps, with no test");
  await expect(page.locator("#announcer")).toContainText("R moves from n3 to n1");
  await expect(page).toHaveURL(/&at=4\.4$/);

  await page.keyboard.press("ArrowLeft");
  await expect(page).toHaveURL(/&at=4\.3$/);
  await page.keyboard.press("Shift+ArrowRight");
  await expect(page.locator("#summary")).toContainText("5 steps");
});

for (const locale of ["en-GB", "zh-CN"]) {
  test.describe(locale, () => {
    test.use({ locale });

    test("the first view is under 27 kB gzipped, in at most 5 requests to its own host", async ({
      page,
      queuelab,
    }) => {
      const responses = [];
      const streamed = [];
      page.on("response", (response) => responses.push(response));
      page.on("websocket", (socket) => socket.on("framereceived", ({ payload }) => streamed.push(payload)));
      await page.goto("/");
      await expect(page.locator("html")).toHaveAttribute("data-locale", locale.slice(0, 2));
      await expect.poll(() => streamed.some((message) => message.includes('"done"'))).toBe(true);

      const sizes = await Promise.all(
        responses.map(async (response) => gzipSync(await response.body()).length),
      );
      expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(26_959);
      expect(responses.length + 1).toBeLessThanOrEqual(5); // the socket is one more
      expect(new Set(responses.map((response) => new URL(response.url()).origin))).toEqual(
        new Set([queuelab.origin]),
      );
    });
  });
}

test("the first press acts on the queue on screen, and the script stays whole", async ({ page }) => {
  const script = ["enqueue 0", "enqueue 1", "dequeue", "dequeue"];
  const expectScreen = async (where, contents, operations) => {
    await expect(page.locator("#where")).toHaveText(`operation ${where} · done`);
    await expect(page.locator("#play")).toHaveText("Play");
    await expect(page.locator(".contents")).toHaveText([contents, contents]);
    await expect(chips(page)).toHaveText(operations);
  };
  await page.goto("/");
  const blue = await page.locator("#play").evaluate((play) => getComputedStyle(play).backgroundColor);
  await expect(page.locator("#enqueue")).not.toHaveCSS("background-color", blue);
  await page.locator("#speed").selectOption("10");
  await button(page, "Dequeue").click();
  await expectScreen("3 of 4", "Q = (1)", script);
  await expect(page.locator(".canvas svg > .out")).toHaveText(["0out", "0out"]);
  await button(page, "Undo").click();
  await expectScreen("2 of 4", "Q = (0, 1)", script);

  await button(page, "Enqueue").click();
  await button(page, "Enqueue").click();
  await expectScreen("4 of 6", "Q = (0, 1, 2, 3)", script.toSpliced(2, 0, "enqueue 2", "enqueue 3"));
  for (let press = 0; press < 3; press++) await button(page, "Undo").click();
  await expectScreen("1 of 4", "Q = (0)", script);
});

test("a step costs under 1,000 bytes, with all that the socket carries both ways", async ({ page }) => {
  const wire = watchWire(page);
  await page.goto("/?ops=enqueue+1..6,dequeue+x6&at=0");
  const steps = Number(await page.locator("#scrubber").getAttribute("max"));
  for (let step = 0; step < steps; step++) await page.locator("#step").click();
  await expect(page.locator("#where")).toHaveText("operation 12 of 12 · done");
  expect(wire.bytes / steps).toBeGreaterThan(100);
  expect(wire.bytes / steps).toBeLessThan(1000);
});

test("so does a step of the opening example, and one that a button brings", async ({ page }) => {
  const wire = watchWire(page);
  const lastFrame = async () => Number(await page.locator("#scrubber").getAttribute("max"));
  await page.goto("/");
  const first = Number(await page.locator("#scrubber").inputValue());
  await page.locator("#speed").selectOption("10");
  await page.locator("#play").click();
  await expect(page.locator("#where")).toHaveText("operation 4 of 4 · done");
  const [played, steps] = [wire.bytes, (await lastFrame()) - first];
  expect(played / steps).toBeLessThan(1000);

  for (const [i, name] of ["Enqueue", "Enqueue", "Dequeue", "Enqueue", "Dequeue", "Dequeue"].entries()) {
    await button(page, name).click();
    await expect(page.locator("#where")).toHaveText(`operation ${i + 5} of ${i + 5} · done`);
  }
  expect((wire.bytes - played) / ((await lastFrame()) - first - steps)).toBeLessThan(1000);
  const built = await page
    .locator(".canvas")
    .evaluateAll((all) => all.map((each) => each.firstChild.ariaLabel));
  await expect(page).not.toHaveURL(/[?&]at=(?!10(&|$))/); // after a burst of steps, the address follows late
  await page.goto(page.url().replace("/?", "/embed?"));
  expect(
    await page.locator(".canvas").evaluateAll((all) => all.map((each) => each.firstChild.ariaLabel)),
  ).toEqual(built);
});

test("a replica with other forms, or one that knows no changes, is understood", async ({ page }) => {
  const spoilers = [(request) => (request.forms = "other"), (request) => delete request.changes];
  let spoil;
  await page.routeWebSocket("/ws", (socket) => {
    const server = socket.connectToServer();
    socket.onMessage((text) => {
      const request = JSON.parse(text);
      spoil(request);
      server.send(JSON.stringify(request));
    });
  });
  for (spoil of spoilers) {
    await page.goto("/");
    await page.locator("#next").click();
    await expect(lane(page, 1).locator("svg")).toHaveAttribute("aria-label", /n3 \(front, rear\) holds 1/);
  }
});

test("a chosen theme goes along to the lessons", async ({ page }) => {
  await page.goto("/");
  await page.getByText("More", { exact: true }).click();
  await button(page, "Dark").click();
  await expect(page.locator("html")).toHaveCSS("color-scheme", "dark");
  await page.getByRole("link", { name: "Lessons" }).click();
  await page.getByRole("link", { name: "The ring", exact: true }).click();
  await page.getByRole("link", { name: "Next part" }).click();
  await expect(chips(page)).toHaveText(["enqueue 2", "enqueue 3"]);
  await expect(page.locator("html")).toHaveCSS("color-scheme", "dark");
});

test("on a phone the More menu opens what the toolbar has no room for", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 750 });
  await page.goto("/");
  const more = page.getByText("More", { exact: true });
  await more.click();
  await button(page, "Operations as text…").click();
  await expect(page.locator("#script")).toBeFocused();
  await page.locator("#script").fill("enqueue a");
  await page.locator("#run-script").click();
  await expect(chips(page)).toHaveText(["enqueue a"]);
  await expect(more).toBeFocused();

  await more.click();
  await page.getByLabel("Show more of each lane").check();
  await expect(page.locator(".counters:visible")).toHaveCount(2);
  await button(page, "Open an example…").click();
  await page.getByRole("link", { name: /^Figure 4/ }).click();
  await expect(page.locator(".contents")).toHaveText("Q = (0, 1, 2)");
});

test("submitted operations play through, and the focus stays in the value box", async ({ page }) => {
  await page.goto("/?ops=");
  await page.locator("#speed").selectOption("10");
  await page.locator("#value").fill("7");
  await page.keyboard.press("Enter");
  await expect(lane(page, 1).locator(".contents")).toHaveText("Q = (7)");
  await expect(page.locator("#value")).toBeFocused();
  await expect(page.locator("#value")).toHaveValue("8");

  for (let press = 0; press < 3; press++) await page.keyboard.press("Enter");
  await button(page, "Dequeue").click();
  await expect(page.locator("#where")).toHaveText("operation 5 of 5 · done");
  await expect(lane(page, 2).locator(".contents")).toHaveText("Q = (8, 9, 10)");
  await expect(button(page, "Dequeue")).toBeFocused();
});

test("a reload keeps the scenario and the step", async ({ page }) => {
  await page.goto("/?ops=enqueue+a&lanes=lazy,plain");
  await button(page, "Dequeue").click();
  await expect(chips(page)).toHaveCount(2);
  await chips(page).first().click();
  await page.locator("#step").click();
  await expect(page.locator("#where")).toContainText("operation 1 of 2 · step 2");
  const before = await page.locator(".says").allInnerTexts();
  await page.reload();
  await expect(page.locator("#where")).toContainText("operation 1 of 2 · step 2");
  expect(await page.locator(".says").allInnerTexts()).toEqual(before);
});

test("undo takes back an operation, and also a clear", async ({ page }) => {
  await page.goto("/?ops=enqueue+1..3");
  await button(page, "Undo").click();
  await expect(chips(page)).toHaveText(["enqueue 1", "enqueue 2"]);
  await button(page, "Clear").click();
  await expect(chips(page)).toHaveCount(0);
  await button(page, "Undo").click();
  await expect(chips(page)).toHaveText(["enqueue 1", "enqueue 2"]);
});

test("a dequeue on an empty queue is refused, and the scenario goes on", async ({ page }) => {
  await page.goto("/?ops=dequeue,enqueue+1&at=1");
  await expect(lane(page, 1).locator(".says")).toContainText("empty");
  await page.locator("#next").click();
  await expect(lane(page, 1).locator(".contents")).toHaveText("Q = (1)");
});

test("lanes can be switched, added and removed", async ({ page }) => {
  await page.goto("/?ops=enqueue+1..3,dequeue");
  await page.locator("#queue1").selectOption("lazy");
  await expect(lane(page, 1).locator(".facts")).toContainText("capacity 3");
  await page.getByText("More", { exact: true }).click();
  await button(page, "Add a lane").click();
  await expect(page).toHaveURL(/lanes=lazy,blank,plain/);
  await button(page, "Remove lane 2").click();
  await expect(page).toHaveURL(/lanes=lazy,plain/);
  await expect(page.locator(".contents")).toHaveText(["Q = (2, 3)", "Q = (2, 3)"]);
});

test("a mistake in the script gets its place and a suggestion, and the text is kept", async ({ page }) => {
  await page.goto("/?ops=");
  await page.getByText("Edit as text").click();
  await page.locator("#script").fill("enqueue 1\n  enqeue 2");
  await page.locator("#run-script").click();
  await expect(page.locator("#script-problem")).toContainText(/Line 2, column 3.*enqeue.*enqueue/);
  await expect(page.locator("#script")).toHaveValue("enqueue 1\n  enqeue 2");
  await page.locator("#use-fix").click();
  await expect(chips(page)).toHaveText(["enqueue 1", "enqueue 2"]);
});

test("the examples menu has the paper's eight figures", async ({ page }) => {
  await page.goto("/");
  await page.getByText("Examples", { exact: true }).click();
  await expect(page.getByRole("link", { name: /^Figure \d/ })).toHaveCount(8);
  await page.getByRole("link", { name: /^Figure 7/ }).click();
  await expect(page.locator(".contents")).toHaveText("Q = (1, 2, 3)");
});

test("the scrubber reaches any step of the longest scenario", async ({ page }) => {
  await page.goto("/?ops=enqueue+1..2000&at=0");
  await page.locator("#scrubber").fill("6000");
  await expect(page.locator("#where")).toHaveText("operation 1000 of 2000 · done");
  await expect(lane(page, 1).locator("svg")).toContainText(/\d+ more/);
});

test("frames are fetched ahead, so a step needs no network", async ({ page, context }) => {
  let answering = true;
  let answered = false;
  await page.routeWebSocket("/ws", (socket) => {
    socket.connectToServer().onMessage((message) => {
      if (answering) socket.send(message);
      answered ||= message.includes('"at":"3.2"');
    });
  });
  await page.goto("/");
  await expect.poll(() => answered).toBe(true);
  answering = false;
  await context.route("/api/frames", (route) => route.abort());
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("ArrowRight");
  await expect(page.locator("#where")).toContainText("operation 3 of 4 · step 2");
});

for (const colorScheme of ["light", "dark"]) {
  for (const viewport of [
    { width: 1366, height: 768 },
    { width: 360, height: 740 },
  ]) {
    test(`${colorScheme} at ${viewport.width} px: accessible, and the controls are in reach`, async ({
      page,
    }) => {
      test.slow();
      await page.emulateMedia({ colorScheme });
      await page.setViewportSize(viewport);
      for (const address of ["/?ops=enqueue+0,dequeue&at=2.4", "/?ops=dequeue!&lanes=header,lazy"]) {
        await page.goto(address);
        await page.getByText("Legend").click();
        await expectAccessible(page);
        await page.keyboard.press("Escape");
        await expectAccessible(page);
        await expect(page.locator("#step")).toBeInViewport({ ratio: 1 });
        const { x, y } = await overflow(page);
        expect(x).toBe(0);
        if (viewport.width === 1366) expect(y).toBe(0);
      }
    });
  }
}
