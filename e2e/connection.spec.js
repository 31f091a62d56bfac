import { button, expect, lane, test } from "./fixtures.js";
import { startQueuelab } from "./servers.js";

for (const signal of ["SIGTERM", "SIGKILL"]) {
  test(`play goes on when the server comes back after ${signal}`, async ({ page }) => {
    test.slow();
    let server = await startQueuelab();
    try {
      await page.goto(`${server.origin}/?ops=enqueue+1..8&at=0`);
      await page.locator("#speed").selectOption("10");
      await page.locator("#play").click();
      await expect(page.locator("#where")).toContainText("operation 1 ");
      await server.stop(signal);
      await expect(page.locator("#connection")).toContainText("Trying again", { timeout: 20_000 });

      const reconnected = page.waitForEvent("websocket").then(async function untilUsed(socket) {
        const next = page.waitForEvent("websocket");
        const used = socket.waitForEvent("framereceived");
        next.catch(() => {});
        return used.catch(async () => untilUsed(await next));
      });
      server = await startQueuelab([], server.port);
      await expect(page.locator("#where")).toHaveText("operation 8 of 8 · done", { timeout: 40_000 });
      await expect(page.locator("#connection")).toBeEmpty();
      await button(page, "Dequeue").click();
      await reconnected;
    } finally {
      await server.stop();
    }
  });
}

const brokenProxies = {
  "refuses sockets": (socket) => socket.close(),
  "accepts sockets and passes nothing on": () => {},
};
for (const [fault, route] of Object.entries(brokenProxies)) {
  test(`the page goes on over HTTP behind a proxy that ${fault}`, async ({ page }) => {
    await page.routeWebSocket("/ws", route);
    await page.goto("/?ops=enqueue+1");
    await page.locator("#speed").selectOption("10");
    await page.locator("#enqueue").click();
    await expect(page.locator("#where")).toHaveText("operation 2 of 2 · done", { timeout: 20_000 });
    await expect(lane(page, 1).locator(".contents")).toHaveText("Q = (1, 2)");
  });
}

test("a busy server is asked again until it answers", async ({ page }) => {
  let busy = false;
  await page.routeWebSocket("/ws", (socket) => {
    const server = socket.connectToServer();
    socket.onMessage((text) => {
      if (busy) socket.send(JSON.stringify({ id: JSON.parse(text).id, error: { says: "Busy.", busy } }));
      else server.send(text);
    });
  });
  await page.goto("/?ops=enqueue+1");
  busy = true;
  await button(page, "Dequeue").click();
  await expect(page.locator("#connection")).toContainText("busy");
  busy = false;
  await expect(page.locator("#timeline button")).toHaveText(["enqueue 1", "dequeue"]);
});
