/** @import { Job, JobPage } from "../types.js" */
/** @import { PlanDocument } from "../plan-types.js" */
import { html, nothing } from "lit-html";
import { redraw } from "../../redraw.js";
import { problem, switcher } from "../../views/parts.js";
import { Form } from "../forms/form.js";
import { planFile } from "../plan-file.js";
import { closeTool, openTool, otherToolsPanel, useJob } from "../tools/open.js";
import { toolPage } from "../tools/page.js";
import { evidentChannels } from "./channel-fields.js";
import { checkPanel } from "./check.js";
import { criteriaPanel } from "./criteria.js";
import { expectedPanel } from "./expected.js";
import { assumptionsPanel, goalPanel } from "./goal.js";
import { codePanel, loadingPanel } from "./loading.js";
import { sectionPanels } from "./sections.js";
import { hasUnsavedText, selectLine, textPanel } from "./text.js";

let wantsText = false;

/** @type {JobPage} */
export const planPage = {
  name: "Plan",
  enter(job) {
    planFile(job).refresh();
    wantsText = false;
    return closeTool;
  },
  view(job) {
    const file = planFile(job);
    if (!file.now) {
      return problem(file.failure);
    }
    useJob(job);
    const tool = openTool();
    // The forms stay in the page behind a tool, so that the user comes back to the same place.
    return html`${planView(job, new Form(file), file.now, Boolean(tool))} ${tool ? toolPage(job, tool) : nothing}`;
  },
};

/** @param {Job} job @param {Form} form @param {PlanDocument} plan @param {boolean} hidden */
function planView(job, form, plan, hidden) {
  const asText = wantsText || !plan.tree || hasUnsavedText(form);
  const show = (/** @type {boolean} */ text) => {
    wantsText = text;
    redraw();
  };
  const showLine = (/** @type {number} */ line) => {
    show(true);
    requestAnimationFrame(() => selectLine(line));
  };
  const content = asText ? textPanel(form, plan) : forms(form);
  return html`<div class="plan-page ${hidden ? "behind" : ""}" ?inert=${hidden}>
    <div class="plan-bar">
      ${switcher(
        "How the plan is shown",
        [
          [false, "Forms"],
          [true, "Text"],
        ],
        asText,
        show,
      )}
      ${undoButton(form, plan)}
      <span id="plan-saved" class="soft">${savedWords(form)}</span>
      ${problem(form.memory.failure || form.file.failure)}
    </div>
    <div class="plan-forms ${asText ? "as-text" : ""}">${content}</div>
    ${checkPanel(job, form, plan, showLine)}
  </div>`;
}

/** @param {Form} form */
function savedWords(form) {
  const refused = [...form.memory.drafts.values()].some(({ error }) => error);
  return form.file.saving ? "Saving…" : refused || hasUnsavedText(form) ? "Not all is saved" : "Saved in plan.yaml";
}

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

/** A change is undone only while the file is as that change left it. @param {Form} form @param {PlanDocument} plan */
function undoButton(form, plan) {
  const { memory } = form;
  const last = memory.undo.at(-1);
  const possible = last?.leadsTo === plan.version && !form.file.saving && !hasUnsavedText(form);
  const undo = async () => {
    if (last && possible) {
      form.forget([]);
      await form.file.replace(last.text, last.leadsTo).then(
        () => memory.undo.pop(),
        (fault) => form.fail(fault),
      );
    }
  };
  return html`<button id="undo" aria-disabled=${!possible} @click=${undo}>Undo</button>`;
}
