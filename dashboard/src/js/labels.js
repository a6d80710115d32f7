/** @import { Plan } from "./types.js" */

/** @type {WeakMap<Plan, Map<string, string>>} */
const known = new WeakMap();

/** What the crew calls a channel; empty if the plan does not say. @param {Plan} plan @param {string} name */
export function labelOf(plan, name) {
  const labels = known.get(plan) ?? new Map(plan.channels.map((each) => [each.name, each.label]));
  known.set(plan, labels);
  return labels.get(name) ?? "";
}

/** The name comes first, since alarms and the log use it alone. @param {Plan} plan @param {string} name */
export function titleOf(plan, name) {
  return labelOf(plan, name) ? `${name} · ${labelOf(plan, name)}` : name;
}
