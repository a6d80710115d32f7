/** @import { Axis, Chart, Colour, Mark, Maybe, Scene, Trace } from "../types.js" */
/** @import { Look, Picked, Range, Series } from "./charts.js" */
import { clock, quantity, zone } from "../format.js";
import { titleOf } from "../labels.js";
import { extent } from "../plots/axes.js";
import { placeOf, stretchesOf, timeAt, withoutBreaks } from "../plots/breaks.js";
import { testNow } from "../plots/loading.js";
import { gapsBesides, paired, valuesAt } from "../plots/series.js";
import { trace } from "../station/history.js";
import { detail } from "./detail.js";
import { around, spliced } from "./zoom.js";

/** @type {Colour[]} */
const COLOURS = ["blue", "orange", "green", "purple", "ink"];
/** Traces that are in proportion would else lie exactly on each other. */
const HEADROOM = 0.15;
export const CURSORS = ["A", "B"];
export const TOTAL_LOAD = "Total load";

/**
 * A picked chart as it is drawn now.
 *
 * @typedef {object} Figure
 * @property {Chart} chart
 * @property {Series | null} across null for time
 * @property {Series[]} series
 * @property {Range} whole the x axis without any zoom
 * @property {Range} times the stretch of the test that is in view
 * @property {{time: number, x: number, y: number, axis: number}[]} points those in view, where a cursor can stand
 */

/** @param {Scene} scene @param {Picked} picked @param {Look} look @param {number} windowMs @returns {Figure} */
export function figureOf(scene, picked, look, windowMs) {
  const series = picked.traces.flatMap((name, i) => seriesOf(scene, name, i, windowMs));
  const [across] = picked.x === null ? [] : seriesOf(scene, picked.x, COLOURS.length - 1, windowMs);
  const units = [...new Set(series.map(({ unit }) => unit))];
  /** @type {Axis[]} */
  const [y = { label: "Reading", unit: "" }, ...more] = units.map((unit, index) => {
    const own = series.filter((each) => each.unit === unit);
    const label = own.length === 1 ? own[0].title : own.map(({ name }) => name || TOTAL_LOAD).join(", ");
    const colour = own.length === 1 && units.length > 1 ? own[0].colour : undefined;
    return { label, unit, colour, include: look.x ? [] : [0], range: look.y[unit], headroom: HEADROOM * index };
  });
  const axisOf = (/** @type {Series} */ { unit }) => units.indexOf(unit);
  const made = across
    ? againstChannel(scene, across, series, look, axisOf)
    : againstTime(scene, series, look, axisOf, windowMs);
  const { x, marks, ...rest } = made;
  const why = picked.traces.length ? "There are no readings here." : "Add a trace to this chart.";
  const [from, to] = x.range ?? rest.whole;
  const ends = x.time ? rest.times.map(clock) : [from, to].map((end) => quantity(end, x.unit));
  const summary = `${series.map(({ title }) => title).join(", ") || "Nothing"} against ${across?.title ?? "time"}, from ${ends.join(" to ")}`;
  const empty = marks.some((mark) => "y" in mark && mark.y.some((value) => value !== null)) ? undefined : why;
  return { chart: { summary, x, y, more, marks, empty }, across: across ?? null, ...rest };
}

/** None for a channel that this plan lacks. @param {Scene} scene @param {string} name @param {number} index @param {number} windowMs @returns {Series[]} */
function seriesOf({ plan, state }, name, index, windowMs) {
  const channel = state.channels.find((each) => each.name === name);
  if (name && !channel) {
    return [];
  }
  const dropped = channel?.health === "DROPPED";
  const typed = plan.channels.some((each) => each.manual && (name ? each.name === name : each.load));
  const doubt = channel && ["FAULTY", "SILENT"].includes(channel.health) ? channel.status.replaceAll("-", " ") : "";
  return [
    {
      name,
      title: name ? titleOf(plan, name) : TOTAL_LOAD,
      unit: channel?.unit ?? state.load.unit,
      colour: dropped ? "soft" : COLOURS[index % COLOURS.length],
      dashed: dropped || index >= COLOURS.length,
      typed,
      caveat: dropped ? "dropped: no measurement" : doubt || (typed ? "typed: not known between entries" : ""),
      trace: trace(name, windowMs),
    },
  ];
}

