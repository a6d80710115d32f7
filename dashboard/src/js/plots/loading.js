/** @import { Channel, Chart, Mark, Maybe, Profile, Scene, Snapshot, State, Trace } from "../types.js" */
import { quantity, words, zone } from "../format.js";
import { titleOf } from "../labels.js";
import { trace } from "../station/history.js";
import { placeOf, stretchesOf, withoutBreaks } from "./breaks.js";
import { gapsBesides, paired, protocolAhead, valuesAt } from "./series.js";

const MOST_NAMED = 9;
const NOT_ZEROED = "Readings appear here once the sensors are zeroed.";

/** @param {Scene} scene @param {number} windowMs 0 for the whole test @returns {Chart} */
export function loadAgainstTime({ state, plan }, windowMs) {
  const { load } = state;
  const measured = trace("", windowMs);
  const now = testNow(state, measured);
  // At the target the higher steps will not come.
  const ended = state.verdict === "STOP" || state.verdict === "PROVEN" || state.trust.outstanding.length > 0;
  const goesOn = !windowMs && state.phase !== "FINISHED" && !ended;
  const breaks = stretchesOf(state.course.breaks);
  const ahead = goesOn ? protocolAhead(plan.load, state, placeOf(breaks, now)) : { x: [], y: [] };
  const chart = overTime(state, "Load", load.unit, measured, windowMs, ahead.x.at(-1));
  chart.y.ticks = chart.y.include = [0, ...load.planned];
  /** @type {Mark[]} */
  const held = state.cycles.map(({ from, to }) => ({
    type: "span",
    from: placeOf(breaks, Date.parse(from)),
    to: placeOf(breaks, Date.parse(to)),
    colour: "soft",
    name: plan.load.passes ? "Pass" : "Held",
  }));
  chart.marks.unshift(...held);
  if (ahead.x.length > 1) {
    chart.marks.push({ type: "line", ...ahead, dashed: true, colour: "soft", name: "Still planned" });
  }
  return chart;
}

/** @param {Scene} scene @param {Channel} channel @param {number} windowMs @returns {Chart} */
export function channelAgainstTime({ state }, { name, unit, health }, windowMs) {
  const chart = overTime(state, name, unit, trace(name, windowMs), windowMs);
  if (health === "DROPPED") {
    Object.assign(chart.marks[0], { colour: "soft", dashed: true, filled: false, name: "Dropped: no measurement" });
  }
  return chart;
}

/** @param {Scene} scene @param {Channel} channel @returns {Chart} */
export function loadAgainstDeflection({ state, plan }, channel) {
  if (channel.health === "DROPPED") {
    const why = `${channel.name} has been dropped, so its readings are no deflection.`;
    return {
      summary: why,
      x: { label: channel.name, unit: channel.unit },
      y: { label: "Load", unit: state.load.unit },
      empty: why,
      marks: [],
    };
  }
  const [deflection, load] = [trace(channel.name, 0), trace("", 0)];
  if (plan.channels.some((each) => each.load && each.manual)) {
    return typedLoadAgainstDeflection(state, { ...channel, name: titleOf(plan, channel.name) }, deflection);
  }
  const path = paired(deflection, load);
  const ends = state.cycles.map(({ to }) => Date.parse(to));
  const held = valuesAt(deflection, ends);
  const last = path.y.findLastIndex((value) => value !== null);
  return {
    summary: `Load against deflection ${channel.name}, with ${ends.length} completed holds or passes`,
    x: { label: titleOf(plan, channel.name), unit: channel.unit, include: [0, 30 * (channel.noise ?? 0)] },
    y: { label: "Load", unit: state.load.unit, include: [0, state.load.planned[0] ?? 0] },
    empty: last < 0 ? NOT_ZEROED : undefined,
    marks: [
      { type: "line", x: path.x, y: path.y, thin: true, colour: "blue" },
      {
        type: "points",
        x: held.map((value) => value ?? 0),
        y: valuesAt(load, ends).map((value, i) => (held[i] === null ? null : value)),
        colour: "blue",
        name: "End of a cycle",
      },
      {
        type: "points",
        x: [path.x[last] ?? 0],
        y: [path.y[last] ?? null],
        shape: "ring",
        colour: "ink",
        name: "Latest",
      },
    ],
  };
}

/**
 * A typed load is not known on the way up, nor where a vehicle stands. So only each cycle's largest reading is drawn.
 *
 * @param {State} state @param {Channel} channel @param {Trace} deflection
 * @returns {Chart}
 */
function typedLoadAgainstDeflection({ cycles, load }, { name, unit }, deflection) {
  const peaks = cycles.map((cycle) => {
    const [from, to] = [Date.parse(cycle.from), Date.parse(cycle.to)];
    const during = deflection.values.filter((_, i) => deflection.times[i] >= from && deflection.times[i] <= to);
    const readings = [...during, ...valuesAt(deflection, [to])];
    return readings[largest(readings)];
  });
  const x = peaks.map((peak) => peak ?? 0);
  const y = cycles.map((cycle, i) => (peaks[i] === null ? null : cycle.load));
  return {
    summary: `Load against deflection ${name}, with ${cycles.length} completed holds or passes`,
    x: { label: name, unit, include: [0] },
    y: { label: "Load", unit: load.unit, include: [0, load.planned[0] ?? 0] },
    empty: cycles.length ? undefined : "This appears after the first step.",
    marks: [{ type: "points", x, y, colour: "blue", name: "Largest in each cycle" }],
  };
}

