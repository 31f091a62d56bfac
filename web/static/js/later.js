/** @type {Map<string, Promise<boolean>>} */
const asked = new Map();

/**
 * Adds a script or a style sheet that the first view does without, once. If it does not come, the next call tries again.
 * @param {string} [address]
 * @returns {Promise<boolean>} whether it has come
 */
export function loadLater(address = "") {
  const loading =
    asked.get(address) ??
    new Promise((resolve) => {
      const element = address.includes(".css")
        ? Object.assign(document.createElement("link"), { rel: "stylesheet", href: address })
        : Object.assign(document.createElement("script"), { src: address });
      element.onload = () => resolve(true);
      element.onerror = () => resolve(!asked.delete(address));
      document.head.append(element);
    });
  asked.set(address, loading);
  return loading;
}
