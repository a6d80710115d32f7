/** @import { Box, Pixel } from "./deck.js" */
import { RULER } from "./geometry.js";

const GAP = 3;
const NEAREST = 7;
const RING = 8;
const RINGS = 26;
const DIRECTIONS = 16;
const MOST_TAGS = 100;
const ATTEMPTS = 5;
const LONGEST_NAME = 16;
/** A leader is checked against the tags at points this far apart. */
const LEADER_STEP = 8;

/**
 * Finds each tag the nearest place where it covers no other tag and no other point, and if possible where no leader
 * runs under a tag. Those that come first choose first, and one that finds no room gets null.
 *
 * @param {Box[]} wanted each point, with the size of its tag
 * @param {{width: number, height: number}} room
 * @param {boolean} [onPoint] whether a tag may stand on its own point, which saves a leader
 * @returns {(Box | null)[]}
 */
export function placeTags(wanted, room, onPoint = false) {
  const attempts = [attempt(wanted, room, onPoint, [])];
  // A leader under another tag seems to end there, so those tags go first the next time.
  for (
    let first = attempts[0].hidden;
    attempts.length < (wanted.length > MOST_TAGS ? 1 : ATTEMPTS) && attempts.at(-1)?.hidden.length;
  ) {
    attempts.push(attempt(wanted, room, onPoint, first));
    first = [...new Set([...attempts[attempts.length - 1].hidden, ...first])];
  }
  const cost = (/** @type {ReturnType<typeof attempt>} */ { boxes, hidden }) =>
    hidden.length + MOST_TAGS * boxes.filter((box) => !box).length;
  return attempts.reduce((best, each) => (cost(each) < cost(best) ? each : best)).boxes;
}

/** @param {Box[]} wanted @param {{width: number, height: number}} room @param {boolean} onPoint @param {number[]} first */
function attempt(wanted, room, onPoint, first) {
  const points = wanted.map(({ left, top }) => ({ left: left - 3, top: top - 3, width: 6, height: 6 }));
  /** @type {Box[]} */
  const tags = [];
  /** @type {Pixel[]} */
  const leaders = [];
  const isFree = (/** @type {Box} */ box, /** @type {number} */ own) =>
    box.left >= RULER.width &&
    box.top >= 2 &&
    box.left + box.width <= room.width - 2 &&
    box.top + box.height <= room.height - RULER.height &&
    !tags.some((other) => touch(box, other)) &&
    !points.some((point, index) => index !== own && touch(box, point));
  const isClear = (/** @type {Box} */ box, /** @type {Pixel} */ point) =>
    !leaders.some((spot) => covers(box, spot)) &&
    !leaderOf(point, box).some((spot) => tags.some((other) => covers(other, spot)));
  const take = (/** @type {Box} */ box, /** @type {Pixel} */ point) => {
    tags.push(box);
    leaders.push(...leaderOf(point, box));
    return box;
  };

  /** @type {number[]} */
  const hidden = [];
  const centred = (/** @type {number} */ index) => {
    const tag = wanted[index];
    const box = { ...tag, left: Math.round(tag.left - tag.width / 2), top: Math.round(tag.top - tag.height / 2) };
    return onPoint && isFree(box, index) && isClear(box, tag) ? take(box, tag) : null;
  };
  const nearby = (/** @type {number} */ index) => {
    let secondBest = null;
    for (let trial = 0; trial < RINGS * DIRECTIONS; trial++) {
      const box = beside(wanted[index], trial);
      if (isFree(box, index)) {
        if (isClear(box, wanted[index])) {
          return take(box, wanted[index]);
        }
        secondBest ??= box;
      }
    }
    hidden.push(...(secondBest ? [index] : []));
    return secondBest && take(secondBest, wanted[index]);
  };

  /** @type {(Box | null)[]} */
  const boxes = wanted.map(() => null);
  const all = [...wanted.keys()].slice(0, MOST_TAGS);
  first.forEach((index) => (boxes[index] = centred(index) ?? nearby(index)));
  all.forEach((index) => (boxes[index] ??= centred(index)));
  all.forEach((index) => (boxes[index] ??= nearby(index)));
  return { boxes, hidden };
}

/** The room that a name needs on a tag. It is not measured, since the font may not have loaded yet. @param {string} name */
export function nameWidth(name) {
  const widthOf = (/** @type {string} */ letter) =>
    /[MWmw%@]|[^ -\u052f]/.test(letter) ? 13 : /[A-Z]/.test(letter) ? 9.5 : 8;
  return [...name].slice(0, LONGEST_NAME).reduce((sum, letter) => sum + widthOf(letter), 0);
}

/** The point of a tag that is nearest to its sensor. @param {Pixel} point @param {Box} tag @returns {Pixel} */
export function endOfLeader({ left, top }, tag) {
  return {
    left: Math.max(tag.left, Math.min(tag.left + tag.width, left)),
    top: Math.max(tag.top, Math.min(tag.top + tag.height, top)),
  };
}

/** @param {Pixel} point @param {Box} tag @returns {Pixel[]} */
function leaderOf(point, tag) {
  const end = endOfLeader(point, tag);
  const [right, down] = [end.left - point.left, end.top - point.top];
  const steps = Math.ceil(Math.hypot(right, down) / LEADER_STEP);
  return Array.from({ length: steps }, (_, i) => ({
    left: point.left + (right * i) / steps,
    top: point.top + (down * i) / steps,
  }));
}

/** Opposite sides come in turn, so that a row of points gets two rows of tags. @param {Box} tag @param {number} trial */
function beside({ left, top, width, height }, trial) {
  const direction = trial % DIRECTIONS;
  const angle = Math.PI * ((2 * Math.floor(direction / 2)) / DIRECTIONS + (direction % 2));
  const toEdge = Math.max(Math.abs(Math.sin(angle)), Math.abs(Math.cos(angle)));
  const reach = NEAREST + RING * Math.floor(trial / DIRECTIONS);
  return {
    left: Math.round(left + (Math.sin(angle) / toEdge) * (reach + width / 2) - width / 2),
    top: Math.round(top - (Math.cos(angle) / toEdge) * (reach + height / 2) - height / 2),
    width,
    height,
  };
}

/** @param {Box} box @param {Pixel} spot */
function covers(box, { left, top }) {
  return left > box.left && left < box.left + box.width && top > box.top && top < box.top + box.height;
}

/** @param {Box} a @param {Box} b */
function touch(a, b) {
  return (
    a.left < b.left + b.width + GAP &&
    b.left < a.left + a.width + GAP &&
    a.top < b.top + b.height + GAP &&
    b.top < a.top + a.height + GAP
  );
}