/** Readings along the structure: now, and as they were at earlier steps. @returns {Chart} */
export function alongTheStructure(
  /** @type {Scene} */ { state },
  /** @type {Profile} */ profile,
  /** @type {Snapshot[]} */ earlier,
) {
  const { positionUnit, unit } = profile;
  const present = new Map(state.channels.map((channel) => [channel.name, channel]));
  // A gauge may have gone wrong long before it was dropped, so it is left out of the earlier steps too.
  const inUse = profile.channels.map((name) => present.get(name)?.health !== "DROPPED");
  const channels = profile.channels.filter((_, i) => inUse[i]);
  const x = profile.positions.filter((_, i) => inUse[i]);
  const y = channels.map((name) => present.get(name)?.value ?? null);
  const clearOfNoise = 30 * Math.max(0, ...channels.map((name) => present.get(name)?.noise ?? 0));
  const label = quantityOf(profile);
  const widest = largest(y);
  const all = [...y, ...earlier.map(({ values }) => values[channels[widest]] ?? null)];
  // A deflection is drawn sagging, whichever sign the gauges give it.
  const sign = (all[largest(all)] ?? 0) < -clearOfNoise ? -1 : 1;
  /** @type {Mark[]} */
  const steps = earlier.flatMap(({ load, values }) => {
    const then = channels.map((name) => values[name] ?? null);
    const labelled = largest(then);
    const labels = then.map((_, i) => (i === labelled ? quantity(load, state.load.unit) : ""));
    return [
      { type: "line", x, y: then, thin: true, colour: "soft", name: "Earlier steps" },
      { type: "labels", x, y: then, labels, colour: "soft" },
    ];
  });
  return {
    summary: `${label} at ${channels.length} places; the largest is ${quantity(y[widest] ?? null, unit)} at ${channels[widest] ?? "none"}`,
    x: positionUnit
      ? { label: profile.across ? "Across" : "Position", unit: positionUnit }
      : { label: "Channel", unit: "", names: profile.channels },
    y: { label, unit, include: [0, sign * clearOfNoise], downwards: profile.kind === "displacement" && sign > 0 },
    empty: y.some((value) => value !== null)
      ? undefined
      : channels.length
        ? NOT_ZEROED
        : "Every gauge has been dropped.",
    marks: [
      ...steps,
      { type: "line", x, y, colour: "blue", name: "Now" },
      {
        type: "points",
        x,
        y,
        colour: "blue",
        labels: positionUnit && channels.length <= MOST_NAMED ? channels : undefined,
      },
    ],
  };
}

/** @param {Profile} profile */
export function quantityOf({ kind }) {
  return { displacement: "Deflection", other: "Reading" }[kind] ?? words(kind);
}

/** The index of the largest, whatever its sign. @param {Maybe[]} values */
function largest(values) {
  const sizes = values.map((value) => Math.abs(value ?? 0));
  return sizes.indexOf(Math.max(...sizes));
}

/** @param {Scene["state"]} state @param {Trace} measured */
export function testNow(state, measured) {
  return Math.max(Date.parse(state.testTime ?? state.time), measured.times.at(-1) ?? 0);
}

/**
 * @param {State} state @param {string} label @param {string} unit @param {Trace} whole @param {number} windowMs
 * @param {number} [until] a place on the axis
 * @returns {Chart}
 */
function overTime(state, label, unit, whole, windowMs, until) {
  const breaks = stretchesOf(state.course.breaks);
  const place = (/** @type {number} */ time) => placeOf(breaks, time);
  const now = testNow(state, whole);
  const measured = withoutBreaks(breaks, whole);
  const from = windowMs ? place(now) - windowMs : (measured.times[0] ?? place(now));
  const missing = gapsBesides(whole, now, breaks);
  const readings = measured.values.filter((value) => value !== null);
  const range = `from ${quantity(Math.min(...readings), unit)} to ${quantity(Math.max(...readings), unit)}`;
  const cuts = breaks.map((each) => place(each.from)).filter((at) => at >= from);
  const leftOut = cuts.length ? `; breaks left out: ${cuts.length}` : "";
  return {
    summary: `${label} against time: ${readings.length ? `${range}; gaps: ${missing.length}${leftOut}` : "no readings"}`,
    x: {
      label: "Test time",
      unit: zone(now),
      time: true,
      breaks,
      range: [from, Math.max(until ?? place(now), from + 10_000)],
    },
    y: { label, unit, include: [0] },
    empty: readings.length ? undefined : NOT_ZEROED,
    marks: [
      { type: "line", x: measured.times, y: measured.values, filled: true, colour: "blue", name: "Measured" },
      ...missing.map(
        (gap) =>
          /** @type {Mark} */ ({
            type: "span",
            from: place(gap.from),
            to: place(gap.to),
            colour: "orange",
            name: "No data",
          }),
      ),
      ...cuts.map((at) => /** @type {Mark} */ ({ type: "limit", at, colour: "ink", label: "Break" })),
    ],
  };
}
