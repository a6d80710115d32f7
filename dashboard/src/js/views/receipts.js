/** @import { KeptReceipt, Scene } from "../types.js" */
import { html, nothing } from "lit-html";
import { clock, day } from "../format.js";
import { redraw } from "../redraw.js";
import { saveFile } from "../save.js";
import { forgetReceipts, hasReceipts, receiptsAreStored, receiptsByTest } from "../station/receipts.js";
import { openDialog } from "./dialog.js";
import { glyph } from "./icons.js";
import { problem, scrolling } from "./parts.js";

const SHOWN_DIGITS = 12;

/** The tests whose receipts were saved from this page, with how many there were. @type {Map<string, number>} */
const saved = new Map();

/** Everything here works without the station. */
export function receiptsButton() {
  return hasReceipts()
    ? html`<button
        id="receipts"
        class="quiet"
        aria-label="Receipts"
        title="Receipts that this page has kept"
        @click=${openReceipts}
      >
        ${glyph("receipt")}
      </button>`
    : nothing;
}

/** For the end of a test, when they should be taken away. @param {Scene} scene */
export function saveReceiptsButton({ state }) {
  return state.receipt ? html`<button id="keep-receipts" @click=${openReceipts}>Save receipts…</button>` : nothing;
}

/** For a page that has no test to show, as after its link was revoked. */
export function receiptsLeft() {
  return hasReceipts()
    ? html`<p class="soft">This browser has kept receipts:</p>
        ${receiptsByTest().map((receipts) => html`<p>${title(receipts)} ${saveButton(receipts)}</p>`)}`
    : nothing;
}

function openReceipts() {
  openDialog("Receipts", content);
}

/** @param {Scene} scene */
function content({ state }) {
  const blocked = "This browser does not store them, so they go when the page is closed. Save them now.";
  return html`<div class="stack">
    <p class="soft">
      A receipt shows later that the recording up to that moment has not been rewritten or cut short. Save them, and
      keep the file where the test's crew cannot change it. <code>verify</code> and <code>report</code> take it after
      <code>--receipt</code>.
    </p>
    ${problem(receiptsAreStored() ? undefined : blocked)}
    ${receiptsByTest().map((receipts) => test(receipts, receipts[0].recording === state.receipt?.recording))}
  </div>`;
}

/** @param {KeptReceipt[]} receipts of one recording @param {boolean} isOnShow */
function test(receipts, isOnShow) {
  const isSaved = saved.get(receipts[0].recording) === receipts.length;
  const forget = html`<button data-forget @click=${() => forgetReceipts(receipts)}>Remove from this browser</button>`;
  return html`<section class="stack">
    <p>${title(receipts)}</p>
    <p>
      ${saveButton(receipts)} ${isSaved && !isOnShow ? forget : nothing}
      <span role="status">${isSaved ? `Saved ${fileName(receipts)}.` : ""}</span>
    </p>
    ${isOnShow ? scrolling("Receipts", table(receipts)) : nothing}
  </section>`;
}

/** @param {KeptReceipt[]} receipts */
function title([{ test: name, time }]) {
  return html`<b>${name}</b> <span class="soft">${day(time)} ${clock(time)}</span>`;
}

/** @param {KeptReceipt[]} receipts */
function saveButton(receipts) {
  return html`<button data-save=${receipts[0].recording} class="solid" @click=${() => save(receipts)}>
    ${glyph("download")} Save ${receipts.length === 1 ? "1 receipt" : `${receipts.length} receipts`}
  </button>`;
}

/** @param {KeptReceipt[]} receipts */
function table(receipts) {
  return html`<table>
    <thead>
      <tr>
        <th>For</th>
        <th>Time</th>
        <th class="number">Entry</th>
        <th class="roomy">Hash</th>
      </tr>
    </thead>
    <tbody>
      ${[...receipts].reverse().map(
        (each) =>
          html`<tr>
            <th scope="row" class="grows">${occasion(each)}</th>
            <td>${clock(each.time)}</td>
            <td class="number">${each.entry}</td>
            <td class="roomy"><code title=${each.hash}>${each.hash.slice(0, SHOWN_DIGITS)}…</code></td>
          </tr>`,
      )}
    </tbody>
  </table>`;
}

/** @param {KeptReceipt} receipt */
function occasion({ occasion: kind, steps }) {
  const step = steps ? `Step ${steps}` : "Steps withdrawn";
  return { START: "Station started", STEP: step, STOP: "STOP", PROVEN: "PROVEN", END: "End of the test" }[kind];
}

/** @param {KeptReceipt[]} receipts */
function fileName([{ recording }]) {
  return `receipts-${recording}.json`;
}

/** @param {KeptReceipt[]} receipts */
function save(receipts) {
  saveFile(fileName(receipts), `${JSON.stringify({ receipts }, null, 2)}\n`);
  saved.set(receipts[0].recording, receipts.length);
  redraw();
}
