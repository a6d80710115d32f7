/** @import { State, Trace } from "../types.js" */
/** @import { Range } from "./charts.js" */
import { redraw } from "../redraw.js";
import { POINTS, editionOf, requestTrace } from "../station/history.js";

/** While a zoom is being dragged, and after a failure. */
const PAUSE_MS = 400;

/** @type {Map<string, {trace: Trace, has: string, askedAt: number}>} */
const details = new Map();
let edition = "";

/**
 * The finest points that the station has for a stretch of a trace. Until they come, those of the stretch before.
 *
 * @param {State} state @param {string} channel @param {Range} times @returns {Trace}
 */
export function detail(state, channel, [from, to]) {
  if (edition !== editionOf(state)) {
    edition = editionOf(state);
    details.clear();
  }
  const known = details.get(channel) ?? { trace: { times: [], values: [] }, has: "", askedAt: -Infinity };
  details.set(channel, known);
  const stretch = { from: Math.floor(from), to: Math.ceil(to) + 1 };
  const wanted = JSON.stringify(stretch);
  if (known.has !== wanted && performance.now() - known.askedAt > PAUSE_MS) {
    known.askedAt = Infinity;
    requestTrace(channel, stretch, POINTS)
      .then((trace) => Object.assign(known, { trace, has: wanted }))
      .catch(() => "The whole trace stays on show, and the link itself reports an outage.")
      .finally(() => {
        known.askedAt = performance.now();
        redraw();
      });
  }
  return known.trace;
}
