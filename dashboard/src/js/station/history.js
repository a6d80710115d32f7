/** @import { LogEntry, State, Stretch, Trace } from "../types.js" */
import { between, stretchesOf } from "../plots/breaks.js";
import { redraw } from "../redraw.js";
import { request } from "./api.js";

export const POINTS = 1600;
const MOST_POINTS = 2 * POINTS;
const MOST_ENTRIES = 10_000;
const REFRESH_MS = 700;
const UNUSED_MS = 3000;
/** The station may still revise the points of its latest interval. */
const OVERLAP_MS = 300;
/** With more breaks than this, a trace is fetched in one piece. */
const MOST_PIECES = 8;
/** After a longer silence, a few added points would be too coarse. */
const CATCH_UP_MS = 5000;

/** @typedef {Trace & {channel: string, windowMs: number, usedAt: number, askedAt: number, heardAt: number, busy: boolean}} Followed */

/** @type {Map<string, Followed>} */
const traces = new Map();
let edition = "";
let log = emptyLog();

function emptyLog() {
  return { entries: /** @type {LogEntry[]} */ ([]), lastId: 0, askedAt: -Infinity, busy: false };
}

/** Keeps the log and the traces that are on screen in step with the station. @param {State} state */
export function followHistory(state) {
  if (editionOf(state) !== edition) {
    edition = editionOf(state);
    traces.clear();
    log = emptyLog();
  }
  const now = performance.now();
  for (const [key, followed] of traces) {
    if (now - followed.usedAt > UNUSED_MS) {
      traces.delete(key);
    } else if (!followed.busy && now - followed.askedAt > REFRESH_MS) {
      refresh(followed, state);
    }
  }
  if (state.logSize > log.lastId && !log.busy && now - log.askedAt > REFRESH_MS / 2) {
    extend(log);
  }
}

/** Changes when all that was fetched of the test must be fetched anew. @param {State} state */
export function editionOf({ history, course }) {
  return `${history} ${course.revision}`;
}

export function logEntries() {
  return log.entries;
}

/**
 * A trace, which is kept up to date for as long as a view keeps asking for it.
 *
 * @param {string} channel empty for the total load
 * @param {number} windowMs 0 for the whole test
 * @returns {Trace}
 */
export function trace(channel, windowMs) {
  const key = `${windowMs} ${channel}`;
  const never = { usedAt: 0, askedAt: -Infinity, heardAt: -Infinity, busy: false };
  const followed = traces.get(key) ?? { channel, windowMs, times: [], values: [], ...never };
  followed.usedAt = performance.now();
  traces.set(key, followed);
  return followed;
}

/** Adds the latest points; when there are too many, takes the station's thinned trace in their place. */
async function refresh(/** @type {Followed} */ followed, /** @type {State} */ { testTime, course }) {
  const { times, values, channel, windowMs } = followed;
  const now = performance.now();
  const whole = times.length === 0 || times.length > MOST_POINTS || now - followed.heardAt > CATCH_UP_MS;
  const start = windowMs && testTime ? Date.parse(testTime) - windowMs : 0;
  const from = whole ? start : times[times.length - 1] - OVERLAP_MS;
  // Thinned as a whole, a night would take most of the points.
  const days = between(stretchesOf(course.breaks), from);
  const pieces = whole && days.length <= MOST_PIECES ? days : [{ from, to: Infinity }];
  const points = whole ? Math.floor(POINTS / pieces.length) : 32;
  Object.assign(followed, { busy: true, askedAt: now });
  try {
    const latest = await Promise.all(pieces.map((piece) => requestTrace(channel, piece, points)));
    const keep = (/** @type {unknown} */ _, /** @type {number} */ i) => times[i] >= start && times[i] < from;
    followed.times = times.filter(keep).concat(latest.flatMap((piece) => piece.times));
    followed.values = values.filter(keep).concat(latest.flatMap((piece) => piece.values));
    followed.heardAt = performance.now();
    redraw();
  } catch {
    // The next refresh asks again; the link itself reports an outage.
  } finally {
    followed.busy = false;
  }
}

/** @param {string} channel @param {Stretch} stretch @param {number} points @returns {Promise<Trace>} */
export function requestTrace(channel, { from, to }, points) {
  const query = new URLSearchParams({ from: new Date(from).toISOString(), points: String(points) });
  if (to < Infinity) {
    query.set("to", new Date(to).toISOString());
  }
  if (channel) {
    query.set("channel", channel);
  }
  return request(`trace?${query}`);
}

/** @param {typeof log} known */
async function extend(known) {
  Object.assign(known, { busy: true, askedAt: performance.now() });
  try {
    const { entries } = await request(`log?after=${known.lastId}`);
    known.entries = known.entries.concat(entries).slice(-MOST_ENTRIES);
    known.lastId = known.entries.at(-1)?.id ?? 0;
    redraw();
  } catch {
    // As for a trace.
  } finally {
    known.busy = false;
  }
}
