/** @import { JobPage } from "../types.js" */
import { html, nothing } from "lit-html";
import { problem } from "../../views/parts.js";
import { Form } from "../forms/form.js";
import { planFile } from "../plan-file.js";
import { otherToolsPanel } from "../tools/open.js";
import { evidentChannels } from "./channel-fields.js";
import { checkPanel } from "./check.js";
import { criteriaPanel } from "./criteria.js";
import { enterEditor, fileEditor } from "./editor.js";
import { expectedPanel } from "./expected.js";
import { assumptionsPanel, goalPanel } from "./goal.js";
import { lifePanel } from "./life.js";
import { codePanel, loadingPanel } from "./loading.js";
import { ratingPanel } from "./rating.js";
import { sectionPanels } from "./sections.js";

/** @type {JobPage} */
export const planPage = {
  name: "Plan",
  enter(job) {
    planFile(job).refresh();
    return enterEditor();
  },
  view(job) {
    const file = planFile(job);
    if (!file.now) {
      return problem(file.failure);
    }
    const [form, plan] = [new Form(file), file.now];
    return fileEditor(
      job,
      form,
      "plan.yaml",
      () => forms(form),
      (showLine) => checkPanel(job, form, plan, showLine),
    );
  },
};

/** @param {Form} form */
function forms(form) {
  return [
    suggestion(form),
    goalPanel(form),
    sectionPanels(form),
    codePanel(form),
    loadingPanel(form),
    criteriaPanel(form),
    expectedPanel(form),
    ratingPanel(form),
    lifePanel(form),
    assumptionsPanel(form),
    otherToolsPanel(),
  ];
}

/** @param {Form} form */
function suggestion(form) {
  const evident = evidentChannels(form);
  return evident.length
    ? html`<div class="plan-suggestion">
        <p>Use ${evident.map(({ words }) => words).join(", ")}?</p>
        <button
          id="use-channels"
          class="solid"
          @click=${() => form.change(() => evidentChannels(form).map(({ edit }) => edit))}
        >
          Use these channels
        </button>
      </div>`
    : nothing;
}
