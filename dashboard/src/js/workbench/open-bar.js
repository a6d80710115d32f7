/** @import { OpenTest } from "./types.js" */
import { html, nothing } from "lit-html";
import { request } from "../station/api.js";
import { bar, problem } from "../views/parts.js";
import { ask, nameField } from "./ask.js";
import { LONG_MS, attempt, changed, dashboardLink, desk } from "./desk.js";

const TEST_PHASES = { SETUP: "is open, and has not started", RUNNING: "is running", FINISHED: "is finished" };

/** What is open and what is being waited for, above every page. */
export function openBar() {
  if (desk.link === "down") {
    return problem(
      "The workbench does not answer. If it has ended, nothing is saved and no test is watched. Start Proofload again.",
    );
  }
  const title = desk.task?.title === "Opening the endpoint" ? desk.waiting : (desk.task?.title ?? desk.waiting);
  return html`${desk.open ? openTest(desk.open) : nothing}
  ${
    title
      ? html`<div class="strip" id="waiting" role="status">
          <b>${title}…</b>${desk.task?.done ? bar(desk.task.done) : nothing}
        </div>`
      : nothing
  }
  ${problem(desk.error)}`;
}

/** @param {OpenTest} open */
function openTest(open) {
  const running = open.kind === "TEST" && open.phase === "RUNNING";
  const what = {
    TEST: `The test of ${open.job} ${TEST_PHASES[open.phase]}.`,
    REHEARSAL: `A simulated rehearsal of ${open.job} is open.`,
    DEMO: "A simulated demo is open.",
    REPLAY: `A replay of ${open.recording} is open.`,
  }[open.kind];
  const caution = open.stopped ? "The verdict is STOP." : "Only its dashboard shows the verdict and sounds the alarms.";
  return html`<div class="strip ${open.stopped ? "danger" : running ? "warning" : ""}" id="open-test">
    <p><b>${what}</b> ${running ? caution : nothing}</p>
    <button id="close-test" @click=${() => (running ? askToClose(open) : attempt("Closing", () => close(open)))}>
      Close${running ? "…" : ""}
    </button>
    <a class="button solid" id="dashboard" href=${dashboardLink(open)}>Dashboard</a>
  </div>`;
}

/** @param {OpenTest} open @param {{by: string, reason: string}} [why] */
function close({ link }, why) {
  return request("open", { method: "DELETE", body: { link, ...why }, patienceMs: LONG_MS });
}

/** @param {OpenTest} open */
function askToClose(open) {
  ask("Close the running test", {
    fields: () =>
      html`<p class="caution danger">
          Nothing will watch or record the structure. Take the load off first. To end the test, use <b>Finish</b> on its
          dashboard; for the night, use <b>Suspend</b>.
        </p>
        <label>Why it is closed<input name="reason" maxlength="500" autocomplete="off" required /></label>
        ${nameField()}
        <p class="soft">Both go into the record. The test can be resumed later.</p>`,
    button: "Close the test",
    grave: true,
    send: (field) => close(open, { by: field("by"), reason: field("reason") }).then(changed),
  });
}
