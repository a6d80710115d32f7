/** @import { Job } from "../types.js" */
/** @import { Edit, YamlDocument } from "../plan-types.js" */
import { redraw } from "../../redraw.js";
import { messageOf } from "../../station/api.js";
import { zoneQuery } from "../../station/zone.js";
import { YamlFile } from "../plan-file.js";

/** A pause in typing after which it is saved. */
const PAUSE_MS = 400;

/**
 * A job's report.yaml, and what has been typed into it. What is typed stays here until it is on disk.
 *
 * @extends {YamlFile<YamlDocument & {paper: string, zone: string}>}
 */
export class Details extends YamlFile {
  /** Why the last change was not saved. */
  refusal = "";
  /** @type {Map<string, {typed: any, edit: Edit, saved: boolean}>} */
  #drafts = new Map();
  #timer = 0;
  #sending = Promise.resolve();

  get unsaved() {
    return [...this.#drafts.values()].some(({ saved }) => !saved);
  }

  /**
   * What a field shows. Saving tidies a text, which must not happen under the cursor.
   *
   * @template T @param {string[]} path @param {T} saved @returns {T}
   */
  shown(path, saved) {
    return this.#drafts.get(path.join())?.typed ?? saved;
  }

  /** @param {string[]} path @param {unknown} typed @param {unknown} value what the file gets; null for nothing */
  type(path, typed, value) {
    this.#drafts.set(path.join(), { typed, edit: { path, value }, saved: false });
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.save(), PAUSE_MS);
    redraw();
  }

  /** Resolves when all that is typed has been saved or refused. */
  save() {
    clearTimeout(this.#timer);
    this.#sending = this.#sending.then(async () => {
      const drafts = [...this.#drafts.values()].filter(({ saved }) => !saved);
      if (drafts.length) {
        this.refusal = await this.edit(drafts.map(({ edit }) => edit)).then(() => "", messageOf);
        drafts.forEach((draft) => (draft.saved = !this.refusal));
        if (this.refusal) {
          this.#forgetSaved();
        }
        redraw();
      }
    });
    return this.#sending;
  }

  /** Shows the file as it is now, but for what is not saved yet. */
  async reload() {
    await this.#sending;
    // What is waiting to be saved must still be refused if the file was changed elsewhere.
    if (!this.unsaved) {
      const before = this.now?.version;
      await this.refresh();
      if (before !== this.now?.version) {
        this.#forgetSaved();
      }
    }
  }

  #forgetSaved() {
    this.#drafts.forEach(({ saved }, key) => saved && this.#drafts.delete(key));
    redraw();
  }

  /** Gives up what could not be saved. */
  discard() {
    this.#drafts.clear();
    this.refusal = "";
    this.refresh();
  }
}

/** @type {Map<string, Details>} */
const files = new Map();

/** @param {Job} job */
export function detailsOf(job) {
  const details = files.get(job.path) ?? new Details(`${job.path}/report${zoneQuery()}`);
  files.set(job.path, details);
  return details;
}

addEventListener("focus", () => files.forEach((details) => details.reload()));
addEventListener("beforeunload", (event) => {
  if ([...files.values()].some(({ unsaved }) => unsaved)) {
    files.forEach((details) => details.save());
    event.preventDefault();
  }
});
