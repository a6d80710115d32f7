/** @import { Deck, Point } from "../../deck/deck.js" */
/** @import { Edit, Path } from "../plan-types.js" */
/** @import { Job } from "../types.js" */
import { redraw } from "../../redraw.js";
import { messageOf, request } from "../../station/api.js";
import { planFile } from "../plan-file.js";

/** @typedef {{name: string, label: string, kind: string, unit: string, position: number | null, across: number | null}} Sensor */

/** What the Deck page knows of one job: the deck as the station reads it, and what the user is doing to it. */
export class Editor {
  /** Undefined until it has loaded. @type {{deck: Deck, metresPerUnit: number, sensors: Sensor[]} | undefined} */
  read;
  /** Why the deck cannot be read. */
  failure = "";
  /** Why the latest change was not made. */
  refusal = "";
  /** The part of the deck that is open; empty until the page has chosen one. */
  section = "";
  /** The id of the handle that was last touched. */
  chosen = "";
  /** The line that a click on a sensor adds it to. */
  line = 0;
  /** Points that have been moved and are not yet back from the station, by their handle's id. @type {Map<string, Point>} */
  moved = new Map();
  /** The two marks that scale a drawing, as shares of its width and height. @type {Point[] | null} */
  marks = null;
  #versionRead = "";
  #reading = Promise.resolve();
  #pending = 0;

  /** @param {Job} job */
  constructor(job) {
    this.job = job;
    this.plan = planFile(job);
  }

  /** Whether a change is on its way to the file or back. */
  get busy() {
    return this.#pending > 0;
  }

  /** Reads the deck again if the plan has changed, here or elsewhere. */
  follow() {
    const version = this.plan.now?.version ?? "";
    if (version !== this.#versionRead) {
      this.#versionRead = version;
      this.#reading = this.#reading.then(() => this.#load());
    }
    return this.#reading;
  }

  async #load() {
    try {
      this.read = await request(`${this.job.path}/deck`);
      this.failure = "";
    } catch (fault) {
      this.failure = messageOf(fault);
    }
    redraw();
  }

  /** Saves changes to the plan. The page says why, if they are refused. @param {Edit[] | (() => Edit[])} edits */
  async edit(edits) {
    this.#pending++;
    this.refusal = "";
    try {
      await this.plan.edit(edits);
    } catch (fault) {
      this.refusal = messageOf(fault);
    }
    await this.follow();
    if (--this.#pending === 0) {
      this.moved.clear();
    }
    redraw();
  }

  /** @param {unknown} fault */
  refuse(fault) {
    this.refusal = messageOf(fault);
    redraw();
  }

  /** An edit that adds an item to one of the deck's lists. @param {string} list @param {unknown} value @returns {Edit} */
  appending(list, value) {
    return { path: ["deck", list, this.plan.listAt(["deck", list]).length], value };
  }

  /** The last item takes its list with it. @param {string} list @param {number} index @returns {Edit} */
  removing(list, index) {
    return { path: this.plan.listAt(["deck", list]).length > 1 ? ["deck", list, index] : ["deck", list], value: null };
  }

  /** A sensor without a place can be on no line. @param {string} name @param {Point | null} point @returns {Edit[]} */
  placing(name, point) {
    const length = (/** @type {number | undefined} */ value) =>
      value === undefined ? null : `${rounded(value)} ${this.read?.deck.unit}`;
    const lines = this.plan.listAt(["deck", "lines"]).map((_, line) => line);
    return [
      { path: ["channels", name, "position"], value: length(point?.x) },
      { path: ["channels", name, "across"], value: length(point?.y) },
      ...lines.filter((line) => !point && this.isOn(line, name)).map((line) => this.toggling(line, name)),
    ];
  }

  /** @param {number} line @param {string} name */
  isOn(line, name) {
    return this.plan.listAt(["deck", "lines", line, "channels"]).some((each) => isSame(each, name));
  }

  /** Puts a sensor on a line, or takes it off. @param {number} line @param {string} name @returns {Edit} */
  toggling(line, name) {
    const path = ["deck", "lines", line, "channels"];
    const others = this.plan.listAt(path).filter((each) => !isSame(each, name));
    return { path, value: this.isOn(line, name) ? others : [...others, name] };
  }
}

/** Names match in any letter case. @param {unknown} a @param {string} b */
export function isSame(a, b) {
  return String(a).toLowerCase() === b.toLowerCase();
}

/** Without the last digits that a change of unit leaves. @param {number} length */
export function rounded(length) {
  return Number(length.toFixed(4));
}

/** A point as the plan writes it. @param {Point} point */
export function pair({ x, y }) {
  return [rounded(x), rounded(y)];
}

/** @param {Path} below the plan's `deck` @param {unknown} value @returns {Edit} */
export function setting(below, value) {
  return { path: ["deck", ...below], value };
}
