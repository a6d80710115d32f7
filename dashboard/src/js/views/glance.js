/** @import { Scene } from "../types.js" */
import { html, nothing } from "lit-html";
import { shownVerdict } from "../attention.js";
import { isSuspended } from "../course.js";
import { UNKNOWN, age, beta, countdown, decimalsFor, fixed, number, quantity, words } from "../format.js";
import { betaName, governing } from "../plots/reliability.js";
import { againstLimit, criterionBar, isJudged, nearestFirst, percentUsed, toneOf } from "./criteria.js";
import { openDialog } from "./dialog.js";
import { sign } from "./icons.js";
import { bar } from "./parts.js";
import { remedies } from "./remedies.js";

/** What must be read from across the site: the verdict, what to do, and the three numbers behind it. */
export function glance(/** @type {Scene} */ scene, /** @type {number} */ ageMs) {
  return html`<section class="glance" aria-label="At a glance">
    ${verdict(scene, ageMs)}
    <div class="tiles aged ${scene.ahead ? "behind" : ""}">
      ${loadTile(scene)} ${scene.plan.goal ? betaTile(scene) : progressTile(scene)} ${limitTile(scene)}
    </div>
  </section>`;
}

/** @param {Scene} scene @param {number} ageMs */
export function verdict(scene, ageMs) {
  const { state, live } = scene;
  const word = shownVerdict(scene);
  const lost = `Last heard from the station ${age(ageMs / 1000)} ago. Reconnecting.`;
  // At the target the first reason repeats the order.
  const news = state.reasons.filter((reason) => reason !== `${state.action.text}.`);
  const reasons = live ? news : [lost, ...(word === "STOP" ? state.reasons : [])];
  const text =
    word === "NO LINK" ? (state.replay ? "The replay has stopped" : "Do not raise the load") : state.action.text;
  const [first, ...details] = word === "CONTINUE" ? text.split("; ") : [text];
  const [order, itsRisk] = first.split(/(?=, at a risk)/);
  const stamp = [state.replay && "Replay", state.simulated && "Simulated"].filter(Boolean).join(" · ");
  const explain = () => openDialog("Why", (now) => [remedies(now), reasonList(scene.state.reasons)]);
  return html`<div class="verdict ${isAbnormal(scene) ? "abnormal" : ""}" data-verdict=${word}>
    ${sign(word)} ${stamp ? html`<p class="stamp">${stamp}</p>` : nothing}
    <p class="word" id="verdict" role="status" aria-live="assertive">${word}</p>
    <p class="action" id="action">
      <strong>${order}</strong><span>${itsRisk?.slice(1)}${details.map((each) => ` · ${each}`)}</span>
    </p>
    <button class="reasons" id="reasons" title="Show all reasons" ?disabled=${!live} @click=${explain}>
      <span>${reasons.join(" ")}</span>
    </button>
  </div>`;
}

/** Every step passes through HOLD, and so does a break; only one caused by a fault is abnormal. @param {Scene} scene */
function isAbnormal(scene) {
  const { state } = scene;
  const word = shownVerdict(scene);
  return word === "HOLD" ? state.action.kind === "CHECK" && !isSuspended(state) : word === "STOP";
}

/** Keeps the verdict in view on a screen that scrolls. A screen reader has it already. @param {Scene} scene */
export function pinnedVerdict(scene) {
  const word = shownVerdict(scene);
  const marks = [!scene.live && word !== "NO LINK" && "NO LINK", scene.state.simulated && "SIMULATED"].filter(Boolean);
  return html`<div id="pinned" class=${isAbnormal(scene) ? "abnormal" : ""} data-verdict=${word} aria-hidden="true">
    ${sign(word)}
    <div><b>${word}</b>${marks.length ? html`<span>${marks.join(" · ")}</span>` : nothing}</div>
  </div>`;
}

/** @param {string[]} reasons */
function reasonList(reasons) {
  return html`<ul class="plain">
    ${reasons.map((reason) => html`<li>${reason}</li>`)}
  </ul>`;
}

/** @param {{id: string, label: string, value: string, unit?: string, gauge: unknown, foot: unknown, tone?: string}} content */
function tile({ id, label, value, unit, gauge, foot, tone = "" }) {
  const lengths = `--digits: ${Math.max(4, value.length)}; --letters: ${unit?.length ?? 0}`;
  return html`<div class="tile ${tone}" id=${id}>
    <h2>${label}</h2>
    <p class="figure ${value === UNKNOWN ? "unknown" : ""}" .style=${lengths}>
      ${value}${unit ? html`<small>${unit}</small>` : nothing}
    </p>
    ${gauge}
    <p class="foot">${foot}</p>
  </div>`;
}

