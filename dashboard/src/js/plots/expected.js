/** @import { Chart, Comparison, Mark } from "../types.js" */
import { deviation, number, quantity } from "../format.js";

/** The lowest and highest reading that the plan allows. @param {Comparison} comparison */
export function bandOf({ expected, within }) {
  const half = within * Math.abs(expected);
  return [expected - half, expected + half];
}

/** @param {Comparison[]} steps those of one channel, at least one @param {string} title @param {string} loadUnit @returns {Chart} */
export function measuredAgainstExpected(steps, title, loadUnit) {
  const { channel, unit, within, measured, expected } = steps[steps.length - 1];
  const x = [0, ...steps.map(({ load }) => load)];
  const [low, high] = [0, 1].map((end) => [0, ...steps.map((step) => bandOf(step)[end])]);
  const inside = steps.filter((step) => step.inside);
  const outside = steps.filter((step) => !step.inside);
  /** @param {Comparison[]} some @param {Partial<Mark>} look @returns {Mark[]} */
  const points = (some, look) => {
    const labels = some.map((step) => deviation(step.measured, step.expected));
    const at = { x: some.map((step) => step.load), y: some.map((step) => step.measured) };
    return some.length ? [/** @type {Mark} */ ({ type: "points", ...at, labels, ...look })] : [];
  };
  const latest = `the latest is ${quantity(measured, unit)} against ${number(expected)}`;
  return {
    summary: `${channel} against its expected reading; ${latest}; steps outside the band: ${outside.length}`,
    x: { label: "Load", unit: loadUnit },
    y: { label: title, unit, include: [...low, ...high] },
    marks: [
      { type: "band", x, low, high, colour: "soft", name: `Band of ± ${number(100 * within)} %` },
      // The band's shade alone is lost in sunlight.
      { type: "line", x, y: low, thin: true, colour: "soft" },
      { type: "line", x, y: high, thin: true, colour: "soft" },
      { type: "line", x, y: [0, ...steps.map((step) => step.expected)], dashed: true, colour: "ink", name: "Expected" },
      ...points(inside, { colour: "blue", name: "Measured" }),
      ...points(outside, { colour: "orange", shape: "diamond", name: "Outside the band" }),
    ],
  };
}
