/** @import { Job, JobPage, ListedJob } from "../types.js" */
/** @import { PlanDocument } from "../plan-types.js" */
import { html, nothing } from "lit-html";
import { panel, problem, scrolling, submitted } from "../../views/parts.js";
import { ask, refreshed } from "../ask.js";
import { attempt, desk, goToDashboard, isTestOpen } from "../desk.js";
import { network, networkButton } from "../network.js";
import { addressOf } from "../place.js";
import { planFile } from "../plan-file.js";
import { KINDS, minute, outcome, recordingButtons } from "../recordings.js";
import { askForFiles } from "./import.js";

/** @type {Record<string, string>} */
const PAGE_OF_KEY = { channels: "Sensors", sources: "Sensors", deck: "Deck" };

/** @type {ReturnType<typeof refreshed<ListedJob>>} */
const listing = refreshed();

/** @type {JobPage} */
export const testPage = { name: "Test", view, enter: (job) => void planFile(job).refresh() };

/** @param {Job} job */
function view(job) {
  const file = planFile(job);
  const { value: listed, error } = listing(job.path, desk.changes);
  if (!file.now || !listed) {
    return problem(error ?? file.failure);
  }
  const blocked = !file.now.valid || file.saving > 0 || isTestOpen();
  return html`<div class="column">
    ${readiness(job, file.now)}
    <div class="ways">
      ${panel("Rehearse", rehearsal(job, blocked))} ${panel("Run the test", run(job, listed, blocked))}
      ${panel("Import logger files", importing(job, blocked))}
    </div>
    ${panel("Recordings", scrolling("List of recordings", recordingTable(job, listed)))}
  </div>`;
}

/** @param {Job} job @param {PlanDocument} plan */
function readiness(job, { valid, errors, cautions }) {
  if (!valid) {
    const lines = ["Sensors", "Plan", "Deck"].flatMap((page) => {
      const own = errors.filter(({ path }) => (PAGE_OF_KEY[path[0]] ?? "Plan") === page);
      const empty = own.filter(({ missing }) => missing).length;
      const wrong = own.filter(({ missing }) => !missing).map(({ message }) => message);
      return [...(empty ? [`${empty} ${empty > 1 ? "fields are" : "field is"} still empty.`] : []), ...wrong].map(
        (text) => html`<li><a href=${addressOf(job.name, page)}>${page}</a>: ${text}</li>`,
      );
    });
    return html`<div class="caution danger findings" id="readiness">
      <b>The plan is not complete yet.</b>
      <ul>
        ${lines}
      </ul>
    </div>`;
  }
  return cautions.length
    ? html`<div class="caution warning findings" id="readiness" tabindex="0">
        <b>The plan is valid. Read this before you load.</b>
        <ul>
          ${cautions.map((caution) => html`<li>${caution}</li>`)}
        </ul>
      </div>`
    : nothing;
}

/** @param {Job} job @param {boolean} blocked */
function rehearsal(job, blocked) {
  const start = submitted((field) =>
    attempt("Starting the rehearsal", () => goToDashboard(`${job.path}/rehearsals`, { speed: field("speed") })),
  );
  return html`<form class="way" @submit=${start}>
    <p>A simulated structure and crew follow this plan. It tests the plan, and says nothing of the real structure.</p>
    <div class="actions">
      <button type="submit" id="rehearse" ?disabled=${blocked}>Rehearse</button>
      <select name="speed" aria-label="Speed of the rehearsal">
        <option value="">Sped up</option>
        <option value="1">In real time</option>
        <option value="max">As fast as possible</option>
      </select>
    </div>
  </form>`;
}

/** @param {Job} job @param {ListedJob} listed @param {boolean} blocked */
function run(job, { recordings }, blocked) {
  const choices = network()?.choices;
  const others = [choices?.loggers && "loggers", choices?.supervisors && "supervisors"].filter(Boolean).join(" and ");
  const unfinished = recordings.find(({ kind, phase }) => kind === "TEST" && phase === "RUNNING");
  const open = () => goToDashboard(`${job.path}/tests`);
  const start = () => (unfinished ? askAboutNewTest(unfinished.name, open) : attempt("Opening the test", open));
  return html`<div class="way">
    <p>
      Opens the dashboard on the real sensors, where you zero them and start.
      <span class="soft">${others ? `Open to ${others} on other computers.` : "Closed to other computers."}</span>
    </p>
    <div class="actions">
      <button class="solid" id="run" ?disabled=${blocked} @click=${start}>Open a new test</button>
      ${networkButton()}
    </div>
  </div>`;
}

/** @param {string} unfinished @param {() => Promise<void>} open */
function askAboutNewTest(unfinished, open) {
  ask("Leave a test unfinished?", {
    fields: () =>
      html`<p>
        <b>${unfinished}</b> has not been finished. A new test knows nothing of its loads, its zeros or any STOP. To go
        on with it, cancel and choose <b>Resume</b>.
      </p>`,
    button: "Open a new test",
    grave: true,
    send: open,
  });
}

/** @param {Job} job @param {boolean} blocked */
function importing(job, blocked) {
  return html`<div class="way">
    <p>Judges a test that a logger recorded earlier, by the same rules as a live one.</p>
    <div class="actions">
      <button id="import" ?disabled=${blocked} @click=${() => askForFiles(job)}>Choose files…</button>
    </div>
  </div>`;
}

/** @param {Job} job @param {ListedJob} listed */
function recordingTable(job, { recordings: all }) {
  if (!all.length) {
    return html`<p class="soft">None yet. Each rehearsal, test and import leaves one here.</p>`;
  }
  return html`<table id="recordings">
    <thead>
      <tr>
        <th>File</th>
        <th>Kind</th>
        <th>Begun</th>
        <th class="grows">As recorded</th>
        <th><span class="unseen">Actions</span></th>
      </tr>
    </thead>
    <tbody>
      ${all.map(
        (each) =>
          html`<tr data-recording=${each.name}>
            <th scope="row">${each.name}</th>
            <td>${each.problem ? nothing : KINDS[each.kind]}</td>
            <td>${each.problem ? nothing : minute(each.begun)}</td>
            <td class="grows">${outcome(job, each)} ${each.problem}</td>
            <td><div class="actions">${recordingButtons(job, each)}</div></td>
          </tr>`,
      )}
    </tbody>
  </table>`;
}
