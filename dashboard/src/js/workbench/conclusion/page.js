/** @import { Job, JobPage, ListedJob, Recording } from "../types.js" */
/** @import { Conclusion } from "./types.js" */
import { html, nothing } from "lit-html";
import { UNKNOWN, beta } from "../../format.js";
import { redraw } from "../../redraw.js";
import { panel, problem, switcher } from "../../views/parts.js";
import { awaited, refreshed } from "../ask.js";
import { attempt, desk } from "../desk.js";
import { addressOf } from "../place.js";
import { campaignFile } from "../positions/file.js";
import { wasStarted } from "../recordings.js";
import { saveReport } from "../report/download.js";
import { verifying } from "../verifying.js";
import { ownerTerms } from "./owner.js";
import { pointsPanel, sectionsPanel, testsPanel } from "./tables.js";

/** @type {[boolean, string][]} */
const SOURCES = [
  [false, "From the tests"],
  [true, "From the rehearsals"],
];

/** @type {ReturnType<typeof refreshed<ListedJob>>} */
const listing = refreshed();
/** @type {ReturnType<typeof awaited<{conclusion: Conclusion, grounds: string[]}>>} */
let concluded = awaited();

/** What the user has asked for. Until then the tests are shown, if there are any. @type {boolean | undefined} */
let wantsRehearsals;

/** @type {JobPage} */
export const conclusionPage = {
  name: "Conclusion",
  view,
  enter() {
    wantsRehearsals = undefined;
    // The answer of an earlier visit may no longer hold.
    concluded = awaited();
  },
};

/** What a job has to conclude from. @param {ListedJob} listed */
export function evidenceOf({ recordings, campaign }) {
  const started = recordings.filter(wasStarted);
  const rehearses = (/** @type {Recording} */ { kind, simulated }) =>
    kind === "REHEARSAL" || (kind === "IMPORT" && simulated);
  const sealed = campaign?.positions.some((position) => position.recordings.some(({ seal }) => seal));
  return {
    tests: Boolean(sealed) || !started.every(rehearses),
    rehearsals: started.some(rehearses),
  };
}

/** @param {Job} job */
function view(job) {
  const { value: listed, error } = listing(job.path, desk.changes);
  if (!listed) {
    return problem(error);
  }
  const { tests, rehearsals } = evidenceOf(listed);
  if (!tests && !rehearsals) {
    return nothingYet(job);
  }
  const rehearsed = rehearsals && (wantsRehearsals ?? !tests);
  const route = `${job.path}/${rehearsed ? "rehearsed-conclusion" : "conclusion"}`;
  const { value, error: refusal, busy } = concluded(route, desk.changes);
  const choose = (/** @type {boolean} */ wanted) => {
    wantsRehearsals = wanted;
    redraw();
  };
  return html`<div class="conclusion" aria-busy=${Boolean(busy)}>
    <div class="plan-bar">
      ${tests && rehearsals ? switcher("What it is drawn from", SOURCES, rehearsed, choose) : nothing}
      ${busy ? verifying(job, "Drawing the conclusion") : nothing}
      ${value && value.conclusion.verdict !== "NOT_VERIFIED" ? reportButtons(job, route, rehearsed) : nothing}
    </div>
    ${refusal ? refused(job, refusal) : nothing}
    ${value && !listed.campaign && value.conclusion.positions.length > 1 ? offerOfRetests(job) : nothing}
    ${value ? body(value.conclusion, value.grounds) : nothing}
    ${value?.conclusion.owner && !value.conclusion.owner.rating ? offerOfRating(job) : nothing}
  </div>`;
}

/** @param {Job} job */
function nothingYet(job) {
  const empty = html`<div class="empty">
    <h3>Nothing has been tested yet</h3>
    <p>The answer for the structure appears here after a test. After a rehearsal there is a simulated one.</p>
    <a class="button" href=${addressOf(job.name, "Test")}>Go to the Test page</a>
  </div>`;
  return html`<div class="column">${panel("Conclusion", empty)}</div>`;
}

