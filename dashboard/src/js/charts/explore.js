/** @import { Explorer, Look, Range, Share } from "./charts.js" */
/** @import { Figure } from "./figure.js" */
import { extent, yAxes } from "../plots/axes.js";
import { redraw } from "../redraw.js";
import { about, firstAtOrAfter, keptWithin, partOf } from "./zoom.js";

/** The station keeps nothing finer than the extremes of 0.13 s. */
const LEAST_MS = 1000;
const DEEPEST_ZOOM = 10_000;
const MIDDLE = { x: 0.5, y: 0.5 };
/** A long stride of a cursor is one part in so many of the points in view. */
const STRIDES = 25;

/** @returns {Look} */
export function freshLook() {
  return { x: null, y: {}, cursors: [null, null], active: 0 };
}

/** @param {Look} look */
export function isZoomed({ x, y }) {
  return x !== null || Object.keys(y).length > 0;
}

/** What pointers, keys and buttons do to the look of a chart. @param {Figure} figure @param {Look} look */
export function explorerOf({ chart, across, whole, points }, look) {
  const axes = yAxes(chart);
  // From the look where it has them: several gestures may come before the next drawing.
  const xRange = () => look.x ?? whole;
  const fitted = axes.map((_, axis) => extent(chart, "y", axis));
  const yRange = (/** @type {number} */ axis) => look.y[axes[axis].unit] ?? fitted[axis];
  const shareIn = (/** @type {Range} */ [low, high], /** @type {number} */ value) => (value - low) / (high - low);
  const shareOf = (/** @type {Figure["points"][number]} */ { x, y, axis }) => ({
    x: shareIn(xRange(), x),
    y: shareIn(yRange(axis), y),
  });
  const cursorShare = (/** @type {number | null} */ time) => {
    const point = points.find((each) => each.time === time);
    return point && shareOf(point);
  };
  /** Against time the height counts for little, but enough to pick a narrow peak. */
  const apart = (/** @type {Share} */ a, /** @type {Share} */ b) =>
    Math.hypot(a.x - b.x, (a.y - b.y) / (across ? 2 : 30));

  /** @type {Explorer["show"]} */
  function show(low, high) {
    const least = across ? (whole[1] - whole[0]) / DEEPEST_ZOOM : LEAST_MS;
    const x = keptWithin(partOf(xRange(), low.x, high.x), whole, least);
    const widens = high.y - low.y >= 1;
    const y = axes.map(({ unit }, axis) => [unit, partOf(yRange(axis), low.y, high.y)]);
    if (across && !x && widens) {
      look.y = {};
    } else if (across && (widens || !x || x[1] - x[0] > 1.01 * least)) {
      look.y = Object.fromEntries(y);
    }
    look.x = x;
    redraw();
  }

  function reset() {
    Object.assign(look, { x: null, y: {} });
    redraw();
  }

  /** @param {Share} at */
  function placeActive(at) {
    let nearest = { distance: Infinity, time: look.cursors[look.active] };
    for (const point of points) {
      const distance = apart(shareOf(point), at);
      nearest = distance < nearest.distance ? { distance, time: point.time } : nearest;
    }
    look.cursors[look.active] = nearest.time;
    redraw();
  }

  /** The first pick sets A and the second B. Later ones move the nearer, or one that is out of view. @param {Share} at */
  function pick(at) {
    const [a, b] = look.cursors.map((time) => {
      const share = cursorShare(time);
      return time === null ? -2 : share ? apart(share, at) : -1;
    });
    look.active = b < a ? 1 : 0;
    placeActive(at);
  }

  /** @param {0 | 1} cursor */
  function take(cursor) {
    look.active = cursor;
    if (look.cursors[cursor] === null) {
      placeActive({ x: (cursor + 1) / 3, y: 0.5 });
    }
    redraw();
  }

  /** Moves the active cursor through the readings in view. @param {1 | -1} direction */
  function step(direction, long = false) {
    const time = look.cursors[look.active];
    const times = [...new Set(points.map((point) => point.time))].sort((a, b) => a - b);
    if (time === null || !times.length) {
      take(look.active);
      return;
    }
    const stride = long ? Math.ceil(times.length / STRIDES) : 1;
    const next = direction > 0 ? firstAtOrAfter(times, time + 1) + stride - 1 : firstAtOrAfter(times, time) - stride;
    look.cursors[look.active] = times[Math.max(0, Math.min(times.length - 1, next))];
    redraw();
  }

  function clear() {
    Object.assign(look, { cursors: [null, null], active: 0 });
    redraw();
  }

  const zoom = (/** @type {number} */ factor) =>
    show(...about(cursorShare(look.cursors[look.active]) ?? MIDDLE, factor));
  const pan = (/** @type {number} */ x, y = 0) => show({ x, y }, { x: 1 + x, y: 1 + y });

  /** @param {KeyboardEvent} event */
  function press(event) {
    const action = {
      arrowleft: () => step(-1, event.shiftKey),
      arrowright: () => step(1, event.shiftKey),
      a: () => take(0),
      b: () => take(1),
      "+": () => zoom(2),
      "=": () => zoom(2),
      "-": () => zoom(0.5),
      pageup: () => pan(-0.5),
      pagedown: () => pan(0.5),
      arrowup: () => pan(0, 0.25),
      arrowdown: () => pan(0, -0.25),
      home: reset,
      delete: clear,
    }[event.key.toLowerCase()];
    if (action && !event.ctrlKey && !event.metaKey && !event.altKey) {
      event.preventDefault();
      action();
    }
  }

  return { both: across !== null, show, reset, pick, step, clear, zoom, press };
}
