/** @import { Found, Keys, Row } from "./types.js" */
/** @import { Sensors } from "./sensors.js" */
import { html, nothing } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { operatorName } from "../../choices.js";
import { UNKNOWN, day, fixed, number, words } from "../../format.js";
import { redraw } from "../../redraw.js";
import { messageOf } from "../../station/api.js";
import { closeDialog, openDialog } from "../../views/dialog.js";
import { problem, submitted, switcher, valueOf } from "../../views/parts.js";
import { nameField } from "../ask.js";
import { fold, listOf, mapOf } from "./matching.js";
import { calibrationOf, fitted, judged, rawOf, readNumber, readingOf } from "./reading.js";
import { settleUnit } from "./sensors.js";
import { isFresh } from "./survey.js";
import { sensorKinds, units } from "./units.js";

/** Values to average for one point. A slow logger gives fewer, so that it takes about a second. */
const MOST_VALUES = 4;
/** A change within so many times the values' spread may be noise. */
const LEAST_SPREADS = 3;
const MOST_CHECKS = 20;

/** @type {[string, string][]} */
const KINDS = [
  ["sign", "Sign"],
  ["shunt", "Shunt"],
  ["two-point", "Two points"],
];
/** @type {Record<string, string>} */
const POSITIVE = {
  load: "Press on the load cell",
  strain: "Stretch the gauge",
  displacement: "Move the tip as the loaded structure will",
  "crack-width": "Move the gauge as an opening crack will",
  temperature: "Warm the sensor",
};

/** @typedef {{raw: number, spread: number}} Point */

/** The dialog in which one sensor is checked. */
class Check {
  kind = "sign";
  /** @type {(Point | undefined)[]} */
  points = [];
  known = ["0", ""];
  /** The point that is being taken; -1 for none. */
  taking = -1;
  error = "";
  saving = false;

  /** @param {Sensors} sensors @param {string} name */
  constructor(sensors, name) {
    this.sensors = sensors;
    this.name = name;
  }

  /** @returns {Row} */
  get row() {
    return this.sensors.rows.find(({ name }) => name === this.name) ?? { key: "", name: this.name };
  }

  get raw() {
    const row = this.row;
    return row.found && isFresh(row.found) ? rawOf(row, units) : null;
  }

  /** @param {string} kind */
  begin(kind) {
    Object.assign(this, { kind, points: [], known: ["0", ""], taking: -1, error: "" });
    redraw();
  }

  /** Only values that came after the click count, and each only once. @param {number} index */
  take(index) {
    const survey = this.sensors.survey;
    const points = this.points;
    const needed = Math.min(MOST_VALUES, Math.ceil(this.row.found?.rate || 1));
    /** @type {number[]} */
    const values = [];
    /** @type {Found | undefined} */
    let last;
    const watch = () => {
      const row = this.row;
      const { found } = row;
      const raw = rawOf(row, units);
      if (raw !== null && found && last && (found.value !== last.value || found.ageSeconds < last.ageSeconds)) {
        values.push(raw);
      }
      last = found;
      if (raw !== null && values.length < needed && points === this.points) {
        return;
      }
      survey?.watchers.delete(watch);
      if (points === this.points) {
        const mean = Number((values.reduce((sum, each) => sum + each, 0) / needed).toPrecision(9));
        points[index] = raw === null ? undefined : { raw: mean, spread: Math.max(...values) - Math.min(...values) };
        Object.assign(this, { taking: -1, error: raw === null ? `${this.name} has stopped arriving.` : "" });
      }
    };
    survey?.watchers.add(watch);
    Object.assign(this, { taking: index, error: "" });
    redraw();
  }

