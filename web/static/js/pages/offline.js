/** @import { Frame, Outline } from "../types.js" */
import { attachControls } from "../controls.js";
import { findAll } from "../dom.js";
import { attachFrame } from "../framed.js";
import { Player } from "../player.js";

// As internal/export writes them.
const FRAMES_IN_CHUNK = 128;

/**
 * @param {HTMLElement} chunk
 * @returns {Promise<Frame[]>}
 */
function unpack(chunk) {
  const packed = Uint8Array.from(atob(chunk.textContent ?? ""), (byte) => byte.charCodeAt(0));
  return new Response(new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"))).json();
}

/** @param {Outline} outline */
function framesInFile({ first }) {
  const chunks = findAll("script.frames");
  let open = { number: 0, frames: unpack(chunks[0]) };
  return {
    async frame(/** @type {number} */ index) {
      const number = Math.floor((index - first) / FRAMES_IN_CHUNK);
      if (number !== open.number) open = { number, frames: unpack(chunks[number]) };
      return (await open.frames)[(index - first) % FRAMES_IN_CHUNK];
    },
  };
}

const player = new Player(framesInFile);
attachControls(player);
attachFrame(player);
