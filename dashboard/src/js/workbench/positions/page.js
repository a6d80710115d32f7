/** @import { Job, JobPage } from "../types.js" */
/** @import { Outlook, Scene } from "./types.js" */
import { html, nothing } from "lit-html";
import { panel, problem } from "../../views/parts.js";
import { ask, awaited } from "../ask.js";
import { adder } from "../forms/controls.js";
import { Form } from "../forms/form.js";
import { addressOf } from "../place.js";
import { planFile } from "../plan-file.js";
import { caution, elsewhere, list, toDoPanel } from "../plan/check.js";
import { enterEditor, fileEditor } from "../plan/editor.js";
import { openTool, toolButton, useJob } from "../tools/open.js";
import { toolPage } from "../tools/page.js";
import { campaignFile } from "./file.js";
import { positionPanel } from "./position.js";
import { scopePanel } from "./scope.js";

/** @type {ReturnType<typeof awaited<Outlook[]>>} */
const outlooks = awaited();

/** @type {JobPage} */
export const positionsPage = {
  name: "Positions",
  isOptional: (job) => !planFile(job).now?.shared,
  enter(job) {
    planFile(job).refresh();
    campaignFile(job).refresh();
    return enterEditor();
  },
  view(job) {
    const [plan, file] = [planFile(job), campaignFile(job)];
    if (!plan.now || !file.now) {
      return problem(plan.failure || file.failure);
    }
    const scene = { form: new Form(file), campaign: file.now, plan };
    if (!file.now.exists) {
      useJob(job);
      const tool = openTool();
      return tool ? toolPage(job, tool) : invitation(scene);
    }
    return fileEditor(
      job,
      scene.form,
      "campaign.yaml",
      () => forms(scene),
      (showLine) => check(job, scene, showLine),
    );
  },
};

/** @param {Scene} scene */
function invitation({ form, plan }) {
  const begin = (/** @type {boolean} */ second) =>
    form.change(second ? [{ path: ["positions", 1], value: { name: "Position 2" } }] : []).then(() => plan.refresh());
  return html`<div class="column">
    ${panel(
      "Load positions",
      html`<div class="empty">
        <h3>This job has one load position</h3>
        <p>
          Its plan says all that the test needs. Add positions if the load will stand in several places, such as for
          bending and for shear.<br />They share the sensors and the deck, and lead to one conclusion.
        </p>
        <div class="actions">
          <button class="solid" id="second-position" @click=${() => begin(true)}>Add a second position</button>
          <button id="untested-parts" @click=${() => begin(false)}>Name alike spans or untested parts</button>
          ${toolButton("system", 0)}
        </div>
        ${problem(form.memory.failure)}
      </div>`,
    )}
  </div>`;
}

/** @param {Scene} scene */
function forms(scene) {
  const { form, campaign } = scene;
  const positions = form.items(["positions"]);
  const taken = form.file.listAt(["positions"]).map(({ name }) => String(name).toLowerCase());
  const names = [...taken, ""].map((_, i) => `Position ${taken.length + 1 + i}`);
  const name = names.find((each) => !taken.includes(each.toLowerCase()));
  return html`${positions.map((path) => positionPanel(scene, path))} ${form.faults("Positions", [["positions"]])}
    <div class="form-fields">
      ${adder("a position", () => form.append(["positions"], { name }))} ${toolButton("system", 0)}
      ${
        campaign.tested.includes(true)
          ? nothing
          : html`<button class="form-add" id="one-position" @click=${() => askForOnePosition(scene)}>
              Use the plan alone…
            </button>`
      }
    </div>
    ${scopePanel(scene)}`;
}

/** @param {Scene} scene */
function askForOnePosition({ form, plan }) {
  ask("Use the plan alone", {
    fields: () => html`<p>Everything on this page is deleted, and the job has one load position again: the plan's.</p>`,
    button: "Delete the positions",
    grave: true,
    send: () => form.file.change("DELETE", "", () => ({})).then(() => plan.refresh()),
  });
}

/** @param {Job} job @param {Scene} scene @param {(line: number) => void} showLine */
function check(job, { form, campaign, plan }, showLine) {
  const others = [
    ...(campaign.planComplete ? [] : [html`Complete <a href=${addressOf(job.name, "Plan")}>the plan</a>.`]),
    ...form.unshown.map((fault) => elsewhere(job, fault, showLine)),
  ];
  const isValid = !others.length && !form.open.length;
  const versions = [campaign.version, plan.now?.version];
  const { value = [], error, busy } = isValid ? outlooks(`${job.path}/campaign/outlook`, versions) : {};
  return toDoPanel(form, others, [
    problem(error),
    busy
      ? html`<p class="soft">Working out what each position must reach…</p>`
      : value.map(({ name, notes, cautions }) => list(name, [...notes, ...cautions.map(caution)])),
  ]);
}
