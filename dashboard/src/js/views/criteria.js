/** @import { Criterion, Scene } from "../types.js" */
import { html, nothing } from "lit-html";
import { UNKNOWN, decimalsFor, fixed, quantity, words } from "../format.js";
import { labelOf } from "../labels.js";
import { glyph } from "./icons.js";
import { bar, panel, scrolling } from "./parts.js";
import { criterionRemedy } from "./remedies.js";

const KEPT_IN_ORDER = 4;
const MOST_ROWS = 100;
const URGENCY = ["WARNING", "CONFIRMING", "EXCEEDED"];
/** @type {Partial<Record<Criterion["status"], string>>} */
const TONES = { WARNING: "warning", CONFIRMING: "danger", EXCEEDED: "danger" };

/**
 * An exceeded criterion comes first, even after its reading has fallen back.
 *
 * @param {Criterion[]} criteria
 * @param {number} band utilisations this close keep the plan's order, so that noise does not shuffle them
 */
export function nearestFirst(criteria, band) {
  /** @param {Criterion} criterion */
  const nearness = (criterion) =>
    1e9 * (URGENCY.indexOf(criterion.status) + 1) +
    (isJudged(criterion) ? Math.ceil((criterion.utilisation ?? 0) / band) : -1);
  return criteria.toSorted((a, b) => nearness(b) - nearness(a));
}

/** One that waits may still hold the value of an earlier cycle. @param {Criterion} criterion */
export function isJudged({ status, utilisation }) {
  return utilisation !== null && status !== "WAITING" && status !== "NOT_JUDGED";
}

/** @param {Criterion} criterion */
export function toneOf({ status }) {
  return TONES[status] ?? "";
}

/** In per cent, rounded up: a limit that is passed never reads 100. @param {Pick<Criterion, "utilisation">} criterion */
export function percentUsed({ utilisation }) {
  return utilisation === null ? UNKNOWN : fixed(Math.ceil(100 * utilisation - 1e-9), 0);
}

/** @param {Criterion} criterion */
export function againstLimit({ value, limit, unit }) {
  return `${value === null ? UNKNOWN : fixed(value, decimalsFor(limit, 3))} of ${quantity(limit, unit)}`;
}

/** @param {Criterion} criterion */
export function criterionBar(criterion) {
  const { utilisation, worst, warn } = criterion;
  return bar(isJudged(criterion) ? (utilisation ?? 0) : 0, { tick: warn, trail: worst ?? 0 });
}

/** A few keep the plan's order, so that the eye finds them again; of many, the nearest come first. @param {Scene} scene */
export function criteriaPanel(scene, tall = false) {
  const { criteria } = scene.state;
  const shown = criteria.length > KEPT_IN_ORDER ? nearestFirst(criteria, 0.05).slice(0, MOST_ROWS) : criteria;
  const list = html`<ul class="criteria">
    ${shown.map((criterion) => row(scene, criterion, tall))}
    ${criteria.length > shown.length ? html`<li class="soft">${criteria.length - shown.length} more are further from their limits.</li>` : nothing}
  </ul>`;
  return panel("Stop criteria", scrolling("Criteria against their limits", list), { tall });
}

/** @param {Scene} scene @param {Criterion} criterion @param {boolean} withNote */
function row(scene, criterion, withNote) {
  const { name, status, note } = criterion;
  const tone = toneOf(criterion);
  const label = criterion.channels.length === 1 ? labelOf(scene.plan, criterion.channels[0]) : "";
  const waived = scene.state.trust.waived.includes(name);
  return html`<li class=${tone}>
    <span class="name" title="${name} ${label}"
      >${tone ? glyph("alarm") : nothing}${name} ${label ? html`<span class="soft">${label}</span>` : nothing}</span
    >
    <span class="soft"
      >${tone || (status === "OK" && !waived) ? againstLimit(criterion) : waived ? "Waived" : words(status)}</span
    >
    <b>${status === "EXCEEDED" ? "Exceeded" : isJudged(criterion) ? `${percentUsed(criterion)} %` : ""}</b>
    ${criterionBar(criterion)} ${withNote && note ? html`<small class="soft">${note}</small>` : nothing}
    ${criterionRemedy(scene, criterion)}
  </li>`;
}
