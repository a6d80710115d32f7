/** @import { Maybe, Scene } from "../types.js" */
/** @import { Look, Picked, Series } from "../charts/charts.js" */
/** @import { Figure } from "../charts/figure.js" */
import { html, nothing } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { explorerOf, freshLook, isZoomed } from "../charts/explore.js";
import { CURSORS, TOTAL_LOAD, figureOf, valueAt } from "../charts/figure.js";
import {
  MOST_CHARTS,
  MOST_TRACES,
  forget,
  keep,
  keepsForJob,
  newId,
  savedCharts,
  storeProblem,
} from "../charts/store.js";
import { extremesIn } from "../charts/zoom.js";
import { choices, choose } from "../choices.js";
import { UNKNOWN, clock, decimalsFor, fixed } from "../format.js";
import { titleOf } from "../labels.js";
import { plot } from "../plots/plot.js";
import { glyph } from "./icons.js";
import { panel, problem, scrolling, timeWindow, valueOf } from "./parts.js";

const MOST_UNITS = 4;
const KEYS =
  "Arrow keys move a cursor, A and B choose it, and Delete removes both. Plus and minus zoom, Page Up and Page Down move the view, and Home shows all.";

/** @type {Map<string, Look>} */
const looks = new Map();

/** The charts that the user picks, one at a time. @param {Scene} scene */
export function chartsTab(scene) {
  const saved = savedCharts(scene);
  if (!saved) {
    return nothing;
  }
  /** @type {Picked} */
  const first = { id: "first", x: null, traces: ["", ...(scene.plan.deflection ? [scene.plan.deflection] : [])] };
  const charts = saved.length ? saved : [first];
  const picked = charts.find(({ id }) => id === choices.chart) ?? charts[0];
  const key = JSON.stringify([picked.id, picked.x, choices.windowMinutes]);
  const look = looks.get(key) ?? freshLook();
  looks.set(key, look);
  const figure = figureOf(scene, picked, look, choices.windowMinutes * 60_000);
  const explorer = explorerOf(figure, look);
  const change = (/** @type {Partial<Picked>} */ part) => choose({ chart: keep(scene, { ...picked, ...part }) });
  const tools = html`${chartList(scene, charts, picked, saved.length > 0)} ${timeWindow()}`;
  const body = html`<div
      id="explored"
      tabindex="0"
      role="group"
      aria-label="The chart. ${KEYS}"
      @keydown=${explorer.press}
    >
      ${plot({ ...figure.chart, explorer })}
    </div>
    <div class="chart-tools">
      <span class="soft">Drag to zoom. Click or tap for a cursor.</span>
      <div class="switcher" role="group" aria-label="Cursor">
        <button aria-label="Move the cursor back" @click=${() => explorer.step(-1)}>${glyph("previous")}</button>
        <button aria-label="Move the cursor on" @click=${() => explorer.step(1)}>${glyph("next")}</button>
        <button ?disabled=${look.cursors.every((time) => time === null)} @click=${explorer.clear}>No cursors</button>
      </div>
      <div class="switcher" role="group" aria-label="Zoom">
        <button aria-label="Zoom out" @click=${() => explorer.zoom(0.5)}>−</button>
        <button aria-label="Zoom in" @click=${() => explorer.zoom(2)}>+</button>
        <button id="unzoom" ?disabled=${!isZoomed(look)} @click=${explorer.reset}>Show all</button>
      </div>
    </div>`;
  const where = picked.own
    ? "Kept in this browser"
    : keepsForJob(scene)
      ? "Kept with the job"
      : "A change makes your own copy";
  const traces = html`${problem(storeProblem())}
  ${keyed(JSON.stringify(picked), pickers(scene, picked, figure, change))}
  ${scrolling("Traces and their readings", readout(picked, figure, look, change))}`;
  return html`<div class="board charts">
    ${panel("Chart", body, { tools })} ${panel("Traces", traces, { tools: html`<span class="soft">${where}</span>` })}
  </div>`;
}

/** @param {Scene} scene @param {Picked[]} charts @param {Picked} picked @param {boolean} isSaved */
function chartList(scene, charts, picked, isSaved) {
  const add = () => {
    if (!isSaved) {
      keep(scene, picked);
    }
    choose({ chart: keep(scene, { id: newId(), x: null, traces: [] }) });
  };
  const mayDelete = isSaved && (picked.own || keepsForJob(scene));
  const full = charts.filter(({ own }) => own || keepsForJob(scene)).length >= MOST_CHARTS;
  return html`<select
      id="chart"
      aria-label="Chart shown"
      @change=${(/** @type {Event} */ event) => choose({ chart: valueOf(event) })}
    >
      ${charts.map((chart) => keyed(chart.id, html`<option value=${chart.id} .selected=${chart === picked}>${nameOf(chart)}</option>`))}
    </select>
    <button id="new-chart" ?disabled=${full} @click=${add}>New</button>
    <button id="delete-chart" ?disabled=${!mayDelete} @click=${() => forget(picked)}>Delete</button>`;
}

/** @param {Picked} chart */
function nameOf({ x, traces, own }) {
  const drawn = traces.map((name) => name || TOTAL_LOAD).join(", ");
  return `${drawn ? `${drawn} against ${x === null ? "time" : x || TOTAL_LOAD.toLowerCase()}` : "New chart"}${own ? " (yours)" : ""}`;
}

