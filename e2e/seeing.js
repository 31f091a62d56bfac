// Functions that run in a page, in any browser, and say what a learner has in view.

/** Returns what is wrong with the comparison on screen: each part that is out of view, cut short or scrolls. */
export function flawsInView() {
  const flaws = [];
  const whole = (element, name) => {
    const box = element?.getBoundingClientRect();
    if (!box?.height) return flaws.push(`${name} is not shown`);
    const inside =
      box.top >= -1 && box.left >= -1 && box.bottom <= innerHeight + 1 && box.right <= innerWidth + 1;
    // Whatever covers it or clips it away is found at these points instead.
    const seen = [box.top + 3, box.bottom - 3].every((y) =>
      element.contains(document.elementFromPoint(box.left + box.width / 2, y)),
    );
    return inside && seen ? 0 : flaws.push(`${name} is out of view`);
  };
  whole(document.querySelector("#step"), "Step");
  for (const [i, lane] of document.querySelectorAll(".lane").entries()) {
    whole(lane.querySelector(".canvas"), `picture ${i + 1}`);
    whole(lane.querySelector(".contents"), `heading ${i + 1}`);
    const line = lane.querySelector(".code ol:not([hidden]) [aria-current]");
    if (line && !lane.closest(".no-code")) whole(line, `running line ${i + 1}`);
    for (const part of lane.querySelectorAll(".code, .says, .lane-head"))
      if (part.scrollWidth > part.clientWidth + 1) flaws.push(`${part.className} ${i + 1} is cut short`);
    const says = lane.querySelector(".says");
    if (says.scrollHeight > says.clientHeight + 1) flaws.push(`sentence ${i + 1} scrolls`);
  }
  for (const part of [document.documentElement, document.querySelector("main")])
    if (part.scrollHeight > part.clientHeight + 1 || part.scrollWidth > part.clientWidth + 1)
      flaws.push(`${part.localName} scrolls`);
  return flaws;
}

/** Returns each picture's place, the width that it is drawn at, and how far it is enlarged. */
export function pictureBoxes() {
  return [...document.querySelectorAll(".canvas svg")].map((picture) => {
    const { left, top, right, bottom } = picture.getBoundingClientRect();
    const zoom = picture.getScreenCTM().a;
    return { left, top, right, bottom, zoom, drawnWidth: zoom * picture.viewBox.baseVal.width };
  });
}

/** Goes a step on, and resolves to false at the end. Predict mode's questions are each a step. */
export async function stepOn() {
  const step = document.querySelector("#step");
  if (step.ariaDisabled === "true") return false;
  const changed = new Promise((resolve) =>
    new MutationObserver(resolve).observe(document.querySelector("#announcer"), { childList: true }),
  );
  step.click();
  await changed;
  await new Promise((resolve) => setTimeout(resolve));
  return true;
}
