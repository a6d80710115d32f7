/** @import { Scene } from "../types.js" */
/** @import { Projection } from "../deck/deck.js" */
/** @import { Observation } from "../observations/observations.js" */
import { html, nothing } from "lit-html";
import { choices, choose, kept } from "../choices.js";
import { age, clock, day, quantity, zone } from "../format.js";
import { titleOf } from "../labels.js";
import { pins, placeMap } from "../observations/pins.js";
import { observationsOf, photoOf } from "../observations/sealed.js";
import { glyph } from "./icons.js";
import { mayObserve, observe, observeButton, placeInWords } from "./observe.js";
import { panel, problem, scrolling } from "./parts.js";

/** The recording, and how many of its observations this browser has been shown. */
const noticed = kept("localStorage", "noticed");

/** Those that have come since the viewer last answered the bar. @param {Scene} scene */
export function newObservations({ state }) {
  const [recording, count] = noticed.get().split(" ");
  const from = recording === state.receipt?.recording ? Number(count) : 0;
  return state.replay || !state.receipt ? [] : observationsOf(state).slice(from);
}

/** @param {number} observation its number; 0 follows the latest */
export function showObservation(observation) {
  choose({ tab: "Observations", observation });
  requestAnimationFrame(() => document.querySelector(".observation")?.scrollIntoView({ block: "nearest" }));
}

/** Stays in sight in every view until it is answered. It makes no sound, since it is no alarm. @param {Scene} scene */
export function observationBar(scene) {
  const fresh = newObservations(scene);
  const latest = fresh.at(-1);
  if (!latest) {
    return nothing;
  }
  const answer = () => noticed.set(`${scene.state.receipt?.recording} ${latest.number}`);
  const show = () => {
    answer();
    showObservation(0);
  };
  return html`<section id="new-observation" class="notice" aria-label="New observation">
    ${glyph(latest.photo ? "camera" : "eye")}
    <p role="status">
      <b>Observation ${latest.number}${fresh.length > 1 ? ` and ${fresh.length - 1} more` : ""}:</b> ${latest.text}
      <span class="soft">· ${loadInWords(scene, latest)} · ${latest.by}</span>
    </p>
    <button id="show-observation" @click=${show}>Show</button>
    <button class="quiet" aria-label="Dismiss" @click=${answer}>×</button>
  </section>`;
}

/** The pins, the list, and one observation with its photo. @param {Scene} scene */
export function observationsTab(scene) {
  const all = observationsOf(scene.state);
  const chosen = all.find(({ number }) => number === choices.observation) ?? all.at(-1);
  // With the latest chosen, the view goes on to each new one.
  const pick = (/** @type {number} */ number) => showObservation(number === all.at(-1)?.number ? 0 : number);
  const { deck } = scene.plan;
  const places = all.flatMap(({ at }) => at ?? []);
  const above = (/** @type {Projection} */ projection) => pins(all, projection, chosen?.number ?? 0, pick);
  const open = mayObserve(scene);
  const list = all.length
    ? html`<ol id="observations">
        ${all.toReversed().map((seen) => row(scene, seen, seen === chosen, pick))}
      </ol>`
    : html`<p class="soft">
        None so far. ${open ? "Add what you see, before, under and after the load. A finished test takes no more." : ""}
        ${open && scene.session.role === "OPERATOR" ? "For a phone, issue a crew link under Supervisors." : ""}
      </p>`;
  const tools = scene.session.role === "CREW" ? nothing : observeButton(scene, "solid");
  return html`<div class="board observations">
    ${panel("Observations", scrolling("Observations, the latest first", list), { tools })}
    ${deck ? panel(open ? "Deck: tap a place to add one" : "Deck", placeMap(deck, places, open ? observe : null, above)) : nothing}
    ${chosen ? panel(`Observation ${chosen.number}`, whole(scene, chosen)) : nothing}
  </div>`;
}

/** @param {Scene} scene @param {Observation} seen @param {boolean} isChosen @param {(number: number) => void} pick */
function row(scene, seen, isChosen, pick) {
  return html`<li>
    <button data-observation=${seen.number} aria-pressed=${isChosen} @click=${() => pick(seen.number)}>
      <b class="numbered">${seen.number}</b>
      <span>
        <span class="said">${seen.text}</span>
        <span class="soft">${clock(seen.time)} · ${loadInWords(scene, seen)} · ${seen.by}</span>
      </span>
      ${seen.photo ? glyph("camera") : nothing}
    </button>
  </li>`;
}

/** @param {Scene} scene @param {Observation} seen */
function loadInWords({ state }, { load, peak, late }) {
  if (load === null) {
    return "load not known";
  }
  // An unloaded cell's noise would show as 0.03127 kN.
  const scale = 10 ** Math.max(0, 3 - Math.floor(Math.log10(Math.max(peak, ...state.load.planned, 1e-9))));
  return quantity(Math.round(load * scale) / scale, state.load.unit) + (late ? " on arrival" : "");
}

/** @param {Scene} scene @param {Observation} seen */
function whole(scene, seen) {
  const { plan, state } = scene;
  const place = [
    seen.channel && titleOf(plan, seen.channel),
    seen.at && plan.deck && placeInWords(seen.at, plan.deck.unit),
  ].filter(Boolean);
  const wasHigher = seen.peak > (seen.load ?? 0) + 0.05 * Math.max(...state.load.planned);
  return html`<div class="observation">
    <p class="said">${seen.text}</p>
    <p class="soft">
      <b>${loadInWords(scene, seen)}</b>${wasHigher ? `, after up to ${quantity(seen.peak, state.load.unit)}` : ""} ·
      ${day(seen.time)} ${clock(seen.time)} ${zone(seen.time)} · ${seen.by}${place.map((part) => ` · ${part}`)}
    </p>
    ${
      seen.late
        ? html`<p class="caution warning">
            It took ${age(seen.waitedSeconds)} to reach the station. The load may have been another when it was seen.
          </p>`
        : nothing
    }
    ${seen.photo ? photo(seen) : nothing}
  </div>`;
}

/** @param {Observation} seen */
function photo(seen) {
  const { address, error } = photoOf(seen);
  return address
    ? html`<a class="photo" href=${address} target="_blank" title="Open the photo at full size">
        <img src=${address} alt="The photo of observation ${seen.number}" />
      </a>`
    : html`<div class="photo">${error ? problem(error) : html`<p class="soft">Fetching the photo…</p>`}</div>`;
}
