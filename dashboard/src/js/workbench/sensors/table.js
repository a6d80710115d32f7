/** @import { Found, Row } from "./types.js" */
/** @import { Draft } from "./draft.js" */
/** @import { Sensors } from "./sensors.js" */
import { html, nothing } from "lit-html";
import { live } from "lit-html/directives/live.js";
import { repeat } from "lit-html/directives/repeat.js";
import { UNKNOWN, age, decimalsFor, fixed, number, words } from "../../format.js";
import { glyph } from "../../views/icons.js";
import { valueOf } from "../../views/parts.js";
import { ask } from "../ask.js";
import { openCheck } from "./check.js";
import { askForDetails } from "./details.js";
import { fold, isDerived, isLogged, listOf, mapOf, ownName } from "./matching.js";
import { calibrationOf, judged, needsGain, rawOf, readNumber, readingOf, sentIn } from "./reading.js";
import { settleUnit } from "./sensors.js";
import { isFresh } from "./survey.js";
import { sensorKinds, units } from "./units.js";

const COLUMNS = 10;
/** What a tick writes. A channel that has more has been worked on, and is not removed without asking. */
const BARE = ["kind", "unit"];

/** @param {Sensors} sensors @param {Row[]} rows those that are shown @param {Found[]} free the values that no channel reads */
export function sensorTable(sensors, rows, free) {
  return html`<table id="sensors">
    <thead>
      <tr>
        <th>Use</th>
        <th>From the logger</th>
        <th class="number">Sent</th>
        <th>Name</th>
        <th>Measures</th>
        <th>Gain</th>
        <th>Offset</th>
        <th class="number">Reading</th>
        <th class="number">Change</th>
        <th><span class="unseen">Checks and details</span></th>
      </tr>
    </thead>
    ${repeat(
      rows,
      (row) => row.key,
      (row) =>
        html`<tbody data-from=${row.found ? ownName(row.found) : nothing} data-channel=${row.name || nothing}>
          <tr class=${row.name ? "" : "unused"}>
            <td>${tickBox(sensors, row)}</td>
            <td class="origin">${origin(sensors, row, free)}</td>
            <td class="number sent">${row.found ? sent(row.found) : nothing}</td>
            ${row.name ? inputs(sensors, row) : html`<td colspan="4"></td>`} ${readings(sensors, row)}
            <td>${row.channel && !isDerived(row.channel) ? buttons(sensors, row) : nothing}</td>
          </tr>
          ${objections(sensors, row)}
        </tbody>`,
    )}
  </table>`;
}

/** @param {Sensors} sensors @param {Row} row */
function tickBox(sensors, row) {
  const { name, found, channel } = row;
  const remove = () => sensors.change((draft) => draft.edits.push({ removeChannel: name }));
  const toggle = () => {
    if (!channel) {
      sensors.changeRow(row, "use", "", (draft) => found && draft.tick([found]));
    } else if (found && name === found.name && Object.keys(channel).every((key) => BARE.includes(key))) {
      sensors.changeRow(row, "use", "", (draft, now) => now.name && draft.edits.push({ removeChannel: now.name }));
    } else {
      const fields = () => html`<p>Its calibration, its checks and its place on the deck are removed with it.</p>`;
      ask(`Remove ${name}?`, { fields, button: "Remove", grave: true, send: remove });
    }
  };
  return html`<input
    type="checkbox"
    name="use"
    aria-label="Use ${name || found?.name}"
    .checked=${sensors.plan.saving ? Boolean(name) : live(Boolean(name))}
    @change=${toggle}
  />`;
}

/** @param {Sensors} sensors @param {Row} row @param {Found[]} free */
function origin(sensors, row, free) {
  const { name, found, listed, channel = {} } = row;
  if (found) {
    const rate = found.rate ? ` · ${number(found.rate, 2)} Hz` : "";
    const where = found.entry.topic ?? found.entry.node?.replace(/^nsu=[^;]*;/, "") ?? "";
    return html`<b title=${found.address}>${found.entry.node ? found.name : ownName(found)}</b>
      <small class="soft">${where}${rate}</small>`;
  }
  if (!isLogged(channel)) {
    return html`<span class="soft">${isDerived(channel) ? "Worked out from others" : "Typed in"}</span>`;
  }
  const from = listed ? (listed.entry.from ?? listed.entry.node ?? listed.entry.topic ?? name) : name;
  const elsewhere = sensors.survey?.state !== "listening" || (listed && fold(listed.source.type) !== sensors.type);
  const status = `${from}: ${elsewhere ? "not listened to now" : "not arriving"}`;
  if (!free.length) {
    return html`<span class=${elsewhere ? "soft" : "tag warning"}>${status}</span>`;
  }
  const connect = async (/** @type {Event} */ event) => {
    const chosen = free.find(({ address }) => address === valueOf(event));
    await sensors.learnUnits();
    sensors.changeRow(row, "from", "", (draft, now) => {
      if (chosen) {
        draft.connect(now.name, chosen);
        settleUnit(draft, { ...now, found: chosen, listed: undefined }, true);
      }
    });
  };
  return html`<select
    name="from"
    aria-label="What ${name} reads"
    class=${elsewhere ? "" : "wanting"}
    @change=${connect}
  >
    <option value="">${status}</option>
    ${free.map((each) => html`<option value=${each.address}>Read ${each.name}</option>`)}
  </select>`;
}

