// Package lti in a browser that blocks third-party cookies. Its refusals are tested in Go.
import { test as base, expect } from "@playwright/test";
import { button, expectAccessible } from "./fixtures.js";
import { providerAddresses, startProvider } from "./lti-provider.js";
import { startDemo, writeBlockingProfile } from "./lti-rig.js";

/**
 * Returns a fixture: a browser with a profile of its own, shared by the tests.
 * @param {boolean} partitionedToo
 */
function blockingBrowser(partitionedToo) {
  const fixture = async ({ playwright, launchOptions }, use, { project, workerIndex }) => {
    const folder = `${project.outputDir}/lti-profile-${workerIndex}-${partitionedToo}`;
    await writeBlockingProfile(folder, partitionedToo);
    const context = await playwright.chromium.launchPersistentContext(folder, launchOptions);
    await use(context);
    await context.close();
  };
  return [fixture, { scope: "worker" }];
}

/**
 * Gives a test a page, and fails it on any script error or policy violation.
 * @param {import("@playwright/test").BrowserContext} context
 * @param {(page: import("@playwright/test").Page) => Promise<void>} use
 */
async function watchedPage(context, use) {
  const page = await context.newPage();
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("console", (message) => {
    if (/Content Security Policy/.test(message.text())) errors.push(message.text());
  });
  await use(page);
  await page.close();
  expect(errors).toEqual([]);
}

const test = base.extend({
  lti: [
    async ({}, use) => {
      const provider = await startProvider();
      const demo = await startDemo(["-platform", JSON.stringify(provider.entry)]);
      await use({ ...demo, provider });
      await demo.stop();
      provider.stop();
    },
    { scope: "worker", timeout: 120_000 },
  ],
  blocking: blockingBrowser(false),
  blockingAll: blockingBrowser(true),
  page: ({ blocking }, use) => watchedPage(blocking, use),
  cookieless: ({ blockingAll }, use) => watchedPage(blockingAll, use),
});

// One worker, so that the host is built and the browsers start only once.
test.describe.configure({ mode: "default" });

/** @param {import("@playwright/test").Page} page */
const activity = (page) => page.frameLocator("[name=tool]");

/**
 * Returns which of a plain and a partitioned cookie the activity's frame can keep.
 * @param {import("@playwright/test").Page} page
 */
function cookiesKept(page) {
  return page.frame("tool").evaluate(() => {
    for (const cookie of ["plain=1", "partitioned=1; Partitioned"]) {
      // biome-ignore lint/suspicious/noDocumentCookie: a blocked cookie is to fail silently
      document.cookie = `${cookie}; Secure; SameSite=None`;
    }
    return document.cookie;
  });
}

/**
 * @param {import("@playwright/test").Page | import("@playwright/test").FrameLocator} scope
 * @param {string} word
 */
async function earnFullScore(scope, word) {
  await expect(scope.getByRole("heading")).toHaveText(`learner in ${word}`);
  await scope.getByLabel("Type the word").fill(word);
  await button(scope, "Hand in").click();
  await expect(scope.getByText("Your grade is 100%.")).toBeVisible();
}

test("a partitioned cookie carries a launch to the gradebook", async ({ page, lti }) => {
  await page.goto(`${lti.platform}/course?custom_word=ring`);
  await earnFullScore(activity(page), "ring");
  expect(await cookiesKept(page)).toBe("partitioned=1");
  expect(await (await fetch(`${lti.platform}/test/grade`)).json()).toMatchObject({ fraction: 1 });
});

for (const storage of ["_parent", "storage"]) {
  test(`with no cookie, the platform's storage in ${storage} carries it`, async ({ cookieless, lti }) => {
    await cookieless.goto(`${lti.platform}/course?custom_word=ring&storage=${storage}`);
    await expect(activity(cookieless).getByRole("heading")).toHaveText("learner in ring");
    expect(await cookiesKept(cookieless)).toBe("");
    const keeper = cookieless.frame(storage) ?? cookieless;
    await expect.poll(() => keeper.evaluate(() => window.kept.size)).toBe(0);
  });
}

for (const [lack, query] of [
  ["no storage", "link=a"],
  ["a storage frame that is missing", "link=b&storage=missing"],
]) {
  test(`with no cookie and ${lack}, a new window carries it`, async ({ cookieless, lti }) => {
    await cookieless.goto(`${lti.platform}/course?custom_word=ring&${query}`);
    const opened = cookieless.context().waitForEvent("page");
    await activity(cookieless).getByRole("link", { name: "Open in a new window" }).click();
    await earnFullScore(await opened, "ring");
  });
}

test("an instructor's pick goes back to the course", async ({ page, lti }) => {
  await page.goto(`${lti.platform}/course?pick=1&role=Instructor`);
  await activity(page).getByLabel("Word").fill("<b>ring</b>");
  await button(activity(page), "Add").click();
  await expect(activity(page).getByRole("listitem")).toHaveText("<b>ring</b>");
});

test("an administrator registers the tool by invitation", async ({ page, lti }) => {
  await page.goto(`${lti.platform}/course?${new URLSearchParams({ register: lti.invitation })}`);
  const entry = JSON.parse(await activity(page).locator("pre").innerText());
  expect(entry).toMatchObject({ issuer: lti.platform, deployments: ["deployment-1"] });
  await expectAccessible(page);
  await button(activity(page), "Finish").click();
  await expect(page.locator("body")).toHaveText("Registered");
});

test("oidc-provider launches a signed-in learner, and grants a token for the score", async ({
  page,
  lti,
}) => {
  await lti.provider.serve(lti.tool);
  const { signIn, login } = providerAddresses(lti.provider.entry, lti.tool);
  await page.goto(login);
  await expect(page.getByText("did not sign you in")).toBeVisible();
  await page.goto(signIn);
  await page.goto(login);
  await earnFullScore(page, "deque");
  expect(lti.provider.scores).toMatchObject([{ userId: "learner-1", scoreGiven: 100, scoreMaximum: 100 }]);
});
