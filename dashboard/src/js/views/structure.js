/** @import { Profile, Scene, Snapshot } from "../types.js" */
import { html, nothing } from "lit-html";
import { choices, choose } from "../choices.js";
import { alongTheStructure, loadAgainstDeflection, quantityOf } from "../plots/loading.js";
import { plot } from "../plots/plot.js";
import { fetched } from "../station/api.js";
import { editionOf } from "../station/history.js";
import { criteriaPanel } from "./criteria.js";
import { panel, picker } from "./parts.js";

const MOST_SIDE_BY_SIDE = 4;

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

/** A few profiles stand side by side, and many share one panel. @param {Scene} scene */
export function profilePanels(scene) {
  const { profiles } = scene.plan;
  return profiles.length > MOST_SIDE_BY_SIDE
    ? [profilePanel(scene, true)]
    : profiles.map((profile) =>
        panel(headingOf(profile), profilePlot(scene, profile), { tall: profiles.length === 1 }),
      );
}

/** One profile, with a list of the others. @param {Scene} scene */
export function profilePanel(scene, tall = false) {
  const { profiles } = scene.plan;
  const chosen = chosenProfile(scene);
  if (!chosen) {
    return nothing;
  }
  const tools = picker("Profile shown", profiles.map(nameOf), nameOf(chosen), (profile) => choose({ profile }));
  return panel(profiles.length > 1 ? "Profile" : headingOf(chosen), profilePlot(scene, chosen), { tools, tall });
}

/** @param {Scene} scene @returns {Profile | undefined} */
export function chosenProfile({ plan }) {
  return plan.profiles.find((profile) => nameOf(profile) === choices.profile) ?? plan.profiles[0];
}

/** @param {Scene} scene @param {Profile} profile */
function profilePlot(scene, profile) {
  const { state } = scene;
  const earlier = snapshots("snapshots", [editionOf(state), state.steps.length]).value?.snapshots ?? [];
  return plot(alongTheStructure(scene, profile, earlier));
}

/** Rows of two kinds or units may lie at the same place. @param {Profile} profile */
function nameOf(profile) {
  return `${profile.name ? `${profile.name}: ` : ""}${quantityOf(profile).toLowerCase()} (${profile.unit})`;
}

/** @param {Profile} profile */
function headingOf(profile) {
  if (profile.kind === "crack-width") {
    return `Crack width along ${profile.name || "the structure"}`;
  }
  return `${quantityOf(profile)} profile${profile.name && `, ${profile.name}`}`;
}
