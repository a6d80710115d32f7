/** @import { Job, JobPage, ListedJob, Progress, Recording } from "../types.js" */
/** @import { PlanDocument } from "../plan-types.js" */
/** @import { Outlook } from "../positions/types.js" */
import { html, nothing } from "lit-html";
import { panel, problem, scrolling, submitted } from "../../views/parts.js";
import { ask, awaited, refreshed } from "../ask.js";
import { attempt, desk, goToDashboard, isTestOpen } from "../desk.js";
import { network, networkButton } from "../network.js";
import { addressOf } from "../place.js";
import { planFile } from "../plan-file.js";
import { forPosition } from "../positions/file.js";
import { KINDS, minute, outcome, recordingButtons } from "../recordings.js";
import { verifying } from "../verifying.js";
import { cardButton } from "../tools/card.js";
import { goToTool } from "../tools/open.js";
import { studying } from "../tools/sensitivity.js";
import { askForFiles } from "./import.js";
import {
  beforeTest,
  chosenPosition,
  nextPosition,
  positionOf,
  positionsPanel,
  stoppedRehearsals,
  strays,
  testsOf,
} from "./positions.js";

/** @type {Record<string, string>} */
const PAGE_OF_KEY = { channels: "Sensors", sources: "Sensors", deck: "Deck" };

/** @type {ReturnType<typeof refreshed<ListedJob>>} */
const listing = refreshed();

/** @type {ReturnType<typeof awaited<Outlook>>} */
const outlooks = awaited();

/** @type {JobPage} */
export const testPage = { name: "Test", view, enter: (job) => void planFile(job).refresh() };

/**
 * What the three ways to test act on.
 *
 * @typedef {object} Subject
 * @property {string} position empty for a job that has none
 * @property {boolean} unready whether not even a rehearsal can start
 * @property {boolean} blocked whether no test can start
 * @property {Recording[]} earlier the position's tests so far
 */

/** @param {Job} job */
function view(job) {
  const file = planFile(job);
  const { value: listed, error } = listing(job.path, desk.changes);
  if (!file.now || !listed) {
    return problem(error ?? file.failure);
  }
  const unready = !file.now.valid || file.saving > 0 || isTestOpen();
  const { above, subject } = listed.campaign
    ? ofCampaign(job, listed, listed.campaign, file.now, unready)
    : { above: readiness(job, file.now), subject: { position: "", unready, blocked: unready, earlier: [] } };
  const titled = (/** @type {string} */ way) => (subject.position ? `${way}: ${subject.position}` : way);
  return html`<div class="column">
    ${above}
    <div class="ways">
      ${panel(titled("Rehearse"), rehearsal(job, subject))} ${panel(titled("Run the test"), run(job, listed, subject))}
      ${panel(titled("Import logger files"), importing(job, subject))}
    </div>
    ${panel("Recordings", scrolling("List of recordings", recordingTable(job, listed)))}
  </div>`;
}

/**
 * A position's test opens only once the page has shown what is carried over to it.
 *
 * @param {Job} job @param {ListedJob} listed @param {Progress} campaign @param {PlanDocument} plan @param {boolean} unready
 * @returns {{above: unknown, subject: Subject}}
 */
