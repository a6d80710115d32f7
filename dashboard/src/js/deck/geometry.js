/** @import { Deck, Point, Projection } from "./deck.js" */

/** Room for the rulers' numbers, on the left and at the foot. */
export const RULER = { width: 30, height: 18 };
const MARGIN = 34;
const PHONE_WIDTH = 520;

/** The points that a map of this deck must reach. @param {Deck} deck @returns {Point[]} */
export function extremes({ outline, supports, patches, paths, drawing, places }) {
  return [
    ...outline,
    ...places,
    ...supports.flatMap(({ from, to }) => [from, to]),
    ...patches.flatMap(cornersOf),
    ...paths.flatMap((path) => laneOf(path).corners),
    ...(drawing ? [drawing.corner, { x: drawing.corner.x + drawing.width, y: drawing.corner.y + drawing.height }] : []),
  ];
}

/** @param {Deck["patches"][number]} patch @returns {Point[]} */
export function cornersOf({ centre, length, width }) {
  return [-1, 1, 1, -1].map((side, i) => ({
    x: centre.x + (side * length) / 2,
    y: centre.y + ((i < 2 ? -1 : 1) * width) / 2,
  }));
}

/** The strip that a vehicle covers, and an arrowhead at its end. @param {Deck["paths"][number]} path */
export function laneOf({ from, to, width }) {
  const share = width / 2 / (Math.hypot(to.x - from.x, to.y - from.y) || 1);
  const ahead = { x: share * (to.x - from.x), y: share * (to.y - from.y) };
  const beside = (/** @type {Point} */ { x, y }, /** @type {number} */ left, back = 0) => ({
    x: x - left * ahead.y - back * ahead.x,
    y: y + left * ahead.x - back * ahead.y,
  });
  return {
    corners: [beside(from, -1), beside(to, -1), beside(to, 1), beside(from, 1)],
    arrow: [beside(to, -0.5, 0.5), to, beside(to, 0.5, 0.5)],
  };
}

/** @param {Point[]} points at least one */
export function boundsOf(points) {
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  const [low, high] = [Math.min, Math.max].map((end) => ({ x: end(...xs), y: end(...ys) }));
  const middle = { x: (low.x + high.x) / 2, y: (low.y + high.y) / 2 };
  return { low, high, middle, length: high.x - low.x, breadth: high.y - low.y };
}

/**
 * Fits the points into a box. On a phone a long deck is turned clockwise.
 *
 * @param {Point[]} points @param {number} width @param {number} height
 * @param {number} [stretch] how many times larger the scale of one direction may be, to fill the box
 * @returns {Projection}
 */
export function project(points, width, height, stretch = 1) {
  const { middle, length, breadth } = boundsOf(points);
  const turned = width < PHONE_WIDTH && height > width && length > 1.2 * breadth;
  const room = { width: width - RULER.width, height: height - RULER.height };
  const [along, across] = turned ? [room.height, room.width] : [room.width, room.height];
  const margin = stretch > 1 ? MARGIN / 2 : MARGIN;
  const fits = [(along - 2 * MARGIN) / Math.max(length, 1), (across - 2 * margin) / Math.max(breadth, 1)];
  const [x, y] = fits.map((fit) => Math.max(1e-6, Math.min(fit, stretch * Math.min(...fits))));
  const scale = { x, y };
  const centre = { left: RULER.width + room.width / 2, top: room.height / 2 };
  return {
    width,
    height,
    scale,
    turned,
    toScreen(point) {
      const [forward, sideways] = [(point.x - middle.x) * scale.x, (point.y - middle.y) * scale.y];
      return { left: centre.left + (turned ? sideways : forward), top: centre.top + (turned ? forward : -sideways) };
    },
    toDeck({ left, top }) {
      const [right, down] = [left - centre.left, top - centre.top];
      return { x: middle.x + (turned ? down : right) / scale.x, y: middle.y + (turned ? right : -down) / scale.y };
    },
  };
}

/** The least of 1, 2 and 5 times a power of ten that reaches this size. @param {number} least */
export function roundStep(least) {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((digit) => digit * power >= least) ?? 10);
}
