/** Turns what is typed in a field into what a plan says, and back. What could mean two things is refused. */
import { readGauge } from "../../typed.js";

/**
 * @typedef {object} Measure
 * @property {string} [unit] stands beside the field; any other may be typed after the number
 * @property {boolean} [stated] the file must state the unit, and does not take it from its block
 * @property {boolean} [small] the value is never in the thousands, so 1,250 has one meaning
 * @property {boolean} [fraction] shown as a percentage, though the file may have a fraction
 */

const COARSE_UNITS = ["m", "ft", "in", "MN"];
const NUMBER_AND_UNIT = /^([-−+]?(?:\d+(?:[.,]\d+)?|[.,]\d+))([eE][-+]?\d+)?\s*([^\d\s.,'].*)?$/;

/** @param {string} typed @param {Measure} measure @returns {string} */
export function toStored(typed, { unit = "", stated, small, fraction }) {
  const [, digits, exponent = "", ownUnit = ""] = typed.trim().match(NUMBER_AND_UNIT) ?? [];
  if (!digits) {
    throw new Error(`"${typed.trim()}" is not one number. Leave out any thousands mark.`);
  }
  const number = digits.replace(",", ".").replace("−", "-") + exponent;
  if (!exponent && (ownUnit && ownUnit !== unit ? !COARSE_UNITS.includes(ownUnit) : !small && !fraction)) {
    readGauge(digits, "");
  }
  if (fraction && !ownUnit && Number(number) > 0 && Number(number) < 1) {
    throw new Error(`"${digits}" could mean ${asPercent(number)} % or ${number} %. Type it with its % sign.`);
  }
  const written = ownUnit || (fraction ? "%" : stated ? unit : "");
  return written && (written !== unit || stated || fraction) ? `${number} ${written}` : number;
}

/** What the field shows, and the unit beside it. @param {string} stored @param {Measure} measure */
export function toShown(stored, { unit = "", stated, fraction }) {
  const [, digits, exponent = "", ownUnit = ""] = stored.match(NUMBER_AND_UNIT) ?? [];
  const number = digits?.replace(",", ".") + exponent;
  if (!digits) {
    return { text: stored, unit: fraction ? "%" : unit };
  }
  if (fraction && (!ownUnit || ownUnit === "%")) {
    const percent = ownUnit ? Number(number) : asPercent(number);
    return percent > 0 && percent < 1 ? { text: `${percent} %`, unit: "" } : { text: `${percent}`, unit: "%" };
  }
  const beside = ownUnit === unit || (!ownUnit && !stated);
  return beside ? { text: digits + exponent, unit } : { text: stored, unit: "" };
}

/**
 * A field keeps the unit that its values have in the file, so that 45 typed over "30 s" is not taken for minutes.
 *
 * @template {Measure} T
 * @param {unknown[]} stored @param {T} measure @returns {T}
 */
export function inStoredUnit(stored, measure) {
  const [unit, ...others] = new Set(stored.map((value) => String(value).match(NUMBER_AND_UNIT)?.[3]));
  return unit && unit !== measure.unit && !others.length && measure.unit
    ? { ...measure, unit, stated: true, small: COARSE_UNITS.includes(unit) }
    : measure;
}

/** Several numbers in one field. @param {string} typed @param {Measure & {rising?: boolean}} measure */
export function toStoredList(typed, measure) {
  const items = typed.split(/[;\t\n]|,\s/).filter((item) => item.trim());
  return items.map((item) => {
    const [, first, second] = item.trim().match(/^([1-9]\d*),([1-9]\d*)$/) ?? [];
    // Steps rise, so "30,60" may be two of them, while "7,5" cannot be.
    if (/\d[\s,]+\d.*,\d|\d\s+\d/.test(item) || (measure.rising && Number(second) > Number(first))) {
      throw new Error(`"${item.trim()}" may be more than one number. Put a semicolon between numbers.`);
    }
    return toStored(item, measure);
  });
}

/** @param {string} fraction */
function asPercent(fraction) {
  return Number((100 * Number(fraction)).toPrecision(12));
}
