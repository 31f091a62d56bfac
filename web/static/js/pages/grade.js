import { find } from "../dom.js";

const form = /** @type {HTMLFormElement} */ (find("#grade"));
const picker = /** @type {HTMLInputElement} */ (find("#zip"));
const working = find("#working");

addEventListener("dragover", (event) => event.preventDefault());
addEventListener("drop", (event) => {
  event.preventDefault();
  if (!event.dataTransfer?.files.length) return;
  picker.files = event.dataTransfer.files;
  form.requestSubmit();
});
form.addEventListener("submit", (event) => {
  // A browser shows no answer that comes before it has sent all of the file.
  const isTooLarge = (picker.files?.[0]?.size ?? 0) > Number(picker.dataset.most);
  find("#problem").textContent = isTooLarge ? (picker.dataset.tooLarge ?? "") : "";
  if (isTooLarge) event.preventDefault();
  else if (!event.submitter?.matches("[name=download]")) working.textContent = working.dataset.says ?? "";
});
addEventListener("pageshow", () => working.replaceChildren());
