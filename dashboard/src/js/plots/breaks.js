/** @import { Break, Stretch, Trace } from "../types.js" */

/** Breaks in milliseconds; one that is still going on never ends. @param {Break[]} breaks @returns {Stretch[]} */
export function stretchesOf(breaks) {
  return breaks.map(({ from, to }) => ({ from: Date.parse(from), to: to === null ? Infinity : Date.parse(to) }));
}

/** A time's place on an axis from which the breaks are cut. @param {Stretch[]} breaks @param {number} time */
export function placeOf(breaks, time) {
  return breaks.reduce((place, { from, to }) => place - Math.max(0, Math.min(time, to) - from), time);
}

/** The time at a place on such an axis. @param {Stretch[]} breaks @param {number} place */
export function timeAt(breaks, place) {
  return breaks.reduce((time, { from, to }) => (time > from && to < Infinity ? time + to - from : time), place);
}

/** A trace on such an axis, without what was read in the breaks. @param {Stretch[]} breaks @param {Trace} trace */
export function withoutBreaks(breaks, { times, values }) {
  const kept = times.map((time) => !breaks.some(({ from, to }) => time > from && time < to));
  return {
    times: times.filter((_, i) => kept[i]).map((time) => placeOf(breaks, time)),
    values: values.filter((_, i) => kept[i]),
  };
}

/** The stretches of the test from a time on, between its breaks. @param {Stretch[]} breaks @param {number} start */
export function between(breaks, start) {
  const ended = breaks.filter(({ to }) => to > start && to < Infinity);
  return [start, ...ended.map(({ to }) => to)]
    .map((from, i) => ({ from, to: ended[i]?.from ?? Infinity }))
    .filter(({ from, to }) => from < to);
}

/**
 * The places of round times of day, at least a step apart.
 *
 * @param {Stretch[]} breaks @param {number} first @param {number} last the axis's ends @param {number} stepMs
 */
export function roundTimes(breaks, first, last, stepMs) {
  /** @type {number[]} */
  const places = [];
  for (const { from, to } of between(breaks, timeAt(breaks, first))) {
    const offset = new Date(from).getTimezoneOffset() * 60_000;
    const shift = from - placeOf(breaks, from);
    let time = (Math.floor((from - offset) / stepMs) + 1) * stepMs + offset;
    for (; time <= to && time - shift <= last; time += stepMs) {
      if (time - shift - (places.at(-1) ?? -Infinity) >= stepMs) {
        places.push(time - shift);
      }
    }
  }
  return places;
}
