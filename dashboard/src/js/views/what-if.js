/** @import { Scene, WhatIf } from "../types.js" */
import { html, nothing } from "lit-html";
import { beta, number, quantity, risk } from "../format.js";
import { redraw } from "../redraw.js";
import { fetched, messageOf } from "../station/api.js";
import { editionOf } from "../station/history.js";
import { readLoad } from "../typed.js";
import { commandButton, mayCommand, stepsCommand } from "./commands.js";
import { openDialog } from "./dialog.js";
import { problem, submitted, valueOf } from "./parts.js";

/** @type {ReturnType<typeof fetched<WhatIf>>} */
const forecast = fetched();

/** Tries a next load on the model. It changes nothing. @param {Scene} opened */
export function openWhatIf({ state: { outlook, load: first } }) {
  const suggested = number(outlook?.nextLoad ?? first.planned.at(-1) ?? first.highest);
  let typed = suggested;
  const type = (/** @type {Event} */ event) => {
    typed = valueOf(event);
    redraw();
  };
  openDialog("What if", (scene) => {
    const { unit, steps } = scene.plan.load;
    let outcome;
    try {
      const load = readLoad(typed, unit, steps[0]);
      const { value, error } = forecast(`what-if?load=${load}`, [scene.state.steps.at(-1), editionOf(scene.state)]);
      outcome = value ? answer(scene, value) : problem(error);
    } catch (fault) {
      outcome = typed.trim() ? problem(messageOf(fault)) : nothing;
    }
    return html`<form @submit=${submitted(redraw)}>
        <label>
          Next load, in ${unit}
          <input name="load" value=${suggested} inputmode="decimal" autocomplete="off" @input=${type} />
        </label>
      </form>
      <div class="outcome" id="outcome" aria-live="polite">${scene.live ? outcome : "There is no link."}</div>`;
  });
}

/** The table knows only the latest step, while the station follows the readings up the ramp. @param {Pick<Scene, "plan" | "state">} scene */
function sinceTheStep({ plan, state: { load, outlook } }) {
  const { tolerance, passes, unit } = plan.load;
  if (
    passes ||
    !outlook ||
    outlook.risk === null ||
    load.highest === 0 ||
    load.peak <= load.highest * (1 + 2 * tolerance)
  ) {
    return nothing;
  }
  return html`<p id="live-risk">
    The table starts from the step at ${quantity(load.highest, unit)}, and the load has been higher since. By the latest
    readings, the risk of going on to ${quantity(outlook.nextLoad, unit)} is <b>${risk(outlook.risk)}</b>.
  </p>`;
}

/** @param {Scene} scene @param {WhatIf} whatIf */
function answer({ plan, state, session }, { load, sections }) {
  const { targetBeta = 0, minBeta = 0 } = plan.goal ?? {};
  const { loadToTarget = null, loadAtRiskLimit = null } = state.outlook ?? {};
  const tag = (/** @type {string} */ tone, /** @type {string} */ text) =>
    html`<span class="tag ${tone}">${text}</span>`;
  const rows = sections.map(
    ({ name, betaNext, betaIfSurvived, risk: chance }) =>
      html`<tr>
        <th scope="row">${name}</th>
        <td>
          ${
            betaNext && chance !== null
              ? html`<b>${risk(chance)}</b> β ${beta(betaNext.value, betaNext.bound)}
                  ${betaNext.value < minBeta ? tag("danger", "Too risky") : tag("", "Within the limit")}`
              : "Unknown: there is no trusted reading and no prior"
          }
        </td>
        <td>
          <b>${beta(betaIfSurvived.value, betaIfSurvived.bound)}</b> of ${beta(targetBeta)}
          ${betaIfSurvived.value >= targetBeta ? tag("good", "Reaches the target") : tag("", "Short of the target")}
        </td>
      </tr>`,
  );
  const kind = stepsCommand({ plan, state });
  const higher = state.load.planned.filter((at) => at * (1 - plan.load.tolerance) > load);
  const steps = kind === "go-on" ? [load] : [load, ...higher];
  const label = kind === "go-on" ? "Go on to this load…" : "Plan this load…";
  return html`<table>
      <thead>
        <tr>
          <th>Section</th>
          <th>Risk of loading to ${quantity(load, plan.load.unit)}</th>
          <th>β if survived</th>
        </tr>
      </thead>
      <tbody>
        ${rows}
      </tbody>
    </table>
    ${sinceTheStep({ plan, state })}
    <p class="soft">
      ${loadToTarget === null ? "" : `The target needs about ${quantity(loadToTarget, plan.load.unit)}.`}
      ${loadAtRiskLimit === null ? "" : `The risk limit is at about ${quantity(loadAtRiskLimit, plan.load.unit)}.`} The
      step's own readings will change β, up or down.
    </p>
    <footer>${mayCommand({ state, session }) ? commandButton(kind, { preset: { steps }, label }) : nothing}</footer>`;
}