  /** The check as the plan keeps it; undefined while a part is missing. Throws if it says nothing. @returns {Keys | undefined} */
  result() {
    const [before, after] = this.points;
    if (!before || !after || this.taking >= 0 || (this.kind !== "sign" && this.known.includes(""))) {
      return undefined;
    }
    if (Math.abs(after.raw - before.raw) <= LEAST_SPREADS * Math.max(before.spread, after.spread)) {
      throw new Error(
        `${this.name} did not clearly move, or did not hold still. Is it the right sensor? Take it again.`,
      );
    }
    const known = this.kind === "sign" ? undefined : this.known.map(readNumber);
    if (known && known[0] === known[1]) {
      throw new Error("The two known values are the same. Give two that differ.");
    }
    return { kind: this.kind, date: day(Date.now()), by: operatorName.get(), raw: [before.raw, after.raw], known };
  }

  /** @param {Keys} check @param {boolean} adopt whether to make the calibration agree with it */
  async save(check, adopt) {
    if (this.saving) {
      return;
    }
    this.saving = true;
    const name = this.name;
    try {
      await this.sensors.learnUnits();
      await this.sensors.change((draft) => {
        const row = this.row;
        const earlier = listOf(row.channel?.calibration?.checks);
        if (earlier.length >= MOST_CHECKS) {
          throw new Error(`A channel keeps ${MOST_CHECKS} checks. Remove one first.`);
        }
        if (adopt && check.known) {
          const { gain, sign, offset } = fitted(check.raw, check.known);
          draft.calibrate(name, "gain", gain);
          draft.calibrate(name, "sign", sign < 0 ? -1 : null);
          if (check.kind === "two-point") {
            draft.calibrate(name, "offset", offset || null);
          }
          settleUnit(draft, row, false);
        } else if (adopt) {
          draft.calibrate(name, "sign", calibrationOf(row.channel ?? {}, units).sign < 0 ? null : -1);
        }
        const kept = JSON.parse(JSON.stringify({ ...check, setGain: (adopt && Boolean(check.known)) || undefined }));
        if (earlier.length && Array.isArray(row.channel?.calibration.checks)) {
          draft.set(["channels", name, "calibration", "checks", earlier.length], kept);
        } else {
          draft.calibrate(name, "checks", [...earlier, kept]);
        }
      });
      closeDialog();
    } catch (fault) {
      Object.assign(this, { error: messageOf(fault), saving: false });
      redraw();
    }
  }
}

/** @param {Sensors} sensors @param {string} name */
export function openCheck(sensors, name) {
  const check = new Check(sensors, name);
  openDialog(`Check ${name}`, () => view(check));
}

/** @param {Check} check */
function view(check) {
  const row = check.row;
  const channel = row.channel ?? {};
  const calibration = calibrationOf(channel, units);
  const [before] = check.points;
  const raw = check.raw;
  const change = before && raw !== null ? calibration.sign * calibration.gain * (raw - before.raw) : null;
  /** @type {Keys | undefined} */
  let result;
  let objection = check.error;
  try {
    result = check.result();
  } catch (fault) {
    objection ||= messageOf(fault);
  }
  const outcome = result && judged(result, calibration, sensorKinds()?.tolerance ?? 0);
  const record = submitted((field, form) => {
    const adopt = form.dataset.pressed === "adopt";
    return result && check.save({ ...result, by: field("by") }, adopt);
  });
  /** @param {string} which */
  const press =
    (which) =>
    (/** @type {Event} */ { currentTarget }) =>
      /** @type {HTMLButtonElement} */ (currentTarget).form?.setAttribute("data-pressed", which);
  return html`<div class="check stack">
    <div class="line">
      ${switcher("Kind of check", KINDS, check.kind, (kind) => check.begin(kind))}
      <p class="now">
        <b>${number(readingOf(row, raw, units))}</b> ${channel.unit}
        ${change === null ? nothing : html`<span id="moved">${signed(change)}</span>`}
      </p>
    </div>
    <form @submit=${record}>
      ${keyed(check.kind, html`${steps(check, channel).map((text, index) => step(check, index, text, channel.unit))}`)}
      ${problem(objection)}
      ${outcome ? html`<p id="outcome" class="caution ${outcome.agrees ? "agrees" : "danger"}">${said(outcome, channel.unit)}</p>` : nothing}
      ${nameField()}
      <footer>
        <button
          type="submit"
          id="record"
          class=${outcome?.agrees ? "solid" : ""}
          ?disabled=${!outcome}
          @click=${press("record")}
        >
          Record
        </button>
        ${
          outcome && !outcome.agrees
            ? html`<button type="submit" id="adopt" @click=${press("adopt")}>
                ${check.kind === "sign" ? "Reverse the sign" : "Take the gain from this"}, and record
              </button>`
            : nothing
        }
      </footer>
    </form>
    ${earlierChecks(check, channel)}
  </div>`;
}

