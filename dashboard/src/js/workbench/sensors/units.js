/** @import { Unit } from "./types.js" */
import { redraw } from "../../redraw.js";
import { request } from "../../station/api.js";
import { refreshed } from "../ask.js";

/** @type {Map<string, Unit | null | undefined>} */
const known = new Map([["", null]]);
/** @type {Map<string, Promise<unknown>>} */
const asked = new Map();
/** @type {ReturnType<typeof refreshed<{kinds: {kind: string, units: string[]}[], tolerance: number}>>} */
const kinds = refreshed();

/** Only the station knows every spelling of a unit. @param {string} spelling */
export function learnUnit(spelling) {
  if (!known.has(spelling) && !asked.has(spelling)) {
    const answer = request(`unit?spelling=${encodeURIComponent(spelling.slice(0, 128))}`).then(
      (unit) => (known.set(spelling, unit), redraw()),
      () => asked.delete(spelling),
    );
    asked.set(spelling, answer);
  }
  return asked.get(spelling);
}

/** Null if it is no unit, and undefined until the station has said. @param {string} spelling */
export function units(spelling) {
  learnUnit(String(spelling));
  return known.get(String(spelling));
}

/** What a sensor can measure, and the tolerance of a check. */
export function sensorKinds() {
  return kinds("sensor-kinds", null).value;
}
