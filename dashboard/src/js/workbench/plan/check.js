/** @import { PlanDocument, Problem } from "../plan-types.js" */
/** @import { Job } from "../types.js" */
/** @import { Form } from "../forms/form.js" */
import { html, nothing } from "lit-html";
import { panel, scrolling } from "../../views/parts.js";
import { focusOn } from "../forms/form.js";
import { addressOf } from "../place.js";
import { outdatedTools } from "../tools/open.js";

/** The pages on which the rest of the plan is edited. @type {Record<string, string>} */
const EDITED_ON = { channels: "Sensors", sources: "Sensors", deck: "Deck" };

/** What `check` says of the plan. @param {Job} job @param {Form} form @param {PlanDocument} plan @param {(line: number) => void} showLine */
export function checkPanel(job, form, plan, showLine) {
  const ofPositions = html`Each position has its own on the
    <a href=${addressOf(job.name, "Positions")}>Positions page</a>.`;
  return toDoPanel(
    form,
    form.unshown.map((problem) => elsewhere(job, problem, showLine)),
    [
      list(
        "Cautions",
        [...outdatedTools().map(caution), ...plan.cautions.map(caution), ...(plan.shared ? [ofPositions] : [])],
        "plan-cautions",
      ),
      list("What the test will do", plan.summary, "plan-summary"),
    ],
  );
}

/**
 * What is left to do in a file. It is drawn after the forms, which fill in `form.open`.
 *
 * @param {Form} form @param {unknown[]} others what no field shows @param {unknown} below
 */
export function toDoPanel(form, others, below) {
  const count = form.open.length + others.length;
  const status = count
    ? html`<span class="tag warning">${count} to do</span>`
    : html`<span class="tag good">Valid</span>`;
  const jumps = (/** @type {boolean} */ empty) =>
    form.open
      .filter(({ missing }) => missing === empty)
      .map(({ label, path }) => html`<button class="plan-jump" @click=${() => focusOn(path)}>${label}</button>`);
  return html`<aside class="plan-check" aria-label="What is left to do">
    ${panel(
      "Check",
      scrolling("The check of the plan", [
        list("To correct", jumps(false), "plan-faults"),
        list(form.open.length ? "Elsewhere" : "To do", others, "plan-elsewhere"),
        list("To fill in", jumps(true), "plan-empty"),
        below,
      ]),
      { tools: html`<span id="plan-status" role="status">${status}</span>` },
    )}
  </aside>`;
}

/** @param {string} text */
export function caution(text) {
  return html`<p class="caution warning">${text}</p>`;
}

/** @param {Job} job @param {Problem} problem @param {(line: number) => void} showLine */
export function elsewhere(job, { path, line, message, missing }, showLine) {
  const page = EDITED_ON[path[0]];
  if (page && missing && path.length === 1) {
    return html`The plan has no ${path[0]} yet. Add them on the <a href=${addressOf(job.name, page)}>${page} page</a>.`;
  }
  return html`<button class="plan-jump" @click=${() => showLine(line)}>${line ? `Line ${line}` : "The file"}</button>:
    ${message} ${page ? html`<a href=${addressOf(job.name, page)}>${page} page</a>` : nothing}`;
}

/** @param {string} title @param {unknown[]} items @param {string} [id] */
export function list(title, items, id) {
  return items.length
    ? html`<h3>${title}</h3>
        <ul id=${id ?? nothing}>
          ${items.map((item) => html`<li>${item}</li>`)}
        </ul>`
    : nothing;
}
