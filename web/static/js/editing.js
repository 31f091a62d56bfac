/** @import { Playground } from "./playground.js" */
/** @import { Problem } from "./types.js" */
import { closeMenu } from "./controls.js";
import { find, from, showProblem } from "./dom.js";
import { attachEditors, selectProblem, showSourceProblem } from "./source.js";
import { noteUnrun, unrunCode } from "./unrun.js";

/** @param {string} id */
function field(id) {
  return /** @type {HTMLInputElement & HTMLTextAreaElement} */ (find(`#${id}`));
}

/**
 * Wires the controls that change the scenario. The playground fires "draft" for code that does not run yet.
 * @param {Playground} playground
 * @returns {() => void} runs code that has just been typed, without waiting for a pause
 */
export function attachEditing(playground) {
  const editing = new Editing(playground);
  const form = find("#playground");
  form.addEventListener("click", (event) => {
    const button = /** @type {HTMLButtonElement | null} */ (from(event, "button[name=do]"));
    if (!button || event.defaultPrevented) return;
    event.preventDefault();
    editing.run(button.value);
  });
  form.addEventListener("change", (event) => {
    const select = /** @type {HTMLSelectElement | null} */ (from(event, "select[data-do]"));
    if (select) editing.run(select.dataset.do ?? "", { [select.name]: select.value });
  });
  form.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || event.isComposing) return;
    if (from(event, "#value")) editing.run("insert:enqueue");
    else if (from(event, "#script") && (event.ctrlKey || event.metaKey)) editing.run("script");
    else if (!from(event, "#scrubber")) return;
    event.preventDefault();
  });
  return attachEditors((box) => editing.runCode(box));
}

class Editing {
  /**
   * The edits that Undo reverses by itself, as no link can tell of them: those that took something away,
   * and operations that were put into the middle of the script, which it undoes while they are on screen.
   * @type {{before: string, after: string, operation?: number}[]}
   */
  #reversible = [];

  /** @param {Playground} playground */
  constructor(playground) {
    this.playground = playground;
    let { nextValue: offered, script } = playground.player.outline;
    playground.addEventListener("scene", () => {
      const { outline } = playground.player;
      if (document.getElementById("value")) {
        if (field("value").value === offered) offer(outline.nextValue);
        // A script that has been changed and not run is kept.
        if (field("script").value === script) field("script").value = outline.script;
      }
      ({ nextValue: offered, script } = outline);
    });
  }

  /**
   * @param {string} edit
   * @param {Record<string, string>} [fields]
   */
  async run(edit, fields) {
    if (edit === "script" || edit === "fix") return this.#runScript(edit);
    if (edit === "insert:enqueue" || edit === "insert:push_front") return this.#add(edit);
    if (edit.startsWith("insert:")) return this.playground.press(() => this.#insert({ do: edit }));
    if (edit === "take-back") return this.playground.press(() => this.#undo());
    if (edit.startsWith("language:")) fields = unrunCode();
    const hasCode = this.playground.link.includes("&code");
    const loses = edit === "clear" || (hasCode && /^(reset|switch-lane|remove-lane):/.test(edit));
    return showProblem(
      find("#problem"),
      await this.playground.press(() => this.#edit({ do: edit, ...fields }, loses)),
    );
  }

  /** @param {HTMLTextAreaElement} box */
  async runCode(box) {
    const problem = await this.playground.edit({
      do: `code:${box.id.slice("source".length)}`,
      [box.name]: box.value,
    });
    if (box.isConnected) showSourceProblem(box, problem);
    if (!problem || problem.link) noteUnrun(box, problem?.link);
    if (problem?.link) this.playground.dispatchEvent(new Event("draft"));
  }

  /**
   * @param {Record<string, string>} edit
   * @param {boolean} loses
   */
  async #edit(edit, loses) {
    const before = this.playground.link;
    const problem = await this.playground.edit(edit);
    if (loses && !problem) this.#reversible.push({ before, after: this.playground.player.outline.query });
    return problem;
  }

  /** @param {Record<string, string>} edit */
  async #insert(edit) {
    const { playground } = this;
    const { operation, outline } = playground.player;
    const before = playground.linkAt(`${operation}`);
    const problem = await playground.edit(edit);
    const after = playground.player.outline.query;
    const inMiddle = operation < outline.ends.length - 1;
    if (inMiddle && after !== outline.query)
      this.#reversible.push({ before, after, operation: operation + 1 });
    showProblem(find("#problem"), problem);
    return problem;
  }

  async #undo() {
    const { playground } = this;
    const { operation, outline } = playground.player;
    const last = this.#reversible.at(-1);
    if (last?.after !== outline.query || (last.operation ?? operation) !== operation)
      return showProblem(find("#problem"), await playground.edit({ do: "take-back" }));
    this.#reversible.pop();
    return playground.open(last.before);
  }

  /** @param {string} edit */
  async #add(edit) {
    const box = field("value");
    const typed = box.value;
    // The offered value is left to the server, so that quick presses count up and do not repeat.
    const value = typed === this.playground.player.outline.nextValue ? "" : typed;
    offer(typed);
    const problem = await this.playground.press(() => this.#insert({ do: edit, value }));
    const untouched =
      box !== document.activeElement || box.selectionEnd - box.selectionStart === typed.length;
    if (!problem && box.value === typed && untouched) offer(this.playground.player.outline.nextValue);
  }

  /** @param {string} edit */
  async #runScript(edit) {
    const box = field("script");
    if (edit === "fix") box.value = field("fix").value;
    const typed = box.value;
    const problem = await this.#edit({ do: "script", script: typed }, true);
    if (!problem) {
      if (box.value === typed) box.value = this.playground.player.outline.script;
      closeMenu(/** @type {HTMLDetailsElement} */ (find("#script-box")));
    }
    showScriptProblem(box, problem);
  }
}

/** @param {string} value */
function offer(value) {
  const box = field("value");
  box.value = value;
  if (box === document.activeElement) box.select();
}

/**
 * @param {HTMLTextAreaElement} box
 * @param {Problem} [problem]
 */
function showScriptProblem(box, problem) {
  showProblem(find("#script-problem"), problem);
  box.ariaInvalid = `${Boolean(problem)}`;
  field("fix").value = problem?.fix ?? "";
  find("#use-fix").hidden = !problem?.fix;
  if (problem?.line) selectProblem(box, problem);
}
