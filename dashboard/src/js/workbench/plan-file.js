/** @import { Job } from "./types.js" */
/** @import { Edit, Path, PlanDocument, YamlDocument } from "./plan-types.js" */
import { redraw } from "../redraw.js";
import { Refusal, messageOf, request } from "../station/api.js";

/**
 * A YAML file of a job. Requests go one at a time, so each change is made to the version that the one before left.
 *
 * @template {YamlDocument} T
 */
export class YamlFile {
  /** Undefined until it has loaded. @type {T | undefined} */
  now;
  /** Why it could not be loaded. */
  failure = "";
  /** How many changes are not yet saved. */
  saving = 0;
  /** @type {Promise<unknown>} */
  #queue = Promise.resolve();
  /** Counts the times that the file turned out to have been changed elsewhere. */
  #surprises = 0;

  /** @param {string} route under api/v1 */
  constructor(route) {
    this.route = route;
    this.refresh();
  }

  /** The value at a path, or undefined. A lone value counts as a list of one. @param {Path} path @returns {any} */
  at(path) {
    return path.reduce(child, /** @type {any} */ (this.now?.tree));
  }

  /** The items at a path, of which there may be none or a lone one. @param {Path} path @returns {any[]} */
  listAt(path) {
    const value = this.at(path);
    return Array.isArray(value) ? value : value ? [value] : [];
  }

  /** The fault at a path or anywhere below it. @param {Path} path */
  errorAt(path) {
    const errors = this.now?.errors.filter((error) => isWithin(error.path, path)) ?? [];
    return errors.find((error) => !error.missing) ?? errors[0];
  }

  /** Reads the file again, as it may have been edited by hand. */
  refresh() {
    return this.#inTurn(() => this.#load());
  }

  /**
   * Saves all of the edits or none. It rejects with the reason, such as that the file was changed elsewhere.
   *
   * @param {Edit[] | (() => Edit[])} edits a function is called once the earlier changes are in `now`
   */
  edit(edits) {
    return this.change("PATCH", "", () => ({ edits: typeof edits === "function" ? edits() : edits }));
  }

  /** @param {string} text the whole file @param {string} version that of the text that it was typed over */
  replace(text, version) {
    return this.change("PUT", "", () => ({ text, version }));
  }

  /**
   * Sends a request that changes the file and answers with it.
   *
   * @param {string} method @param {string} below is added to the route @param {() => object} body
   * @param {number} [patienceMs]
   */
  change(method, below, body, patienceMs) {
    const surprises = this.#surprises;
    this.saving++;
    redraw();
    return this.#inTurn(async () => {
      try {
        // A change that waited behind a surprise was meant for the text before it, and is refused as stale.
        const version = surprises === this.#surprises ? this.now?.version : "stale";
        this.now = await request(this.route + below, { method, body: { version, ...body() }, patienceMs });
      } catch (fault) {
        if (fault instanceof Refusal && fault.status === 409) {
          await this.#load();
        }
        throw fault;
      } finally {
        this.saving--;
      }
    });
  }

  async #load() {
    try {
      const loaded = await request(this.route);
      this.#surprises += Number(this.now !== undefined && loaded.version !== this.now.version);
      this.now = loaded;
      this.failure = "";
    } catch (fault) {
      this.failure = messageOf(fault);
    }
  }

  /** @param {() => Promise<void>} work */
  #inTurn(work) {
    const done = this.#queue.then(work).finally(redraw);
    this.#queue = done.catch(() => {});
    return done;
  }
}

/** @param {any} node @param {string | number} step */
function child(node, step) {
  if (typeof step === "number" && !Array.isArray(node)) {
    return step === 0 && node ? node : undefined;
  }
  return node && typeof node === "object" && Object.hasOwn(node, step) ? node[step] : undefined;
}

/** @param {Path} path @param {Path} outer */
export function isWithin(path, outer) {
  return outer.every((step, i) => step === path[i]);
}

/** @type {Map<string, YamlFile<PlanDocument>>} */
const plans = new Map();

/** A job's plan, shared by all its pages. @param {Job} job */
export function planFile(job) {
  const plan = plans.get(job.path) ?? new YamlFile(`${job.path}/plan`);
  plans.set(job.path, plan);
  return plan;
}

// Whoever edits the file by hand comes back from another window.
addEventListener("focus", () => [...plans.values()].forEach((plan) => plan.refresh()));
