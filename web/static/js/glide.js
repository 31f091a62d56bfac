import { findAll } from "./dom.js";

const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");
const TIMING = { duration: 320, easing: "ease-in-out" };

/** @param {SVGGElement} shape */
function left(shape) {
  return shape.transform.baseVal.getItem(0).matrix.e;
}

/**
 * Replaces a picture, and lets whatever is in both glide from its old place to its new one.
 * @param {HTMLElement} canvas
 * @param {string} svg
 * @param {boolean} glide
 */
export function replacePicture(canvas, svg, glide) {
  const keyed = () => /** @type {SVGGElement[]} */ (findAll("[data-k]", canvas));
  const before = new Map(keyed().map((shape) => [shape.dataset.k, left(shape)]));
  canvas.innerHTML = svg;
  if (!glide || reducedMotion.matches) return;
  let nodesMove = false;
  for (const shape of keyed()) {
    const [old, now] = [before.get(shape.dataset.k), left(shape)];
    if (old === undefined) shape.animate({ opacity: [0, 1] }, TIMING);
    else if (old !== now) {
      shape.animate({ transform: [`translateX(${old}px)`, `translateX(${now}px)`] }, TIMING);
      nodesMove ||= shape.classList.contains("node");
    }
  }
  if (!nodesMove) return;
  // These span several nodes, so they wait until the nodes have arrived.
  for (const shape of findAll(".routed, .band", canvas)) shape.animate({ opacity: [0, 0, 0, 1] }, TIMING);
}
