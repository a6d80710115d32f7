/** @import { Channel, Scene, State } from "../types.js" */
import { html, nothing } from "lit-html";
import { choices, choose } from "../choices.js";
import { isSuspended } from "../course.js";
import { UNKNOWN, age, decimalsFor, fixed, number, words } from "../format.js";
import { labelOf, titleOf } from "../labels.js";
import { channelAgainstTime } from "../plots/loading.js";
import { plot } from "../plots/plot.js";
import { commandButton, mayCommand } from "./commands.js";
import { glyph } from "./icons.js";
import { panel, scrolling, timeWindow, valueOf } from "./parts.js";
import { conditionRemedy } from "./remedies.js";

const MOST_ROWS = 300;
const FEW = 12;

/** The channels that were faulty when the view was last drawn. @type {Set<string>} */
let knownFaulty = new Set();

/** A channel that waits for its zero is as it should be before a test. @param {Channel} channel */
function isFaulty({ health }) {
  return health === "FAULTY" || health === "SILENT";
}

/** In a break the sensors may be switched off. @param {State} state */
export function faultyChannels(state) {
  return state.channels.filter((each) => isFaulty(each) && !(each.health === "SILENT" && isSuspended(state)));
}

/** @param {Channel} channel */
export function awaitsZero({ health }) {
  return health === "AWAITING_ZERO";
}

/** @param {Scene} scene */
export function sensorsTab(scene) {
  const faulty = faultyChannels(scene.state);
  const chosen = chosenChannel(scene.state, faulty);
  // Above a fault, they would be taken for the faulty channel's. Each fault has its own.
  const tools = faulty.length ? nothing : channelCommands(scene, chosen.name);
  const chart = plot(channelAgainstTime(scene, chosen, choices.windowMinutes * 60_000));
  return html`<div class="board sensors">
    ${sensorCheck(scene, chosen)}
    ${panel(`Trace of ${titleOf(scene.plan, chosen.name)}`, chart, { tools: timeWindow() })}
    ${panel("Faults and data", scrolling("Faults and counts", dataFaults(scene, faulty)), { tools })}
  </div>`;
}

/** A new fault takes the selection; after that the viewer may choose again. @param {State} state @param {Channel[]} faulty */
function chosenChannel({ channels }, faulty) {
  choices.channel = faulty.find(({ name }) => !knownFaulty.has(name))?.name ?? choices.channel;
  knownFaulty = new Set(faulty.map(({ name }) => name));
  return channels.find(({ name }) => name === choices.channel) ?? channels[0];
}

/** @param {Scene} scene @param {Channel} chosen */
function sensorCheck({ plan, state: { channels } }, chosen) {
  const sought = choices.channelFilter.toLowerCase();
  const found = channels.filter(({ name, kind, status }) =>
    `${titleOf(plan, name)} ${kind} ${status}`.toLowerCase().includes(sought),
  );
  const shown = channels.length > FEW ? found.toSorted((a, b) => Number(isFaulty(b)) - Number(isFaulty(a))) : found;
  const sound = channels.filter((channel) => channel.health === "SOUND").length;
  const search = html`<input
    type="search"
    aria-label="Find a channel"
    placeholder="Find a channel"
    .value=${choices.channelFilter}
    @input=${(/** @type {Event} */ event) => choose({ channelFilter: valueOf(event) })}
  />`;
  const tools = html`<span class="soft">${sound} of ${channels.length} ready</span>
    ${channels.length > FEW ? search : nothing}`;
  const table = html`<table id="channels">
      <thead>
        <tr>
          <th>Channel</th>
          <th>Status</th>
          <th class="number">Value</th>
          <th class="unit">Unit</th>
          ${["Raw", "Zero", "Noise", "Rate", "Age"].map((name) => html`<th class="number">${name}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${shown.slice(0, MOST_ROWS).map((channel) => row(channel, labelOf(plan, channel.name), channel === chosen))}
      </tbody>
    </table>
    ${shown.length > MOST_ROWS ? html`<p class="soft">Search to see the other ${shown.length - MOST_ROWS}.</p>` : nothing}`;
  return panel("Sensor check", scrolling("Channels", table), { tools, tall: true });
}

/** @param {Channel} channel @param {string} label @param {boolean} isChosen */
function row(channel, label, isChosen) {
  const { name, kind, unit, value, raw, zero, noise, rateHz, ageSeconds, needed } = channel;
  const status = awaitsZero(channel) ? "not-zeroed" : channel.status;
  // Down to the first digit of the noise, so that the columns do not jitter.
  const reading = (/** @type {number | null} */ x) =>
    x !== null && noise ? fixed(x, decimalsFor(noise, 1)) : number(x);
  return html`<tr class=${isChosen ? "chosen" : ""} @click=${() => choose({ channel: name })}>
    <th scope="row">
      <button class="name" aria-pressed=${isChosen}>${name}</button> <span class="label">${label}</span>
      <small class="soft">${words(kind)}${needed ? "" : ", for information"}</small>
    </th>
    <td>
      ${
        status === "ok"
          ? html`<span class="soft">${glyph("check")} OK</span>`
          : html`<span class="tag ${isFaulty(channel) ? "warning" : ""}">${words(status)}</span>`
      }
    </td>
    <td class="number"><b>${reading(value)}</b></td>
    <td class="unit">${unit}</td>
    <td class="number soft">${number(raw)}</td>
    <td class="number">${reading(zero)}</td>
    <td class="number">${number(noise, 2)}</td>
    <td class="number">${rateHz === null ? UNKNOWN : `${number(rateHz, 3)} Hz`}</td>
    <td class="number">${age(ageSeconds)}</td>
  </tr>`;
}

/** @param {Scene} scene @param {string} name */
function channelCommands(scene, name) {
  const button = (/** @type {"zero" | "independent-check" | "vouch" | "drop"} */ kind, label = words(kind)) =>
    commandButton(kind, { preset: { channel: name }, label: `${label}…` });
  return mayCommand(scene) && scene.state.phase !== "FINISHED"
    ? html`<span class="soft">${name}</span>
        <div class="switcher">
          ${button("zero")}${button("independent-check", "Check")}${button("vouch")}${button("drop")}
        </div>`
    : nothing;
}

/** @param {Scene} scene @param {Channel[]} faulty */
function dataFaults(scene, faulty) {
  const { conditions, counts, samples } = scene.state;
  const firstFaults = new Set(faulty.map(({ name }) => conditions.find(({ subject }) => subject === name)));
  const figures = {
    Samples: samples,
    Frames: counts.frames,
    Lost: counts.lostFrames,
    Malformed: counts.malformed,
    Duplicates: counts.duplicates,
    Late: counts.late,
    Retained: counts.retained,
    Spikes: counts.spikes,
  };
  return html`<ul class="events">
      ${conditions.slice(0, MOST_ROWS).map((condition) => {
        const { name, text, blocking } = condition;
        const tone = blocking && name !== "not-zeroed" ? "warning" : "";
        return html`<li>
          <span class="tag ${tone}">${words(name)}</span>${text}${conditionRemedy(scene, condition)}
          ${firstFaults.has(condition) ? html`<div class="own">${channelCommands(scene, condition.subject)}</div>` : nothing}
        </li>`;
      })}
      ${conditions.length ? nothing : html`<li class="soft">No faults.</li>`}
    </ul>
    <dl class="counts">
      ${Object.entries(figures).map(
        ([label, count]) =>
          html`<div>
            <dt class="soft">${label}</dt>
            <dd>${count}</dd>
          </div>`,
      )}
    </dl>`;
}
