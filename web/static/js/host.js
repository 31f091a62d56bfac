// Messages to the course page around an embed. They hold nothing private, and the host's origin is unknown.

import { find, findAll } from "./dom.js";

const ASK_AGAIN_MILLISECONDS = 1000;

export const framed = window.parent !== window;

/** Whether the address has `host=1`: a host keeps the state, and is waited for however long it takes. */
export const hostPromised = document.getElementById("waiting") !== null;

/** @param {object} message */
function tell(message) {
  if (framed) window.parent.postMessage(message, "*");
}

function messageId() {
  return `queuelab-${Math.random().toString(36).slice(2)}`;
}

/** Tells the host the height that the page was designed for, or more if its content needs it, now and whenever that changes. */
export function reportHeight() {
  let told = 0;
  const measure = () => {
    // The page stretches to fill its frame, so it is measured unstretched, which makes its boxes lose their places.
    const { classList } = document.documentElement;
    const scrolled = findAll("main, .code, .editor").map((box) => ({ box, top: box.scrollTop }));
    classList.add("measuring");
    const main = find("main");
    const height = Math.max(Number(main.dataset.height), Math.ceil(main.getBoundingClientRect().height));
    classList.remove("measuring");
    for (const { box, top } of scrolled) box.scrollTop = top;
    if (height !== told && !document.fullscreenElement) tell({ subject: "lti.frameResize", height });
    told = height;
  };
  const observer = new ResizeObserver(measure);
  for (const part of document.querySelectorAll("body, .lanes, .outcome")) observer.observe(part);
  document.addEventListener("toggle", measure, true);
  document.addEventListener("restage", measure);
  measure(); // a frame that is out of sight gets no word from its observer
}

/**
 * @param {number} score from 0 to 1
 * @param {object} state
 * @param {boolean} done whether every part is done, or every question answered
 */
export function reportScore(score, state, done) {
  tell({ subject: "SPLICE.reportScoreAndState", message_id: messageId(), score, state, done });
}

/**
 * Asks the host for the state that it was last given. A host may never answer.
 * @param {(state: Record<string, unknown> | null) => void} receive gets null from a host that has none yet
 */
export function askForState(receive) {
  const id = messageId();
  const ask = () => tell({ subject: "SPLICE.getState", message_id: id });
  // A host may begin to listen after its frame has loaded.
  const asking = hostPromised && framed ? setInterval(ask, ASK_AGAIN_MILLISECONDS) : undefined;
  let received = false;
  addEventListener("message", ({ source, data }) => {
    const answers =
      source === window.parent && data?.subject === "SPLICE.getState.response" && data.message_id === id;
    if (!answers || received) return;
    received = Boolean(data.state) && typeof data.state === "object";
    clearInterval(asking);
    showWaiting(false);
    receive(received ? data.state : null);
  });
  showWaiting(framed);
  ask();
}

/** @param {boolean} waiting */
function showWaiting(waiting) {
  if (!hostPromised) return;
  find("#waiting").hidden = !waiting;
  find("main").inert = waiting;
}
