import { queryInFragment } from "../address.js";
import { find, findAll, from } from "../dom.js";
import { attachFrame } from "../framed.js";
import { Playground } from "../playground.js";
import { wakeWhenUsed } from "../quiet.js";

const playground = new Playground();
attachFrame(playground.player);
wakeWhenUsed(playground);
if (queryInFragment()) playground.open(queryInFragment());

playground.addEventListener("scene", () => {
  // The legend in the spare room follows the lanes' languages, as the one in the menu does.
  find(".spare .legend").replaceChildren(
    ...findAll("#legend-keys p:has(svg)").map((key) => key.cloneNode(true)),
  );
});

// Following a link would add to the host page's history.
document.addEventListener("click", (event) => {
  const example = /** @type {HTMLAnchorElement | null} */ (from(event, "#examples a"));
  if (!example) return;
  event.preventDefault();
  playground.open(example.search.slice(1));
});
