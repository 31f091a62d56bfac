// A link's two routes may have nothing in common, so each is cut into as many points, and every point
// travels to its twin. A link that changes its node also dips on the way, which takes its head under
// the nodes between and not through them.
import { findAll } from "./dom.js";

const POINTS = 32;
const DIP = 34;
// The height of the tracks under the captions, below which nothing dips.
const FLOOR = 132;

/** @typedef {{x: number, y: number}[]} Route */
/** @typedef {{link: HTMLElement, route: Route, path: string | null}} TracedLink */

/** @param {Element} link */
const shaftOf = (link) => /** @type {SVGPathElement} */ (link.querySelector("path"));

/** @param {Element} link */
function routeOf(link) {
  const shaft = shaftOf(link);
  const length = shaft.getTotalLength();
  return Array.from({ length: POINTS + 1 }, (_, i) => shaft.getPointAtLength((length * i) / POINTS));
}

/** @param {Element} picture */
const linksOf = (picture) => findAll(":scope > .link:not(.ghost)", picture);

/**
 * Notes where the links of a picture run, while it is still on the page.
 * @param {Element} picture
 * @returns {Map<string | undefined, TracedLink>}
 */
export function traceLinks(picture) {
  return new Map(
    linksOf(picture).map((link) => [
      link.dataset.link,
      { link, route: routeOf(link), path: shaftOf(link).getAttribute("d") },
    ]),
  );
}

/**
 * @param {Map<string | undefined, TracedLink>} before
 * @param {Element} picture
 * @param {Element} parting takes the links that are no more
 * @param {Animation} clock
 */
export function swingLinks(before, picture, parting, clock) {
  const timing = /** @type {AnimationEffect} */ (clock.effect).getTiming();
  const stub = (/** @type {Route} */ route) => route.map(() => route[0]);
  /** @type {((progress: number) => void)[]} */
  const swings = [];
  for (const link of linksOf(picture)) {
    const was = before.get(link.dataset.link);
    before.delete(link.dataset.link);
    if (was?.path === shaftOf(link).getAttribute("d")) continue;
    const route = routeOf(link);
    if (was) swings.push(swing(link, was.route, route, was.link.dataset.to === link.dataset.to ? 0 : DIP));
    else if (link.matches(".changed")) swings.push(swing(link, stub(route), route, 0));
    else link.animate({ opacity: [0, 1] }, timing);
  }
  for (const { link, route } of before.values()) {
    parting.appendChild(link).animate({ opacity: [1, 1, 0] }, { ...timing, fill: "forwards" });
    swings.push(swing(link, route, stub(route), 0));
  }
  for (const ghost of findAll(":scope > .ghost", picture)) ghost.animate({ opacity: [0, 0, 1] }, timing);
  const draw = () => {
    const progress = clock.effect?.getComputedTiming().progress ?? 1;
    for (const each of swings) each(progress);
    if (progress < 1 && picture.isConnected) requestAnimationFrame(draw);
  };
  if (swings.length > 0) draw();
}

/**
 * Returns a function that draws a link part of the way between two routes, and at 1 as it was given.
 * @param {Element} link
 * @param {Route} from
 * @param {Route} to
 * @param {number} dip
 */
function swing(link, from, to, dip) {
  const finished = link.innerHTML;
  const [shaft, head] = link.querySelectorAll("path");
  return (/** @type {number} */ progress) => {
    if (progress === 1) {
      link.innerHTML = finished;
      return;
    }
    const points = from.map(({ x, y }, i) => {
      const level = y + (to[i].y - y) * progress;
      const sag = dip * Math.sin(Math.PI * progress) * Math.sqrt(i / POINTS);
      return { x: x + (to[i].x - x) * progress, y: Math.max(level, Math.min(level + sag, FLOOR)) };
    });
    const [start, last, end] = [points[0], points[POINTS - 1], points[POINTS]];
    const angle =
      Math.atan2(end.y - last.y, end.x - last.x) * (link.matches(".back") ? 1 : Math.sin(Math.PI * progress));
    shaft.setAttribute("d", `M${points.map(({ x, y }) => `${x} ${y}`)}`);
    head.setAttribute("d", "M7 0l-8-4v8z");
    head.setAttribute("transform", `translate(${end.x} ${end.y}) rotate(${(angle * 180) / Math.PI})`);
    link.querySelector("circle")?.setAttribute("cx", `${start.x}`);
  };
}
