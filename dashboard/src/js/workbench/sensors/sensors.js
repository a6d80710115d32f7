/** @import { Job } from "../types.js" */
/** @import { Keys, Row } from "./types.js" */
import { redraw } from "../../redraw.js";
import { messageOf } from "../../station/api.js";
import { desk } from "../desk.js";
import { planFile } from "../plan-file.js";
import { Draft } from "./draft.js";
import { fold, rowsOf } from "./matching.js";
import { calibrationOf, isConvertible } from "./reading.js";
import { Survey } from "./survey.js";
import { learnUnit, units } from "./units.js";

/** One visit to the Sensors page: the source that it listens to, and the way to change the plan. */
export class Sensors {
  /** The kind of source that is chosen; empty until the plan has been read. */
  type = "";
  /** @type {Survey | null} */
  survey = null;
  filter = "";
  /** Why a field's text was not saved, by the row's key and the field. @type {Map<string, {text: string, why: string, of?: string}>} */
  refused = new Map();

  #left = false;

  /** @param {Job} job */
  constructor(job) {
    this.job = job;
    this.plan = planFile(job);
  }

  /** @returns {Keys} */
  get tree() {
    return this.plan.now?.tree ?? {};
  }

  get rows() {
    return rowsOf(this.tree, this.survey?.channels ?? []);
  }

  /** @param {Keys | null} source null to stop */
  listen(source) {
    this.survey?.stop();
    this.survey = source && new Survey(this.job, source);
    redraw();
  }

  /** A gain that was refused must not be forgotten by someone who has hurried on. */
  leave() {
    this.#left = true;
    // Changes that still wait to be saved need the values that they were meant for.
    const survey = this.survey;
    this.plan.refresh().finally(() => survey?.stop());
    this.#warnOfRefusals();
  }

  #warnOfRefusals() {
    const unsaved = [...this.refused.values()].filter(({ of }) => of);
    if (this.#left && unsaved.length) {
      desk.error = `Not saved on the Sensors page: ${unsaved.map(({ of, why }) => `${of}. ${why}`).join(" ")}`;
    }
  }

  /** @param {(draft: Draft) => void} change is called once the earlier changes are saved */
  change(change) {
    return this.plan.edit(() => {
      const draft = new Draft(this.tree, this.survey?.channels ?? []);
      change(draft);
      return draft.edits;
    });
  }

  /**
   * Saves what was typed in one field of a row, or shows at that row why not.
   *
   * @param {Row} row @param {string} field @param {string} text
   * @param {(draft: Draft, row: Row) => void} change is given the row as it is by then, perhaps under a new name
   */
  async changeRow(row, field, text, change) {
    const key = `${row.key}\n${field}`;
    const arriving = this.survey;
    try {
      await this.change((draft) => {
        const rows = this.rows;
        const named = rows.find(({ name }) => name && name === row.name);
        // A key that is only a place in the plan may have passed to the next channel.
        const now = named ?? (arriving === this.survey ? rows.find((each) => each.key === row.key) : undefined);
        if (!now) {
          throw new Error("The row has changed meanwhile. Try again.");
        }
        change(draft, now);
      });
      this.refused.delete(key);
    } catch (fault) {
      this.refused.set(key, { text, why: messageOf(fault), of: `${field} of ${row.name || row.found?.name}` });
      this.#warnOfRefusals();
    }
    redraw();
  }

  /** Waits until every unit that `settleUnit` compares is known. @param {string[]} more */
  learnUnits(...more) {
    const spellings = this.rows.flatMap(({ found, channel, listed }) => [
      found?.unit,
      channel?.unit,
      listed?.entry.unit,
    ]);
    return Promise.all([...spellings, ...more].filter(Boolean).map((each) => learnUnit(String(each))));
  }
}

/**
 * After a change of unit or gain: a value that can be converted is, and a signal with a gain is taken as it comes.
 *
 * @param {Draft} draft @param {Row} row @param {boolean} unitChanged
 */
export function settleUnit(draft, { name, found, listed }, unitChanged) {
  const channel = draft.tree.channels[name];
  const planned = listed?.entry.unit ?? "";
  const stated = found?.unit || (fold(planned) === "raw" ? "" : planned);
  if (!stated || (fold(planned) === "raw" && !unitChanged)) {
    return;
  }
  const asItComes = !isConvertible(stated, channel.unit, units) && calibrationOf(channel, units).gain !== 1;
  const unit = asItComes ? "raw" : (units(stated)?.symbol ?? stated);
  if (unit !== planned) {
    draft.sendIn(name, unit);
  }
}
