/** @import { LogEntry, Scene } from "../types.js" */
import { html, nothing } from "lit-html";
import { choices, choose } from "../choices.js";
import { clock, day, words, zone } from "../format.js";
import { logEntries } from "../station/history.js";
import { panel, scrolling, switcher } from "./parts.js";

const LATEST = 20;
const PAGE = 200;

/** @type {Record<string, string[]>} */
const FILTERS = {
  steps: ["STEP", "VERDICT"],
  faults: ["ALARM", "CONDITION", "GAP"],
  people: ["COMMAND", "OVERRIDE", "NOTE"],
};
/** @type {Record<string, string>} */
const TONES = { ALARM: "warning", OVERRIDE: "warning", NOTE: "good" };

export function latestEvents() {
  const entries = logEntries().slice(-LATEST).reverse();
  const list = html`<ol class="events">
    ${entries.map((entry) => html`<li><time class="soft">${clock(entry.time)}</time>${account(entry)}</li>`)}
  </ol>`;
  return panel("Latest events", scrolling("Events, the latest first", list));
}

/** Keeps the last thing that anyone wrote in sight, whatever the view. The text comes first, as the end may be cut. */
export function latestNote() {
  const note = logEntries().findLast(({ kind }) => kind === "NOTE");
  return note
    ? html`<button id="note" class="quiet" @click=${() => choose({ tab: "Log", logFilter: "people" })}>
        <time class="soft">${clock(note.time).slice(0, 5)}</time
        ><span>${note.text} <span class="soft">· ${note.by}</span></span>
      </button>`
    : nothing;
}

/** @param {Scene} scene */
export function logTab({ state }) {
  const kinds = FILTERS[choices.logFilter];
  const entries = logEntries().filter(({ kind }) => !kinds || kinds.includes(kind));
  // The offset is that of the test's day, not today's. Where the clocks changed in mid-test, a row names its own.
  const headed = zone(entries.at(-1)?.time ?? state.time);
  const rows = entries
    .slice(-choices.logLines)
    .reverse()
    .map(
      (entry) =>
        html`<tr>
          <td class="soft">
            <span class="roomy">${day(entry.time)}</span> ${clock(entry.time)}
            ${zone(entry.time) === headed ? nothing : zone(entry.time)}
          </td>
          <td class="roomy"><span class="tag ${TONES[entry.kind] ?? ""}">${words(entry.kind)}</span></td>
          <td class="grows">${account(entry)}</td>
        </tr>`,
    );
  const earlier = html`<button @click=${() => choose({ logLines: choices.logLines + PAGE })}>Show earlier</button>`;
  const table = html`<table id="log">
      <thead>
        <tr>
          <th>Time (${headed})</th>
          <th class="roomy">Kind</th>
          <th>Event</th>
        </tr>
      </thead>
      <tbody>
        ${rows}
      </tbody>
    </table>
    ${entries.length > rows.length ? earlier : nothing}`;
  const filters = ["all", ...Object.keys(FILTERS)].map((name) => /** @type {[string, string]} */ ([name, words(name)]));
  const tools = switcher("Events shown", filters, choices.logFilter, (logFilter) => choose({ logFilter }));
  return html`<div class="board single">
    ${panel("Event log", scrolling("Events, the latest first", table), { tools })}
  </div>`;
}

/** @param {LogEntry} entry */
function account({ text, by, reason }) {
  return html`<span>${by ? html`<b>${by}:</b> ` : nothing}${text}${reason ? html` <q>${reason}</q>` : nothing}</span>`;
}
