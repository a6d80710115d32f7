/** @import { Box, Deck, Pixel, Point, Projection } from "./deck.js" */
import { html, nothing, render, svg } from "lit-html";
import { number } from "../format.js";
import { RULER, cornersOf, laneOf, roundStep } from "./geometry.js";
import { endOfLeader } from "./tags.js";

const TICK_PIXELS = 48;

/** Draws something that needs to know its room. @param {(width: number, height: number) => unknown} draw */
export function sized(draw) {
  return html`<proofload-sized .draw=${draw}></proofload-sized>`;
}

class Sized extends HTMLElement {
  /** @type {(width: number, height: number) => unknown} */
  #draw = () => nothing;
  #sizes = new ResizeObserver(() => this.#update());

  /** @param {(width: number, height: number) => unknown} draw */
  set draw(draw) {
    this.#draw = draw;
    this.#update();
  }

  connectedCallback() {
    this.#sizes.observe(this);
  }

  disconnectedCallback() {
    this.#sizes.disconnect();
  }

  #update() {
    if (this.clientWidth > 0 && this.clientHeight > 0) {
      render(this.#draw(this.clientWidth, this.clientHeight), this);
    }
  }
}

customElements.define("proofload-sized", Sized);

/**
 * The structure with its rulers, for the live map and the workbench alike.
 *
 * @param {Deck} deck
 * @param {string | null | undefined} image the drawing, as a data address
 * @param {Projection} projection
 * @param {unknown} above what is drawn on it, as SVG
 */
export function deckFigure(deck, image, projection, above) {
  const { outline, supports, patches, paths, drawing } = deck;
  return html`<svg class="deck-figure ${drawing ? "drawn" : ""}" aria-hidden="true">
    ${rulers(projection, deck.unit)} ${drawing && image ? picture(drawing, image, projection) : nothing}
    ${outline.length ? svg`<polygon class="outline" points=${path(outline, projection)} />` : nothing}
    ${paths.map((each) => lane(each, projection))} ${supports.map((each) => support(each, projection))}
    ${patches.map((each) => patch(each, projection))} ${above}
  </svg>`;
}

/** The dashed line through the gauges of a profile. @param {Point[]} points @param {Projection} projection @param {boolean} chosen */
export function profileLine(points, projection, chosen) {
  return svg`<polyline class="profile ${chosen ? "chosen" : ""}" points=${path(points, projection)} />`;
}

/** A sensor's point, and the line from there to its tag. @param {Pixel} point @param {Box} tag @param {string} look */
export function leader({ left, top }, tag, look) {
  const end = endOfLeader({ left, top }, tag);
  return svg`<g class="leader ${look}"><line x1=${left} y1=${top} x2=${end.left} y2=${end.top} /><circle cx=${left} cy=${top} r="4.5" /></g>`;
}

/** The style that puts an element in a box. @param {Box} box */
export function placedAt({ left, top, width, height }) {
  return `left: ${left}px; top: ${top}px; width: ${width}px; height: ${height}px`;
}

/** @param {Point[]} points @param {Projection} projection */
function path(points, { toScreen }) {
  return points
    .map(toScreen)
    .map(({ left, top }) => `${left.toFixed(1)},${top.toFixed(1)}`)
    .join(" ");
}

/** @param {NonNullable<Deck["drawing"]>} drawing @param {string} image @param {Projection} projection */
function picture({ corner, width, height }, image, { toScreen, scale, turned }) {
  const { left, top } = toScreen({ x: corner.x, y: corner.y + height });
  const placing = `translate(${left} ${top}) rotate(${turned ? 90 : 0})`;
  return svg`<image href=${image} width=${width * scale.x} height=${height * scale.y} preserveAspectRatio="none" transform=${placing} />`;
}

/** @param {Deck["supports"][number]} support @param {Projection} projection */
function support({ name, from, to }, projection) {
  const isColumn = from.x === to.x && from.y === to.y;
  const { left, top } = projection.toScreen(from);
  const title = svg`<title>${name || "Support"}</title>`;
  return isColumn
    ? svg`<rect class="column" x=${left - 8} y=${top - 8} width="16" height="16">${title}</rect>`
    : svg`<polyline class="support" points=${path([from, to], projection)}>${title}</polyline>`;
}

/** @param {Deck["patches"][number]} load @param {Projection} projection */
function patch(load, projection) {
  const [a, b, c, d] = cornersOf(load);
  return svg`<g class="patch">
    <title>${load.name || "Load"}</title>
    <polygon points=${path([a, b, c, d], projection)} /><polyline points=${path([a, c, b, d], projection)} />
  </g>`;
}

/** @param {Deck["paths"][number]} way @param {Projection} projection */
function lane(way, projection) {
  const { corners, arrow } = laneOf(way);
  return svg`<g class="patch lane">
    <title>${way.name || "Vehicle's path"}</title>
    <polygon points=${path(corners, projection)} /><polyline points=${path(arrow, projection)} />
  </g>`;
}

/** @param {Projection} projection @param {string} unit */
function rulers({ width, height, scale, turned, toDeck, toScreen }, unit) {
  const foot = height - RULER.height;
  const [first, last] = [toDeck({ left: RULER.width + 8, top: foot - 8 }), toDeck({ left: width - 12, top: 8 })];
  const ticks = (/** @type {"x" | "y"} */ axis) => {
    const step = roundStep(TICK_PIXELS / scale[axis]);
    const from = Math.ceil(Math.min(first[axis], last[axis]) / step);
    const count = Math.floor(Math.max(first[axis], last[axis]) / step) - from + 1;
    const values = Array.from({ length: Math.max(0, count) }, (_, i) => (from + i) * step);
    return values.map((value) => ({ text: number(value, 6), ...toScreen({ ...first, [axis]: value }) }));
  };
  return svg`<g class="rulers">
    ${ticks(turned ? "y" : "x").map(
      ({ left, text }) =>
        svg`<line x1=${left} x2=${left} y2=${foot} /><text x=${left} y=${height - 4} text-anchor="middle">${text}</text>`,
    )}
    ${ticks(turned ? "x" : "y").map(
      ({ top, text }) =>
        svg`<line x1=${RULER.width} x2=${width} y1=${top} y2=${top} /><text x=${RULER.width - 4} y=${top + 4} text-anchor="end">${text}</text>`,
    )}
    <text x="6" y=${height - 4}>${unit}</text>
  </g>`;
}