function ofCampaign(job, listed, campaign, plan, unready) {
  const chosen = chosenPosition(job, listed, campaign);
  const position = chosen?.name ?? "";
  const askable = !unready && position && !campaign.strays.length;
  const { value, error, busy } = askable ? outlooks(`${job.path}/next-test${forPosition(position)}`, desk.changes) : {};
  const fault = html`<div class="caution danger findings" id="readiness" role="alert">
    <b>${position} cannot be tested yet.</b> ${error?.replace(/^campaign\.yaml, line \d+: /, "")}
    <a href=${addressOf(job.name, "Positions")}>Positions</a>
  </div>`;
  const above = html`${strays(job, campaign)} ${readiness(job, plan)} ${positionsPanel(job, listed, campaign, chosen)}
  ${busy && !value && !error ? verifying(job, "Making the position's plan") : nothing} ${error ? fault : nothing}
  ${stoppedRehearsals(job, listed, campaign)} ${value ? beforeTest(value) : nothing}`;
  const earlier = chosen ? testsOf(listed, chosen) : [];
  return { above, subject: { position, unready: unready || !position, blocked: !value, earlier } };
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

/** @param {Job} job @param {Subject} subject */
function rehearsal(job, { position, unready }) {
  const start = submitted((field) =>
    attempt("Starting the rehearsal", () =>
      goToDashboard(`${job.path}/rehearsals${forPosition(position)}`, { speed: field("speed") }),
    ),
  );
  return html`<form class="way" @submit=${start}>
    <p>A simulated structure and crew follow this plan. It tests the plan, and says nothing of the real structure.</p>
    <div class="actions">
      <button type="submit" id="rehearse" ?disabled=${unready}>Rehearse</button>
      <select name="speed" aria-label="Speed of the rehearsal">
        <option value="">Sped up</option>
        <option value="1">In real time</option>
        <option value="max">As fast as possible</option>
      </select>
    </div>
  </form>`;
}

/** @param {Job} job @param {ListedJob} listed @param {Subject} subject */
function run(job, listed, { position, blocked, earlier }) {
  const choices = network()?.choices;
  const others = [choices?.loggers && "loggers", choices?.supervisors && "supervisors"].filter(Boolean).join(" and ");
  const unfinished = listed.recordings.find(({ kind, phase }) => kind === "TEST" && phase === "RUNNING");
  const open = () => goToDashboard(`${job.path}/tests${forPosition(position)}`);
  const next = nextPosition(listed, listed.campaign?.positions ?? [])?.name ?? position;
  const start = () => {
    if (unfinished) {
      askAboutNewTest(unfinished.name, position, open);
    } else if (earlier.length) {
      askAboutRetest(position, earlier, open);
    } else if (next !== position) {
      askAboutOrder(position, next, open);
    } else {
      attempt("Opening the test", open);
    }
  };
  return html`<div class="way">
    <p>
      Opens the dashboard on the real sensors, where you zero them and start.
      <span class="soft">${others ? `Open to ${others} on other computers.` : "Closed to other computers."}</span>
    </p>
    <div class="actions">
      <button class="solid" id="run" ?disabled=${blocked} @click=${start}>
        ${earlier.length ? "Test it again…" : "Open a new test"}
      </button>
      ${networkButton()} ${cardButton(job, position, blocked)}
    </div>
  </div>`;
}

/** @param {string} unfinished @param {string} position @param {() => Promise<void>} open */
function askAboutNewTest(unfinished, position, open) {
  ask("Leave a test unfinished?", {
    fields: () =>
      html`<p>
        <b>${unfinished}</b> has not been finished. A new test knows nothing of its loads, its zeros or any STOP. To go
        on with it, cancel and choose <b>Resume</b>.
      </p>`,
    button: position ? `Open a new test of ${position}` : "Open a new test",
    grave: true,
    send: open,
  });
}

/** Under another position's plan the station would order the wrong loads. @param {string} position @param {string} next @param {() => Promise<void>} open */
function askAboutOrder(position, next, open) {
  ask(`Test ${position} before ${next}?`, {
    fields: () =>
      html`<p>The next position is <b>${next}</b>. Go on only if the load stands at <b>${position}</b>.</p>`,
    button: `Open the test of ${position}`,
    send: open,
  });
}

/** @param {string} position @param {Recording[]} earlier @param {() => Promise<void>} open */
function askAboutRetest(position, earlier, open) {
  ask(`Test ${position} again?`, {
    fields: () =>
      html`<p>
        The position keeps <b>${earlier.map(({ name }) => name).join(", ")}</b>. Its latest test counts, unless the
        structure has met a stop criterion: no later test undoes that.
      </p>`,
    button: "Open a new test",
    send: open,
  });
}

/** @param {Job} job @param {Subject} subject */
function importing(job, { position, blocked }) {
  return html`<div class="way">
    <p>Judges a test that a logger recorded earlier, by the same rules as a live one.</p>
    <div class="actions">
      <button id="import" ?disabled=${blocked} @click=${() => askForFiles(job, position)}>Choose files…</button>
    </div>
  </div>`;
}

/** @param {Job} job @param {ListedJob} listed */
function recordingTable(job, listed) {
  const { recordings: all, campaign } = listed;
  if (!all.length) {
    return html`<p class="soft">None yet. Each rehearsal, test and import leaves one here.</p>`;
  }
  return html`<table id="recordings">
    <thead>
      <tr>
        <th>File</th>
        ${campaign ? html`<th>Position</th>` : nothing}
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
            ${campaign ? html`<td>${positionOf(listed, each.name)}</td>` : nothing}
            <td>${each.problem ? nothing : KINDS[each.kind]}</td>
            <td>${each.problem ? nothing : minute(each.begun)}</td>
            <td class="grows">${outcome(job, each)} ${each.problem}</td>
            <td><div class="actions">${recordingButtons(job, each)}${firmButton(job, each)}</div></td>
          </tr>`,
      )}
    </tbody>
  </table>`;
}

/** For a test that has come to its end with a β. @param {Job} job @param {Recording} recording */
function firmButton(job, { name, phase, verdict, problem: fault }) {
  const ended = phase === "FINISHED" || verdict === "PROVEN" || verdict === "STOP";
  const study = () => attempt("Opening the tool", () => goToTool(job, "sensitivity", studying("recording", name)));
  return ended && !fault && planFile(job).listAt(["sections"]).length
    ? html`<button data-do="How firm" aria-label="How firm ${name} of ${job.name} is" @click=${study}>How firm</button>`
    : nothing;
}
