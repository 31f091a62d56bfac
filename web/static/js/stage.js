import { find, findAll, keepingFocus, parse, swapParts } from "./dom.js";

/** @param {Element | undefined} lane */
function sourceBox(lane) {
  return lane?.querySelector("textarea");
}

/**
 * Brings the timeline and the lanes in line with a new scene. A lane that still
 * shows the same code keeps its elements, so its picture glides and its editor keeps the caret.
 * @param {string} html
 * @param {string} edit what brought the scene, such as "code:1"
 */
export function restage(html, edit) {
  const fresh = parse(html);
  const [verb, number] = edit.split(":");
  const holder = find("#lanes");
  const old = findAll(".lane", holder);
  const lanes = findAll(".lane", fresh);
  keepingFocus(() => {
    for (const [i, lane] of lanes.entries()) {
      const [was, now] = [sourceBox(old[i]), sourceBox(lane)];
      const named = number === `${i + 1}`;
      if (named && verb === "code" && was && now) was.defaultValue = now.defaultValue;
      const sameCode = was?.defaultValue === now?.defaultValue && !(named && verb !== "code");
      if (sameCode && old[i]?.dataset.queue === lane.dataset.queue) continue;
      if (verb === "reset") lane.querySelector(".edit")?.setAttribute("open", "");
      if (old[i]) old[i].replaceWith(lane);
      else holder.append(lane);
    }
    // A scene comes without lanes if the page has them already.
    if (lanes.length > 0) for (const gone of old.slice(lanes.length)) gone.remove();
  });
  swapParts(fresh);
  document.dispatchEvent(new Event("restage"));
  if (verb === "remove-lane" && document.activeElement === document.body) {
    findAll(".switch select").at(-1)?.focus({ preventScroll: true });
  }
}
