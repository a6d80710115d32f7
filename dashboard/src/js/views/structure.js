/** @import { Scene, Snapshot } from "../types.js" */
import { html, nothing } from "lit-html";
import { choices, choose } from "../choices.js";
import { alongTheStructure, loadAgainstDeflection } from "../plots/loading.js";
import { plot } from "../plots/plot.js";
import { fetched } from "../station/api.js";
import { editionOf } from "../station/history.js";
import { criteriaPanel } from "./criteria.js";
import { panel, picker } from "./parts.js";

/** @type {ReturnType<typeof fetched<{snapshots: Snapshot[]}>>} */
const snapshots = fetched();

/** @param {Scene} scene */
export function hasStructure({ plan, state }) {
  return plan.deflection !== null || plan.profiles.length > 0 || state.criteria.length > 0;
}

/** @param {Scene} scene */
export function structureTab(scene) {
  return html`<div class="board structure">
    ${deflectionPanel(scene, true)} ${profilePanels(scene)}
    ${scene.state.criteria.length ? criteriaPanel(scene, true) : nothing}
  </div>`;
}

/** @param {Scene} scene */
export function deflectionPanel(scene, tall = false) {
  const gauges = scene.state.channels.filter(({ kind }) => kind === "displacement");
  const inUse = gauges.filter(({ health }) => health !== "DROPPED");
  const usual = inUse.find(({ name }) => name === scene.plan.deflection) ?? inUse[0] ?? gauges[0];
  const chosen = gauges.find(({ name }) => name === choices.deflection) ?? usual;
  if (!chosen) {
    return nothing;
  }
  const names = gauges.map(({ name }) => name);
  const tools = picker("Deflection channel", names, chosen.name, (deflection) => choose({ deflection }));
  return panel("Load against deflection", plot(loadAgainstDeflection(scene, chosen)), { tools, tall });
}

/** @param {Scene} scene */
export function profilePanels(scene) {
  const { plan, state } = scene;
  return plan.profiles.map((profile) => {
    const earlier = snapshots("snapshots", [editionOf(state), state.steps.length]).value?.snapshots ?? [];
    const title =
      profile.kind === "displacement" ? "Deflection profile" : `Crack width along ${profile.name || "the structure"}`;
    return panel(title, plot(alongTheStructure(scene, profile, earlier)), { tall: plan.profiles.length === 1 });
  });
}