/** @param {Found} found */
function sent(found) {
  const value = html`${found.value === null ? found.shown : steady(found.value)}
    <span class="soft">${found.unit}</span>`;
  return isFresh(found)
    ? value
    : html`<i>${value}</i
        ><small><span class="tag warning">${found.retained ? "Stored" : `${age(found.ageSeconds)} old`}</span></small>`;
}

/** Keeps its trailing zeros, so that the digits stand still. @param {number} value */
function steady(value, size = value) {
  return fixed(value, Math.min(5, decimalsFor(size)));
}

/** @param {Sensors} sensors @param {Row} row */
function inputs(sensors, row) {
  const { name, channel = {} } = row;
  const calibration = mapOf(channel.calibration);
  /** @param {string} field @param {string} value @param {string} usual @param {(draft: Draft, now: Row, text: string) => void} save */
  const input = (field, value, usual, save) => {
    const change = async (/** @type {Event} */ event) => {
      const text = valueOf(event).trim();
      await sensors.learnUnits();
      sensors.changeRow(row, field, text, (draft, now) => save(draft, now, text));
    };
    const refused = sensors.refused.get(`${row.key}\n${field}`);
    return html`<input
      name=${field}
      aria-label="${words(field)} of ${name}"
      aria-invalid=${Boolean(refused)}
      autocomplete="off"
      spellcheck="false"
      placeholder=${usual}
      .value=${refused?.text ?? value}
      @change=${change}
    />`;
  };
  const reversed = calibrationOf(channel, units).sign < 0;
  const measured = !isDerived(channel);
  return html`<td>${input("name", name, "", (draft, now, text) => draft.rename(now.name, text, now.found))}</td>
    <td>${measures(sensors, row)}</td>
    <td>
      ${measured ? input("gain", calibration.gain ?? "", "1", setGain) : nothing}
      ${reversed ? html`<span class="tag" title="The sign is reversed">× −1</span>` : nothing}
    </td>
    <td>${measured ? input("offset", calibration.offset ?? "", "0", setOffset) : nothing}</td>`;
}

/** @param {Draft} draft @param {Row} row @param {string} text */
function setGain(draft, row, text) {
  if (text && readNumber(text) === 0) {
    throw new Error("A gain of 0 would hide every reading. Give the sensor's gain.");
  }
  draft.calibrate(row.name, "gain", text ? readNumber(text) : null);
  settleUnit(draft, row, false);
}

/** @param {Draft} draft @param {Row} row @param {string} text */
function setOffset(draft, row, text) {
  draft.calibrate(row.name, "offset", text ? readNumber(text) : null);
}

/** One list for the kind and the unit. No unit is chosen for the user. @param {Sensors} sensors @param {Row} row */
function measures(sensors, row) {
  const { name, channel = {} } = row;
  const chosen = `${fold(channel.kind).replace(/[ _]/, "-")} ${units(channel.unit ?? "")?.symbol ?? channel.unit}`;
  const kinds = sensorKinds()?.kinds ?? [];
  const offered = kinds.some(({ kind, units: all }) => all.some((unit) => `${kind} ${unit}` === chosen));
  const change = async (/** @type {Event} */ event) => {
    const [kind, unit] = valueOf(event).split(" ");
    await sensors.learnUnits(unit);
    sensors.changeRow(row, "measures", "", (draft, now) => {
      const isNewUnit = units(now.channel?.unit ?? "")?.symbol !== unit;
      if (isNewUnit && listOf(now.channel?.calibration?.checks).length) {
        throw new Error(`${now.name} was checked in ${now.channel?.unit}. Remove its checks, under Check, first.`);
      }
      draft.set(["channels", now.name, "kind"], kind);
      draft.set(["channels", now.name, "unit"], unit);
      settleUnit(draft, now, isNewUnit);
    });
  };
  const isChosen = (/** @type {boolean} */ is) => (sensors.refused.has(`${row.key}\nmeasures`) ? live(is) : is);
  return html`<select
    name="measures"
    aria-label="What ${name} measures"
    class=${channel.unit ? "" : "wanting"}
    @change=${change}
  >
    ${offered ? nothing : html`<option value="" disabled .selected=${true}>${channel.unit ? chosen : "Choose…"}</option>`}
    ${kinds.map(
      ({ kind, units: all }) =>
        html`<optgroup label=${words(kind)}>
          ${all.map(
            (unit) =>
              html`<option value="${kind} ${unit}" .selected=${isChosen(`${kind} ${unit}` === chosen)}>
                ${words(kind)}, ${unit}
              </option>`,
          )}
        </optgroup>`,
    )}
  </select>`;
}

