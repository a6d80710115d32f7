/** @import { Edit, Path, Problem, YamlDocument } from "../plan-types.js" */
/** @import { YamlFile } from "../plan-file.js" */
import { html, nothing } from "lit-html";
import { redraw } from "../../redraw.js";
import { messageOf } from "../../station/api.js";
import { isWithin } from "../plan-file.js";
import { text } from "./controls.js";

/** A source that begins like this was written by a template or a tool, and is true only of the value that it gave. */
const OUR_SOURCE = "Proofload's ";

/**
 * What a file's form keeps from one redraw to the next.
 *
 * @typedef {object} Memory
 * @property {Map<string, {path: Path, text: string, error?: string}>} drafts what is typed and not saved, by field
 * @property {Set<string>} opened the folded parts that are open
 * @property {{text: string, leadsTo: string}[]} undo earlier texts, each with the version that replaced it
 * @property {string} failure why the latest change was not saved
 */

/** @type {WeakMap<object, Memory>} */
const memories = new WeakMap();

/** The fields of a YAML file during one redraw. Each fault is shown once, in the first row that holds its path. */
export class Form {
  /** What is wrong or missing, in the order of the page. @type {{label: string, path: Path, missing: boolean}[]} */
  open = [];
  /** The row being drawn, which names its fields. */
  label = "";
  /** Goes before the names of the rows being drawn, where one of several is meant. */
  context = "";
  /** @type {{paths: Path[], source: Path}[]} */
  #sourced = [];

  /** @param {YamlFile<YamlDocument>} file */
  constructor(file) {
    this.file = file;
    /** @type {Memory} */
    this.memory = memories.get(file) ?? { drafts: new Map(), opened: new Set(), undo: [], failure: "" };
    memories.set(file, this.memory);
    const refused = [...this.memory.drafts.values()].flatMap(({ path, error }) =>
      error ? [{ path, line: 0, message: `Not saved. ${error}`, missing: false }] : [],
    );
    /** @type {Problem[]} */
    this.problems = [
      ...refused,
      ...(file.now?.errors ?? []).filter((error) => !refused.some(({ path }) => isWithin(error.path, path))),
    ];
    /** The faults that no row has shown. */
    this.unshown = this.problems;
  }

  /** @param {Path} path */
  at(path) {
    return this.file.at(path);
  }

  /** @param {Path} path */
  has(path) {
    return this.file.at(path) !== undefined;
  }

  /** The paths of a list's items. @param {Path} path @returns {Path[]} */
  items(path) {
    return this.file.listAt(path).map((_, i) => [...path, i]);
  }

  /** Saves what was typed in a field. It rejects with the reason. @param {Edit[] | (() => Edit[])} edits */
  async save(edits) {
    let before = "";
    this.memory.failure = "";
    await this.file.edit(() => {
      before = this.file.now?.text ?? "";
      const made = typeof edits === "function" ? edits() : edits;
      return [...this.#outdatedSources(made), ...made];
    });
    this.remember(before);
  }

  /** Saves a change that has no field to show its failure. @param {Edit[] | (() => Edit[])} edits */
  change(edits) {
    return this.save(edits).catch((fault) => this.fail(fault));
  }

  /** @param {unknown} fault */
  fail(fault) {
    this.memory.failure = messageOf(fault);
    redraw();
  }

  /** Replaces or, with null, removes a value, and forgets what was typed inside it. @param {Path} path @param {unknown} value */
  set(path, value) {
    // The later items of a list move up, and what was typed in them would not.
    const shifted = value === null && typeof path.at(-1) === "number" ? path.slice(0, -1) : path;
    this.forget(shifted);
    return this.change([{ path, value }]);
  }

  /** @param {Path} path */
  forget(path) {
    this.memory.drafts.forEach((draft, key) => isWithin(draft.path, path) && this.memory.drafts.delete(key));
  }

  /** @param {Path} list @param {unknown} item */
  append(list, item) {
    return this.change(() => [{ path: [...list, this.file.listAt(list).length], value: item }]);
  }

  /** Lets the change that has just been saved be undone. @param {string} before */
  remember(before) {
    if (this.file.now && this.file.now.text !== before) {
      this.memory.undo = [...this.memory.undo.slice(-29), { text: before, leadsTo: this.file.now.version }];
    }
  }

  /** @param {Edit[]} edits @returns {Edit[]} */
  #outdatedSources(edits) {
    const changes = (/** @type {Path} */ held) =>
      edits.some(
        (edit) =>
          "path" in edit &&
          isWithin(edit.path, held) &&
          JSON.stringify(edit.value) !== JSON.stringify(this.at(edit.path)),
      );
    return this.#sourced
      .filter(({ paths, source }) => String(this.at(source)).startsWith(OUR_SOURCE) && paths.some(changes))
      .map(({ source }) => ({ path: source, value: null }));
  }

