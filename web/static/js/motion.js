// Lets one picture turn into the next. It compares the two and knows nothing of steps,
// so going back is the same motion the other way.
import { findAll } from "./dom.js";
import { swingLinks, traceLinks } from "./swing.js";

const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");
const ARRIVAL_HEIGHT = 26;

/** @param {SVGGElement} shape */
const left = (shape) => shape.transform.baseVal.getItem(0).matrix.e;

/** @param {Element} picture */
const shapesOf = (picture) =>
  new Map(
    /** @type {SVGGElement[]} */ (findAll(":scope > [data-k]", picture)).map((shape) => [
      shape.dataset.k,
      shape,
    ]),
  );

/** @param {Element} picture */
const bracketsOf = (picture) => findAll(":scope > :is(.band, .apart, .fold)", picture);

/**
 * Replaces a canvas's picture.
 * @param {HTMLElement} canvas
 * @param {string} svg
 * @param {number} duration of the motion in milliseconds, 0 for none
 */
export function replacePicture(canvas, svg, duration) {
  const old = canvas.children[0];
  const oldLinks = duration > 0 && !reducedMotion.matches && traceLinks(old);
  canvas.innerHTML = svg;
  if (!oldLinks) return;
  const picture = canvas.children[0];
  const timing = { duration, easing: "ease-in-out" };
  const parting = picture.appendChild(document.createElementNS("http://www.w3.org/2000/svg", "g"));
  parting.setAttribute("class", "parting");
  parting.ariaHidden = "true";
  const clock = parting.animate({}, timing);
  clock.onfinish = () => parting.remove();

  /** @type {(shape: Element, keyframes: PropertyIndexedKeyframes) => void} */
  const part = (shape, keyframes) => {
    shape.removeAttribute("data-k");
    parting.appendChild(shape).animate(keyframes, { ...timing, fill: "forwards" });
  };
  const [before, after] = [shapesOf(old), shapesOf(picture)];
  for (const [key, shape] of after) {
    const was = before.get(key);
    if (!was) shape.animate({ transform: [offstage(shape, before), at(shape)], opacity: [0, 1] }, timing);
    else if (left(was) !== left(shape)) shape.animate({ transform: [at(was), at(shape)] }, timing);
    if (was && was.matches(".freed") !== shape.matches(".freed"))
      part(was, { transform: [at(was), at(shape)], opacity: [1, 0] });
  }
  // What goes is gone by half way, when its neighbours begin to close the gap.
  for (const [key, shape] of before)
    if (!after.has(key))
      part(shape, { transform: [at(shape), offstage(shape, after)], opacity: [1, 0.1, 0] });

  const [oldBrackets, brackets] = [bracketsOf(old), bracketsOf(picture)];
  /** @type {(shape: Element, others: Element[]) => boolean} */
  const differs = (shape, others) => !others.some((other) => other.isEqualNode(shape));
  for (const shape of brackets)
    if (differs(shape, oldBrackets)) shape.animate({ opacity: [0, 0, 1] }, timing);
  for (const shape of oldBrackets) if (differs(shape, brackets)) part(shape, { opacity: [1, 0, 0] });
  swingLinks(oldLinks, picture, parting, clock);
}

/** @param {SVGGElement} shape */
function at(shape, y = 0) {
  return `translate(${left(shape)}px, ${y}px)`;
}

/**
 * Returns where a shape comes from, and goes back to: above for a new node, and its node for a value that is handed out.
 * @param {SVGGElement} shape
 * @param {Map<string | undefined, SVGGElement>} others the shapes of the picture that lacks it
 */
function offstage(shape, others) {
  const source = shape.dataset.from && others.get(shape.dataset.from);
  return source ? at(source) : at(shape, shape.matches(".made") ? -ARRIVAL_HEIGHT : 0);
}
