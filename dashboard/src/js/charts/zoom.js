/** @import { Maybe, Trace } from "../types.js" */
/** @import { Range, Share } from "./charts.js" */

/** The part of a range between two shares of it. @param {Range} range @param {number} from @param {number} to @returns {Range} */
export function partOf([low, high], from, to) {
  return [low + from * (high - low), low + to * (high - low)];
}

/** A range moved back inside another, and no narrower than the least; null if it is all of it. @returns {Range | null} */
export function keptWithin(/** @type {Range} */ [low, high], /** @type {Range} */ whole, /** @type {number} */ least) {
  const span = Math.max(high - low, least);
  if (span >= whole[1] - whole[0]) {
    return null;
  }
  const from = Math.max(whole[0], Math.min(whole[1] - span, (low + high - span) / 2));
  return [from, from + span];
}

/** The corners that zoom by a factor, with one point staying where it is. @param {Share} at @param {number} factor @returns {[Share, Share]} */
export function about({ x, y }, factor) {
  return [
    { x: x - x / factor, y: y - y / factor },
    { x: x + (1 - x) / factor, y: y + (1 - y) / factor },
  ];
}

/** A trace with a finer stretch of itself in place of its own points there. @param {Trace} whole @param {Trace} finer */
export function spliced(whole, finer) {
  if (!finer.times.length) {
    return whole;
  }
  const before = firstAtOrAfter(whole.times, finer.times[0]);
  const after = firstAtOrAfter(whole.times, finer.times[finer.times.length - 1] + 1);
  return {
    times: [...whole.times.slice(0, before), ...finer.times, ...whole.times.slice(after)],
    values: [...whole.values.slice(0, before), ...finer.values, ...whole.values.slice(after)],
  };
}

/** The points in a range, and one more on each side, so that the line reaches the edges. @param {Trace} trace @param {Range} range */
export function around({ times, values }, [low, high]) {
  const [from, to] = [Math.max(0, firstAtOrAfter(times, low) - 1), firstAtOrAfter(times, high) + 1];
  return { times: times.slice(from, to), values: values.slice(from, to) };
}

/** The lowest and the highest reading in a stretch of time. @param {Trace} trace @param {Range} range @returns {[Maybe, Maybe]} */
export function extremesIn({ times, values }, [from, to]) {
  const readings = values.flatMap((value, i) => (value !== null && times[i] >= from && times[i] <= to ? [value] : []));
  return readings.length ? [Math.min(...readings), Math.max(...readings)] : [null, null];
}

/** @param {number[]} rising @param {number} value */
export function firstAtOrAfter(rising, value) {
  let [low, high] = [0, rising.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    [low, high] = rising[middle] < value ? [middle + 1, high] : [low, middle];
  }
  return low;
}
