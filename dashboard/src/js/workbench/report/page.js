/** @import { Job, JobPage, ListedJob, Recording } from "../types.js" */
/** @import { Details } from "./details.js" */
import { html, nothing } from "lit-html";
import { redraw } from "../../redraw.js";
import { panel, problem, scrolling, valueOf } from "../../views/parts.js";
import { refreshed } from "../ask.js";
import { evidenceOf } from "../conclusion/page.js";
import { attempt, desk } from "../desk.js";
import { KINDS, minute, pathOf } from "../recordings.js";
import { detailsOf } from "./details.js";
import { saveReport } from "./download.js";
import { chapterFields, hasField, jobFields } from "./fields.js";

const FORMATS = /** @type {const} */ ([
  ["pdf", "PDF", "To sign and file"],
  ["html", "HTML", "The same, as one page"],
  ["docx", "Word (DOCX)", "To edit; every page is marked as an unsealed copy"],
]);

/** @type {ReturnType<typeof refreshed<ListedJob>>} */
const listing = refreshed();
let chosen = "";

/** @type {JobPage} */
export const reportPage = {
  name: "Report",
  view,
  enter(job) {
    chosen = "";
    detailsOf(job).reload();
    return () => void detailsOf(job).save();
  },
};

/** @param {Job} job */
function view(job) {
  const details = detailsOf(job);
  const { value: listed, error } = listing(job.path, desk.changes);
  if (!details.now || !listed) {
    return problem(error ?? details.failure);
  }
  return html`<div class="column">
    ${downloads(job, listed, details)} ${trouble(details)}
    ${
      details.now.tree
        ? html`<div class="report-forms" @focusout=${() => details.save()}>
            ${panel("The job", scrolling("Details of the job", jobFields(details, job)))}
            ${panel("Your chapters", scrolling("Your own chapters", chapterFields(details)))}
          </div>`
        : html`<p>Correct report.yaml in the job's folder with a text editor, or delete it to begin again.</p>`
    }
  </div>`;
}

/** What can be reported on, the likeliest first: real tests before rehearsals, and the latest before earlier ones. @param {Job} job @param {ListedJob} listed */
function subjects(job, listed) {
  const { tests, rehearsals } = evidenceOf(listed);
  const all = listed.campaign ? "The whole campaign" : "The structure";
  const whole = [
    { name: "final", path: `${job.path}/conclusion`, label: `${all}, from all its tests`, offered: tests },
    {
      name: "rehearsed",
      path: `${job.path}/rehearsed-conclusion`,
      label: `${all}, from the simulated rehearsals`,
      offered: rehearsals,
    },
  ].filter(({ offered }) => offered);
  const single = [...listed.recordings]
    .sort((a, b) => Number(a.simulated) - Number(b.simulated) || b.begun.localeCompare(a.begun))
    .map((each) => ({ name: each.name, path: pathOf(job, each), label: labelOf(each, listed) }));
  return listed.campaign ? [...whole, ...single] : [...single, ...whole];
}

/** @param {Recording} recording @param {ListedJob} listed */
function labelOf({ name, kind, begun, problem: fault }, { campaign }) {
  const position = campaign?.positions.find(({ recordings, rehearsal }) =>
    [...recordings, rehearsal].some((entry) => entry?.file === name),
  );
  const what = fault ? "not whole" : `${KINDS[kind]}, ${minute(begun)}`;
  return `${position ? `${position.name} alone, ` : ""}${name}: ${what}`;
}

/** @param {Job} job @param {ListedJob} listed @param {Details} details */
function downloads(job, listed, details) {
  const all = subjects(job, listed);
  const subject = all.find(({ name }) => name === chosen) ?? all[0];
  const choose = (/** @type {Event} */ event) => {
    chosen = valueOf(event);
    redraw();
  };
  const download = (/** @type {(typeof FORMATS)[number][0]} */ ending) =>
    attempt("Making the report", async () => {
      await details.save();
      if (details.unsaved) {
        throw new Error("The report would lack what is not saved yet.");
      }
      await saveReport(job, subject.path, subject.name, ending);
    });
  const status = details.refusal ? "Not saved" : details.unsaved || details.saving ? "Saving…" : "Saved";
  return html`<div class="strip" id="report-downloads">
    ${
      subject
        ? html`<select id="subject" aria-label="What to report on" @change=${choose}>
              ${all.map(
                ({ name, label }) => html`<option value=${name} .selected=${name === subject.name}>${label}</option>`,
              )}
            </select>
            ${FORMATS.map(
              ([ending, label, help]) =>
                html`<button
                  class=${ending === "pdf" ? "solid" : ""}
                  data-format=${ending}
                  title=${help}
                  @click=${() => download(ending)}
                >
                  Download ${label}
                </button>`,
            )}`
        : html`<span>There is no recording to report on yet. You can fill this page in beforehand.</span>`
    }
    <p class="soft" id="saved" role="status">${status}</p>
  </div>`;
}

/** What was not saved, or a fault in the file that no field shows. @param {Details} details */
function trouble(details) {
  const [fault] = details.now?.errors ?? [];
  if (details.refusal) {
    return html`<div class="strip danger" id="report-trouble">
      <p role="alert">${details.refusal}</p>
      <button id="save-again" @click=${() => details.save()}>Save what I typed</button>
      <button id="discard" @click=${() => details.discard()}>Discard it</button>
    </div>`;
  }
  return fault && (!details.now?.tree || !hasField(fault.path))
    ? html`<p class="caution danger" id="report-trouble">report.yaml, line ${fault.line}: ${fault.message}</p>`
    : nothing;
}
