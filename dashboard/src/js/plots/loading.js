/** @import { Channel, Chart, Mark, Maybe, Profile, Scene, Snapshot, Trace } from "../types.js" */
import { quantity, zone } from "../format.js";
import { trace } from "../station/history.js";
import { gaps, paired, protocolAhead, valuesAt } from "./series.js";

const NOT_ZEROED = "Readings appear here once the sensors are zeroed.";

/** @param {Scene} scene @param {number} windowMs 0 for the whole test @returns {Chart} */
export function loadAgainstTime({ state, plan }, windowMs) {
  const { load } = state;
  const measured = trace("", windowMs);
  const now = testNow(state, measured);
  // At the target the higher steps will not come.
  const ended = state.verdict === "STOP" || state.verdict === "PROVEN" || state.trust.outstanding.length > 0;
  const goesOn = !windowMs && state.phase !== "FINISHED" && !ended;
  const ahead = goesOn ? protocolAhead(plan.load, state, now) : { x: [], y: [] };
  const chart = overTime("Load", load.unit, measured, now, windowMs, ahead.x.at(-1));
  chart.y.ticks = chart.y.include = [0, ...load.planned];
  /** @type {Mark[]} */
  const held = state.cycles.map(({ from, to }) => ({
    type: "span",
    from: Date.parse(from),
    to: Date.parse(to),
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
export function channelAgainstTime({ state }, { name, unit }, windowMs) {
  const measured = trace(name, windowMs);
  return overTime(name, unit, measured, testNow(state, measured), windowMs);
}

/** @param {Scene} scene @param {Channel} channel @returns {Chart} */
export function loadAgainstDeflection({ state }, channel) {
  const [deflection, load] = [trace(channel.name, 0), trace("", 0)];
  const path = paired(deflection, load);
  const ends = state.cycles.map(({ to }) => Date.parse(to));
  const held = valuesAt(deflection, ends);
  const last = path.y.findLastIndex((value) => value !== null);
  return {
    summary: `Load against deflection ${channel.name}, with ${ends.length} completed holds or passes`,
    x: { label: channel.name, unit: channel.unit, include: [0, 30 * (channel.noise ?? 0)] },
    y: { label: "Load", unit: state.load.unit, include: [0, state.load.planned[0] ?? 0] },
    empty: last < 0 ? NOT_ZEROED : undefined,
    marks: [
      { type: "line", ...path, thin: true, colour: "blue" },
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

/** Readings along the structure: now, and as they were at earlier steps. @returns {Chart} */
export function alongTheStructure(
  /** @type {Scene} */ { state },
  /** @type {Profile} */ profile,
  /** @type {Snapshot[]} */ earlier,
) {
  const { channels, positions: x, positionUnit, unit } = profile;
  const present = new Map(state.channels.map((channel) => [channel.name, channel]));
  const y = channels.map((name) => present.get(name)?.value ?? null);
  const clearOfNoise = 30 * Math.max(...channels.map((name) => present.get(name)?.noise ?? 0));
  const label = profile.kind === "displacement" ? "Deflection" : "Crack width";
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
    summary: `${label} at ${channels.length} places; the largest is ${quantity(y[widest], unit)} at ${channels[widest]}`,
    x: positionUnit ? { label: "Position", unit: positionUnit } : { label: "Channel", unit: "", names: channels },
    y: { label, unit, include: [0, sign * clearOfNoise], downwards: profile.kind === "displacement" && sign > 0 },
    empty: y.every((value) => value === null) ? NOT_ZEROED : undefined,
    marks: [...steps, { type: "line", x, y, colour: "blue", name: "Now" }, { type: "points", x, y, colour: "blue" }],
  };
}

/** The index of the largest, whatever its sign. @param {Maybe[]} values */
function largest(values) {
  const sizes = values.map((value) => Math.abs(value ?? 0));
  return sizes.indexOf(Math.max(...sizes));
}

/** @param {Scene["state"]} state @param {Trace} measured */
function testNow(state, measured) {
  return Math.max(Date.parse(state.testTime ?? state.time), measured.times.at(-1) ?? 0);
}

/**
 * @param {string} label @param {string} unit @param {Trace} measured @param {number} now @param {number} windowMs
 * @param {number} [until]
 * @returns {Chart}
 */
function overTime(label, unit, measured, now, windowMs, until = now) {
  const from = windowMs ? now - windowMs : (measured.times[0] ?? now);
  const missing = gaps(measured, now);
  const readings = measured.values.filter((value) => value !== null);
  const range = `from ${quantity(Math.min(...readings), unit)} to ${quantity(Math.max(...readings), unit)}`;
  return {
    summary: `${label} against time: ${readings.length ? `${range}; gaps: ${missing.length}` : "no readings"}`,
    x: { label: "Test time", unit: zone(now), time: true, range: [from, Math.max(until, from + 10_000)] },
    y: { label, unit, include: [0] },
    empty: readings.length ? undefined : NOT_ZEROED,
    marks: [
      { type: "line", x: measured.times, y: measured.values, filled: true, colour: "blue", name: "Measured" },
      ...missing.map((gap) => /** @type {Mark} */ ({ type: "span", ...gap, colour: "orange", name: "No data" })),
    ],
  };
}
