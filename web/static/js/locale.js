const root = document.documentElement.dataset;

/** The tag of the language that the page is in. */
export const locale = root.locale ?? "en";

/** The same if the reader chose it, and "" if it follows the browser. Only a choice goes into addresses. */
export const chosenLocale = "localeChosen" in root ? locale : "";

/**
 * Returns a route with a query that names a locale once, or not at all for "".
 * @param {string} route any query of its own is dropped
 * @param {string} [query]
 * @param {string} [tag]
 */
export function withQuery(route, query = "", tag = chosenLocale) {
  const pairs = query.split("&").filter((pair) => pair && !pair.startsWith("locale="));
  if (tag) pairs.push(`locale=${tag}`);
  return route.split("?")[0] + (pairs.length ? "?" : "") + pairs.join("&");
}
