import { button, expect, expectAccessible, lane, overflow, test } from "./fixtures.js";

const DEQUEUE = "ops=enqueue+1,enqueue+2,dequeue,enqueue+3&lanes=header,blank";

test("the switch flips the lanes, the legend and the links, and back", async ({ page }) => {
  await page.goto(`/?${DEQUEUE}&at=3.2`);
  await button(page, "Java").click();
  await expect(lane(page, 1).locator(".code [aria-current]")).toHaveText("H.next = F.next;");
  await expect(page).toHaveURL(/&language=java&at=3\.2$/);
  await expect(button(page, "Java")).toHaveAttribute("aria-pressed", "true");
  await expect(button(page, "Java")).toBeFocused();
  await expect(lane(page, 1).locator(".counters")).toContainText("collected");
  await expect(page.locator("#legend")).toContainText("Garbage");
  await expect(page.locator("#legend")).not.toContainText("dangling");
  await expect(page.getByRole("link", { name: "Lessons" })).toHaveAttribute("href", /language=java/);
  await expect(page.locator("#examples a").first()).toHaveAttribute("href", /language=java/);
  await expectAccessible(page);
  await button(page, "C++").click();
  await expect(lane(page, 1).locator(".code [aria-current]")).toHaveText("H->next = F->next;");
  await expect(page).not.toHaveURL(/language/);
  await expect(page.getByRole("link", { name: "Lessons" })).not.toHaveAttribute("href", /language/);
});

test("a dequeued node is garbage, and then goes", async ({ page }) => {
  await page.goto(`/?${DEQUEUE}&language=java&at=3.4`);
  const node = lane(page, 1).locator(".canvas [data-k=n2]");
  await button(page, "Step").click();
  await expect(node).toHaveClass(/garbage/);
  await expect(lane(page, 1).locator(".says")).toContainText("it is garbage");
  await button(page, "Step").click();
  await expect(node).toHaveCount(0);
  await expect(lane(page, 1).locator(".counters tr").last()).toHaveText("collected11");
});

for (const javaScriptEnabled of [true, false]) {
  test.describe(javaScriptEnabled ? "with scripts" : "without scripts", () => {
    test.use({ javaScriptEnabled });
    test("the switch keeps code that does not compile yet", async ({ page }) => {
      await page.goto(`/?${DEQUEUE}`);
      await lane(page, 1).locator(".edit summary").click();
      await page.locator("#source1").fill("struct Half {");
      await button(page, "Java").click();
      await expect(page.locator("#source2")).toHaveValue(/Node<T>/);
      await expect(page.locator("#source1")).toHaveValue("struct Half {");
    });
  });
}

test("a prediction offers null", async ({ page }) => {
  await page.goto("/?ops=enqueue+1,dequeue&lanes=plain&language=java&at=2.1&predict=1");
  await button(page, "Step").click();
  await expect(lane(page, 1).locator(".says")).toContainText("What will F refer to");
  await button(page, "null").click();
  await expect(lane(page, 1).locator(".says")).toContainText("Right.");
});

test("on a phone the switch is under More", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 750 });
  await page.goto("/");
  await page.getByText("More", { exact: true }).click();
  await button(page, "Java").click();
  await expect(page).toHaveURL(/language=java/);
  expect((await overflow(page)).x).toBe(0);
});

test("a lesson is done in Java, and its progress is kept apart", async ({ page }) => {
  await page.goto("/lessons/header-node");
  await page.locator('.parts [data-go="3"]').click();
  await page.getByRole("link", { name: "Switch to Java" }).click();
  const box = page.locator("#source1");
  await expect(box).toHaveValue(/Node<T>/);
  await expect(box).toBeVisible();
  await box.fill((await box.inputValue()).replace(/if \(F == R\)\s*R = H;/, ""));
  await expect(page).toHaveURL(/code1=/);
  for (const name of ["Dequeue", "Enqueue"]) await button(page, name).click();
  await expect(page.locator("#lesson-score")).toContainText("1 of 4");
  expect(await page.evaluate(() => localStorage.getItem("queuelab:lesson:header-node/java"))).toContain(
    '"remove-the-test":1',
  );
  await expectAccessible(page);
  await page.getByRole("link", { name: "Switch to C++" }).click();
  await expect(box).toHaveValue(/Node\* F/);
  await expect(page.locator("#lesson-score")).toBeEmpty();
});

test("a Java lesson's address opens in Java when it is after the #", async ({ page }) => {
  await page.goto("/lessons/ring#part=2&language=java&ops=enqueue+9&lanes=circular&at=1");
  await expect(page.getByRole("link", { name: "Switch to C++" })).toBeVisible();
  await expect(lane(page, 1).locator(".contents")).toHaveText("Q = (9)");
});
