/** @import { Form } from "./form.js" */

export const LOAD_UNITS = ["kN", "MN", "tf", "kip", "lbf", "kN/m", "kip/ft", "kPa", "psf"];
export const EFFECT_UNITS = ["kNm", "kN", "MNm", "kip-ft", "kip-in", "kip", "kN/m", "kPa", "psf"];
export const INDICATOR_UNITS = ["microstrain", "mm", "in", "mrad"];

const METRIC = { span: "m", size: "mm", area: "mm2", stress: "MPa", modulus: "GPa" };
const CUSTOMARY = { span: "ft", size: "in", area: "in2", stress: "ksi", modulus: "ksi" };

/** @typedef {ReturnType<typeof usualUnits>} Units */

/** The units that fields for sizes offer, which follow the unit of the plan's load. @param {Pick<Form, "at">} plan */
export function usualUnits(plan) {
  const units = /kip|lb|psf|psi|ks[if]|[kp]lf/i.test(plan.at(["load", "unit"])) ? CUSTOMARY : METRIC;
  return {
    span: { unit: units.span, stated: true, small: true },
    size: { unit: units.size, stated: true, small: units === CUSTOMARY },
    area: { unit: units.area, stated: true, small: units === CUSTOMARY },
    stress: { unit: units.stress, stated: true, small: true },
    modulus: { unit: units.modulus, stated: true },
  };
}

/** A value in the unit of its block. No gauge reads a thousand of a length. @param {unknown} unit */
export function inUnit(unit) {
  return { unit: String(unit ?? ""), small: ["mm", "cm", "m", "in", "ft", "MN", "MNm"].includes(String(unit)) };
}

export const FACTOR = { small: true };
export const PERCENT = { unit: "%", stated: true, small: true };

/** @param {string} unit */
export function time(unit) {
  return { unit, stated: true };
}
