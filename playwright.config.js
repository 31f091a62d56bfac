import { defineConfig } from "@playwright/test";
import { findBrowser } from "./e2e/browsers.js";

// There is no webServer: the fixtures start the binary themselves, so that a test can restart it.
export default defineConfig({
  testDir: "e2e",
  testMatch: "*.spec.js",
  fullyParallel: true,
  workers: 2,
  // This only ends a test that hangs. Several take 20 seconds on two cores, and half as long again when those are shared.
  timeout: 60_000,
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  use: {
    browserName: "chromium",
    viewport: { width: 1366, height: 768 },
    screenshot: "only-on-failure",
    launchOptions: {
      // With none found, Playwright uses the one it downloaded.
      executablePath: findBrowser("CHROMIUM", ["chromium", "chromium-browser"]),
      // The tests talk to loopback only, and so should the browser.
      args: [
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-gpu",
        "--disable-quic",
        "--disable-sync",
        "--no-first-run",
      ],
    },
  },
});
