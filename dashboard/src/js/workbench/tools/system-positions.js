/** @import { ToolScene } from "./types.js" */
import { html, nothing } from "lit-html";
import { ask } from "../ask.js";
import { fold } from "../forms/controls.js";
import { Form } from "../forms/form.js";
import { goTo } from "../place.js";
import { campaignFile } from "../positions/file.js";
import { closeTool } from "./open.js";

/** @typedef {{name: string, unit: string, model?: any}} Section */

/** Makes the campaign that the search found the job's own. @param {ToolScene} scene */
export function positionsButton(scene) {
  const { input, form } = scene;
  const ready = Boolean(found(scene) && !input.saving && !form.problems.length);
  return html`<button
    id="use-positions"
    class=${ready ? "solid" : ""}
    aria-disabled=${!ready}
    @click=${() => ready && confirm(scene)}
  >
    Make these the job's positions…
  </button>`;
}

/** @param {ToolScene} scene */
function found({ input }) {
  return input.now?.result?.current && !input.failure ? input.now.result.values : undefined;
}

/** @param {ToolScene} scene */
async function confirm(scene) {
  const { job, input, plan } = scene;
  // The plan may have changed since the search, and the result is then out of date.
  await Promise.all([input.refresh(), plan.refresh(), campaignFile(job).refresh()]);
  const campaign = found(scene);
  if (!campaign) {
    return;
  }
  /** @type {Section[][]} */
  const [ofBeam, ofPlan] = [campaign.plan.sections, plan.listAt(["sections"])];
  const among = (/** @type {Section[]} */ list, /** @type {Section} */ { name }) =>
    list.find((each) => fold(each.name) === fold(name));
  const added = ofBeam.filter((section) => !among(ofPlan, section));
  const kept = ofPlan.filter((section) => among(ofBeam, section));
  const others = ofPlan.filter((section) => !among(ofBeam, section));
  const earlier = campaignFile(job).now?.exists ? campaignFile(job).listAt(["positions"]) : [];

  const send = async (/** @type {(name: string) => string} */ field) => {
    const clash = kept.find((section) => fold(section.unit) !== fold(among(ofBeam, section)?.unit));
    if (clash) {
      throw new Error(`The plan and the beam give ${clash.name} different units. Make them the same, and run again.`);
    }
    // First, as it is refused if a position has been tested, and the plan then stays as it is.
    await new Form(campaignFile(job)).save([
      { path: ["positions"], value: campaign.positions },
      { path: ["decides"], value: campaign.decides },
    ]);
    const sections = [...(field("remove") ? kept : ofPlan), ...added];
    await new Form(plan).save([{ path: ["sections"], value: sections }]);
    await campaignFile(job).refresh();
    closeTool();
    goTo(job.name, "Positions");
  };
  const fields = () => [
    html`<p>
      The job gets the ${counted(campaign.positions, "position")} that the search found, with their steps.
      ${earlier.length ? `They replace ${names(earlier)}.` : ""}
    </p>`,
    added.length ? html`<p>The plan gets ${counted(added, "section")}, with their models and priors.</p>` : nothing,
    kept.length
      ? html`<p>
          The plan keeps its own model for ${names(kept)}. If that differs from the beam's, so will the conclusion.
        </p>`
      : nothing,
    others.length
      ? html`<label class="form-tick">
          <input type="checkbox" name="remove" ?checked=${others.every(isEmpty)} />
          <span>Remove ${names(others)} from the plan. No position tests ${others.length > 1 ? "them" : "it"}.</span>
        </label>`
      : nothing,
  ];
  ask("Make these the job's positions", { fields, button: "Make the positions", send });
}

/** As a template leaves it. @param {Section} section */
function isEmpty({ model }) {
  return !model || model.traffic?.mean === "";
}

/** @param {{name: string}[]} list */
function names(list) {
  return list.map(({ name }) => `"${name}"`).join(", ");
}

/** @param {unknown[]} list @param {string} thing */
function counted(list, thing) {
  return `${list.length} ${thing}${list.length === 1 ? "" : "s"}`;
}
