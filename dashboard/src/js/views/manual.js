/** @import { Channel, Scene } from "../types.js" */
import { html } from "lit-html";
import { messageOf } from "../station/api.js";
import { readGauge, readLoad } from "../typed.js";

/** The channels that a person reads. @param {Pick<Scene, "plan" | "state">} scene */
export function manualChannels({ plan, state }) {
  const names = new Set(plan.channels.filter(({ manual }) => manual).map(({ name }) => name));
  return state.channels.filter(({ name, health }) => names.has(name) && health !== "DROPPED");
}

/** @param {Channel} channel */
export function isLoad({ kind }) {
  return kind === "load";
}

/** A channel may be called "by" or "reason", as the other fields are. @param {string} channel */
export function fieldOf(channel) {
  return `value:${channel}`;
}

/** @param {Channel} channel @param {{caption?: string, value?: number, due?: boolean}} [options] */
export function valueField({ name, kind, unit }, { caption = name, value, due } = {}) {
  // A phone's number pad has no minus, which a strain often needs.
  return html`<label class="value ${due ? "due" : ""}">
    <span>${caption} <span class="soft">${unit}</span></span>
    <input
      name=${fieldOf(name)}
      value=${value ?? ""}
      inputmode=${kind === "strain" ? "text" : "decimal"}
      autocomplete="off"
    />
  </label>`;
}

/**
 * The values of the fields that are filled in, by channel. Throws if one cannot be read.
 *
 * @param {Channel[]} channels @param {(name: string) => string} field @param {Scene} scene
 * @returns {Record<string, number>}
 */
export function readValues(channels, field, { state: { load } }) {
  const read = (/** @type {Channel} */ channel) => {
    const text = field(fieldOf(channel.name));
    try {
      return isLoad(channel) ? readLoad(text, channel.unit, load.planned[0] ?? 0) : readGauge(text, channel.unit);
    } catch (fault) {
      throw new Error(`${channel.name}: ${messageOf(fault)}`, { cause: fault });
    }
  };
  return Object.fromEntries(channels.filter(({ name }) => field(fieldOf(name))).map((each) => [each.name, read(each)]));
}

/** Typed values with all their digits. @param {Record<string, number>} values @param {Scene} scene */
export function valueWords(values, { state }) {
  const unitOf = (/** @type {string} */ name) => state.channels.find((each) => each.name === name)?.unit ?? "";
  return Object.entries(values)
    .map(([name, value]) => `${name}\u00a0${value}\u00a0${unitOf(name)}`)
    .join(", ");
}
