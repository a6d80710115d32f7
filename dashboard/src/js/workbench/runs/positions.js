/** @import { Job, ListedJob, ListedPosition, Progress, Recording } from "../types.js" */
/** @import { Outlook } from "../positions/types.js" */
import { html, nothing } from "lit-html";
import { quantity } from "../../format.js";
import { redraw } from "../../redraw.js";
import { request } from "../../station/api.js";
import { panel, problem, scrolling } from "../../views/parts.js";
import { ask } from "../ask.js";
import { LONG_MS, changed, desk } from "../desk.js";
import { addressOf } from "../place.js";
import { isOpen, outcome, pathOf, resume, wasStarted } from "../recordings.js";

/** The note on the residuals names so many. More than that are listed below it. */
const MOST_NAMED_IN_A_NOTE = 6;

/** The position that the user has picked in the place of the next one, and how many recordings the job had then. */
let picked = { job: "", name: "", recordings: 0 };

/** A position's tests, oldest first, less any that was never started. @param {ListedJob} listed @param {ListedPosition} position */
export function testsOf({ recordings }, position) {
  return position.recordings
    .map(({ file }) => recordings.find(({ name }) => name === file) ?? missing(file))
    .filter(wasStarted);
}

/** The name of the position that has a recording, if any has. @param {ListedJob} listed @param {string} recording */
export function positionOf({ campaign }, recording) {
  return campaign?.positions.find(({ recordings, rehearsal }) =>
    [...recordings, rehearsal].some((entry) => entry?.file === recording),
  )?.name;
}

/** @param {string} name @returns {Recording} */
function missing(name) {
  const fault = "It is not in the job's folder.";
  return {
    name,
    kind: "TEST",
    simulated: false,
    begun: "",
    phase: "SETUP",
    verdict: "",
    interrupted: false,
    problem: fault,
  };
}

/** @param {Recording} recording */
const isUnfinished = ({ kind, phase }) => kind === "TEST" && phase === "RUNNING";

/** Whether its testing has come to an end, with whatever verdict. @param {ListedJob} listed @param {ListedPosition} position */
function isDone(listed, position) {
  const latest = testsOf(listed, position).at(-1);
  return latest !== undefined && !isUnfinished(latest);
}

/** @param {ListedJob} listed @param {ListedPosition[]} positions */
export function nextPosition(listed, positions) {
  return positions.find((position) => !isDone(listed, position));
}

/** @param {ListedJob} listed @param {ListedPosition} position */
function rehearsalOf({ recordings }, { rehearsal }) {
  return recordings.find(({ name }) => name === rehearsal?.file);
}

/**
 * The position that the buttons act on: the next to test, or while a rehearsal is open the next to rehearse. A pick
 * lasts until it has led to a recording.
 *
 * @param {Job} job @param {ListedJob} listed @param {Progress} campaign
 */
export function chosenPosition(job, listed, { positions }) {
  const holds = picked.job === job.name && picked.recordings === listed.recordings.length;
  const isRehearsing = desk.open?.kind === "REHEARSAL" && desk.open.job === job.name;
  const open = positions.filter((position) => !isDone(listed, position));
  return (
    positions.find(({ name }) => holds && name === picked.name) ??
    open.find((position) => isRehearsing && !rehearsalOf(listed, position)) ??
    open[0] ??
    positions.at(-1)
  );
}

/** Every position with how it has gone, of which one is chosen. @param {Job} job @param {ListedJob} listed @param {Progress} campaign @param {ListedPosition | undefined} chosen */
export function positionsPanel(job, listed, { positions }, chosen) {
  const next = nextPosition(listed, positions);
  const row = (/** @type {ListedPosition} */ position, /** @type {number} */ i) => {
    const pick = () => {
      picked = { job: job.name, name: position.name, recordings: listed.recordings.length };
      redraw();
    };
    const rehearsal = rehearsalOf(listed, position);
    const tests = testsOf(listed, position);
    return html`<tr data-position=${position.name} class=${position === chosen ? "chosen" : ""}>
      <th scope="row">
        <label class="tick">
          <input type="radio" name="position" .checked=${position === chosen} @change=${pick} />
          <span>${i + 1}. ${position.name}</span>
        </label>
      </th>
      <td>${rehearsal ? outcome(job, rehearsal) : html`<span class="soft">Not rehearsed</span>`}</td>
      <td class="grows">
        ${tests.map((test) => testOf(job, position, test))}
        ${tests.length ? nothing : html`<span class=${position === next ? "tag good" : "soft"}>${position === next ? "Next to test" : "Not tested"}</span>`}
      </td>
    </tr>`;
  };
  const table = html`<table id="positions">
    <thead>
      <tr>
        <th>Position</th>
        <th>Rehearsal</th>
        <th class="grows">Tests, as recorded</th>
      </tr>
    </thead>
    <tbody>
      ${positions.map(row)}
    </tbody>
  </table>`;
  const conclude = html`<a class="button solid" id="conclude" href=${addressOf(job.name, "Conclusion")}>
    Every position is tested: conclude
  </a>`;
  return panel("Load positions", scrolling("List of positions", table), { tools: next ? nothing : conclude });
}

