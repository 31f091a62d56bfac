// The processes and loopback servers that browser tests run against.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import { createInterface } from "node:readline";

export const BINARY = process.env.QUEUELAB_BINARY ?? ".cache/queuelab";

/** Starts queuelab on a port, 0 for any, and resolves once it has printed its address. */
export async function startQueuelab(args = [], port = 0) {
  const child = spawn(BINARY, ["-addr", `127.0.0.1:${port}`, ...args], {
    stdio: ["ignore", "pipe", "ignore"],
  });
  const exited = once(child, "exit");
  const [line] = await Promise.race([once(createInterface(child.stdout), "line"), exited]);
  const url = new URL(String(line).match(/http:\S+/)[0]);
  return {
    origin: url.origin,
    port: Number(url.port),
    async stop(signal = "SIGTERM") {
      child.kill(signal);
      await exited;
    },
  };
}

/** Starts a node:http or node:https server on any loopback port. */
export async function listen(server, scheme = "http") {
  const sockets = new Set();
  server.on("connection", (socket) => sockets.add(socket));
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    origin: `${scheme}://127.0.0.1:${server.address().port}`,
    stop() {
      for (const socket of sockets) socket.destroy();
      server.close();
    },
  };
}

/** Starts a course site on another origin. Its pages keep what their frames post in `window.messages`. */
export async function startHost() {
  const pages = [];
  const server = createServer((request, response) => {
    response.setHeader("Content-Type", "text/html; charset=utf-8");
    response.end(`<!doctype html><html lang="en"><title>Course</title><body style="margin:0">
      <script>window.messages = []; addEventListener("message", (event) => messages.push(event.data))</script>
      ${pages[request.url.slice(1)] ?? ""}`);
  });
  const host = await listen(server);
  return { ...host, page: (html) => `${host.origin}/${pages.push(html) - 1}` };
}