/** @param {Check} check @param {Keys} channel */
function steps({ kind }, channel) {
  const move = POSITIVE[fold(channel.kind)] ?? "Move the sensor in the positive direction";
  return (
    {
      sign: ["Leave the sensor at rest.", `${move}, and hold it.`],
      shunt: ["Leave the shunt off.", "Switch the shunt on. It should add"],
    }[kind] ?? ["Apply the first known value:", "Apply the second known value:"]
  );
}

/** @param {Check} check @param {number} index @param {string} text @param {string} unit */
function step(check, index, text, unit) {
  const point = check.points[index];
  const hasKnown = check.kind === "two-point" || (check.kind === "shunt" && index === 1);
  const type = (/** @type {Event} */ event) => {
    check.known[index] = valueOf(event).trim();
    redraw();
  };
  return html`<div class="step">
    <label>
      <span>${index + 1}. ${text}</span>
      ${hasKnown ? html`<input name="known${index}" autocomplete="off" .value=${index ? "" : "0"} @input=${type} /><span>${unit}</span>` : nothing}
    </label>
    <span class="number" id="point${index}">
      ${check.taking === index ? "Hold still…" : point ? `${number(readingOf(check.row, point.raw, units))} ${unit}` : UNKNOWN}
    </span>
    <button
      type="button"
      id="take${index}"
      ?disabled=${check.raw === null || check.taking >= 0}
      @click=${() => check.take(index)}
    >
      Take
    </button>
  </div>`;
}

/** @param {number} change */
function signed(change) {
  return `${change > 0 ? "▲ +" : change < 0 ? "▼ " : ""}${number(change)}`;
}

/** @param {ReturnType<typeof judged>} outcome @param {string} unit */
function said({ measured, known, deviation, agrees }, unit) {
  const change = `The reading changed by ${number(measured)} ${unit}`;
  if (Number.isNaN(known)) {
    return `${change}, so the sign is ${agrees ? "right" : "wrong"}.`;
  }
  return `${change}, against ${number(known)} known: ${fixed(100 * deviation, 1)} %. It ${agrees ? "agrees" : "does not agree"}.`;
}

/** @param {Check} check @param {Keys} channel */
function earlierChecks({ sensors, name }, channel) {
  const checks = listOf(channel.calibration?.checks).map(mapOf);
  /** @param {number} index */
  const remove = (index) =>
    sensors.change((draft) => {
      const others = checks.filter((_, i) => i !== index);
      draft.calibrate(name, "checks", others.length ? others : null);
    });
  return html`<ul class="plain" id="earlier">
    ${checks.map((each, index) => {
      const outcome = judged(each, calibrationOf(channel, units), sensorKinds()?.tolerance ?? 0);
      const text = each.setGain && outcome.agrees ? "It gave the gain." : said(outcome, channel.unit);
      return html`<li class="line">
        <span><b>${words(each.kind ?? "")}</b>, ${each.date} ${each.by}. ${text}</span>
        <button type="button" @click=${(/** @type {MouseEvent} */ { detail }) => detail < 2 && remove(index)}>
          Remove
        </button>
      </li>`;
    })}
  </ul>`;
}