/** The change shows which row a gauge is, and its sign, when someone presses on it. @param {Sensors} sensors @param {Row} row */
function readings(sensors, row) {
  const { found, name } = row;
  const baseline = found && sensors.survey?.baselines.get(found.address);
  /** @param {number | null} value */
  const read = (value) => {
    const raw = found ? rawOf({ ...row, found: { ...found, value } }, units) : null;
    return name && row.channel?.unit ? (needsGain(row, units) ? null : readingOf(row, raw, units)) : value;
  };
  const now = found && isFresh(found) ? read(found.value) : null;
  const before = read(baseline ?? null);
  const change = now === null || before === null ? null : now - before;
  const shown = change === null ? "" : steady(Math.abs(change), Math.max(Math.abs(change), Math.abs(now ?? 0)));
  const arrow = Number(shown) === 0 ? "" : Number(change) > 0 ? "▲ +" : "▼ −";
  const unit = units(row.channel?.unit ?? "")?.symbol.replace("microstrain", "µε");
  return html`<td class="number reading">
      ${found && unit ? html`<b>${now === null ? UNKNOWN : steady(now)}</b> <span class="soft">${unit}</span>` : nothing}
    </td>
    <td class="number change">${arrow}${shown}</td>`;
}

/** @param {Sensors} sensors @param {Row} row */
function buttons(sensors, row) {
  const { name, channel = {} } = row;
  const latest = new Map(listOf(channel.calibration?.checks).map((check) => [check?.kind, mapOf(check)]));
  const tolerance = sensorKinds()?.tolerance ?? 0;
  const failed = [...latest.values()].some((check) => !judged(check, calibrationOf(channel, units), tolerance).agrees);
  const state = latest.size ? (failed ? ", which failed" : ", which agreed") : "";
  return html`<div class="actions">
    <button
      data-do="Check"
      class=${failed ? "grave" : ""}
      aria-label="Check of ${name}${state}"
      ?disabled=${!latest.size && !(row.found && channel.unit)}
      @click=${() => openCheck(sensors, name)}
    >
      ${latest.size ? glyph(failed ? "alarm" : "check") : nothing}Check
    </button>
    <button data-do="Details" aria-label="Details of ${name}" @click=${() => askForDetails(sensors, row)}>
      Details
    </button>
  </div>`;
}

/** @param {Sensors} sensors @param {Row} row */
function objections(sensors, row) {
  const typed = [...sensors.refused]
    .filter(([key]) => key.startsWith(`${row.key}\n`))
    .map(([, { why }]) => `Not saved: ${why}`);
  const planned = row.name ? sensors.plan.errorAt(["channels", row.name]) : undefined;
  const messages = [...typed, ...(planned && !planned.missing ? [planned.message] : [])];
  const asItComes = () => sensors.changeRow(row, "gain", "", (draft, now) => draft.sendIn(now.name, "raw"));
  const signal = html`<p class="caution warning">
    ${row.name} is sent in ${sentIn(row)}. Give its gain in ${row.channel?.unit} per ${sentIn(row)}, or get it from a
    check.
    ${row.listed ? html`<button data-do="As it comes" @click=${asItComes}>It is in ${row.channel?.unit} already</button>` : nothing}
  </p>`;
  const lacksGain = row.name && needsGain(row, units);
  return messages.length || lacksGain
    ? html`<tr>
        <td colspan=${COLUMNS} class="objection">
          ${messages.map((message) => html`<p class="problem" role="alert">${message}</p>`)}
          ${lacksGain ? signal : nothing}
        </td>
      </tr>`
    : nothing;
}
