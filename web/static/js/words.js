/**
 * Returns a message of internal/wording in the reader's words. Its id must stand in the call itself, where the bundler replaces it.
 * @param {string} id
 * @param {...(string | number)} fills
 */
export function say(id, ...fills) {
  return id.replace(/\{([1-9])\}/g, (_, gap) => String(fills[gap - 1]));
}
