import { from } from "../dom.js";
import { reportHeight } from "../host.js";
import { Lesson } from "../lesson.js";
import { Playground } from "../playground.js";
import { wakeWhenUsed } from "../quiet.js";
import { Tasks } from "../tasks.js";

const playground = new Playground();
const lesson = new Lesson(playground);
new Tasks(lesson);

if (lesson.outline.embedded) {
  reportHeight();
  wakeWhenUsed(playground);
} else playground.wake();

const unsent = /^#(part|only)=/.test(location.hash) ? location.hash.slice(1) : "";
// The server never sees what follows the #, and must be told the language to send the right text.
const sent = new URLSearchParams(location.search);
if (!sent.has("language") && new URLSearchParams(unsent).get("language") === "java") {
  sent.set("language", "java");
  location.replace(`?${sent}#${unsent}`);
} else lesson.resume(unsent);

document.addEventListener("focusin", (event) => {
  /** @type {HTMLInputElement | null} */ (from(event, ".snippets input"))?.select();
});
