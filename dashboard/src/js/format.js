/** @import { Bound, Maybe, Trust } from "./types.js" */

export const UNKNOWN = "–";

/** @param {number} value @param {number} decimals */
export function fixed(value, decimals) {
  return value
    .toFixed(decimals)
    .replace(/^-(?=[0.]*$)/, "")
    .replace("-", "−");
}

/** The decimals that give a value of this size so many significant digits. @param {number} size */
export function decimalsFor(size, digits = 4) {
  return size === 0 ? 0 : Math.min(8, Math.max(0, digits - 1 - Math.floor(Math.log10(Math.abs(size)))));
}

/** @param {Maybe} value */
export function number(value, digits = 4) {
  return value === null ? UNKNOWN : fixed(value, decimalsFor(value, digits)).replace(/(\.\d*[1-9])0+$|\.0+$/, "$1");
}

/** @param {Maybe} value @param {string} unit */
export function quantity(value, unit) {
  return `${number(value)}\u00a0${unit}`;
}

/** Rounded down, so that 3.988 never reads 4.0. @param {Maybe} value @param {Bound} [bound] */
export function beta(value, bound = "NONE") {
  const relation = { NONE: "", AT_LEAST: "≥\u00a0", AT_MOST: "≤\u00a0" }[bound];
  // The nudge keeps a target of 3.8, stored as 3.7999…, from reading 3.79.
  return value === null ? UNKNOWN : relation + fixed(Math.floor(value * 100 + 1e-10) / 100, 2);
}

/** A probability of failure, rounded up. @param {number} probability */
export function risk(probability) {
  if (probability < 1e-5) {
    return "below 0.001\u00a0%";
  }
  const scale = 10 ** decimalsFor(100 * probability, 2);
  return `${number(Math.ceil(100 * probability * scale - 1e-9) / scale)}\u00a0%`;
}

/** @param {Pick<Trust, "riskTaken" | "riskKnownFrom">} trust @param {string} unit of the load */
export function riskTaken({ riskTaken: taken, riskKnownFrom: from }, unit) {
  if (taken === null) {
    return "Not known yet: there is neither a prior nor a trusted step to work it out from.";
  }
  const chance = `chance that the loading would break the structure was ${risk(taken)}.`;
  return from
    ? `From ${quantity(from, unit)} on, the ${chance} The risk below that load is not known.`
    : `The ${chance}`;
}

/** "+4 %" for a reading that is larger than expected, whatever their sign. @param {number} measured @param {number} expected */
export function deviation(measured, expected) {
  const percent = Math.round(100 * (measured / expected - 1));
  return Number.isFinite(percent) ? `${percent > 0 ? "+" : ""}${fixed(percent, 0)}\u00a0%` : UNKNOWN;
}

/** "1:05", or "23:59:07". @param {number} seconds */
export function countdown(seconds) {
  const whole = seconds > 0 ? Math.max(1, Math.round(seconds)) : 0;
  const minutes = Math.floor(whole / 60);
  return whole < 3600
    ? `${minutes}:${two(whole % 60)}`
    : `${Math.floor(minutes / 60)}:${two(minutes % 60)}:${two(whole % 60)}`;
}

/** @param {Maybe} seconds */
export function age(seconds) {
  if (seconds === null) {
    return UNKNOWN;
  }
  if (seconds < 120) {
    return `${fixed(seconds, seconds < 2 ? 1 : 0)}\u00a0s`;
  }
  return seconds < 7200 ? `${Math.floor(seconds / 60)}\u00a0min` : `${Math.floor(seconds / 3600)}\u00a0h`;
}

/** The time of day in the viewer's zone. @param {string | number} time */
export function clock(time) {
  const date = new Date(time);
  return [date.getHours(), date.getMinutes(), date.getSeconds()].map(two).join(":");
}

/** @param {string | number} time */
export function day(time) {
  const date = new Date(time);
  return `${date.getFullYear()}-${two(date.getMonth() + 1)}-${two(date.getDate())}`;
}

/** The viewer's zone, such as "UTC+2". @param {string | number} time */
export function zone(time) {
  const east = -new Date(time).getTimezoneOffset();
  const minutes = Math.abs(east) % 60;
  const hours = Math.floor(Math.abs(east) / 60);
  return east === 0 ? "UTC" : `UTC${east > 0 ? "+" : "−"}${hours}${minutes ? `:${two(minutes)}` : ""}`;
}

/** "NOT_JUDGED" and "out-of-range" as words. @param {string} name */
export function words(name) {
  const text = name.toLowerCase().replace(/[_-]/g, " ");
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** @param {number} value */
function two(value) {
  return String(value).padStart(2, "0");
}
