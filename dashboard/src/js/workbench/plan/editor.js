/** @import { Job } from "../types.js" */
/** @import { YamlDocument } from "../plan-types.js" */
/** @import { Form } from "../forms/form.js" */
import { html, nothing } from "lit-html";
import { redraw } from "../../redraw.js";
import { problem, switcher } from "../../views/parts.js";
import { closeTool, openTool, useJob } from "../tools/open.js";
import { toolPage } from "../tools/page.js";
import { hasUnsavedText, selectLine, textPanel } from "./text.js";

let wantsText = false;

/** For a page's `enter`. */
export function enterEditor() {
  wantsText = false;
  return closeTool;
}

/**
 * A page that edits one file of a job, in forms or as text, beside its check. The check is drawn after the forms.
 *
 * @param {Job} job @param {Form} form of a file that has loaded @param {string} name the file's
 * @param {() => unknown} forms @param {(showLine: (line: number) => void) => unknown} check
 */
export function fileEditor(job, form, name, forms, check) {
  useJob(job);
  const tool = openTool();
  const shown = /** @type {YamlDocument} */ (form.file.now);
  const asText = wantsText || !shown.tree || hasUnsavedText(form);
  const show = (/** @type {boolean} */ text) => {
    wantsText = text;
    redraw();
  };
  const showLine = (/** @type {number} */ line) => {
    show(true);
    requestAnimationFrame(() => selectLine(line));
  };
  const content = asText ? textPanel(form, shown, name) : forms();
  // The forms stay in the page behind a tool, so that the user comes back to the same place.
  return html`<div class="plan-page ${tool ? "behind" : ""}" ?inert=${Boolean(tool)}>
      <div class="plan-bar">
        ${switcher(
          `How ${name} is shown`,
          [
            [false, "Forms"],
            [true, "Text"],
          ],
          asText,
          show,
        )}
        ${undoButton(form, shown)}
        <span id="plan-saved" class="soft">${savedWords(form, name)}</span>
        ${problem(form.memory.failure || form.file.failure)}
      </div>
      <div class="plan-forms ${asText ? "as-text" : ""}">${content}</div>
      ${check(showLine)}
    </div>
    ${tool ? toolPage(job, tool) : nothing}`;
}

/** @param {Form} form @param {string} name */
function savedWords(form, name) {
  const refused = [...form.memory.drafts.values()].some(({ error }) => error);
  return form.file.saving ? "Saving…" : refused || hasUnsavedText(form) ? "Not all is saved" : `Saved in ${name}`;
}

/** A change is undone only while the file is as that change left it. @param {Form} form @param {YamlDocument} shown */
function undoButton(form, shown) {
  const { memory } = form;
  const last = memory.undo.at(-1);
  const possible = last?.leadsTo === shown.version && !form.file.saving && !hasUnsavedText(form);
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
