/** @import { Box, Deck, Pixel, Point, Projection } from "../deck/deck.js" */
/** @import { Observation } from "./observations.js" */
import { html, nothing, svg } from "lit-html";
import { deckFigure, sized } from "../deck/figure.js";
import { boundsOf, extremes, project } from "../deck/geometry.js";
import { drawingOf } from "../deck/map.js";

/** Nearer than this, two pins would hide each other's numbers. */
const APART_PIXELS = 22;
const MOST_NAMED_SENSORS = 12;
const MOST_NUMBERS = 2;
/** From a pin's foot to the middle of its head. */
const HEAD_PIXELS = 27;
/** A deck this many times as long as it is wide runs down a phone's screen. */
const LONG = 2.5;

/**
 * A numbered pin for each place. A pin that stands for several observations gives the next of them at each click.
 *
 * @param {Observation[]} observations @param {Projection} projection
 * @param {number} chosen @param {(number: number) => void} onChoice
 * @param {Box[]} [tags] to keep clear of, by hanging below the place
 */
export function pins(observations, { toScreen }, chosen, onChoice, tags = []) {
  /** @type {(Pixel & {numbers: number[]})[]} */
  const groups = [];
  for (const { at, number } of observations.toReversed()) {
    if (at) {
      const point = toScreen(at);
      const near = groups.find(({ left, top }) => Math.hypot(left - point.left, top - point.top) < APART_PIXELS);
      (near ?? groups[groups.push({ ...point, numbers: [] }) - 1]).numbers.push(number);
    }
  }
  const isTaken = (/** @type {number} */ x, /** @type {number} */ y) =>
    tags.some(
      (tag) =>
        Math.abs(tag.left + tag.width / 2 - x) < (tag.width + APART_PIXELS) / 2 &&
        Math.abs(tag.top + tag.height / 2 - y) < (tag.height + APART_PIXELS) / 2,
    );
  return groups.map(({ left, top, numbers }) => {
    const lead = numbers.includes(chosen) ? chosen : numbers[0];
    return html`<button
      type="button"
      class="pin ${isTaken(left, top - HEAD_PIXELS) && !isTaken(left, top + HEAD_PIXELS) ? "hanging" : ""}"
      data-pin=${lead}
      aria-label="Observation ${numbers.toReversed().join(", ")}"
      aria-pressed=${lead === chosen}
      .style=${`left: ${left}px; top: ${top}px`}
      @click=${() => onChoice(numbers[(numbers.indexOf(chosen) + 1) % numbers.length])}
    >
      ${numbers.length > MOST_NUMBERS ? `${lead} +${numbers.length - 1}` : numbers.toReversed().join(", ")}
    </button>`;
  });
}

/**
 * The deck with its sensors as dots, on which a tap names a place.
 *
 * @param {Deck} deck
 * @param {Point[]} beyond further points that it must reach
 * @param {((at: Point) => void) | null} onTap
 * @param {(projection: Projection) => unknown} above
 */
export function placeMap(deck, beyond, onTap, above) {
  const image = drawingOf(deck);
  const draw = (/** @type {number} */ width, /** @type {number} */ height) => {
    const projection = project([...extremes(deck), ...beyond], width, height);
    const tap = (/** @type {MouseEvent} */ { clientX, clientY, currentTarget }) => {
      const box = /** @type {Element} */ (currentTarget).getBoundingClientRect();
      const { x, y } = projection.toDeck({ left: clientX - box.left, top: clientY - box.top });
      // No finger is finer than this.
      onTap?.({ x: Math.round(20 * x) / 20, y: Math.round(20 * y) / 20 });
    };
    const named = deck.places.length <= MOST_NAMED_SENSORS;
    /** @type {Pixel[]} */
    const names = [];
    const sensors = deck.places.map((place) => {
      const { left, top } = projection.toScreen(place);
      const isFree = (/** @type {number} */ y) =>
        !names.some((name) => Math.abs(name.left - left) < 40 && Math.abs(name.top - y) < 13);
      const y = named ? [top + 21, top - 13].find(isFree) : undefined;
      names.push({ left, top: y ?? -Infinity });
      return svg`<circle class="spot" cx=${left} cy=${top} r="3" />
        ${y ? svg`<text x=${left} y=${y} text-anchor="middle">${place.channel}</text>` : nothing}`;
    });
    return html`<div class="ground ${onTap ? "takes-taps" : ""}" @click=${tap}>
        ${deckFigure(deck, image, projection, sensors)}
      </div>
      ${above(projection)}`;
  };
  const { length, breadth } = boundsOf(extremes(deck));
  return html`<div class="deck-map place-map ${length > LONG * breadth ? "long" : ""}">${sized(draw)}</div>`;
}
