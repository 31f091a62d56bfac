import { execFileSync } from "node:child_process";
import { request } from "node:http";
import { createServer } from "node:https";
import { connect } from "node:net";
import { expect, lane, test } from "./fixtures.js";
import { listen, startHost, startQueuelab } from "./servers.js";

const PREFIX = "/cs2/queues";

test.use({ ignoreHTTPSErrors: true });

/** Starts an HTTPS proxy that, like nginx by default, replaces Host. It notes every address outside the prefix. */
async function startProxy(backend, rewrite) {
  const selfSigned = "req -x509 -newkey rsa:2048 -nodes -subj /CN=127.0.0.1 -keyout - -out -".split(" ");
  const pem = execFileSync("openssl", selfSigned, { stdio: ["ignore", "pipe", "ignore"] });
  const strays = [];
  const forward = ({ url, headers }) => {
    if (!url.startsWith(PREFIX)) strays.push(url);
    return { path: rewrite(url), headers: { ...headers, host: `127.0.0.1:${backend.port}` } };
  };
  const server = createServer({ key: pem, cert: pem }, (incoming, outgoing) => {
    const options = { ...forward(incoming), host: "127.0.0.1", port: backend.port, method: incoming.method };
    const passed = request(options, (answer) =>
      answer.pipe(outgoing.writeHead(answer.statusCode, answer.headers)),
    );
    incoming.pipe(passed).on("error", () => outgoing.destroy());
  });
  server.on("upgrade", (incoming, socket) => {
    const { path, headers } = forward(incoming);
    const lines = Object.entries(headers).map(([name, value]) => `${name}: ${value}\r\n`);
    const passed = connect(backend.port, "127.0.0.1");
    passed.write(`GET ${path} HTTP/1.1\r\n${lines.join("")}\r\n`);
    socket.pipe(passed).pipe(socket);
    for (const end of [socket, passed]) end.on("error", () => end.destroy());
  });
  return { ...(await listen(server, "https")), strays };
}

const rewrites = { keeps: (url) => url, strips: (url) => url.slice(PREFIX.length) };
for (const [verb, rewrite] of Object.entries(rewrites)) {
  test(`every address is right behind an HTTPS proxy that ${verb} the prefix`, async ({ page }) => {
    const backend = {};
    const proxy = await startProxy(backend, rewrite);
    const base = proxy.origin + PREFIX;
    Object.assign(backend, await startQueuelab(["-base-url", base]));
    try {
      const streamed = page.waitForEvent("websocket").then(async (socket) => {
        await socket.waitForEvent("framereceived");
        return socket.url();
      });
      await page.goto(`${base}/?ops=enqueue+1`);
      expect(await streamed).toBe(`${base.replace("https", "wss")}/ws`);
      await page.locator("#speed").selectOption("10");
      await page.locator("#enqueue").click();
      await expect(lane(page, 1).locator(".contents")).toHaveText("Q = (1, 2)");
      await page.locator("#share").click();
      await expect(page.frameLocator("#share-preview iframe").locator("#open-full")).toBeAttached();
      for (const field of ["link", "snippet", "markdown"]) {
        expect(await page.locator(`#share-${field}`).inputValue()).toContain(`${base}/`);
      }
      for (const route of ["/", "/embed", "/check", "/lessons", "/compare", "/nowhere"]) {
        await page.goto(base + route);
        const addresses = await page
          .locator("a[href], link[rel=alternate], form, [formaction]")
          .evaluateAll((all) => all.map((element) => element.href ?? element.formAction ?? element.action));
        const ours = addresses.filter((address) => address.includes("127.0.0.1"));
        expect(ours.length).toBeGreaterThan(0);
        expect(ours.filter((address) => !address.startsWith(`${base}/`))).toEqual([]);
      }
      expect(proxy.strays).toEqual([]);
    } finally {
      await page.goto("about:blank");
      proxy.stop();
      await backend.stop();
    }
  });
}

test("-frame-ancestors lets one course site embed, and no other", async ({ page, host }) => {
  const [server, stranger] = await Promise.all([
    startQueuelab(["-frame-ancestors", host.origin]),
    startHost(),
  ]);
  const embed = `<iframe src="${server.origin}/embed" title="Queue"></iframe>`;
  try {
    await page.goto(host.page(embed));
    await expect(page.frameLocator("iframe").locator(".lane")).toHaveCount(2);
    await page.goto(stranger.page(embed));
    await expect(page.frameLocator("iframe").locator(".lane")).toHaveCount(0);
  } finally {
    stranger.stop();
    await server.stop();
  }
});