/** @param {Job} job @param {ListedPosition} position @param {Recording} test */
function testOf(job, position, test) {
  const sealed = position.recordings.some(({ file, seal }) => file === test.name && seal);
  const resumer = html`<button data-do="Resume" aria-label="Resume ${position.name}" @click=${() => resume(job, test)}>
    Resume
  </button>`;
  return html`<span class="position-test">
    ${outcome(job, test)} <span class="soft">${test.name}${sealed ? ", sealed" : ""} ${test.problem}</span>
    ${isUnfinished(test) && !isOpen(job, test) && !test.problem ? resumer : nothing}
  </span>`;
}

/** What the earlier tests have left, what else the campaign changes in a position's plan, and its cautions. @param {Outlook} outlook */
export function beforeTest({ name, residuals, notes, cautions }) {
  const each = residuals.map(({ channel, value, unit }) => html`<li><b>${channel}</b> ${quantity(value, unit)}</li>`);
  const all = html`<ul class="residuals" aria-label="Residuals">
    ${each}
  </ul>`;
  return notes.length || cautions.length
    ? html`<div class="caution findings ${cautions.length ? "warning" : ""}" id="before-test" tabindex="0">
        <b>Read this before you load ${name}.</b>
        <ul>
          ${[...notes, ...cautions].map((note) => html`<li>${note}</li>`)}
        </ul>
        ${residuals.length > MOST_NAMED_IN_A_NOTE ? all : nothing}
      </div>`
    : nothing;
}

/** What to do about a rehearsal that ended in STOP, until its position is tested. @param {Job} job @param {ListedJob} listed @param {Progress} campaign */
export function stoppedRehearsals(job, listed, { positions }) {
  const stopped = positions.filter(
    (position) => rehearsalOf(listed, position)?.verdict === "STOP" && !testsOf(listed, position).length,
  );
  const link = (/** @type {string} */ page) => html`<a href=${addressOf(job.name, page)}>${page}</a>`;
  return stopped.length
    ? html`<div class="caution warning" id="stopped-rehearsal">
        <b>The rehearsal of ${stopped.map(({ name }) => name).join(" and ")} ended in STOP.</b> Its replay says why. If
        the target needs too risky a step, choose one of these, and work out the steps again:
        <ul>
          <li>${link("Positions")}: test more of the alike spans, or name them as not tested.</li>
          <li>${link("Positions")}: let each section meet the target by itself, if the owner's rules allow that.</li>
          <li>${link("Plan")}: learn more of the section, for a firmer prior or ratio curve.</li>
          <li>${link("Plan")}: agree a lower target, or a higher risk for a step, with the owner.</li>
        </ul>
      </div>`
    : nothing;
}

/** The tests in the folder that no position has. @param {Job} job @param {Progress} campaign */
export function strays(job, { positions, strays: names, problem: fault }) {
  const assign = (/** @type {string} */ name) =>
    ask(`The position of ${name}`, {
      fields: () =>
        html`<label>
            It is a test of
            <select name="position" required>
              <option value="">Choose…</option>
              ${positions.map((position) => html`<option value=${position.name}>${position.name}</option>`)}
            </select>
          </label>
          <p class="soft">It then counts in the conclusion, and cannot be taken out again.</p>`,
      button: "Give it this position",
      send: (field) =>
        request(`${pathOf(job, { name })}/position`, {
          method: "POST",
          body: { position: field("position") },
          patienceMs: LONG_MS,
        }).then(changed),
    });
  return html`${problem(fault ?? "")}
  ${names.map(
    (name) =>
      html`<div class="strip warning" data-stray=${name}>
        <p>
          <b>${name} belongs to no position.</b> If it is no test of this structure, move it out of the job's folder.
        </p>
        <button @click=${() => assign(name)}>Give it a position…</button>
      </div>`,
  )}`;
}

/** A campaign in the list of jobs. One position's PROVEN says nothing of the structure, so it is never shown. @param {ListedJob} listed @param {Progress} campaign */
export function campaignState(listed, { positions, strays: names, problem: fault }) {
  if (fault) {
    return html`<span class="tag danger">Positions cannot be read</span>`;
  }
  const done = positions.filter((position) => isDone(listed, position));
  const count = (
    /** @type {string} */ tone,
    /** @type {string} */ words,
    /** @type {(tests: Recording[]) => unknown} */ is,
  ) => {
    const which = positions.filter((position) => is(testsOf(listed, position)));
    const whose = which.length > 1 ? `${which.length} positions` : which[0]?.name;
    return which.length ? html`<span class="tag ${tone}">${whose}: ${words}</span>` : nothing;
  };
  const isOpenEnded = (/** @type {Recording | undefined} */ test) =>
    test && !test.problem && !isUnfinished(test) && test.verdict !== "PROVEN" && test.verdict !== "STOP";
  return html`<span class="campaign-state">
    <span class="tag"
      >${done.length} of ${positions.length} ${positions.length > 1 ? "positions" : "position"} tested</span
    >
    ${count("danger", "STOP", (tests) => tests.some(({ verdict }) => verdict === "STOP"))}
    ${count("danger", "not whole", (tests) => tests.some((test) => test.problem))}
    ${count("warning", "not finished", (tests) => tests.slice(-1).some(isUnfinished))}
    ${count("warning", "not proven", (tests) => isOpenEnded(tests.at(-1)))}
    ${names.length ? html`<span class="tag warning">A test has no position</span>` : nothing}
  </span>`;
}
