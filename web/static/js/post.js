import { backoff } from "./connection.js";
import { wait } from "./dom.js";

/**
 * Posts a form, again and again while the server is busy.
 * @param {string} address
 * @param {FormData} body
 * @param {AbortSignal} [signal]
 * @param {() => void} [onBusy]
 */
export async function post(address, body, signal, onBusy) {
  for (let attempt = 0; ; attempt++) {
    const response = await fetch(address, { method: "POST", body, signal });
    if (response.status !== 503) return response;
    onBusy?.();
    await wait(backoff(attempt + 1, 5000));
  }
}
