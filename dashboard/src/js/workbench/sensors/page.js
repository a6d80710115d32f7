/** @import { Job, JobPage } from "../types.js" */
/** @import { Path } from "../plan-types.js" */
/** @import { Found, Row } from "./types.js" */
import { html, nothing } from "lit-html";
import { redraw } from "../../redraw.js";
import { messageOf } from "../../station/api.js";
import { panel, problem, scrolling, valueOf } from "../../views/parts.js";
import { addressOf } from "../place.js";
import { UNKNOWN } from "./draft.js";
import { entriesOf, fold, listOf, mapOf } from "./matching.js";
import { askForList } from "./paste.js";
import { needsGain } from "./reading.js";
import { Sensors } from "./sensors.js";
import { chooseFirstSource, sourcePanel } from "./source.js";
import { sensorTable } from "./table.js";
import { units } from "./units.js";

/** More would make typing slow while values arrive. */
const MOST_ROWS = 200;
const FILTER_FROM = 12;

/** What a source cannot tell of itself. @type {Record<string, [label: string, example: string]>} */
const QUESTIONS = {
  zone: ["Time zone of the logger's clock", `${Intl.DateTimeFormat().resolvedOptions().timeZone}, UTC or +01:00`],
  interval: ["Time between two samples", "0.1 s or 20 ms"],
};

/** @type {Sensors | undefined} */
let visit;

/** @type {JobPage} */
export const sensorsPage = {
  name: "Sensors",
  enter(job) {
    const sensors = (visit = new Sensors(job));
    sensors.plan.refresh().then(() => visit === sensors && sensors.plan.now && chooseFirstSource(sensors));
    return () => {
      sensors.leave();
      visit = undefined;
    };
  },
  view: (job) => (visit ? view(job, visit) : nothing),
};

/** @param {Job} job @param {Sensors} sensors */
function view(job, sensors) {
  const plan = sensors.plan;
  if (!plan.now?.tree) {
    const mend = html`<p class="problem">
      ${plan.now?.errors[0]?.message} Correct it on the <a href=${addressOf(job.name, "Plan")}>Plan</a> page.
    </p>`;
    return plan.now ? mend : problem(plan.failure);
  }
  const all = sensors.rows;
  const wanted = all.filter((row) => fold(`${row.name} ${row.found?.address}`).includes(fold(sensors.filter)));
  const free = (/** @type {Row[]} */ rows) => rows.flatMap(({ name, found }) => (found && !name ? [found] : []));
  const body = html`${all.length ? sensorTable(sensors, wanted.slice(0, MOST_ROWS), free(all).slice(0, MOST_ROWS)) : waiting(sensors)}
  ${wanted.length > MOST_ROWS ? html`<p class="soft">And ${wanted.length - MOST_ROWS} more. Search to see them.</p>` : nothing}`;
  return html`<div class="column sensors-page">
    ${sourcePanel(sensors)} ${problem(sensors.refused.get("source")?.why)} ${questions(sensors, all)}
    ${panel("Channels", scrolling("List of channels", body), {
      tools: tools(
        sensors,
        all,
        free(wanted).filter(({ value }) => value !== null),
      ),
    })}
  </div>`;
}

/** @param {Sensors} sensors */
function waiting({ survey }) {
  const listening = survey?.state === "listening";
  return html`<div class="empty">
    <h3>${listening ? "Listening. Nothing has arrived yet." : "No channels yet"}</h3>
    <p>Each value appears here as the logger sends it. Without a logger at hand, paste a list of sensors.</p>
  </div>`;
}

/** @param {Sensors} sensors @param {Row[]} all @param {Found[]} free */
function tools(sensors, all, free) {
  const used = all.filter(({ name }) => name).length;
  const search = (/** @type {Event} */ event) => {
    sensors.filter = valueOf(event);
    redraw();
  };
  const reset = () => sensors.survey?.baselines.clear();
  const tickAll = () =>
    save(
      sensors,
      sensors.change((draft) => draft.tick(free)),
    );
  return html`<span class="soft" id="saved">${used} in use · ${sensors.plan.saving ? "saving…" : "saved"}</span>
    ${
      all.length > FILTER_FROM || sensors.filter
        ? html`<input type="search" aria-label="Search the channels" placeholder="Search" @input=${search} />`
        : nothing
    }
    ${all.some(({ found }) => found) ? html`<button id="reset" @click=${reset}>Count changes from now</button>` : nothing}
    ${free.length > 1 ? html`<button id="tick-all" @click=${tickAll}>Use all ${free.length}</button>` : nothing}
    <button id="paste" @click=${() => askForList(sensors)}>Paste a list…</button>`;
}

/** @param {Sensors} sensors @param {Promise<unknown>} saving */
function save({ refused }, saving) {
  saving
    .then(() => refused.delete("source"))
    .catch((fault) => refused.set("source", { text: "", why: messageOf(fault) }))
    .finally(redraw);
}

/** The keys of the sources that the user must give, and whatever else is wrong with the sources. @param {Sensors} sensors @param {Row[]} rows */
function questions(sensors, rows) {
  /** @type {{path: Path, key: string, value: string, of: string}[]} */
  const asked = listOf(sensors.tree.sources).flatMap((given, index) => {
    const source = mapOf(given);
    /** @type {[Path, Record<string, string>, string][]} */
    const places = entriesOf(source).map(([name, entry]) => [["sources", index, "channels", name], entry, name]);
    const own = /** @type {(typeof places)[0]} */ ([["sources", index], source, places[0]?.[2] ?? source.type]);
    return [own, ...places].flatMap(([path, keys, of]) =>
      Object.entries(keys)
        .filter(([key, value]) => value === UNKNOWN || Object.hasOwn(QUESTIONS, key))
        .map(([key, value]) => ({ path: [...path, key], key, value, of })),
    );
  });
  const error = sensors.plan.errorAt(["sources"]);
  const isShown =
    asked.some(({ path, value }) => value === UNKNOWN && String(path) === String(error?.path)) ||
    rows.some((row) => row.name && (!row.channel?.unit || needsGain(row, units)));
  const fields = asked.map(({ path, key, value, of }) => {
    const [label, example] = QUESTIONS[key] ?? [key, ""];
    const answer = (/** @type {Event} */ event) =>
      save(sensors, sensors.plan.edit([{ path, value: valueOf(event).trim() || UNKNOWN }]));
    return html`<label class="long">
      ${label}, for ${of}
      <input
        name=${key}
        class=${value === UNKNOWN ? "wanting" : ""}
        placeholder=${example}
        .value=${value === UNKNOWN ? "" : value}
        @change=${answer}
      />
    </label>`;
  });
  return html`${fields.length ? html`<div class="strip line fields" id="questions">${fields}</div>` : nothing}
  ${isShown ? nothing : problem(error?.message)}`;
}
