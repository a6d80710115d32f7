/** @import { Chart, Mark, Maybe, Resistance, Result, Scene, Section, Step } from "../types.js" */
import { beta, quantity } from "../format.js";

const FIRST_STEP = "This appears after the first step.";

/** @param {Scene["plan"]} plan */
export function betaName({ referenceYears }) {
  return referenceYears > 1 ? `${referenceYears}-year β` : "Annual β";
}

/** The section with the lowest β; one that cannot be trusted comes before all. @param {Pick<Step, "sections">} step */
export function governing({ sections }) {
  const rank = (/** @type {Result} */ result) => result.betaAfter ?? result.betaLowerBound - 100;
  return sections.reduce((worst, result) => (rank(result) < rank(worst) ? result : worst));
}

/** @param {Scene} scene @param {string} [section] by default, the worst of each value @returns {Chart} */
export function betaByStep({ state, plan }, section) {
  const { steps, load } = state;
  const { targetBeta = 0, minBeta = 0 } = plan.goal ?? {};
  const results = steps.map((step) => step.sections.filter(({ name }) => !section || name === section));
  const x = steps.map((step) => step.load);
  const after = results.map((sections) => governing({ sections }).betaAfter);
  const bound = results.map((sections) => lowest(sections.map((result) => result.betaLowerBound)));
  const next = results.map((sections) => lowest(sections.map((result) => result.betaNext)));
  /** @type {Mark[]} */
  const targets = (state.course.targets.length ? state.course.targets : [{ name: "Target", beta: targetBeta }]).map(
    ({ name, beta: at }) => ({ type: "level", at, colour: "green", label: `${name} ${beta(at)}` }),
  );
  const latest = `the latest is ${beta(after.at(-1) ?? null)}, its lower bound ${beta(bound.at(-1) ?? null)}`;
  return {
    summary: `β after each of ${steps.length} steps against the target of ${beta(targetBeta)}; ${latest}`,
    x: { label: "Load", unit: load.unit, include: [...load.planned, 0.55 * Math.min(...load.planned)] },
    y: { label: betaName(plan), unit: "", include: [0, targetBeta + 0.7], format: beta },
    marks: [
      ...targets,
      { type: "level", at: minBeta, colour: "orange", label: `Step limit ${beta(minBeta)}` },
      { type: "line", x, y: bound, dashed: true, colour: "soft" },
      { type: "points", x, y: bound, shape: "ring", colour: "soft", name: "Lower bound" },
      {
        type: "points",
        x: steps.map((step) => step.nextLoad ?? step.load),
        y: next,
        labels: next.map((value, i) => (i === steps.length - 1 ? beta(value) : "")),
        shape: "diamond",
        colour: "orange",
        name: "Next step's risk",
      },
      { type: "line", x, y: after, colour: "blue" },
      { type: "points", x, y: after, labels: after.map((value) => beta(value)), colour: "blue", name: "After step" },
    ],
  };
}

/** @param {Scene} scene @param {string} name @param {NonNullable<Section["ratio"]>} curve @returns {Chart} */
export function ratioCurve({ state }, name, { unit, points }) {
  const [bottom, top] = [points[0].at, points[points.length - 1].at];
  const meanAt = (/** @type {number} */ indicator) => {
    const above = points.findIndex(({ at }) => at >= indicator);
    if (above <= 0) {
      return above === 0 ? points[0].mean : null;
    }
    const [low, high] = [points[above - 1], points[above]];
    return low.mean + ((high.mean - low.mean) * (indicator - low.at)) / (high.at - low.at);
  };
  const path = state.steps.flatMap((step) => {
    const result = step.sections.find((each) => each.name === name);
    return result?.basis === "INDICATOR" && result.indicator !== null ? [{ at: result.indicator, ...step }] : [];
  });
  const now = state.indicators.find(({ section }) => section === name)?.value ?? bottom;
  // Early steps use a small part of a long curve, and would be drawn on top of each other.
  const reach = Math.max(now, ...path.map(({ at }) => at)) - bottom;
  const end = path.length ? bottom + Math.max(1.4 * reach, (top - bottom) / 10) : top;
  const shown = points.filter((_, i) => i === 0 || points[i - 1].at < end);
  const x = shown.map(({ at }) => at);
  const isWhole = shown.length === points.length;
  /** @type {Mark[]} */
  const limit = isWhole ? [{ type: "limit", at: top, colour: "orange", label: "End of curve" }] : [];
  return {
    summary: `The ratio curve of ${name}; its indicator is at ${quantity(now, unit)} of ${quantity(top, unit)}; drawn up to ${quantity(x[x.length - 1], unit)}`,
    x: { label: "Indicator", unit },
    y: { label: "Resistance ÷ effect", unit: "", include: [1] },
    marks: [
      {
        type: "band",
        x,
        low: shown.map(({ mean, sd }) => mean - sd),
        high: shown.map(({ mean, sd }) => mean + sd),
        colour: "soft",
        name: `Mean ± 1 sd${isWhole ? "" : `, ends at ${quantity(top, unit)}`}`,
      },
      { type: "line", x, y: shown.map(({ mean }) => mean), thin: true, colour: "soft" },
      { type: "level", at: 1, colour: "soft", label: "Failure" },
      ...limit,
      { type: "points", x: [now], y: [meanAt(Math.min(now, top))], shape: "ring", colour: "ink", name: "Now" },
      {
        type: "points",
        x: path.map(({ at }) => at),
        y: path.map(({ at }) => meanAt(at)),
        labels: path.map(({ load }) => quantity(load, state.load.unit)),
        colour: "blue",
        name: "Steps",
      },
    ],
  };
}

/** @param {Scene} scene @param {Section} section @param {Resistance} [resistance] @returns {Chart} */
export function resistanceDensities({ state }, { name, unit }, resistance) {
  const curves = resistance?.densities;
  const why = state.steps.length ? "Nothing trusted is known of the resistance." : FIRST_STEP;
  // Per thousand or per million, so that the axis needs no long decimals.
  const scale = curves ? 1000 ** Math.ceil(-Math.log10(Math.max(...curves.loadEffect)) / 3) : 1;
  /** @param {number[]} density @param {Partial<Mark>} look */
  const line = (density, look) =>
    /** @type {Mark} */ ({ type: "line", x: curves?.x, y: density.map((value) => value * scale), ...look });
  return {
    summary: `The resistance of ${name} before and after the latest step, against the load effect in service`,
    x: { label: "Load effect", unit },
    y: { label: "Density", unit: `per ${scale === 1 ? "" : `${scale} `}${unit}`, include: [0] },
    empty: resistance && !curves ? why : undefined,
    marks: curves
      ? [
          line(curves.loadEffect, { colour: "orange", thin: true, filled: true, name: "In service" }),
          line(curves.resistanceAfter, { colour: "blue", filled: true, name: "Resistance, survived" }),
          line(curves.resistanceBefore, { colour: "ink", dashed: true, name: "Before" }),
        ]
      : [],
  };
}

/** @param {Maybe[]} values */
function lowest(values) {
  const known = values.filter((value) => value !== null);
  return known.length ? Math.min(...known) : null;
}
