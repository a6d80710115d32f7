/** @import { Maybe, Plan, State, Stretch, Trace } from "../types.js" */

/**
 * A trace's value at each of some rising times: linear between its points, and null in its gaps and beyond its ends.
 *
 * @param {Trace} trace
 * @param {number[]} when
 * @returns {Maybe[]}
 */
export function valuesAt({ times, values }, when) {
  let next = 0;
  return when.map((time) => {
    while (next < times.length && times[next] < time) {
      next++;
    }
    if (times[next] === time) {
      return values[next];
    }
    const [before, after] = [values[next - 1] ?? null, values[next] ?? null];
    const share = (time - times[next - 1]) / (times[next] - times[next - 1]);
    return before === null || after === null ? null : before + share * (after - before);
  });
}

/** Two traces at the times of both, so that the peaks of both are kept. @param {Trace} across @param {Trace} up */
export function paired(across, up) {
  const when = [...new Set([...across.times, ...up.times])].sort((a, b) => a - b);
  const [x, y] = [valuesAt(across, when), valuesAt(up, when)];
  return { times: when, x: x.map((value) => value ?? 0), y: y.map((value, i) => (x[i] === null ? null : value)) };
}

/** The stretches in which a trace has no readings. @param {Trace} trace @param {number} now */
export function gaps({ times, values }, now) {
  return values.flatMap((value, i) =>
    value === null && values[i - 1] !== null ? [{ from: times[i], to: nextReading(times, values, i) ?? now }] : [],
  );
}

/** Silence that begins with a break is no gap. @param {Trace} trace @param {number} now @param {Stretch[]} breaks */
export function gapsBesides(trace, now, breaks) {
  return gaps(trace, now).filter((gap) => !breaks.some(({ from, to }) => gap.from >= from && gap.from <= to));
}

/** @param {number[]} times @param {Maybe[]} values @param {number} after */
function nextReading(times, values, after) {
  let index = after;
  while (values[index] === null) {
    index++;
  }
  return times.at(index);
}

/**
 * The rest of the protocol, as it would run from now on. Ramps are drawn at a third of the hold: no plan states them.
 *
 * @param {Plan["load"]} loading
 * @param {Pick<State, "load" | "cycles">} state
 * @param {number} now
 */
export function protocolAhead(loading, { load, cycles }, now) {
  const holdMs = loading.passes ? 0 : loading.holdSeconds * 1000;
  const rampMs = Math.max(holdMs / 3, loading.passes ? 10_000 : 0);
  const near = (/** @type {number} */ a, /** @type {number} */ b) => Math.abs(a - b) <= loading.tolerance * b;
  const ahead = { x: [now], y: [load.value ?? loading.baseline] };
  const reach = (/** @type {number} */ level, /** @type {number} */ afterMs) => {
    ahead.x.push(ahead.x[ahead.x.length - 1] + afterMs);
    ahead.y.push(level);
  };
  for (const level of load.planned) {
    const wanted = loading.cycles[loading.steps.indexOf(level)] ?? 1;
    const passed = level < load.highest && !near(load.highest, level);
    const done = passed ? wanted : cycles.filter((cycle) => near(cycle.load, level)).length;
    for (let cycle = done; cycle < wanted; cycle++) {
      const held = ahead.x.length === 1 && load.hold && near(load.hold.level, level) ? load.hold.heldSeconds : null;
      reach(level, held === null ? rampMs : 0);
      reach(level, Math.max(0, holdMs - 1000 * (held ?? 0)));
      if (loading.unloads || loading.passes) {
        reach(loading.baseline, rampMs);
        reach(loading.baseline, rampMs);
      }
    }
  }
  return ahead;
}
