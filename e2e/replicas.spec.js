import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmod, mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test as base, button, expect } from "./fixtures.js";
import { startQueuelab } from "./servers.js";

async function freePort() {
  const server = createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

async function startReplica() {
  const metrics = `127.0.0.1:${await freePort()}`;
  const replica = await startQueuelab(["-metrics-addr", metrics]);
  const metric = async (name) => {
    const text = await (await fetch(`http://${metrics}/metrics`)).text();
    return Number(text.match(new RegExp(`^queuelab_${name} (.*)$`, "m"))[1]);
  };
  return { ...replica, metric };
}

/** Starts nginx with deploy/nginx.conf, changed only in its addresses and in where it keeps files. */
async function startNginx(replicas) {
  const folder = await mkdtemp(join(tmpdir(), "queuelab-nginx-"));
  await chmod(folder, 0o755); // its workers drop root
  const port = await freePort();
  const temporary = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"];
  let config = await readFile("deploy/nginx.conf", "utf8");
  for (const [from, to] of [
    ["127.0.0.1:8081", `127.0.0.1:${replicas[0].port}`],
    ["127.0.0.1:8082", `127.0.0.1:${replicas[1].port}`],
    ["listen 80;", `listen 127.0.0.1:${port};`],
    ["/var/log/nginx/", `${folder}/`],
    ["/run/", `${folder}/`],
    ["\nhttp {", `\nhttp { ${temporary.map((kind) => `${kind}_temp_path ${folder}/${kind};`).join(" ")}`],
  ]) {
    expect(config).toContain(from);
    config = config.replaceAll(from, to);
  }
  await writeFile(join(folder, "nginx.conf"), config);
  const child = spawn("nginx", ["-e", "stderr", "-c", join(folder, "nginx.conf"), "-g", "daemon off;"], {
    stdio: ["ignore", "ignore", "inherit"],
  });
  const exited = once(child, "exit");
  return {
    origin: `http://127.0.0.1:${port}`,
    logs: async () =>
      (await readFile(join(folder, "access.log"), "utf8")) +
      (await readFile(join(folder, "error.log"), "utf8")),
    async stop() {
      child.kill("SIGTERM");
      await exited;
      await rm(folder, { recursive: true });
    },
  };
}

const test = base.extend({
  replicas: async ({}, use) => {
    const replicas = [await startReplica(), await startReplica()];
    await use(replicas);
    await Promise.all(replicas.map((replica) => replica.stop()));
  },
  nginx: async ({ replicas }, use) => {
    const nginx = await startNginx(replicas);
    try {
      await expect(() => fetch(`${nginx.origin}/healthz`)).toPass({ timeout: 15_000 });
      await use(nginx);
    } finally {
      await nginx.stop();
    }
  },
  baseURL: ({ nginx }, use) => use(nginx.origin),
});

for (const signal of ["SIGKILL", "SIGTERM"]) {
  test(`play goes on from the same step when the replica in use gets ${signal}`, async ({
    page,
    replicas,
  }) => {
    test.slow();
    await page.goto("/?ops=enqueue+1..16&at=0");
    const scrubber = page.locator("#scrubber");
    // A reload would lose this list, and a skipped or repeated step would show in it.
    await scrubber.evaluate((input) => {
      window.shown = [0];
      const note = () =>
        window.shown.at(-1) === input.valueAsNumber || window.shown.push(input.valueAsNumber);
      new MutationObserver(note).observe(document.querySelector("#where"), { childList: true });
    });
    await page.locator("#play").click();
    const sockets = () => Promise.all(replicas.map((replica) => replica.metric("sockets")));
    await expect.poll(sockets, { timeout: 15_000 }).toContain(1);
    const [inUse, other] = (await sockets())[0] ? replicas : replicas.toReversed();
    await expect(scrubber).not.toHaveValue("0");

    await inUse.stop(signal);
    const [stoppedAt, framesBefore] = [
      Number(await scrubber.inputValue()),
      await other.metric("frames_total"),
    ];
    await page.locator("#speed").selectOption("10");
    await expect(page.locator("#where")).toHaveText("operation 16 of 16 · done", { timeout: 60_000 });

    const last = Number(await scrubber.getAttribute("max"));
    const fetchedAhead = 30;
    expect(stoppedAt).toBeLessThan(last - fetchedAhead);
    expect(await page.evaluate(() => window.shown)).toEqual([...Array(last + 1).keys()]);
    expect(await other.metric("frames_total")).toBeGreaterThan(framesBefore);
    await expect.poll(() => other.metric("sockets"), { timeout: 15_000 }).toBe(1);
    await button(page, "Dequeue").click();
    await expect(page.locator("#where")).toContainText("operation 17 of 17");
  });
}

test("nginx passes long links and large bodies on, and logs neither", async ({
  request,
  replicas,
  nginx,
}) => {
  await replicas[0].stop("SIGKILL");
  const script = (count) => Array.from({ length: count }, (_, i) => `enqueue classified${i}x`).join(",");
  const redirected = await request.post("/", {
    form: { do: "script", script: script(510) },
    maxRedirects: 0,
  });
  expect(redirected.status()).toBe(303);
  expect(redirected.headers().location.length).toBeGreaterThan(7000);

  const trace = await request.get(`/api/trace?lanes=blank&ops=${encodeURIComponent(script(2000))}`);
  expect((await trace.json()).ops).toHaveLength(2000);

  const refused = await request.post("/api/check", { data: { code: "x".repeat(1 << 20) } });
  expect((await refused.json()).error.says).toContain("limit of 1024 KiB");

  await expect.poll(nginx.logs).toContain("/api/check 413");
  expect(await nginx.logs()).not.toContain("classified");
});
