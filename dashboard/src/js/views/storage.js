/** @import { Scene, StoragePlaces } from "../types.js" */
import { html, nothing } from "lit-html";
import { redraw } from "../redraw.js";
import { fetched, messageOf, request } from "../station/api.js";
import { openDialog } from "./dialog.js";
import { problem, submitted } from "./parts.js";

const MOVE_PATIENCE_MS = 120_000;
const LOOK_FOR_DRIVES_MS = 3000;
const COPY_WORDS = { WHOLE: "whole", CURRENT: "up to date", BEHIND: "behind", FAILING: "failing" };

/** @type {ReturnType<typeof fetched<StoragePlaces>>} */
const placesNow = fetched();
/** @type {StoragePlaces | undefined} */
let places;
let outcome = /** @type {{busy?: boolean, said?: string, error?: string}} */ ({});

export function openStorage() {
  outcome = {};
  openDialog("Recording and second copy", details);
}

/** How the second copy stands, and the way out when the recording cannot be written. @param {Scene} scene */
export function storageStatus({ state: { storage }, session }) {
  if (storage?.failing && session.role === "OPERATOR") {
    return html`<button class="solid" id="storage" @click=${openStorage}>Move the recording…</button>`;
  }
  if (!storage?.mirror || session.role === "READER") {
    return nothing;
  }
  const troubled = storage.mirror.state === "BEHIND" || storage.mirror.state === "FAILING";
  return html`<button class="quiet" id="storage" @click=${openStorage}>
    <span class=${troubled ? "tag warning" : "soft"}>Copy ${COPY_WORDS[storage.mirror.state]}</span>
  </button>`;
}

/** @param {Scene} scene */
function details({ state: { storage }, session }) {
  const copy = html`<p id="mirror">${storage?.mirror?.text ?? "There is no second copy."}</p>`;
  if (session.role !== "OPERATOR") {
    return copy;
  }
  // Asked again and again, so that a stick shows up when it is plugged in.
  places = placesNow("recording", Math.floor(performance.now() / LOOK_FOR_DRIVES_MS)).value ?? places;
  return html`<div class="stack">
    ${places ? html`<p>The test is recorded in <code id="recorded-in">${places.file}</code></p>` : nothing} ${copy}
    ${places?.mirror ? html`<p class="soft">It goes to <code>${places.mirror}</code></p>` : nothing}
    ${places ? form(places, Boolean(storage?.failing)) : nothing}
    <p role="status">${outcome.busy ? "Copying…" : outcome.said}</p>
    ${problem(outcome.error)}
  </div>`;
}

/** @param {StoragePlaces} known @param {boolean} failing */
function form({ offered, anyFolder }, failing) {
  if (!anyFolder && !offered.length) {
    return html`<p class="soft">Plug in a USB stick to keep a second copy on it, or to move the recording there.</p>`;
  }
  const options = offered.map((folder) => html`<option value=${folder}>${folder}</option>`);
  const [first, second] = failing ? ["move", "mirror"] : ["mirror", "move"];
  const label = (/** @type {string} */ job) => (job === "move" ? "Move the recording there" : "Keep a copy there");
  /** @param {MouseEvent} event */
  const other = ({ target }) => {
    const fields = /** @type {HTMLButtonElement} */ (target).form;
    return fields?.reportValidity() && send(second, String(new FormData(fields).get("folder")));
  };
  return html`<form class="stack" @submit=${submitted((field) => send(first, field("folder")))}>
    <label>
      ${anyFolder ? "Folder on another drive" : "Drive"}
      ${
        anyFolder
          ? html`<input name="folder" list="drives" required autocomplete="off" />
              <datalist id="drives">${options}</datalist>`
          : html`<select name="folder">
              ${options}
            </select>`
      }
    </label>
    <footer>
      <button type="button" data-storage=${second} @click=${other}>${label(second)}</button>
      <button type="submit" class="solid" data-storage=${first}>${label(first)}</button>
    </footer>
  </form>`;
}

/** @param {string} job @param {string} folder */
async function send(job, folder) {
  if (outcome.busy) {
    return;
  }
  outcome = { busy: true };
  redraw();
  try {
    places = await request(`recording/${job}`, { method: "POST", body: { folder }, patienceMs: MOVE_PATIENCE_MS });
    outcome = { said: job === "move" ? "Moved. After a restart, resume the test from the new file." : "" };
  } catch (fault) {
    outcome = { error: messageOf(fault) };
  }
  redraw();
}