/** @param {Scene} scene */
function loadTile({ state: { load, action }, plan }) {
  const top = Math.max(load.peak, ...load.planned, ...plan.load.steps);
  const value = load.value === null ? UNKNOWN : fixed(load.value, decimalsFor(top));
  const common = { id: "load", label: "Load", value, unit: load.unit };
  if (action.seconds !== null && (action.kind === "HOLD" || action.kind === "WAIT")) {
    const { heldSeconds = 0, requiredSeconds = 1 } = load.hold ?? {};
    const share = heldSeconds / Math.max(requiredSeconds, heldSeconds + action.seconds);
    const foot = html`<b class="timer">${countdown(action.seconds)}</b> to ${action.kind.toLowerCase()}`;
    return tile({ ...common, gauge: bar(share), foot, tone: "timing" });
  }
  const goesOn = action.kind === "LOAD" || action.kind === "PASS";
  const gauge = bar((load.value ?? 0) / top, {
    tick: goesOn ? load.cleared / top : undefined,
    trail: load.highest / top,
  });
  const foot = html`${goesOn ? html`Cleared to <b>${quantity(load.cleared, load.unit)}</b><br />` : nothing}
  ${load.highest > 0 ? html`Highest step <b>${quantity(load.highest, load.unit)}</b>` : "No step yet"}`;
  return tile({ ...common, gauge, foot });
}

/** @param {Scene} scene */
function betaTile({ state, plan }) {
  const target = plan.goal?.targetBeta ?? 0;
  const step = state.steps.at(-1);
  const result = step && governing(step);
  const after = result?.betaAfter ?? null;
  const scale = 1.25 * target;
  const bound = result && beta(result.betaLowerBound, result.bounds.betaLowerBound);
  return tile({
    id: "beta",
    label: betaName(plan) + (result && plan.sections.length > 1 ? ` · ${result.name}` : ""),
    value: beta(after, result?.bounds.betaAfter),
    unit: result && after === null ? "untrusted" : "",
    gauge: bar((after ?? 0) / scale, { tick: target / scale }),
    foot: html`Target <b>${beta(target)}</b><br />${bound ? html`Lower bound <b>${bound}</b>` : "No step yet"}`,
  });
}

/** A test without sections has no β. @param {Scene} scene */
function progressTile({ state: { load, cycles }, plan }) {
  const planned = load.planned.reduce((sum, at) => sum + (plan.load.cycles[plan.load.steps.indexOf(at)] ?? 1), 0);
  const done = cycles.filter((cycle) => cycle.load >= (1 - plan.load.tolerance) * load.planned[0]).length;
  return tile({
    id: "progress",
    label: plan.load.passes ? "Passes" : "Holds completed",
    value: String(done),
    unit: `of ${Math.max(done, planned)}`,
    gauge: bar(done / planned),
    foot: plan.code ?? "",
  });
}

/** The nearest criterion or, in a plan without any, the indicator nearest to the end of its curve. @param {Scene} scene */
function limitTile({ state }) {
  const [nearest] = nearestFirst(state.criteria, 0.01);
  const [indicator] = state.indicators.toSorted((a, b) => b.value / b.top - a.value / a.top);
  if (nearest && (isJudged(nearest) || toneOf(nearest))) {
    const tone = toneOf(nearest);
    return tile({
      id: "nearest",
      label: tone ? `Criterion ${words(nearest.status).toLowerCase()}` : "Nearest criterion",
      value: percentUsed(nearest),
      unit: "%",
      gauge: criterionBar(nearest),
      foot: html`<b>${nearest.name}</b><br />${againstLimit(nearest)}`,
      tone,
    });
  }
  if (nearest || !indicator) {
    const foot = nearest ? "None is judged now" : "None in the plan";
    return tile({ id: "nearest", label: "Nearest criterion", value: UNKNOWN, gauge: bar(0), foot });
  }
  const { value, top, unit, section } = indicator;
  return tile({
    id: "nearest",
    label: `Indicator · ${section}`,
    value: fixed(value, decimalsFor(top, 3)),
    unit: unit === "microstrain" ? "µε" : unit,
    gauge: bar(value / top),
    foot: html`Stop above <b>${number(top)}</b><br />No other criteria`,
    tone: value > top ? "danger" : "",
  });
}