/** @param {Scene} scene @param {Picked} picked @param {Figure} figure @param {(part: Partial<Picked>) => void} change */
function pickers({ plan, state }, picked, { series, across }, change) {
  const all = [
    { name: "", title: TOTAL_LOAD, unit: state.load.unit },
    ...state.channels.map(({ name, unit }) => ({ name, title: titleOf(plan, name), unit })),
  ];
  const units = new Set(series.map(({ unit }) => unit));
  const full = picked.traces.length >= MOST_TRACES;
  // No channel's name is empty, so a mark in front tells the total load from no choice.
  const chosen = (/** @type {Event} */ event) => (valueOf(event) ? valueOf(event).slice(1) : null);
  const add = (/** @type {Event} */ event) => {
    change({ traces: [...picked.traces, chosen(event) ?? ""] });
    refocus("add-trace");
  };
  const setX = (/** @type {Event} */ event) => {
    change({ x: chosen(event) });
    refocus("against");
  };
  return html`<div class="chart-pickers">
    <label>
      Add a trace
      <select id="add-trace" ?disabled=${full} @change=${add}>
        <option value="">${full ? `At most ${MOST_TRACES}` : "Choose…"}</option>
        ${all
          .filter(({ name }) => !picked.traces.includes(name))
          .map(({ name, title, unit }) => {
            const noRoom = units.size >= MOST_UNITS && !units.has(unit);
            return html`<option value="=${name}" ?disabled=${noRoom}>
              ${title} (${noRoom ? "no axis left" : unit})
            </option>`;
          })}
      </select>
    </label>
    <label>
      Against
      <select id="against" @change=${setX}>
        <option value="">Time</option>
        ${all.map(({ name, title }) => html`<option value="=${name}" ?selected=${name === across?.name}>${title}</option>`)}
      </select>
    </label>
    ${picked.x && !across ? html`<p class="soft">This plan has no channel ${picked.x}, so time is used.</p>` : nothing}
  </div>`;
}

/** The lists are made anew for each change, which would lose a keyboard's place. @param {string} id */
function refocus(id) {
  requestAnimationFrame(() => document.getElementById(id)?.focus());
}

/** @param {Picked} picked @param {Figure} figure @param {Look} look @param {(part: Partial<Picked>) => void} change */
function readout(picked, { series, across, times }, { cursors, active }, change) {
  const pointing = cursors.some((time) => time !== null);
  const remove = (/** @type {string} */ name) =>
    html`<button
      class="quiet"
      aria-label="Remove ${name || TOTAL_LOAD}"
      @click=${() => change({ traces: picked.traces.filter((each) => each !== name) })}
    >
      ×
    </button>`;
  const rows = (/** @type {Series} */ each, /** @type {unknown} */ button) => {
    const [a, b] = cursors.map((time) => (time === null ? null : valueAt(each, time)));
    const [low, high] = extremesIn(each.trace, times);
    const decimals = decimalsFor(Math.max(Math.abs(low ?? a ?? 0), Math.abs(high ?? b ?? 0)));
    const figures = pointing
      ? [a, b, a === null || b === null ? null : b - a]
      : [each.trace.values.at(-1) ?? null, low, high];
    const cell = (/** @type {Maybe} */ value) =>
      html`<td class="number">${value === null ? UNKNOWN : fixed(value, decimals)}</td>`;
    return html`<tbody data-trace=${each.name}>
      <tr>
        <th colspan="3" scope="rowgroup" class="plot-key">
          ${each === across ? nothing : html`<i class="${each.dashed ? "dashed" : "solid"} ${each.colour}"></i>`}${each.title}
          <span class="soft">${each.unit}</span>
          ${each.caveat ? html`<span class="tag warning">${each.caveat}</span>` : nothing}
        </th>
        <td rowspan="2">${button}</td>
      </tr>
      <tr>
        ${figures.map(cell)}
      </tr>
    </tbody>`;
  };
  const [a, b] = cursors;
  const when = (/** @type {number | null} */ time) =>
    time === null ? UNKNOWN : `${clock(time)}.${Math.floor((time % 1000) / 100)}`;
  const heads = pointing ? [...CURSORS, "B − A"] : ["Latest", "Lowest", "Highest"];
  return html`<table id="readout">
      <thead>
        <tr>
          ${heads.map((head, i) => html`<th class="number ${pointing && i === active ? "active" : ""}">${head}</th>`)}
          <td></td>
        </tr>
      </thead>
      ${
        pointing
          ? html`<tbody id="cursor-times" aria-live="polite">
              <tr>
                ${cursors.map((time) => html`<td class="number">${when(time)}</td>`)}
                <td class="number">${a === null || b === null ? UNKNOWN : `${fixed((b - a) / 1000, 1)}\u00a0s`}</td>
                <td></td>
              </tr>
            </tbody>`
          : nothing
      }
      ${series.map((each) => rows(each, remove(each.name)))} ${across ? rows(across, nothing) : nothing}
    </table>
    ${picked.traces
      .filter((name) => !series.some((each) => each.name === name))
      .map((name) => html`<p class="soft">This plan has no channel ${name}. ${remove(name)}</p>`)}`;
}
