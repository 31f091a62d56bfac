// The Share dialog. The playground loads this when Share is first pressed, and fires "share" with its link.
import { find, from, parse, path, showProblem, swapParts } from "../dom.js";
import { post } from "../post.js";
import { say } from "../words.js";

const PNG_SCALE = 2;

const dialog = /** @type {HTMLDialogElement} */ (find("#share-dialog"));

dialog.addEventListener("share", async (event) => {
  const body = new FormData();
  body.set("link", /** @type {CustomEvent<string>} */ (event).detail);
  const page = await fetchSharing(body);
  const form = page?.querySelector("#sharing");
  if (!form) {
    const says = page?.querySelector(".problem")?.textContent ?? dialog.dataset.unreachable ?? "";
    return showProblem(find("#problem"), { says });
  }
  dialog.replaceChildren(form);
  dialog.showModal();
  document.getElementById("share-link-copy")?.focus();
});
dialog.addEventListener("close", () => dialog.replaceChildren());
dialog.addEventListener("click", (event) => {
  const source = from(event, "[data-copy]")?.dataset.copy;
  if (source) copy(/** @type {HTMLInputElement} */ (find(`#${source}`)));
  else if (from(event, "#share-png")) downloadPng().catch(() => tell(say("share-no-picture")));
  else if (from(event, "#share-close") || event.target === dialog) dialog.close();
});
followOptions();

/**
 * @param {FormData} body
 * @param {AbortSignal} [signal]
 */
async function fetchSharing(body, signal) {
  try {
    return parse(await (await post(path("/share"), body, signal)).text());
  } catch {
    return undefined;
  }
}

function options() {
  return new FormData(/** @type {HTMLFormElement} */ (find("#sharing")));
}

function followOptions() {
  let latest = new AbortController();
  let timer = 0;
  const update = async () => {
    if (!dialog.open) return;
    latest.abort();
    latest = new AbortController();
    const page = await fetchSharing(options(), latest.signal);
    if (page) swapParts(page);
  };
  dialog.addEventListener("input", (event) => {
    if (!from(event, "[name]")) return;
    clearTimeout(timer);
    timer = setTimeout(update, from(event, "input:not([type])") ? 250 : 0);
  });
  // Enter in a text box would leave the page.
  dialog.addEventListener("submit", (event) => {
    if (!event.submitter?.hasAttribute("formaction")) event.preventDefault();
  });
}

/** @param {string} text */
function tell(text) {
  find("#share-status").textContent = text;
}

/** @param {HTMLInputElement} field */
async function copy(field) {
  try {
    await navigator.clipboard.writeText(field.value);
  } catch {
    field.focus();
    field.select();
    if (!document.execCommand("copy")) return tell(say("share-copy-yourself"));
  }
  tell(say("share-copied", `${field.labels?.[0].textContent}`));
}

// The browser makes the PNG, as it has the fonts for whatever the values hold.
async function downloadPng() {
  const response = await post(/** @type {HTMLButtonElement} */ (find("#share-svg")).formAction, options());
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(await response.text())}`;
  await image.decode();
  const canvas = Object.assign(document.createElement("canvas"), {
    width: image.width * PNG_SCALE,
    height: image.height * PNG_SCALE,
  });
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  Object.assign(document.createElement("a"), { href: canvas.toDataURL(), download: "queuelab.png" }).click();
}
