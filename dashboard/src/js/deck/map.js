/** @import { Plan, Profile } from "../types.js" */
/** @import { Box, Deck, Pixel, Projection } from "./deck.js" */
/** @import { Sensor } from "./standing.js" */
import { html, nothing, svg } from "lit-html";
import { choices, choose } from "../choices.js";
import { number, quantity, words } from "../format.js";
import { labelOf, titleOf } from "../labels.js";
import { fetched } from "../station/api.js";
import { percentUsed } from "../views/criteria.js";
import { deckFigure, leader, placedAt, profileLine, sized } from "./figure.js";
import { extremes, project } from "./geometry.js";
import { gravestFirst } from "./standing.js";
import { nameWidth, placeTags } from "./tags.js";

/** With more sensors than this, labels are left to the panel beside the map, and the deck may be stretched. */
const FEW = 10;
const MOST_STRETCH = 2.5;
const LONGEST_LABEL = 24;
const SIGN_PIXELS = 17;
const FIGURE_PIXELS = 44;
const MOST_UNPLACED = 40;
const ORIGIN = { x: 0, y: 0 };

/** Each has a shape of its own, so that it can be told without colour. */
const LOOKS = {
  sound: { words: "Sound", tone: "", sign: svg`<circle r="4" />` },
  near: { words: "Near its limit", tone: "warning", sign: svg`<path d="M0-7 7 6H-7z" />` },
  beyond: { words: "Beyond", tone: "danger", sign: svg`<path d="M-3-7h6l4 4v6L3 7h-6l-4-4v-6z" />` },
  faulty: { words: "Fault", tone: "warning", sign: svg`<path class="open" d="M-5-5 5 5M-5 5 5-5" />` },
  dropped: { words: "Dropped", tone: "", sign: svg`<path class="open" d="M-6 0H6" />` },
  unzeroed: { words: "Not zeroed", tone: "", sign: svg`<circle class="open" r="4.5" />` },
};

/** @type {{key: string, boxes: Map<string, Box | null>}} */
let laidOut = { key: "", boxes: new Map() };

/** @type {ReturnType<typeof fetched<{image: string | null}>>} */
const drawing = fetched();

/** The deck's drawing as a data address, once it has been fetched. @param {Deck} deck */
export function drawingOf(deck) {
  return deck.drawing && drawing("plan/drawing", deck.drawing.checksum).value?.image;
}

/**
 * @param {Plan} plan @param {Deck} deck
 * @param {Sensor[]} sensors those to show @param {{sensor: Sensor, profile?: Profile}} chosen
 * @param {(projection: Projection, tags: Box[]) => unknown} others what else stands on the deck
 */
export function liveMap(plan, deck, sensors, chosen, others) {
  const image = drawingOf(deck);
  const places = new Map(deck.places.map((place) => [place.channel, place]));
  const placed = sensors.filter(({ channel }) => places.has(channel.name));
  const unplaced = sensors.filter(({ channel }) => !places.has(channel.name)).toSorted(gravestFirst);
  const crowded = placed.length > FEW;
  const draw = (/** @type {number} */ width, /** @type {number} */ height) => {
    const projection = project(extremes(deck), width, height, crowded ? MOST_STRETCH : 1);
    const pointOf = (/** @type {Sensor} */ { channel }) => projection.toScreen(places.get(channel.name) ?? ORIGIN);
    const labelled = !crowded && !projection.turned;
    const boxes = layOut(plan, placed, pointOf, projection, labelled);
    const lines = plan.profiles.map((profile) => {
      const points = profile.channels.flatMap((name) => places.get(name) ?? []);
      return profileLine(points, projection, profile === chosen.profile);
    });
    const marks = placed
      .toSorted((a, b) => gravestFirst(b, a))
      .map((sensor) => {
        const box = boxes.get(sensor.channel.name);
        return box
          ? leader(pointOf(sensor), box, sensor === chosen.sensor ? "chosen" : "")
          : bareSign(sensor, pointOf(sensor));
      });
    return html`${deckFigure(deck, image, projection, [lines, marks])}
    ${others(
      projection,
      [...boxes.values()].flatMap((box) => box ?? []),
    )}
    ${placed.map((sensor) => {
      const box = boxes.get(sensor.channel.name);
      return box ? tag(plan, sensor, sensor === chosen.sensor, labelled, placedAt(box)) : nothing;
    })}`;
  };
  return html`<div class="deck-map ${crowded ? "crowded" : ""}">${sized(draw)}</div>
    ${
      unplaced.length
        ? html`<div class="deck-tray">
            <span class="soft">Not placed</span>
            ${unplaced.slice(0, MOST_UNPLACED).map((sensor) => tag(plan, sensor, sensor === chosen.sensor, false, ""))}
            ${unplaced.length > MOST_UNPLACED ? html`<span class="soft">and ${unplaced.length - MOST_UNPLACED} more</span>` : nothing}
          </div>`
        : nothing
    }
    ${key(deck, crowded)}`;
}

