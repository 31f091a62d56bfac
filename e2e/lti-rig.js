// What the LTI tests run against: the mock platform with a tiny host, and browsers that block cookies.
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { promisify } from "node:util";

const BLOCK = 2;
const BLOCK_THIRD_PARTY = 1;

/**
 * Builds and starts internal/lti/ltitest/demo.
 * @param {string[]} args
 * @returns {Promise<{ tool: string, platform: string, invitation: string, stop: () => Promise<void> }>}
 */
export async function startDemo(args) {
  // One for each worker, as one may be running it while another builds.
  const binary = `.cache/lti-demo-${process.env.TEST_PARALLEL_INDEX}`;
  await promisify(execFile)("go", ["build", "-buildvcs=false", "-o", binary, "./internal/lti/ltitest/demo"]);
  const child = spawn(binary, args, { stdio: ["ignore", "pipe", "inherit"] });
  const exited = once(child, "exit");
  const [line] = await Promise.race([once(createInterface(child.stdout), "line"), exited]);
  return {
    ...JSON.parse(line),
    async stop() {
      child.kill();
      await exited;
    },
  };
}

/**
 * Writes a Chromium profile that blocks third-party cookies, as its settings page would.
 * @param {string} folder
 * @param {boolean} partitionedToo also blocks every cookie of localhost inside a page of 127.0.0.1
 */
export async function writeBlockingProfile(folder, partitionedToo) {
  const cookies = partitionedToo ? { "localhost,127.0.0.1": { setting: BLOCK } } : {};
  const profile = { cookie_controls_mode: BLOCK_THIRD_PARTY, content_settings: { exceptions: { cookies } } };
  await mkdir(join(folder, "Default"), { recursive: true });
  await writeFile(join(folder, "Default", "Preferences"), JSON.stringify({ profile }));
}