/** @param {Scene} scene @param {Series} series @param {Range | null} times @returns {Series} */
function refined({ state }, series, times) {
  return times ? { ...series, trace: spliced(series.trace, detail(state, series.name, times)) } : series;
}

/** @param {Scene} scene @param {Series[]} coarse @param {Look} look @param {(series: Series) => number} axisOf @param {number} windowMs */
function againstTime(scene, coarse, look, axisOf, windowMs) {
  const breaks = stretchesOf(scene.state.course.breaks);
  const place = (/** @type {number} */ time) => placeOf(breaks, time);
  const now = Math.max(
    testNow(scene.state, { times: [], values: [] }),
    ...coarse.map((each) => each.trace.times.at(-1) ?? 0),
  );
  const first = windowMs
    ? place(now) - windowMs
    : place(Math.min(now, ...coarse.map((each) => each.trace.times[0] ?? now)));
  /** @type {Range} */
  const whole = [first, Math.max(place(now), first + 10_000)];
  const range = look.x ?? whole;
  /** @type {Range} */
  const times = [timeAt(breaks, range[0]), timeAt(breaks, range[1])];
  const series = coarse.map((each) => refined(scene, each, look.x && times));
  const shown = series.map((each) => around(withoutBreaks(breaks, each.trace), range));
  const inView = (/** @type {number} */ x) => x >= range[0] && x <= range[1];
  const cursors = look.cursors.flatMap((time, i) =>
    time !== null && inView(place(time)) ? [{ time, letter: CURSORS[i] }] : [],
  );
  /** @type {Mark[]} */
  const marks = [
    ...series.flatMap((each) =>
      gapsBesides(each.trace, now, breaks).map(
        ({ from, to }) =>
          /** @type {Mark} */ ({ type: "span", from: place(from), to: place(to), colour: "orange", name: "No data" }),
      ),
    ),
    ...breaks.map(({ from }) => rule(place(from), "Break", "soft")).filter(({ at }) => inView(at)),
    // Ahead of the traces, so that a cursor's letter finds room before their names.
    ...cursors.map(({ time, letter }) => rule(place(time), letter, "ink")),
    ...series.flatMap((each, i) =>
      drawn(each, shown[i].times, shown[i].values, axisOf(each), inView, series.length > 1),
    ),
    ...cursors.flatMap(({ time }) =>
      series.map((each) => ring(place(time), valueAt(each, time), each.colour, axisOf(each), "")),
    ),
  ];
  const points = series.flatMap((each, i) =>
    shown[i].times.flatMap((x, at) => {
      const y = shown[i].values[at];
      return y !== null && inView(x) ? [{ time: timeAt(breaks, x), x, y, axis: axisOf(each) }] : [];
    }),
  );
  return { x: { label: "Test time", unit: zone(now), time: true, breaks, range }, marks, series, whole, times, points };
}

