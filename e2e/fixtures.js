import { deflateRawSync } from "node:zlib";
import AxeBuilder from "@axe-core/playwright";
import { test as base, expect } from "@playwright/test";
import { startHost, startQueuelab } from "./servers.js";

export { expect };

export const test = base.extend({
  queuelab: [
    async ({}, use) => {
      const server = await startQueuelab();
      await use(server);
      await server.stop();
    },
    { scope: "worker" },
  ],
  baseURL: ({ queuelab }, use) => use(queuelab.origin),
  host: async ({}, use) => {
    const host = await startHost();
    await use(host);
    host.stop();
  },
  // Any script error or policy violation fails the test that met it.
  page: async ({ page }, use) => {
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    page.on("console", (message) => {
      if (/Content Security Policy/.test(message.text()) && !/frame-ancestors/.test(message.text()))
        errors.push(message.text());
    });
    await use(page);
    expect(errors).toEqual([]);
  },
});

/** Returns a source as a link's codeN. */
export function encodeCode(source) {
  return deflateRawSync(source).toString("base64url");
}

/** Returns a lane, counted from 1, of a page or a frame. */
export function lane(scope, number) {
  return scope.locator(".lane").nth(number - 1);
}

export function button(scope, name) {
  return scope.getByRole("button", { name, exact: true });
}

export async function expectAccessible(page) {
  const tags = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
  const { violations } = await new AxeBuilder({ page }).withTags(tags).analyze();
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.target).join(", ")}`)).toEqual(
    [],
  );
}

/** Returns how far a page or frame reaches past its window, to the right and downwards. */
export function overflow(scope) {
  return scope.locator("html").evaluate((html) => ({
    x: html.scrollWidth - html.clientWidth,
    y: html.scrollHeight - html.clientHeight,
  }));
}
