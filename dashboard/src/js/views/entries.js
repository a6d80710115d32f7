/** @import { Entry, Scene } from "../types.js" */
import { html, nothing } from "lit-html";
import { clock, day } from "../format.js";
import { titleOf } from "../labels.js";
import { commandForm } from "./command-form.js";
import { mayCommand } from "./commands.js";
import { openDialog } from "./dialog.js";
import { fieldOf, readValues, valueField, valueWords } from "./manual.js";
import { panel, scrolling } from "./parts.js";

const CORRECTION = {
  title: "Correct an entry",
  help: "The whole test is worked out again with the new value. The first value stays on record.",
  needsReason: true,
};

/** What has been typed in, the latest first. @param {Scene} scene */
export function entriesTab(scene) {
  const { entries } = scene.state.course;
  const table = html`<table id="entries">
      <thead>
        <tr>
          <th>Time</th>
          <th>Entry</th>
          <td></td>
        </tr>
      </thead>
      <tbody>
        ${entries.toReversed().map((entry) => row(scene, entry))}
      </tbody>
    </table>
    ${entries.length ? nothing : html`<p class="soft">Nothing has been typed in yet.</p>`}`;
  return html`<div class="board single">${panel("Entries", scrolling("Entries, the latest first", table))}</div>`;
}

/** @param {Scene} scene @param {Entry} entry */
function row(scene, entry) {
  const { time, by, label, values, firstValues, queried } = entry;
  const correct = html`<button aria-label="Correct the entry of ${clock(time)}" @click=${() => openCorrection(entry)}>
    Correct…
  </button>`;
  const first = html`<span class="tag warning">Corrected</span> first typed as ${valueWords(firstValues, scene)}`;
  return html`<tr>
    <td class="soft"><span class="roomy">${day(time)}</span> ${clock(time)}</td>
    <td class="grows">
      <b>${valueWords(values, scene)}</b> ${label ? html`<q>${label}</q>` : nothing} <span class="soft">by ${by}</span>
      ${queried ? html`<span class="tag">Queried</span>` : nothing} ${Object.keys(firstValues).length ? first : nothing}
    </td>
    <td>${mayCommand(scene) && scene.state.phase !== "FINISHED" ? correct : nothing}</td>
  </tr>`;
}

/** @param {Entry} entry */
function openCorrection({ time, by, values }) {
  const channels = (/** @type {Scene} */ { state }) => state.channels.filter(({ name }) => name in values);
  const form = commandForm("correct", CORRECTION, {
    fields: (scene) =>
      html`<p>Typed at ${clock(time)} by ${by}.</p>
        ${channels(scene).map((channel) => valueField(channel, { caption: titleOf(scene.plan, channel.name), value: values[channel.name] }))}`,
    read(field, scene) {
      const emptied = channels(scene).find(({ name }) => !field(fieldOf(name)));
      if (emptied) {
        throw new Error(`A value cannot be taken out of an entry. Type the right one for ${emptied.name}.`);
      }
      const retyped = channels(scene).filter(({ name }) => field(fieldOf(name)) !== String(values[name]));
      const changed = Object.entries(readValues(retyped, field, scene)).filter(([name, now]) => now !== values[name]);
      if (!changed.length) {
        throw new Error("No value has changed.");
      }
      return { entry: time, values: Object.fromEntries(changed) };
    },
  });
  openDialog(CORRECTION.title, form);
}
