/** @import { Job, ListedJob, Recording } from "../types.js" */
import { html, nothing } from "lit-html";
import { request } from "../../station/api.js";
import { panel, problem, scrolling } from "../../views/parts.js";
import { ask, refreshed } from "../ask.js";
import { attempt, desk, goToDashboard } from "../desk.js";
import { addressOf, goTo, jobNamed } from "../place.js";
import { KINDS, isOpen, minute, outcome, pathOf, recordingButtons, resume } from "../recordings.js";
import { campaignState, positionOf } from "../runs/positions.js";

const COPY_BACK = "If the whole recording is on another drive, copy it into the job's folder, and resume that.";

/** @typedef {{id: string, title: string, about: string}} Template */

/** @type {ReturnType<typeof refreshed<{folder: string, jobs: ListedJob[], templates: Template[]}>>} */
const listing = refreshed();
/** @type {ReturnType<typeof refreshed<{name: string, shows: string}[]>>} */
const demos = refreshed();

export function jobsPage() {
  const { value, error } = listing("jobs", desk.changes);
  if (!value) {
    return problem(error);
  }
  const { folder, jobs, templates } = value;
  const add = html`<button class="solid" id="new-job" @click=${() => askForJob(templates)}>New job…</button>`;
  const empty = html`<div class="empty">
    <h3>No jobs yet</h3>
    <p>A job holds all of one load test: its sensors, its plan, its rehearsals and its recordings.</p>
    ${add}
  </div>`;
  const list = html`${jobs.length ? scrolling("List of jobs", table(jobs)) : empty}
    <p class="soft footnote">Jobs are kept in ${folder}</p>`;
  return html`<div class="column">
    ${problem(error)} ${jobs.flatMap((job) => job.recordings.map((each) => interruption(job, each)))}
    <div class="jobs">
      ${panel("Your jobs", list, { tools: jobs.length ? add : nothing })}
      ${panel("Demos, on a simulated bridge", scrolling("Demos", demoList()))}
    </div>
  </div>`;
}

/** @param {ListedJob} listed @param {Recording} recording */
function interruption(listed, recording) {
  const job = jobNamed(listed.name);
  const position = positionOf(listed, recording.name);
  if (!recording.interrupted || isOpen(job, recording)) {
    return nothing;
  }
  const stopped = recording.verdict === "STOP";
  return html`<div class="strip interrupted ${stopped ? "danger" : "warning"}">
    <p>
      <b>The test of ${job.name}${position ? `, ${position},` : ""} was interrupted.</b> It began on
      ${minute(recording.begun)}.
      ${stopped ? "Its last verdict was STOP." : "Do not raise the load until it is resumed."}
      ${recording.problem ? `${recording.problem} ${COPY_BACK}` : nothing}
    </p>
    <button data-do="Set aside" @click=${() => askToSetAside(job, recording)}>Set aside…</button>
    ${recording.problem ? recordingButtons(job, recording) : html`<button class="solid" data-do="Resume" @click=${() => resume(job, recording)}>Resume the test</button>`}
  </div>`;
}

/** @param {Job} job @param {Recording} recording */
function askToSetAside(job, recording) {
  ask("Set the test aside", {
    fields: () =>
      html`<p>
        It is no longer offered here, and stays on the job's Test page. Readings that a logger has kept for it are lost
        once the Sensors page listens.
      </p>`,
    button: "Set aside",
    send: () => attempt("Saving", () => request(`${pathOf(job, recording)}/set-aside`, { method: "POST" })),
  });
}

/** @param {ListedJob[]} jobs */
function table(jobs) {
  return html`<table id="job-list">
    <thead>
      <tr>
        <th>Job</th>
        <th>Latest recording</th>
        <th>As recorded</th>
        <th><span class="unseen">Actions</span></th>
      </tr>
    </thead>
    <tbody>
      ${jobs.map(row)}
    </tbody>
  </table>`;
}

/** A real test says more of a job than any rehearsal since. @param {ListedJob} listed */
function row(listed) {
  const { name, changed, recordings, campaign } = listed;
  const job = jobNamed(name);
  const latest = recordings.find(({ kind, phase }) => kind !== "REHEARSAL" && phase !== "SETUP") ?? recordings[0];
  const conclusion = html`<a class="button" href=${addressOf(name, "Conclusion")} aria-label="Conclusion of ${name}"
    >Conclusion</a
  >`;
  return html`<tr data-job=${name}>
    <th scope="row" class="grows">
      <a href=${addressOf(name, latest ? "Test" : "")}>${name}</a>
      <small class="soft">Plan saved ${minute(changed)}</small>
    </th>
    <td>
      ${latest ? KINDS[latest.kind] : html`<span class="soft">None</span>`}
      ${latest && !latest.problem ? html`<small class="soft">${minute(latest.begun)}</small>` : nothing}
    </td>
    <td>${campaign ? campaignState(listed, campaign) : latest ? outcome(job, latest) : nothing}</td>
    <td>
      <div class="actions">
        ${!latest ? nothing : campaign ? conclusion : recordingButtons(job, latest)}
        <button data-do="Duplicate" aria-label="Duplicate ${name}" @click=${() => askForCopy(job)}>Duplicate…</button>
      </div>
    </td>
  </tr>`;
}

function demoList() {
  return html`<div class="menu" id="demos">
    ${demos("demos", null).value?.map(
      ({ name, shows }) =>
        html`<button
          data-demo=${name}
          @click=${() => attempt("Starting the demo", () => goToDashboard(`demos/${name}`))}
        >
          <b>${name}</b><span class="soft">${shows}</span>
        </button>`,
    )}
  </div>`;
}

/** @param {Template[]} templates */
function askForJob(templates) {
  ask("New job", {
    fields: () =>
      html`${jobNameField("")}
        <fieldset>
          <legend>Kind of test</legend>
          ${templates.map(
            ({ id, title, about }, i) =>
              html`<label class="tick">
                <input type="radio" name="template" value=${id} ?checked=${i === 0} />
                <span><b>${title}</b><small class="soft">${about}</small></span>
              </label>`,
          )}
        </fieldset>`,
    button: "Create",
    send: (field) => create("jobs", { name: field("name"), template: field("template") }),
  });
}

/** @param {Job} job */
function askForCopy(job) {
  ask("Duplicate the job", {
    fields: () =>
      html`${jobNameField(`${job.name}, copy`)}
        <p class="soft">
          The copy has the plan, its positions and its input files, but no recordings, seals or checks of sensors.
        </p>`,
    button: "Duplicate",
    send: (field) => create(`${job.path}/copies`, { name: field("name") }),
  });
}

/** @param {string} value */
function jobNameField(value) {
  return html`<label>
    Name of the structure and the test
    <input name="name" maxlength="120" autocomplete="off" required .value=${value} />
  </label>`;
}

/** @param {string} path @param {object} body */
async function create(path, body) {
  goTo((await request(path, { method: "POST", body })).name);
}
