import { button, expect, expectAccessible, lane, overflow, test } from "./fixtures.js";

const THE_TEST = /if \(F == R\)\s*R = H;/;

async function edit(page, number, change) {
  const box = page.locator(`#source${number}`);
  if (await box.isHidden()) await lane(page, number).getByText("Edit this code").click();
  const source = change(await box.inputValue());
  await box.fill(source);
  return source;
}

test("without its test the header queue dangles, then stops on a use after free that links to its cause", async ({
  page,
}) => {
  await page.goto("/?ops=enqueue+1,dequeue,enqueue+2");
  await edit(page, 1, (source) => source.replace(THE_TEST, ""));
  await expect(lane(page, 1).locator(".says")).toContainText(/Use after free.*R .*n2.*operation 2/);
  await expect(lane(page, 2).locator(".contents")).toHaveText("Q = (2)");
  await expect(page.locator("#source1")).toBeFocused();
  await expectAccessible(page);

  await button(lane(page, 1), "Go to that step").click();
  await expect(page).toHaveURL(/&at=2\.3/);
  await expect(lane(page, 1).locator("svg")).toHaveAttribute("aria-label", /R points to the freed n2/);
});

test("an edit survives a reload, and reset restores the listing", async ({ page }) => {
  await page.goto("/?ops=enqueue+1,dequeue");
  const edited = await edit(page, 2, (source) => source.replace("delete p;", ""));
  await expect(lane(page, 2).locator(".says")).toContainText("Memory leak");
  await expect(lane(page, 2).locator("svg")).toContainText("lost");
  await page.reload();
  await expect(page.locator("#source2")).toHaveValue(edited);

  await lane(page, 2).getByText("Edit this code").click();
  await page.locator("#reset2").click();
  await expect(page).not.toHaveURL(/code2/);
  await expect(lane(page, 2).locator(".contents")).toHaveText("Q = ()");
  await button(page, "Undo").click();
  await expect(page.locator("#source2")).toHaveValue(edited);
});

test("code that does not run yet gets a note at its line, and is not lost by a reload", async ({ page }) => {
  await page.goto("/?ops=enqueue+1");
  const broken = await edit(page, 1, (source) => source.replace("R = p;", "R = pp;"));
  await expect(page.locator("#source1-problem")).toContainText(/Line 24.*pp/);
  await page.reload();
  await expect(page.locator("#source1")).toHaveValue(broken);
  await expect(lane(page, 2).locator(".contents")).toHaveText("Q = (1)");

  await edit(page, 1, (source) => source.replace("pp", "p"));
  await expect(page.locator("#source1-problem")).toBeEmpty();
  await expect(lane(page, 1).locator(".contents")).toHaveText("Q = (1)");
});

test("code that does not run yet stays in the address through a step and an operation", async ({ page }) => {
  await page.goto("/?ops=enqueue+1");
  const broken = await edit(page, 1, (source) => source.replace("R = p;", "R = pp;"));
  await expect(page.locator("#source1-problem")).toContainText("pp");
  await page.locator("#back").click();
  await button(page.locator(".operations"), "Dequeue").click();
  await expect(page).toHaveURL(/dequeue/);
  await page.reload();
  await expect(page.locator("#source1")).toHaveValue(broken);
});

test("a loop that never ends shows its steps", async ({ page }) => {
  await page.goto("/?ops=enqueue+1");
  await edit(page, 1, (source) => source.replace("R = p;", "while (R != NULL) R = p;"));
  await expect(lane(page, 1)).toHaveAttribute("data-tone", "fault");
  await page.locator("#scrubber").fill("5001");
  await expect(page.locator("#where")).toContainText("step 5001");
  await expect(lane(page, 1).locator(".says")).toContainText("R");
});

test("an edited lane goes to the checker in one click", async ({ page, context }) => {
  await page.goto("/?ops=enqueue+1");
  await edit(page, 1, (source) => source.replace(THE_TEST, ""));
  const opened = context.waitForEvent("page");
  await page.locator("#hunt1").click();
  await expect((await opened).locator("[data-verdict=fails] li")).toHaveText([
    "enqueue 1",
    "dequeue",
    "enqueue 2",
  ]);
});

test("the editor fits a phone, and Escape and Tab leave it", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await page.goto("/?ops=enqueue+1");
  await edit(page, 1, (source) => `// ${"a long comment ".repeat(20)}\n${source}`);
  await expect(page.locator(".coloured").first()).toContainText("a long comment");
  expect((await overflow(page)).x).toBe(0);
  await page.keyboard.press("Escape");
  await page.keyboard.press("Tab");
  await expect(page.locator("#reset1")).toBeFocused();
});

test("the editor loads when it is opened, is tall and coloured, and leaves both pictures in view", async ({
  page,
}) => {
  const scripts = [];
  page.on("request", (request) => request.resourceType() === "script" && scripts.push(request.url()));
  await page.goto("/");
  await page.locator("#step").click();
  expect(scripts).toHaveLength(1);
  await lane(page, 1).getByText("Edit this code").click();
  const copy = lane(page, 1).locator(".coloured");
  await expect(copy.locator("b").first()).toHaveText("#include");
  expect(scripts).toHaveLength(2);
  expect((await lane(page, 1).locator(".editor").boundingBox()).height).toBeGreaterThan(20 * 20);
  for (const part of await page.locator(".canvas, #step").all())
    await expect(part).toBeInViewport({ ratio: 1 });

  const markup = '/* <b>&amp; */ "<img src=x>"';
  await page.locator("#source1").fill(markup);
  await expect(copy).toHaveText(markup);
  const [box, under] = [await page.locator("#source1").boundingBox(), await copy.boundingBox()];
  expect([under.x, under.y, under.width]).toEqual([box.x, box.y, box.width]);
  await button(lane(page, 1), "Close the editor").click();
  await expect(lane(page, 1).getByText("Edit this code")).toBeFocused();
});

test("the editor indents as its text does, and undo still works", async ({ page }) => {
  await page.goto("/check");
  const box = page.locator("#source");
  await box.fill("void f() {\n    g();\n}\n");
  await expect(page.locator(".coloured")).toContainText("g();");
  await page.keyboard.type("if (a) {\nwhile (b) {\nc;\n}\n}\n");
  await page.keyboard.press("Tab");
  await page.keyboard.type("d;");
  const typed = "void f() {\n    g();\n}\nif (a) {\n    while (b) {\n        c;\n    }\n}\n";
  await expect(box).toHaveValue(`${typed}    d;`);
  await page.keyboard.press("Shift+Tab");
  await expect(box).toHaveValue(`${typed}d;`);
  await page.keyboard.press("ControlOrMeta+z");
  await expect(box).toHaveValue(`${typed}    d;`);

  await box.fill("a\n\nb\n");
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.press("Tab");
  await expect(box).toHaveValue("  a\n\n  b\n");
  await box.fill("f() {}");
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.type("\nx;");
  await expect(box).toHaveValue("f() {\n  x;\n}");
});
