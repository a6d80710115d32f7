/** @import { Condition, Criterion, Scene } from "../types.js" */
import { html, nothing } from "lit-html";
import { commandButton, mayCommand } from "./commands.js";

const INSPECTED = ["jump", "overshoot", "load-lost", "record-cut"];
const CHECKED = ["unexpected", "load-cells-disagree"];
const MOST_OFFERED = 6;

/** @param {Scene} scene */
export function mayRemedy(scene) {
  return mayCommand(scene) && scene.state.phase === "RUNNING";
}

/** The command that ends a condition, if there is one. @param {Scene} scene @param {Condition} condition */
export function conditionRemedy(scene, { name, subject }) {
  if (!mayRemedy(scene)) {
    return nothing;
  }
  if (INSPECTED.includes(name)) {
    return commandButton("inspection", { label: "Record inspection…" });
  }
  if (name === "zero-drift") {
    return zeroAfterBreak(subject);
  }
  const channel = scene.state.channels.some((each) => each.name === subject) ? subject : undefined;
  // A check cannot mend a gauge that was vouched for, but it can settle the load cells' shares.
  return CHECKED.includes(name) || (name === "vouched" && !channel)
    ? commandButton("independent-check", { preset: { channel }, label: `Record check of ${channel ?? "load cells"}…` })
    : nothing;
}

/** @param {string} channel one that has drifted */
export function zeroAfterBreak(channel, look = "") {
  return commandButton("zero", { preset: { channel }, look, label: `Zero ${channel}…` });
}

/** Waiting is normal during a test, so a waiver is offered for it only at the target. @param {Scene} scene @param {Criterion} criterion */
export function criterionRemedy(scene, { name, status }, label = "Waive…") {
  const { outstanding, waived } = scene.state.trust;
  const unjudged = status === "NOT_JUDGED" || (status === "WAITING" && outstanding.length > 0);
  return unjudged && mayRemedy(scene) && scene.plan.waivable.includes(name) && !waived.includes(name)
    ? commandButton("waive", { preset: { criterion: name }, label })
    : nothing;
}

/** The commands that the present conditions and criteria ask for. @param {Scene} scene */
export function remedies(scene) {
  const { conditions, criteria, trust } = scene.state;
  // One inspection answers every condition that asks for one.
  const inspected = conditions.find(({ name }) => INSPECTED.includes(name));
  const buttons = [
    ...conditions
      .filter((condition) => condition === inspected || !INSPECTED.includes(condition.name))
      .map((condition) => conditionRemedy(scene, condition)),
    ...(trust.outstanding.length ? criteria.map((each) => criterionRemedy(scene, each, `Waive ${each.name}…`)) : []),
  ].filter((button) => button !== nothing);
  return buttons.length ? html`<div class="remedies">${buttons.slice(0, MOST_OFFERED)}</div>` : nothing;
}
