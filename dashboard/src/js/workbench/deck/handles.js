/** @import { Deck, Point, Projection } from "../../deck/deck.js" */
/** @import { Editor } from "./editor.js" */
import { boundsOf, roundStep } from "../../deck/geometry.js";
import { pair, rounded, setting } from "./editor.js";

const GRID_PIXELS = 3;
const ALIGN_PIXELS = 6;

export const PATH_ENDS = /** @type {const} */ (["from", "to"]);

/**
 * A point that can be moved.
 *
 * @typedef {object} Handle
 * @property {string} id
 * @property {string} name for those who cannot see it
 * @property {string} text what stands on it
 * @property {Point} at
 * @property {(to: Point) => unknown} save
 * @property {boolean} [free] whether it stays just where it is put
 */

/** The deck with the points that have just been moved. @param {Editor} editor @param {Deck} deck @returns {Deck} */
export function withMoves({ moved }, deck) {
  const at = (/** @type {string} */ id, /** @type {Point} */ saved) => moved.get(id) ?? saved;
  const places = new Map(deck.places.map((place) => [place.channel, place]));
  for (const [id, point] of moved) {
    if (id.startsWith(SENSOR)) {
      places.set(id.slice(SENSOR.length), { ...point, channel: id.slice(SENSOR.length) });
    }
  }
  return {
    ...deck,
    outline: deck.outline.map((corner, i) => at(`corner ${i}`, corner)),
    supports: deck.supports.map((each, i) => ({
      ...each,
      from: at(`support ${i} at`, at(`support ${i} from`, each.from)),
      to: at(`support ${i} at`, at(`support ${i} to`, each.to)),
    })),
    patches: deck.patches.map((each, i) => ({ ...each, centre: at(`patch ${i}`, each.centre) })),
    paths: deck.paths.map((each, i) => ({
      ...each,
      from: at(`path ${i} from`, each.from),
      to: at(`path ${i} to`, each.to),
    })),
    places: [...places.values()],
  };
}

const SENSOR = "sensor ";

/** @param {Editor} editor @param {string} name @param {Point} at @returns {Handle} */
export function sensorHandle(editor, name, at) {
  return { id: SENSOR + name, name, text: name, at, save: (to) => editor.edit(() => editor.placing(name, to)) };
}

/** Those of the section that is open, besides the sensors'. @param {Editor} editor @param {Deck} deck @returns {Handle[]} */
export function handlesOf(editor, deck) {
  const saving = (/** @type {(string | number)[]} */ path) => (/** @type {Point} */ to) =>
    editor.edit([setting(path, pair(to))]);
  /** @type {Record<string, () => Handle[]>} */
  const bySection = {
    Outline: () =>
      (editor.plan.at(["deck", "outline"]) ? deck.outline : []).map((at, i) => ({
        id: `corner ${i}`,
        name: `Corner ${i + 1}`,
        text: `${i + 1}`,
        at,
        save: saving(["outline", i]),
      })),
    Supports: () =>
      deck.supports.flatMap((support, i) =>
        endsOf(editor, i).map((end) => ({
          id: `support ${i} ${end}`,
          name: `Support ${i + 1} ${end}`,
          text: `${i + 1}`,
          at: end === "to" ? support.to : support.from,
          save: saving(["supports", i, end]),
        })),
      ),
    Loads: () => [
      ...deck.patches.map(({ centre }, i) => ({
        id: `patch ${i}`,
        name: `Load ${i + 1}`,
        text: `${i + 1}`,
        at: centre,
        save: saving(["patches", i, "at"]),
      })),
      ...deck.paths.flatMap((path, i) =>
        PATH_ENDS.map((end) => ({
          id: `path ${i} ${end}`,
          name: `Path ${i + 1} ${end}`,
          text: `P${i + 1}`,
          at: path[end],
          save: saving(["paths", i, end]),
        })),
      ),
    ],
    Drawing: () => (deck.drawing ? markHandles(editor, deck.drawing) : []),
  };
  return bySection[editor.section]?.() ?? [];
}

/** The keys of a support's points. @param {Editor} editor @param {number} index */
export function endsOf({ plan }, index) {
  return plan.at(["deck", "supports", index, "at"]) ? ["at"] : ["from", "to"];
}

/** @param {Editor} editor @param {NonNullable<Deck["drawing"]>} drawing @returns {Handle[]} */
function markHandles(editor, { corner, width, height }) {
  const marks = (editor.marks ??= [0.2, 0.8].map((x) => ({ x, y: 0.25 })));
  return marks.map(({ x, y }, i) => ({
    id: `mark ${i}`,
    name: `Mark ${"AB"[i]}`,
    text: "AB"[i],
    at: editor.moved.get(`mark ${i}`) ?? { x: corner.x + x * width, y: corner.y + y * height },
    free: true,
    save(to) {
      marks[i] = { x: (to.x - corner.x) / width, y: (to.y - corner.y) / height };
      editor.moved.delete(`mark ${i}`);
    },
  }));
}

/** The step of the grid that a point falls on. @param {Projection} projection */
export function gridStep({ scale }) {
  return roundStep(GRID_PIXELS / scale.x);
}

/**
 * In line with a nearby point or the middle of the deck, or else on the grid, so that a row of gauges is a true row.
 *
 * @param {Point} point @param {Deck} saved @param {Projection} projection @returns {Point}
 */
export function snapped(point, saved, projection) {
  const guides = [
    ...saved.places,
    ...saved.outline,
    ...saved.patches.map(({ centre }) => centre),
    ...(saved.outline.length ? [boundsOf(saved.outline).middle] : []),
  ];
  const [x, y] = /** @type {const} */ (["x", "y"]).map((axis) => {
    const off = (/** @type {Point} */ guide) => Math.abs(guide[axis] - point[axis]) * projection.scale[axis];
    const [guide] = guides.filter((each) => off(each) <= ALIGN_PIXELS).sort((a, b) => off(a) - off(b));
    const step = gridStep(projection);
    return rounded(guide ? guide[axis] : Math.round(point[axis] / step) * step);
  });
  return { x, y };
}