/** @param {Scene} scene @param {Series} coarseAcross @param {Series[]} coarse @param {Look} look @param {(series: Series) => number} axisOf */
function againstChannel(scene, coarseAcross, coarse, look, axisOf) {
  const plain = { label: coarseAcross.title, unit: coarseAcross.unit, include: [0, ...readings(coarseAcross.trace)] };
  const whole = extent({ summary: "", x: plain, y: plain, marks: [] }, "x");
  const range = look.x ?? whole;
  const inView = (/** @type {number} */ x) => x >= range[0] && x <= range[1];
  const visible = (/** @type {Series} */ across, /** @type {Series} */ each) => {
    const path = pathOf(across.trace, each.trace);
    const [low, high] = look.y[each.unit] ?? [-Infinity, Infinity];
    return path.y.flatMap((y, i) =>
      y !== null && y >= low && y <= high && inView(path.x[i])
        ? [{ time: path.times[i], x: path.x[i], y, axis: axisOf(each) }]
        : [],
    );
  };
  const seen = coarse.flatMap((each) => visible(coarseAcross, each));
  /** @type {Range} */
  const times = [
    seen.reduce((least, { time }) => Math.min(least, time), Infinity),
    seen.reduce((most, { time }) => Math.max(most, time), -Infinity),
  ];
  const zoomed = seen.length > 0 && Object.keys(look.y).length > 0;
  const [across, ...series] = [coarseAcross, ...coarse].map((each) => refined(scene, each, zoomed ? times : null));
  const marks = series.flatMap((each) => {
    const typed = [across, each].find((one) => one.typed && one.name);
    // A typed reading is paired only with the moment of its entry.
    const path = typed ? pairedAt(typed.trace.times, across.trace, each.trace) : pathOf(across.trace, each.trace);
    const style = {
      ...each,
      typed: Boolean(typed),
      dashed: each.dashed || across.dashed || across.typed || each.typed,
    };
    return [
      ...drawn(style, path.x, path.y, axisOf(each), inView, series.length > 1, Boolean(typed)),
      ...look.cursors.flatMap((time, i) => {
        const x = time === null ? null : valueAt(across, time);
        return time === null || x === null || !inView(x)
          ? []
          : [ring(x, valueAt(each, time), "ink", axisOf(each), CURSORS[i])];
      }),
    ];
  });
  const points = zoomed ? series.flatMap((each) => visible(across, each)) : seen;
  return {
    x: { label: across.title, unit: across.unit, time: false, range },
    marks,
    across,
    series,
    whole,
    times,
    points,
  };
}

/** The page is drawn far more often than its traces change. @type {WeakMap<number[], {across: number[], path: ReturnType<typeof paired>}>} */
const paths = new WeakMap();

/** @param {Trace} across @param {Trace} up */
function pathOf(across, up) {
  const known = paths.get(up.times);
  const path = known?.across === across.times ? known.path : paired(across, up);
  paths.set(up.times, { across: across.times, path });
  return path;
}

/** @param {Trace} trace */
function readings({ values }) {
  return values.filter((value) => value !== null);
}

/** @param {number[]} times @param {Trace} across @param {Trace} up */
function pairedAt(times, across, up) {
  const x = valuesAt(across, times);
  return { x: x.map((value) => value ?? 0), y: valuesAt(up, times).map((y, i) => (x[i] === null ? null : y)) };
}

/** Null in a gap, and between the entries of a typed gauge. @param {Series} series @param {number} time @returns {Maybe} */
export function valueAt({ trace: points, typed, name }, time) {
  return typed && name && !points.times.includes(time) ? null : valuesAt(points, [time])[0];
}

/**
 * Among several, each trace has its name at its peak, since colour alone does not tell them apart.
 *
 * @param {Series} series @param {number[]} x @param {Maybe[]} y @param {number} axis
 * @param {(x: number) => boolean} inView @param {boolean} named @returns {Mark[]}
 */
function drawn({ name, title, colour, dashed, typed }, x, y, axis, inView, named, asPoints = typed && Boolean(name)) {
  const sizes = y.map((value, i) => (named && value !== null && inView(x[i]) ? Math.abs(value) : -1));
  const peak = sizes.reduce((best, size, i) => (size > (sizes[best] ?? -1) ? i : best), -1);
  /** @type {Mark[]} */
  const label =
    peak >= 0 ? [{ type: "labels", x: [x[peak]], y: [y[peak]], labels: [name || TOTAL_LOAD], colour, axis }] : [];
  return [
    asPoints
      ? { type: "points", x, y, name: title, colour, axis }
      : { type: "line", x, y, name: title, dashed, colour, axis },
    ...label,
  ];
}

/** @param {number} at @param {string} label @param {Colour} colour @returns {Mark & {type: "limit"}} */
function rule(at, label, colour) {
  return { type: "limit", at, label, colour };
}

/** @param {number} x @param {Maybe} y @param {Colour} colour @param {number} axis @param {string} label @returns {Mark} */
function ring(x, y, colour, axis, label) {
  return { type: "points", x: [x], y: [y], shape: "ring", labels: [label], colour, axis };
}
