import { readFileSync } from "node:fs";
import { crc32 } from "node:zlib";
import { expect, expectAccessible, overflow, test } from "./fixtures.js";

/** A zip whose files are stored as they are. */
function zipOf(files) {
  const words = (...values) => Buffer.from(Uint16Array.from(values).buffer);
  const longs = (...values) => Buffer.from(Uint32Array.from(values).buffer);
  const [bodies, index] = [[], []];
  for (const [name, text] of Object.entries(files)) {
    const about = [
      words(20, 0, 0, 0, 33),
      longs(crc32(text), text.length, text.length),
      words(name.length, 0),
    ];
    const offset = Buffer.concat(bodies).length;
    index.push(longs(0x02014b50), words(20), ...about, words(0, 0, 0), longs(0, offset), Buffer.from(name));
    bodies.push(longs(0x04034b50), ...about, Buffer.from(name), text);
  }
  const [body, table, count] = [Buffer.concat(bodies), Buffer.concat(index), Object.keys(files).length];
  const end = [longs(0x06054b50), words(0, 0, count, count), longs(table.length, body.length), words(0)];
  return Buffer.concat([body, table, ...end]);
}

const DOWNLOAD = zipOf({
  "Student A_1_assignsubmission_file/queue.c": readFileSync("testdata/cases/stale-rear.c"),
  "Student B_2_assignsubmission_file/Tills.java": readFileSync("testdata/java/rear-left-behind.java"),
  "Student C_3_assignsubmission_file/queue.cpp": readFileSync("internal/queue/listings/plain.cpp"),
  "Student D_4_assignsubmission_file/scan.pdf": Buffer.from("%PDF-"),
});

test("a dropped zip gets the class's report, which leads to each fault", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 750 });
  await page.goto("/grade");
  await expectAccessible(page);
  const dataTransfer = await page.evaluateHandle(
    (bytes) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from(bytes)], "class.zip"));
      return transfer;
    },
    [...DOWNLOAD],
  );
  await page.dispatchEvent("main", "drop", { dataTransfer });
  await expect(page.locator(".totals b")).toHaveText(["1", "2", "1"]);
  await expect(page.locator("#stale-end h3")).toContainText(["Student A", "Student B"]);
  await expect(page.locator("#stale-end .figure")).toHaveCount(2);
  await expect(page.locator("#unread")).toContainText("only scan.pdf");
  expect((await overflow(page)).x).toBe(0);
  await expectAccessible(page);
  await page.getByRole("link", { name: "Step through it" }).first().click();
  await expect(page.locator(".says").first()).toContainText("Use after free");
});

test("a class is marked in Chinese, and its links stay in it", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 750 });
  await page.goto("/grade?locale=zh&theme=dark");
  await page
    .locator("#zip")
    .setInputFiles({ name: "class.zip", mimeType: "application/zip", buffer: DOWNLOAD });
  await page.getByRole("button", { name: "显示报告" }).click();
  await expect(page.locator("html")).toHaveAttribute("lang", "zh-CN");
  await expect(page.locator("#stale-end h3")).toContainText(["Student A", "Student B"]);
  await expect(page.locator("#unread")).toContainText("只有 scan.pdf");
  expect((await overflow(page)).x).toBe(0);
  await expectAccessible(page);
  await page.getByRole("link", { name: "单步执行" }).first().click();
  await expect(page.locator(".says").first()).toContainText("释放后使用");
});

test("the report can be kept as a file, and a zip that is too large is not sent", async ({ page }) => {
  await page.goto("/grade");
  const choose = (buffer) =>
    page.locator("#zip").setInputFiles({ name: "class.zip", mimeType: "application/zip", buffer });
  await choose(Buffer.alloc(13 << 20));
  await page.getByRole("button", { name: "Show the report" }).click();
  await expect(page.locator("#problem")).toContainText("larger than 12 MiB");
  await choose(DOWNLOAD);
  const saving = page.waitForEvent("download");
  await page.getByRole("button", { name: "Download the report" }).click();
  expect(readFileSync(await (await saving).path(), "utf8")).toContain("Student D");
});