  /**
   * A line of the form: a name, its fields, where its value comes from, and what is wrong with it.
   *
   * @param {string} label
   * @param {Path[]} paths what the row holds
   * @param {() => unknown} fields
   * @param {{hint?: string, source?: Path}} [options]
   */
  row(label, paths, fields, { hint, source } = {}) {
    this.label = this.context + label;
    if (source) {
      this.#sourced.push({ paths, source });
    }
    const name = this.label;
    const content = fields();
    return html`<div class="form-row" role="group" aria-label=${name} data-holds=${paths[0]?.join(".") ?? ""}>
      <span class="form-label">${label}</span>
      <div class="form-fields">${content} ${hint ? html`<span class="form-hint">${hint}</span>` : nothing}</div>
      ${source ? this.#source(name, source) : nothing} ${this.faults(name, source ? [...paths, source] : paths, true)}
    </div>`;
  }

  /** @param {string} name @param {Path} source */
  #source(name, source) {
    const key = source.join(".");
    if (this.has(source) || this.memory.opened.has(key)) {
      this.label = name;
      return html`<div class="form-source">
        ${text(this, source, { name: "source", caption: "Source", optional: true })}
      </div>`;
    }
    const reveal = () => {
      this.memory.opened.add(key);
      redraw();
      requestAnimationFrame(() => focusOn(source));
    };
    return html`<button class="quiet form-cite" aria-label="Give the source of ${name}" @click=${reveal}>
      + source
    </button>`;
  }

  /**
   * The faults within some paths that no earlier row has shown.
   *
   * @param {string} label @param {Path[]} paths
   * @param {boolean} [atFields] an empty field speaks for itself
   */
  faults(label, paths, atFields) {
    const own = this.unshown.filter((problem) => paths.some((path) => isWithin(problem.path, path)));
    this.unshown = this.unshown.filter((problem) => !own.includes(problem));
    const said = own.filter(({ missing }) => !missing || !atFields);
    if (own.length) {
      this.open.push({ label, path: (said[0] ?? own[0]).path, missing: own.every(({ missing }) => missing) });
    }
    return said.map(({ message }) => html`<p class="problem form-fault" role="alert">${message}</p>`);
  }

  /** Rows that few plans need. They unfold when one of them has a fault. @param {string} key @param {string} summary @param {() => unknown} rows */
  folded(key, summary, rows) {
    const before = this.open.length;
    const content = rows();
    const { opened } = this.memory;
    if (this.open.length > before) {
      opened.add(key);
    }
    const toggle = (/** @type {Event} */ event) => {
      event.preventDefault();
      void (opened.delete(key) || opened.add(key));
      redraw();
    };
    return html`<details class="form-folded" data-folded=${key} ?open=${opened.has(key)}>
      <summary @click=${toggle}>${summary}</summary>
      ${content}
    </details>`;
  }
}

/** Puts the cursor in the field at a path, or else as near to it as the page has one. @param {Path} path */
export function focusOn(path) {
  for (let length = path.length; length > 0; length--) {
    const name = CSS.escape(path.slice(0, length).join("."));
    const field = document.querySelector(
      `[name="${name}"], [name^="${name}."], [data-holds="${name}"] :is(input, select, button)`,
    );
    if (field instanceof HTMLElement) {
      field.scrollIntoView({ block: "center" });
      field.focus();
      return;
    }
  }
}
