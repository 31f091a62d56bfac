import { find, findAll } from "../dom.js";
import { forgetStored, storedProgress } from "../stored.js";
import { say } from "../words.js";

const lessons = findAll("[data-lesson]");

function showProgress() {
  let started = false;
  for (const lesson of lessons) {
    const progress = storedProgress(lesson.dataset.lesson ?? "");
    const parts = lesson.dataset.parts?.split(" ") ?? [];
    find(".progress", lesson).textContent = progress.summary(parts);
    lesson.classList.toggle(
      "done",
      parts.every((part) => progress.scores.has(part)),
    );
    started ||= progress.place !== "" || progress.scores.size > 0;
  }
  find("#forget").hidden = !started;
}

// Unlike a load, this also happens on coming back to a page that the browser has kept.
addEventListener("pageshow", showProgress);

find("#forget").addEventListener("click", () => {
  if (!confirm(say("lesson-list-confirm"))) return;
  for (const lesson of lessons) forgetStored(lesson.dataset.lesson ?? "");
  showProgress();
  find(".lesson-list a").focus();
});
