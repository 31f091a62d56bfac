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
  return route + (location.origin.length + route.length + query.length < LONGEST ? "?" : "#") + query;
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
