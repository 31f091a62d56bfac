// Moments ("2.1") and frame numbers, as trace.Timeline has them on the server.

/**
 * Returns the operation that a frame belongs to; 0 is the start.
 * @param {number[]} ends
 * @param {number} frame
 */
export function opOf(ends, frame) {
  return ends.findIndex((end) => end >= frame);
}

/**
 * @param {number[]} ends
 * @param {number} frame
 */
export function momentOf(ends, frame) {
  const op = opOf(ends, frame);
  return ends[op] === frame ? `${op}` : `${op}.${frame - ends[op - 1]}`;
}

/**
 * @param {number[]} ends
 * @param {string} moment
 */
export function frameOf(ends, moment) {
  const [op, step] = moment.split(".").map(Number);
  return step ? ends[op - 1] + step : ends[op];
}
