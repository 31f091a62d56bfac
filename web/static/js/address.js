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
 */
export function addressOf(route, query) {
  if (!query) return route;
  return route + (fits(route, query) ? "?" : "#") + query;
}

/**
 * @param {string} route
 * @param {string} query
 */
function fits(route, query) {
  return location.origin.length + route.length + query.length < LONGEST;
}

/**
 * Makes a link post its query where that is too long for an address.
 * @param {HTMLAnchorElement} anchor
 */
export function postWhenLong(anchor) {
  anchor.addEventListener("click", (event) => {
    const query = anchor.search.slice(1);
    if (fits(anchor.pathname, query)) return;
    event.preventDefault();
    const form = Object.assign(document.createElement("form"), { method: "post", action: anchor.pathname });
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
 * Keeps a query in the address bar. Browsers refuse many writes in a row, so after a burst only the latest is written.
 * @param {string} query
 */
export function remember(query) {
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
