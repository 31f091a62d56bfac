import keywords from "./keywords.json" with { type: "json" };

/**
 * Each group is a kind of token, and gets the tag at its place in TAGS.
 * @param {string[]} words
 */
const tokensWith = (words) =>
  new RegExp(
    [
      String.raw`(//.*|/\*[^]*?(?:\*/|(?![^])))`,
      String.raw`("(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|\b\d[\w.]*)`,
      String.raw`(^[ \t]*#[ \t]*\w+|\b(?:${words.join("|")})\b)`,
    ].join("|"),
    "gm",
  );
const TAGS = ["i", "u", "b"];
const CPP = tokensWith(keywords.cpp);
const JAVA = tokensWith(keywords.java);

/**
 * A guess is enough for colours, and need not wait for the server.
 * @param {string} text
 */
const looksLikeJava = (text) =>
  /\b(?:null|boolean|import java|(?:public|private|static) (?:class|void|int))\b/.test(text) &&
  !/#\s*include|\b(?:struct|nullptr|NULL)\b|public:/.test(text);

/**
 * Keeps a coloured copy of a box's text under it.
 * @param {HTMLTextAreaElement} box
 */
export function colour(box) {
  let copy = box.previousElementSibling;
  if (!copy?.matches(".coloured")) {
    copy = Object.assign(document.createElement("pre"), { className: "coloured", ariaHidden: "true" });
    box.before(copy);
  }
  const text = box.value;
  if (copy.textContent === text) return;
  const pieces = document.createDocumentFragment();
  let done = 0;
  for (const match of text.matchAll(looksLikeJava(text) ? JAVA : CPP)) {
    const token = document.createElement(TAGS[match.slice(1).findIndex(Boolean)]);
    token.textContent = match[0];
    pieces.append(text.slice(done, match.index), token);
    done = match.index + match[0].length;
  }
  pieces.append(text.slice(done));
  copy.replaceChildren(pieces);
  box.scrollLeft = 0; // it scrolled while it was still too narrow for the new text
}
