/** @import { Scene } from "../types.js" */
import { html, nothing } from "lit-html";
import { choices } from "../choices.js";
import { loadAgainstTime } from "../plots/loading.js";
import { plot } from "../plots/plot.js";
import { betaByStep } from "../plots/reliability.js";
import { criteriaPanel } from "./criteria.js";
import { latestEvents } from "./log.js";
import { panel, timeWindow } from "./parts.js";
import { isAtTarget, proofPanel } from "./proof.js";
import { ratioPanel } from "./reliability.js";
import { deflectionPanel, profilePanels } from "./structure.js";

/** The load, and the three panels that say most about this plan. @param {Scene} scene */
export function overviewTab(scene) {
  const { plan, state } = scene;
  const load = plot(loadAgainstTime(scene, choices.windowMinutes * 60_000));
  const others = [
    isAtTarget(scene) ? proofPanel(scene) : nothing,
    plan.goal ? panel("Reliability by step", plot(betaByStep(scene))) : nothing,
    deflectionPanel(scene),
    state.criteria.length ? criteriaPanel(scene) : nothing,
    ...profilePanels(scene),
    plan.goal ? ratioPanel(scene) : nothing,
    latestEvents(),
  ];
  return html`<div class="board overview">
    ${panel("Load against time", load, { tools: timeWindow(), wide: true })}
    ${others.filter((each) => each !== nothing).slice(0, 3)}
  </div>`;
}
