/** @import { Scene } from "../types.js" */
/** @import { Sensor } from "../deck/standing.js" */
import { html, nothing } from "lit-html";
import { choices, choose } from "../choices.js";
import { inWords, liveMap } from "../deck/map.js";
import { gravestFirst, sensorsOf } from "../deck/standing.js";
import { number, quantity, words } from "../format.js";
import { titleOf } from "../labels.js";
import { pins } from "../observations/pins.js";
import { observationsOf } from "../observations/sealed.js";
import { channelAgainstTime } from "../plots/loading.js";
import { plot } from "../plots/plot.js";
import { againstLimit, isJudged, nearestFirst, toneOf } from "./criteria.js";
import { showObservation } from "./observations.js";
import { panel, picker, switcher } from "./parts.js";
import { chosenProfile, profilePanel } from "./structure.js";

const ALL = "All sensors";
const FEW = 12;
const MOST_LIMITS = 3;

/** The sensors in the place where they are, with the trace of one and a profile. @param {Scene} scene */
export function deckTab(scene) {
  const { plan, state } = scene;
  const { deck } = plan;
  if (!deck) {
    return nothing;
  }
  const all = sensorsOf(plan, state);
  const kinds = [ALL, ...new Set(all.map(({ channel }) => words(channel.kind)))];
  const kind = kinds.find((each) => each === choices.mapKind) ?? ALL;
  // No filter hides trouble.
  const shown = all.filter(
    ({ channel, standing }) =>
      [ALL, words(channel.kind)].includes(kind) || ["near", "faulty", "beyond"].includes(standing),
  );
  const sensor = all.find(({ channel }) => channel.name === choices.channel) ?? firstToLookAt(scene, all);
  /** @type {[boolean, string][]} */
  const figures = [
    [false, "Use of limit"],
    [true, "Reading"],
  ];
  const tools = html`${all.length > FEW ? picker("Sensors shown", kinds, kind, (mapKind) => choose({ mapKind })) : nothing}
  ${switcher("Figure on each sensor", figures, choices.mapReadings, (mapReadings) => choose({ mapReadings }))}`;
  const map = liveMap(plan, deck, shown, { sensor, profile: chosenProfile(scene) }, (projection, tags) =>
    pins(observationsOf(state), projection, 0, showObservation, tags),
  );
  return html`<div class="board deck">
    ${panel("Deck", map, { tools, tall: true })} ${sensorPanel(scene, sensor)} ${profilePanel(scene)}
  </div>`;
}

/** @param {Scene} scene @param {Sensor[]} sensors */
function firstToLookAt({ plan }, sensors) {
  const [gravest] = sensors.toSorted(gravestFirst);
  const usual = sensors.find(({ channel }) => channel.name === plan.deflection);
  return usual && usual.standing === gravest.standing ? usual : gravest;
}

/** @param {Scene} scene @param {Sensor} sensor */
function sensorPanel(scene, sensor) {
  const { channel, criteria, indicators } = sensor;
  const limits = [
    ...nearestFirst(criteria, 0.05).map(
      (each) =>
        html`<li class=${toneOf(each)}>
          <span>${words(each.kind)}</span>${isJudged(each) ? againstLimit(each) : words(each.status)}
        </li>`,
    ),
    ...indicators.map(
      ({ section, value, top, unit }) =>
        html`<li><span>Indicator of ${section}</span>${number(value)} of ${quantity(top, unit)}</li>`,
    ),
  ];
  const body = html`<ul class="deck-limits">
      ${limits.slice(0, MOST_LIMITS)}
      ${limits.length > MOST_LIMITS ? html`<li class="soft">and ${limits.length - MOST_LIMITS} more</li>` : nothing}
    </ul>
    ${plot(channelAgainstTime(scene, channel, choices.windowMinutes * 60_000))}`;
  return panel(titleOf(scene.plan, channel.name), body, { tools: html`<b id="deck-reading">${inWords(sensor)}</b>` });
}
