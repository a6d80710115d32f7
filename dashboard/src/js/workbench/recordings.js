/** @import { Job, Recording } from "./types.js" */
import { html, nothing } from "lit-html";
import { clock, day } from "../format.js";
import { messageOf, request } from "../station/api.js";
import { closeDialog, openDialog } from "../views/dialog.js";
import { verdictTag } from "../views/parts.js";
import { ask, nameField } from "./ask.js";
import { LONG_MS, attempt, dashboardLink, desk, goToDashboard } from "./desk.js";
import { saveReport } from "./report/download.js";

export const KINDS = { TEST: "Test", REHEARSAL: "Simulated rehearsal", IMPORT: "Imported files" };

/** The routes of the recordings that a resumption has found to be damaged within. @type {Set<string>} */
const damaged = new Set();

/** @param {string} path @returns {(fault: unknown) => never} */
function notingDamage(path) {
  return (fault) => {
    if (messageOf(fault).includes("Salvage")) {
      damaged.add(path);
    }
    throw fault;
  };
}

/** What became of an import or a salvage. @param {string} title @param {string[]} account */
export function showAccount(title, account) {
  openDialog(
    title,
    () =>
      html`<ul class="plain" id="account">
          ${account.map((line) => html`<li>${line}</li>`)}
        </ul>
        <footer><button class="solid" @click=${closeDialog}>Done</button></footer>`,
  );
}

/** @param {string} time */
export function minute(time) {
  return `${day(time)} ${clock(time).slice(0, 5)}`;
}

/** @param {Job} job @param {Recording} recording */
export function isOpen(job, { name }) {
  return desk.open?.kind !== "REPLAY" && desk.open?.job === job.name && desk.open.recording === name;
}

/** A test that was opened and never started says nothing of the structure. @param {Recording} recording */
export function wasStarted({ phase, problem, verdict }) {
  return phase !== "SETUP" || problem !== null || verdict === "STOP";
}

/** How a recording ended. A CONTINUE from the past is no permission, so it is never shown. @param {Job} job @param {Recording} recording */
export function outcome(job, recording) {
  const { kind, simulated, phase, verdict, interrupted, problem } = recording;
  if (problem) {
    return html`<span class="tag danger">Not whole</span>`;
  }
  if (isOpen(job, recording) && phase !== "FINISHED") {
    return html`<span class="tag">Open now</span>`;
  }
  if (phase === "SETUP") {
    return html`<span class="tag">Not started</span>`;
  }
  const concluded = verdict === "PROVEN" || verdict === "STOP";
  const proven = simulated ? html`<span class="tag">PROVEN in simulation</span>` : verdictTag("PROVEN");
  const result =
    verdict === "PROVEN" ? proven : concluded ? verdictTag(verdict) : html`<span class="tag">Not proven</span>`;
  return kind === "TEST" && phase === "RUNNING"
    ? html`<span class="tag warning">${interrupted ? "Interrupted" : "Not finished"}</span>
        ${concluded ? result : nothing}`
    : result;
}

/** @param {Job} job @param {Recording} recording */
export function recordingButtons(job, recording) {
  const path = pathOf(job, recording);
  /** @param {string} label @param {() => void} action */
  const button = (label, action) =>
    html`<button data-do=${label} aria-label="${label} ${recording.name} of ${job.name}" @click=${action}>
      ${label}
    </button>`;
  const salvage = button("Salvage", () =>
    attempt("Saving the sound part", async () => {
      const made = await request(`${path}/salvage`, { method: "POST", patienceMs: LONG_MS });
      showAccount(`Saved as ${made.recording}`, made.account);
    }),
  );
  if (recording.problem) {
    return salvage;
  }
  const report = button("Report", () =>
    attempt("Making the report", () => saveReport(job, path, recording.name, "pdf")),
  );
  if (desk.open && isOpen(job, recording)) {
    return html`<a class="button" href=${dashboardLink(desk.open)}>Dashboard</a>${report}`;
  }
  const replay = button("Replay", () => attempt("Reading the recording", () => goToDashboard(`${path}/replay`)));
  const canResume = recording.kind === "TEST" && recording.phase !== "FINISHED";
  return html`${canResume ? button("Resume", () => resume(job, recording)) : nothing}${replay}${report}${damaged.has(path) ? salvage : nothing}`;
}

/** @param {Job} job @param {{name: string}} recording */
export function pathOf(job, { name }) {
  return `${job.path}/recordings/${encodeURIComponent(name)}`;
}

/** @param {Job} job @param {Recording} recording */
export function resume(job, recording) {
  const path = pathOf(job, recording);
  attempt("Resuming the test", async () => {
    // A plan file that cannot be read must not stand in the way.
    const { differs } = await request(`${path}/plan`, { patienceMs: LONG_MS }).catch(() => ({}));
    await (differs ? askWhichPlan(path) : goToDashboard(`${path}/resume`).catch(notingDamage(path)));
  });
}

/** @param {string} path */
function askWhichPlan(path) {
  ask("Resume under which plan?", {
    fields: () =>
      html`<p>The job's plan differs from the one that this test last had.</p>
        <label class="tick"><input type="radio" name="plan" value="" checked />The test's own plan, as it was</label>
        <label class="tick">
          <input type="radio" name="plan" value="amend" id="amend" />The job's plan, recorded as an amendment
        </label>
        <div class="stack if-amended">
          <label>Why the plan is changed<input name="reason" maxlength="500" autocomplete="off" /></label>
          ${nameField(false)}
        </div>`,
    button: "Resume",
    send: (field) =>
      goToDashboard(`${path}/resume`, {
        amend: Boolean(field("plan")),
        by: field("by"),
        reason: field("reason"),
      }).catch(notingDamage(path)),
  });
}
