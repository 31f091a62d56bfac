/** @import { ChangedFrame, Forms, Frame, Message, Problem } from "./types.js" */
import { FrameBuilder, svgBytes } from "./changes.js";
import { find, path, wait } from "./dom.js";
import { locale } from "./locale.js";
import { say } from "./words.js";

const OPENING_PATIENCE = 1000;
const ANSWER_PATIENCE = 6000;

/** Asks the server for frames: over the socket while there is one, and over HTTP while there is none. */
export class Connection {
  /** @type {WebSocket | undefined} */
  #socket;
  /** @type {Promise<unknown> | undefined} */
  #opening;
  /** @type {Map<number, (message: Message | null) => void>} */
  #listeners = new Map();
  /** @type {Forms} */
  #forms = JSON.parse(find("#forms").textContent ?? "");
  #lastId = 0;
  #failures = 0;

  /** Opens the socket, and from now on keeps it open. */
  open() {
    if (this.#opening) return;
    this.#opening = Promise.race([this.#connect(), wait(OPENING_PATIENCE)]);
  }

  #connect() {
    return new Promise((settled) => {
      const socket = new WebSocket(
        `${location.protocol.replace("http", "ws")}//${location.host}${path("/ws")}`,
      );
      socket.onopen = () => {
        this.#socket = socket;
        settled(null);
      };
      socket.onmessage = (event) => {
        const message = JSON.parse(event.data);
        this.#failures = 0;
        this.#listeners.get(message.id)?.(message);
      };
      socket.onclose = () => {
        settled(null);
        if (this.#socket === socket) this.#drop();
        setTimeout(() => this.#connect(), backoff(this.#failures++, 30000));
      };
    });
  }

  #drop() {
    this.#socket?.close();
    this.#socket = undefined;
    for (const listener of this.#listeners.values()) listener(null);
  }

  /**
   * Sends a request until it is answered. Requests change nothing on the server, so sending one twice is safe.
   * @param {object} request
   * @param {(message: Message) => void} receiveWhole gets each scene and frame
   * @param {Frame} [shown] the frame of the link before its edit
   * @returns {Promise<Problem | undefined>}
   */
  async ask(request, receiveWhole, shown) {
    await this.#opening;
    const builder = new FrameBuilder(shown);
    // A replica of another release sends forms of its own, for this answer and the requests after it.
    let forms = this.#forms;
    const receive = (/** @type {Message} */ message) => {
      if (message.forms) this.#forms = forms = message.forms;
      else if (message.scene || message.lanes?.[0].svg) receiveWhole(message);
      else
        receiveWhole({
          id: message.id,
          ...builder.build(/** @type {ChangedFrame & Message} */ (message), forms),
        });
    };
    const status = find("#connection");
    for (let attempt = 0; ; attempt++) {
      const id = ++this.#lastId;
      const text = JSON.stringify({
        id,
        ...request,
        locale,
        changes: true,
        forms: forms.version,
        shown: svgBytes(shown),
      });
      const last = (await this.#overSocket(id, text, receive)) ?? (await overHttp(text, receive));
      if (last && !last.error?.busy) {
        status.textContent = "";
        return last.error;
      }
      status.textContent = last ? say("site-busy") : say("site-no-connection");
      await wait(backoff(attempt, 3000));
    }
  }

  /**
   * @param {number} id
   * @param {string} text
   * @param {(message: Message) => void} receive
   * @returns {Promise<Message | null>} the last message, or null if the socket failed first
   */
  #overSocket(id, text, receive) {
    return new Promise((resolve) => {
      if (!this.#socket) return resolve(null);
      // A proxy can accept a socket and then pass nothing on.
      const patience = setTimeout(() => this.#drop(), ANSWER_PATIENCE);
      this.#listeners.set(id, (message) => {
        if (message && !message.done && !message.error) return receive(message);
        clearTimeout(patience);
        this.#listeners.delete(id);
        resolve(message);
      });
      this.#socket.send(text);
    });
  }
}

/**
 * @param {string} text
 * @param {(message: Message) => void} receive
 * @returns {Promise<Message | null>}
 */
async function overHttp(text, receive) {
  /** @type {Message[] | Message} */
  let answer;
  try {
    const response = await fetch(path("/api/frames"), {
      method: "POST",
      body: text,
      signal: AbortSignal.timeout(20000),
    });
    answer = await response.json();
  } catch {
    return null;
  }
  if (!Array.isArray(answer)) return answer.error ? answer : null;
  const last = answer.pop() ?? null;
  answer.forEach(receive);
  return last;
}

/**
 * Returns a delay that grows, and differs between readers, so that a class does not come back all at once.
 * @param {number} attempt
 * @param {number} longest
 */
export function backoff(attempt, longest) {
  return Math.min(300 * 2 ** attempt, longest) * (0.5 + Math.random() / 2);
}
