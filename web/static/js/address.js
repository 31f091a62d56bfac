import { findAll } from "./dom.js";
import { withQuery } from "./locale.js";

const LONGEST = 8000;
const BURST = 25;
const BURST_MILLISECONDS = 10000;

/** @type {number[]} */
let writes = [];
let timer = 0;

/**
 * Returns an address for a query. One too long for a proxy goes after a #, which is never sent.
 * @param {string} route
 * @param {string} query
 * @param {string} [locale] the chosen one unless another is given. It stays before the #, for the server to see.
 */
export function addressOf(route, query, locale) {
  const address = withQuery(route, query, locale);
  return fits(address) ? address : `${withQuery(route, "", locale)}#${query}`;
}

/** @param {string} address */
function fits(address) {
  return location.origin.length + address.length <= LONGEST;
}

/**
 * Makes a link post its query where that is too long for an address.
 * @param {HTMLAnchorElement} anchor
 */
export function postWhenLong(anchor) {
  anchor.addEventListener("click", (event) => {
    const query = anchor.search.slice(1);
    if (fits(anchor.pathname + anchor.search)) return;
    event.preventDefault();
    const action = withQuery(anchor.pathname);
    const form = Object.assign(document.createElement("form"), { method: "post", action });
    form.append(
      Object.assign(document.createElement("input"), { type: "hidden", name: "link", value: query }),
    );
    document.body.appendChild(form).submit();
  });
}

/** Returns the query that addressOf put after the #, or "". */
export function queryInFragment() {
  return /^#(ops|code1)=/.test(location.hash) ? location.hash.slice(1) : "";
}

/**
 * Keeps a query in the address bar, and in the links to other languages.
 * Browsers refuse many writes in a row, so after a burst only the latest is written.
 * @param {string} query
 */
export function remember(query) {
  for (const link of findAll("#locales a"))
    link.setAttribute("href", addressOf(location.pathname, query, link.dataset.locale));
  const write = () => {
    writes.push(performance.now());
    history.replaceState(null, "", addressOf(location.pathname, query));
  };
  clearTimeout(timer);
  writes = writes.filter((time) => performance.now() - time < BURST_MILLISECONDS);
  if (writes.length < BURST) write();
  else
    timer = setTimeout(write, BURST_MILLISECONDS / BURST - (performance.now() - writes[writes.length - 1]));
}
