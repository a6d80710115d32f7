/** @import { Scene } from "../types.js" */
import { html, nothing } from "lit-html";
import { redraw } from "../redraw.js";
import { saveFile } from "../save.js";
import { Refusal, requestFile } from "../station/api.js";
import { zoneQuery } from "../station/zone.js";
import { openDialog } from "./dialog.js";
import { glyph } from "./icons.js";
import { problem } from "./parts.js";
import { openStorage } from "./storage.js";

const FILES = [
  ["report.pdf", "Report, PDF", "To sign and file."],
  ["report.html", "Report, HTML", "The same, as one page."],
  ["report.docx", "Report, Word", "To edit. Marked as an unsealed copy."],
  ["steps.csv", "Steps, CSV", "Each step's load, β and verdict."],
  ["readings.csv", "Readings, CSV", "Every value, raw and zeroed. It can be large."],
  ["log.csv", "Log, CSV", "Every event and command."],
  ["observations.zip", "Observations, ZIP", "The photos, and a table of all that was seen."],
  ["recording.proofload", "The recording", "One file that can be verified and replayed."],
];

let making = "";
let outcome = /** @type {{saved?: string, error?: string}} */ ({});

/** @param {Scene} scene */
export function downloadButton({ session }) {
  return session.role === "OPERATOR"
    ? html`<button
        id="download"
        aria-label="Download"
        title="Download the report, an export or the recording"
        @click=${() => openDialog("Download", menu)}
      >
        ${glyph("download")}<span>Download</span>
      </button>`
    : nothing;
}

/** @param {Scene} scene */
function menu({ state }) {
  const scope = state.replay ? "the whole recording, whatever moment is shown" : "the test up to now";
  const status = making ? `Making ${making}…` : outcome.saved && `Saved ${outcome.saved}.`;
  return html`<div class="stack">
    <p class="soft">Each covers ${scope}.</p>
    <div class="menu">
      ${FILES.map(
        ([file, title, help]) =>
          html`<button data-file=${file} aria-disabled=${Boolean(making)} @click=${() => making || download(file)}>
            <b>${title}</b><span class="soft">${help}</span>
          </button>`,
      )}
      ${state.storage ? html`<button id="second-copy" @click=${openStorage}><b>Second copy…</b><span class="soft">Keep a running copy on a USB stick, or move the recording.</span></button>` : nothing}
    </div>
    <p role="status">${status}</p>
    ${problem(outcome.error)}
  </div>`;
}

/** A plain link could not carry the token, and would save half a file as if it were whole. @param {string} file */
async function download(file) {
  making = file;
  outcome = {};
  redraw();
  try {
    const { name, content } = await requestFile(`downloads/${file}${zoneQuery()}`);
    saveFile(name, content);
    outcome = { saved: name };
  } catch (fault) {
    const broken = "The download broke off, and nothing was saved. Try the report or export command, which says why.";
    outcome = { error: fault instanceof Refusal ? fault.message : broken };
  }
  making = "";
  redraw();
}
