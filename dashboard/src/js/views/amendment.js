/** @import { Preview, Scene, Step } from "../types.js" */
import { html, nothing } from "lit-html";
import { live } from "lit-html/directives/live.js";
import { folded, unfolded } from "../deck/picture.js";
import { UNKNOWN, beta, quantity } from "../format.js";
import { governing } from "../plots/reliability.js";
import { redraw } from "../redraw.js";
import { messageOf, request } from "../station/api.js";
import { commandForm } from "./command-form.js";
import { openDialog } from "./dialog.js";
import { problem, submitted, valueOf, verdictTag } from "./parts.js";

/** A preview works the whole test out twice. */
const PATIENCE_MS = 10 * 60_000;
const LARGEST_FILE_BYTES = 1_000_000;

const WORDING = {
  title: "Amend the plan",
  help: "No verdict is given while the test is worked out again, so amend while the load is at rest.",
  needsReason: true,
};

/** The edited text outlasts its dialog, which Esc or Stop test may close. */
const draft = { base: "", text: "" };

/** Edit, see what it does, then confirm. Only the text that was previewed can be confirmed. */
export function openAmendment() {
  /** @type {{asking: boolean, error?: string, seen?: {text: string, basis: string, preview: Preview}}} */
  const progress = { asking: false };
  const confirmation = commandForm("amend-plan", WORDING, {
    fields: () => nothing,
    read: () => ({ plan: progress.seen?.text }),
  });
  const edit = (/** @type {string} */ text) => {
    draft.text = text;
    progress.error = progress.seen = undefined;
    redraw();
  };
  const loadFile = async (/** @type {Event} */ event) => {
    const file = /** @type {HTMLInputElement} */ (event.target).files?.[0];
    if (file && file.size > LARGEST_FILE_BYTES) {
      progress.error = `${file.name} is too large for a plan. Choose the plan's YAML file.`;
      redraw();
    } else if (file) {
      edit(await file.text());
    }
  };
  const ask = async (/** @type {Scene} */ scene) => {
    const [text, basis] = [draft.text, basisOf(scene)];
    Object.assign(progress, { asking: true, error: undefined });
    redraw();
    try {
      const preview = await request("plan/preview", { method: "POST", body: { plan: text }, patienceMs: PATIENCE_MS });
      progress.seen = text === draft.text ? { text, basis, preview } : undefined;
    } catch (fault) {
      progress.error = messageOf(fault);
    }
    progress.asking = false;
    redraw();
  };
  openDialog(WORDING.title, (scene) => {
    const inForce = scene.plan.text ?? "";
    if (draft.base !== inForce) {
      Object.assign(draft, { base: inForce, text: inForce });
    }
    const { seen, asking, error } = progress;
    if (seen?.basis === basisOf(scene)) {
      return html`<div class="amendment stack">
        ${effects(scene, seen.preview)}
        <button id="edit-again" @click=${() => edit(draft.text)}>Back to the text</button>
        ${confirmation(scene)}
      </div>`;
    }
    return html`<form class="amendment" @submit=${submitted(() => ask(scene))}>
      <label>
        The plan
        <textarea
          name="plan"
          rows="11"
          wrap="off"
          spellcheck="false"
          autocapitalize="off"
          .value=${live(folded(draft.text, inForce))}
          @input=${(/** @type {Event} */ event) => edit(unfolded(valueOf(event), inForce))}
        ></textarea>
      </label>
      <label>Or load a file<input type="file" name="file" accept=".yaml,.yml" @change=${loadFile} /></label>
      ${problem(error ?? (seen && "The test has moved on since the preview. Preview it again."))}
      <footer>
        <button type="button" ?hidden=${draft.text === inForce} @click=${() => edit(inForce)}>Undo all</button>
        <button type="submit" class="solid" ?disabled=${asking}>${asking ? "Working it out…" : "Preview"}</button>
      </footer>
    </form>`;
  });
}

/** What a preview is no longer true without. @param {Scene} scene */
function basisOf({ state }) {
  return [state.course.revision, state.steps.length, state.verdict === "STOP"].join();
}

/** @param {Scene} scene @param {Preview} preview */
function effects({ state }, { changes, before, after, loosened, stopKept }) {
  const count = Math.max(before.steps.length, after.steps.length);
  const steps = Array.from({ length: count }, (_, i) => [
    `Step ${i + 1}`,
    standing(before.steps[i], state.load.unit),
    standing(after.steps[i], state.load.unit),
  ]);
  const override = html`<div id="override" class="caution warning">
    <b>This is an override, and the report will say so.</b>
    ${loosened.map((text) => html`<p>${text}</p>`)}
  </div>`;
  const kept = html`<p id="stop-kept" class="caution danger">
    <b>The STOP stays</b>, although the amended plan does not give it. Lift it afterwards, with a reason.
  </p>`;
  const keys = changes.map((change) => [change.key, change.from ?? UNKNOWN, change.to ?? UNKNOWN]);
  return html`${keys.length ? comparison("changes", "Change", keys) : html`<p>No setting changes.</p>`}
    ${comparison("effects", "Effect", [...steps, ["Verdict", verdictTag(before.verdict), verdictTag(after.verdict)]])}
    <p class="soft">${after.reasons.join(" ")}</p>
    ${loosened.length ? override : html`<p id="override">This is no override: it asks no less of the structure.</p>`}
    ${stopKept ? kept : nothing}`;
}

/** @param {string} id @param {string} heading @param {unknown[][]} rows */
function comparison(id, heading, rows) {
  return html`<table id=${id}>
    <thead>
      <tr>
        <th>${heading}</th>
        <th>Before</th>
        <th>After</th>
      </tr>
    </thead>
    <tbody>
      ${rows.map(
        ([name, before, after]) =>
          html`<tr>
            <th scope="row">${name}</th>
            <td>${before}</td>
            <td>${after}</td>
          </tr>`,
      )}
    </tbody>
  </table>`;
}

/** @param {Step | undefined} step @param {string} unit */
function standing(step, unit) {
  if (!step) {
    return "No step";
  }
  const result = step.sections.length ? governing(step) : null;
  return html`${quantity(step.load, unit)}
  ${result ? html`<b>β&nbsp;${beta(result.betaAfter, result.bounds.betaAfter)}</b>` : nothing}
  ${verdictTag(step.verdict)}`;
}