/**
 * Tags stay where they are while only readings change. Only if some find no room do the gravest go first.
 *
 * @param {Plan} plan @param {Sensor[]} sensors @param {(sensor: Sensor) => Pixel} pointOf
 * @param {Projection} projection @param {boolean} labelled
 */
function layOut(plan, sensors, pointOf, projection, labelled) {
  const wanted = (/** @type {Sensor} */ sensor) => {
    const { name } = sensor.channel;
    const label = labelled ? labelOf(plan, name) : "";
    const { standing, word, criteria, indicators } = sensor;
    const hasFigure = word || choices.mapReadings || criteria.length + indicators.length > 0;
    const beside = (standing === "sound" ? 0 : SIGN_PIXELS) + (hasFigure ? FIGURE_PIXELS : 0);
    const width = Math.ceil(14 + Math.max(beside + nameWidth(name), 6.2 * Math.min(label.length, LONGEST_LABEL)));
    return { ...pointOf(sensor), width, height: label ? 40 : 24 };
  };
  const isShort = [...laidOut.boxes.values()].includes(null);
  const keyOf = (/** @type {boolean} */ short) =>
    JSON.stringify([
      projection.width,
      projection.height,
      sensors.map((each) => [each.channel.name, wanted(each), short && each.standing]),
    ]);
  if (keyOf(isShort) !== laidOut.key) {
    const boxesOf = (/** @type {Sensor[]} */ order) =>
      new Map(
        placeTags(order.map(wanted), projection, sensors.length > FEW).map((box, i) => [order[i].channel.name, box]),
      );
    const inOrder = boxesOf(sensors);
    const boxes = [...inOrder.values()].includes(null) ? boxesOf(sensors.toSorted(gravestFirst)) : inOrder;
    laidOut = { key: keyOf([...boxes.values()].includes(null)), boxes };
  }
  return laidOut.boxes;
}

/** @param {Plan} plan @param {Sensor} sensor @param {boolean} isChosen @param {boolean} labelled @param {string} style */
function tag(plan, sensor, isChosen, labelled, style) {
  const { channel, standing, word, used } = sensor;
  const percent = used === null ? "" : `${percentUsed({ utilisation: used })}\u00a0%`;
  const figure = word || (choices.mapReadings ? number(channel.value, 3) : percent);
  const label = labelled ? labelOf(plan, channel.name) : "";
  return html`<button
    class="deck-tag ${standing} ${LOOKS[standing].tone}"
    data-channel=${channel.name}
    aria-pressed=${isChosen}
    aria-label="${titleOf(plan, channel.name)}: ${inWords(sensor)}${percent && `, ${percent} of its limit`}"
    title=${titleOf(plan, channel.name)}
    .style=${`${style}; --used: ${Math.round(100 * Math.min(1, Math.max(0, used ?? 0)))}%`}
    @click=${() => choose({ channel: channel.name })}
  >
    ${standing === "sound" ? nothing : sign(standing)}<span>${channel.name}</span>${figure ? html`<b>${figure}</b>` : nothing}${label ? html`<small>${label}</small>` : nothing}
  </button>`;
}

/** The sensor's reading, or why there is none to trust. @param {Sensor} sensor */
export function inWords({ channel, standing, word }) {
  const reading = quantity(channel.value, channel.unit);
  const fault = channel.status === "ok" ? "to be checked" : words(channel.status).toLowerCase();
  return {
    sound: reading,
    near: `${reading}, near its limit`,
    beyond: word ? "limit exceeded" : `${reading}, beyond its limit`,
    faulty: channel.value === null && channel.status === "ok" ? "no reading" : fault,
    dropped: "dropped",
    unzeroed: "not zeroed",
  }[standing];
}

/** @param {Sensor["standing"]} standing */
function sign(standing) {
  return html`<svg class="deck-sign" viewBox="-8 -8 16 16" aria-hidden="true">${LOOKS[standing].sign}</svg>`;
}

/** For a sensor whose tag has no room. @param {Sensor} sensor @param {Pixel} point */
function bareSign({ channel, standing }, { left, top }) {
  return svg`<g class="deck-sign bare ${LOOKS[standing].tone}" transform="translate(${left} ${top})"
    @click=${() => choose({ channel: channel.name })}><title>${channel.name}</title>${LOOKS[standing].sign}</g>`;
}

/** @param {Deck} deck @param {boolean} stretched */
function key({ supports, patches, paths }, stretched) {
  const standings = /** @type {Sensor["standing"][]} */ (Object.keys(LOOKS));
  return html`<div class="plot-key deck-key">
    ${standings.map((standing) => html`<span>${sign(standing)}${LOOKS[standing].words}</span>`)}
    ${supports.length ? html`<span><i class="support"></i>Support</span>` : nothing}
    ${patches.length || paths.length ? html`<span><i class="patch"></i>Load</span>` : nothing}
    ${stretched ? html`<span>Stretched to fit</span>` : nothing}
  </div>`;
}