/** @param {Job} job */
function offerOfRating(job) {
  return html`<div class="plan-suggestion">
    <p>To tell the owner what may cross and until when, give the plan a rating and the years ahead.</p>
    <a class="button" href=${addressOf(job.name, "Plan")}>Go to the Plan page</a>
  </div>`;
}

/** Without a campaign nothing says whether two tests had the load in the same place. @param {Job} job */
function offerOfRetests(job) {
  const accept = () =>
    attempt("Saving", async () => {
      await campaignFile(job).refresh();
      // A campaign speaks for the whole structure unless it says otherwise, and this click must not widen the claim.
      await campaignFile(job).edit([{ path: ["notTested"], value: ["Other spans and sections"] }]);
    });
  return html`<div class="plan-suggestion">
    <p>
      Each of the job's tests counts by itself here. If the load stood in the same place for all, the latest can count.
    </p>
    <button id="as-retests" @click=${accept}>They are tests of one position</button>
  </div>`;
}

/** @param {Job} job @param {string} why */
function refused(job, why) {
  return html`<section class="answer warning" id="answer">
    <div>
      <h2>No conclusion can be drawn</h2>
      <p role="alert">${why}</p>
      <p><a href=${addressOf(job.name, "Test")}>The Test page</a> shows the recordings, and what the plan lacks.</p>
    </div>
  </section>`;
}

/** @param {Job} job @param {string} route @param {boolean} rehearsed */
function reportButtons(job, route, rehearsed) {
  const label = rehearsed ? "rehearsed" : "final";
  const save = () => attempt("Making the report", () => saveReport(job, route, label, "pdf"));
  return html`<span class="plan-actions">
    <a class="button" href=${addressOf(job.name, "Report")}>Write the report's details</a>
    <button class="solid" id="one-report" @click=${save}>Save the report</button>
  </span>`;
}

/** @param {Conclusion} conclusion @param {string[]} grounds */
function body(conclusion, grounds) {
  const { verdict, simulated, headline, reasons, notTested, cautions, owner } = conclusion;
  const tone = { PROVEN: simulated ? "" : "good", NOT_PROVEN: "warning", NOT_VERIFIED: "danger" }[verdict];
  const remedy = html`<p>
    <b>No conclusion can be drawn.</b> Put the recording back as it was, from its second copy or a backup.
  </p>`;
  const uncovered = html`<p id="not-tested"><b>Not tested, and not covered:</b> ${notTested.join("; ")}.</p>`;
  return html`<section class="answer ${tone} ${simulated ? "rehearsed" : ""}" id="answer">
      <div>
        <h2>${headline}</h2>
        ${simulated ? html`<p><b>These readings are simulated, and say nothing of the real structure.</b></p>` : nothing}
        ${reasons.map((reason) => html`<p>${reason}</p>`)}
        ${verdict === "NOT_VERIFIED" ? remedy : notTested.length ? uncovered : nothing}
      </div>
      ${conclusion.sections.length ? figures(conclusion) : nothing}
    </section>
    ${sectionsPanel(conclusion, grounds)} ${owner ? ownerTerms(owner) : nothing} ${testsPanel(conclusion)}
    ${pointsPanel("Cautions", cautions)}`;
}

/** @param {Conclusion} conclusion */
function figures({ betaSystem, target, period, governing }) {
  const figure = (/** @type {string} */ name, /** @type {string} */ value, look = "") =>
    html`<div>
      <dt>${name}</dt>
      <dd class=${look}>${value}</dd>
    </div>`;
  return html`<dl id="figures">
    ${figure(`System's ${period} β`, beta(betaSystem))} ${figure("Target", beta(target))}
    ${figure("Governing section", governing ?? UNKNOWN, "named")}
  </dl>`;
}
