import { find, findAll, from } from "../dom.js";
import { reportHeight } from "../host.js";
import { pictureWidth } from "../lane.js";
import { Lesson } from "../lesson.js";
import { Playground } from "../playground.js";
import { Tasks } from "../tasks.js";

const playground = new Playground();
const lesson = new Lesson(playground);
new Tasks(lesson);

if (lesson.outline.embedded) {
  reportHeight();
  // A course page may hold many embeds, so each stays quiet until it is used.
  for (const type of ["pointerdown", "keydown"])
    addEventListener(type, () => playground.connection.open(), true);
  for (const type of ["pointerover", "focusin"])
    addEventListener(type, () => playground.fetchAhead(), { once: true });
  const tooWide = (/** @type {HTMLElement} */ canvas) =>
    Number(find("svg", canvas).getAttribute("width")) > pictureWidth(canvas);
  if (findAll(".canvas").some(tooWide)) playground.fetchAhead();
} else playground.wake();

lesson.resume(/^#(part|only)=/.test(location.hash) ? location.hash.slice(1) : "");

document.addEventListener("focusin", (event) => {
  /** @type {HTMLInputElement | null} */ (from(event, ".snippets input"))?.select();
});
