/** @import { Axis, Chart, Mark, Maybe } from "../types.js" */
import { clock, day, number } from "../format.js";
import { timeAt } from "./breaks.js";

/**
 * The ends of an axis: everything that is drawn, with a margin except at zero.
 *
 * @param {Chart} chart @param {"x" | "y"} which @param {number} [index] among the y axes
 */
export function extent(chart, which, index = 0) {
  const axis = which === "x" ? chart.x : yAxes(chart)[index];
  const marks = chart.marks.filter((mark) => which === "x" || (mark.axis ?? 0) === index);
  if (axis.range) {
    return axis.range;
  }
  let [low, high] = [Infinity, -Infinity];
  for (const value of [...(axis.include ?? []), ...marks.flatMap((mark) => valuesOf(mark, which))]) {
    if (value !== null) {
      [low, high] = [Math.min(low, value), Math.max(high, value)];
    }
  }
  if (!(high > low)) {
    return /** @type {[number, number]} */ (high === low ? [low - 1, high + 1] : [0, 1]);
  }
  const margin = (high - low) * (which === "y" ? 0.1 : 0.04);
  const restsOnZero = low <= 0 && low > -margin / 5 && !(which === "x" && axis.names);
  return /** @type {[number, number]} */ ([
    restsOnZero ? low : low - margin,
    high + margin + (high - low) * (axis.headroom ?? 0),
  ]);
}

/** @param {Chart} chart */
export function yAxes({ y, more = [] }) {
  return [y, ...more];
}

/** The name of a y axis's scale in uPlot. @param {number} index */
export function scaleOf(index) {
  return index ? `y${index}` : "y";
}

/** @param {Mark} mark @param {"x" | "y"} which @returns {Maybe[]} */
function valuesOf(mark, which) {
  switch (mark.type) {
    case "line":
    case "points":
    case "labels":
      return mark[which];
    case "band":
      return which === "x" ? mark.x : [...mark.low, ...mark.high];
    case "level":
      return which === "y" ? [mark.at] : [];
    case "limit":
      return which === "x" ? [mark.at] : [];
    case "span":
      return [];
  }
}

/** @param {Axis} axis */
export function title({ label, unit }) {
  return unit ? `${label} (${unit})` : label;
}

/** @param {Axis} axis @param {number[]} values @param {number} step between them */
export function tickLabels(axis, values, step) {
  return values.map((value) => {
    if (axis.names) {
      return axis.names[value] ?? "";
    }
    if (!axis.time) {
      return number(value, axis.ticks ? 4 : 6);
    }
    // An axis that begins between two milliseconds has its ticks a hair before the round time.
    const time = Math.ceil(timeAt(axis.breaks ?? [], value));
    const dated = step >= 3 * 3600_000 || spansNights(axis) ? `${new Date(time).toDateString().slice(4, 10)} ` : "";
    const tenths = step < 1000 ? `.${Math.round((time % 1000) / 100)}` : "";
    return dated + clock(time).slice(0, step < 60_000 ? 8 : 5) + tenths;
  });
}

/** The pixels that a label on the x axis needs; over half a day, times come with their date. @param {Axis} axis @param {number} span */
export function tickSpace(axis, span) {
  if (!axis.time) {
    return 52;
  }
  if (spansNights(axis)) {
    return 104;
  }
  return span < 20_000 || span > 12 * 3600_000 ? 88 : 64;
}

/** @param {Axis} axis */
function spansNights({ breaks = [] }) {
  return breaks.some(({ from, to }) => to < Infinity && day(from) !== day(to));
}

/** A value as the pointer's readout gives it. @param {Axis} axis @param {number} value */
export function readout(axis, value) {
  if (axis.time) {
    return clock(timeAt(axis.breaks ?? [], value));
  }
  return axis.names?.[value] ?? `${(axis.format ?? number)(value)} ${axis.unit}`.trim();
}
