/** @import { Resistance, Result, Scene, Section } from "../types.js" */
import { html, nothing } from "lit-html";
import { choices, choose } from "../choices.js";
import { UNKNOWN, beta, number, quantity, words } from "../format.js";
import { plot } from "../plots/plot.js";
import { betaByStep, governing, ratioCurve, resistanceDensities } from "../plots/reliability.js";
import { fetched } from "../station/api.js";
import { editionOf } from "../station/history.js";
import { panel, picker, scrolling, verdictTag } from "./parts.js";

const GUESS = "A guess is a cautious value and no measurement. It is used only for the risk of the next step.";

/** @type {ReturnType<typeof fetched<Resistance>>} */
const resistance = fetched();

/** @param {Scene} scene */
export function reliabilityTab(scene) {
  const section = chosenSection(scene);
  const names = scene.plan.sections.map(({ name }) => name);
  const tools = picker("Section", names, section.name, (name) => choose({ section: name }));
  const { value } = resistance(`resistance?${new URLSearchParams({ section: section.name })}`, [
    scene.state.steps.at(-1),
    editionOf(scene.state),
  ]);
  const { assumptions } = scene.plan;
  const remarks = html`<ul class="events">
    ${assumptions.map((text) => html`<li>${text}</li>`)}
  </ul>`;
  return html`<div class="board reliability">
    ${panel("Reliability by step", plot(betaByStep(scene, section.name)), { tools })} ${ratioPanel(scene)}
    ${panel("Resistance", plot(resistanceDensities(scene, section, value)), { wide: !section.ratio })}
    <div class="row">
      ${panel(`Steps at ${section.name}`, scrolling("Steps", stepTable(scene, section)))}
      ${assumptions.length ? panel("Assumptions", scrolling("The plan's assumptions", remarks)) : nothing}
    </div>
  </div>`;
}

/** @param {Scene} scene */
export function ratioPanel(scene) {
  const { name, ratio } = chosenSection(scene);
  const title = scene.plan.sections.length > 1 ? `Ratio curve at ${name}` : "Ratio curve";
  return ratio ? panel(title, plot(ratioCurve(scene, name, ratio))) : nothing;
}

/** The viewer's choice, or else the section that governs. @param {Scene} scene */
function chosenSection({ plan, state }) {
  const latest = state.steps.at(-1);
  const wanted = choices.section || (latest && governing(latest).name);
  return plan.sections.find(({ name }) => name === wanted) ?? plan.sections[0];
}

/** @param {Scene} scene @param {Section} section */
function stepTable({ state, plan }, section) {
  const index = plan.sections.indexOf(section);
  /** @param {Result} result @param {"betaAfter" | "betaLowerBound" | "betaDuring" | "betaNext"} key */
  const shown = (result, key) => beta(result[key], result.bounds[key]);
  const guess = html`<span class="tag warning">Guess</span>`;
  const rows = state.steps.map(({ load, verdict, nextLoad, sections: { [index]: result } }, i) => {
    return html`<tr>
      <th scope="row">${i + 1}</th>
      <td class="number">${quantity(load, state.load.unit)}</td>
      <td class="number"><b>${shown(result, "betaAfter")}</b></td>
      <td class="number">${shown(result, "betaLowerBound")}</td>
      <td class="number">${shown(result, "betaDuring")}</td>
      <td class="number">
        ${result.betaNext === null ? UNKNOWN : `${shown(result, "betaNext")} at ${quantity(nextLoad, state.load.unit)}`}
      </td>
      <td class="number">${isGuess(result) ? guess : nothing} ${number(result.indicator)} ${section.ratio?.unit}</td>
      <td class="number">${quantity(result.effect, section.unit)}</td>
      <td class="soft">${words(result.basis)}</td>
      <td>${verdictTag(verdict)}</td>
    </tr>`;
  });
  // β comes first, as a phone shows the first columns only.
  const numbers = ["Load", "β after", "Lower bound", "β during", "β of next step", "Indicator", "Effect"];
  return html`<table id="steps">
      <thead>
        <tr>
          <th>Step</th>
          ${numbers.map((name) => html`<th class="number">${name}</th>`)}
          <th>Basis</th>
          <th>Verdict</th>
        </tr>
      </thead>
      <tbody>
        ${rows}
      </tbody>
    </table>
    ${rows.length ? nothing : html`<p class="soft">No step has been held yet.</p>`}
    ${state.steps.some(({ sections }) => isGuess(sections[index])) ? html`<p class="soft">${GUESS}</p>` : nothing}`;
}

/** @param {Result} result */
function isGuess({ indicator, basis }) {
  return indicator !== null && (basis === "PRIOR" || basis === "LOWER_BOUND");
}
