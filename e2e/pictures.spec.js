// The Go tests hold the layout to estimated text widths. These hold it to a real browser's.
import { expect, lane, test } from "./fixtures.js";

const LINKED = "plain,header,blank,circular,lazy,moving-header";
const RIVALS = "array,growing,doubly";
const MARKUP = "</svg><img src=x onerror=alert(1)>";

/** Returns the labels that cross another label, leave their picture, or are too small to read. */
function misplacedLabels(page) {
  return page.locator(".canvas > svg").evaluateAll((pictures) =>
    pictures.flatMap((picture) => {
      const edge = picture.getBoundingClientRect();
      const labels = [...picture.querySelectorAll("text")].map((label) => ({
        text: label.lastChild.textContent,
        box: label.getBoundingClientRect(),
        size: Number.parseFloat(getComputedStyle(label).fontSize) * label.getScreenCTM().a,
      }));
      // A line's box is taller than its letters.
      const cross = (a, b) =>
        a.left < b.right && b.left < a.right && a.top + 4 < b.bottom && b.top + 4 < a.bottom;
      return labels.flatMap(({ text, box, size }, i) => [
        ...labels
          .slice(0, i)
          .flatMap((other) => (cross(box, other.box) ? [`${text} crosses ${other.text}`] : [])),
        ...(box.left < edge.left - 1 || box.right > edge.right + 1 || box.bottom > edge.bottom + 1
          ? [`${text} is clipped`]
          : []),
        ...(size < 9 ? [`${text} is ${size} px`] : []),
      ]);
    }),
  );
}

/** Without a font, every Chinese character is drawn as the same box. */
function hasChineseFont(page) {
  return page.evaluate(() => {
    const drawn = ["队", "头"].map((character) => {
      const canvas = document.createElement("canvas");
      canvas.getContext("2d").fillText(character, 0, 20);
      return canvas.toDataURL();
    });
    return drawn[0] !== drawn[1];
  });
}

/** Steps to the end of a link, and looks at every frame. */
async function expectLabelsInPlace(page, query) {
  await page.goto(`/?${query}`);
  while ((await page.locator("#step").getAttribute("aria-disabled")) === "false") {
    const where = await page.locator("#where").textContent();
    await page.keyboard.press("ArrowRight");
    await expect(page.locator("#where")).not.toHaveText(where);
    expect(await misplacedLabels(page), `${query}, after ${where}`).toEqual([]);
  }
}

function filled(size, lanes) {
  const fill = size ? `enqueue+1..${size},` : "";
  return `ops=${fill}enqueue+x,dequeue&lanes=${lanes}&at=${size}`;
}

for (const width of [1366, 360]) {
  test.describe(`at ${width} px`, () => {
    test.use({ viewport: { width, height: 768 } });
    test.beforeEach(({ page }) => page.emulateMedia({ reducedMotion: "reduce" }));

    test("no label crosses another, in any queue, from 0 to 500 elements", async ({ page }) => {
      test.slow();
      for (const size of [0, 1, 5, 500]) await expectLabelsInPlace(page, filled(size, LINKED));
      for (const size of [3, 500]) await expectLabelsInPlace(page, filled(size, RIVALS));
    });

    test("no Chinese label crosses another, or is clipped", async ({ page }) => {
      test.slow();
      for (const query of [filled(0, LINKED), filled(40, `header,lazy,${RIVALS}&language=java`)]) {
        await expectLabelsInPlace(page, `${query}&locale=zh`);
        // The socket drew this frame.
        await expect(page.locator(".canvas .caption", { hasText: "头结点" }).first()).toBeAttached();
      }
      expect(await hasChineseFont(page), "scripts/need.sh chinese-font installs one").toBe(true);
    });
  });
}

test("long, CJK, emoji and markup values stay text and fit, with the whole value at hand", async ({
  page,
}) => {
  const values = ["W".repeat(64), "链式队列的尾部空结点", "👩‍👩‍👧‍👦🎉🎉🎉🎉🎉", MARKUP];
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.goto("/?ops=&lanes=blank");
  await page.locator("#speed").selectOption("10");
  for (const [i, value] of values.entries()) {
    await page.locator("#value").fill(value);
    await page.keyboard.press("Enter");
    await expect(page.locator("#where")).toHaveText(`operation ${i + 1} of ${i + 1} · done`);
  }
  for (const drawnBy of ["the socket", "the page"]) {
    expect(await misplacedLabels(page), drawnBy).toEqual([]);
    await expect(page.locator("img")).toHaveCount(0);
    const titles = await lane(page, 1).locator("svg title").allTextContents();
    for (const value of values) expect(titles.join("\n")).toContain(value);
    await page.reload();
  }
});

test("the picture in words gives every pointer and link", async ({ page }) => {
  await page.goto("/?ops=enqueue+0,enqueue+1&lanes=header&at=1");
  await page.locator("#next").click();
  await page.getByText("Picture in words").click();
  await expect(page.locator(".in-words p")).toContainText(/H .*n1.*R .*n3.*n1 .*n2.*n2 .*n3.*n3 .*NULL/);
});
