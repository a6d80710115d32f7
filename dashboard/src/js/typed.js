/** Reads numbers as people type them, with a decimal comma or point. What could mean two things is refused. */

/** In these units no gauge reads a thousand, so 1,250 has one meaning. */
const COARSE_UNITS = ["mm", "cm", "m", "in", "ft"];
const THOUSANDS = /^[1-9]\d{0,2}[.,]\d{3}$/;
const TWO_NUMBERS = /^\d{3,}[.,]\d{4,}$/;

/**
 * @param {string} text
 * @param {string} unit may follow the number
 * @param {number} typical a planned load, which tells 1.400 from 1400
 */
export function readLoad(text, unit, typical) {
  const digits = withoutUnit(text, unit);
  if (!/^\d+([.,]\d+)?$/.test(digits)) {
    throw new Error(`"${text.trim()}" is not a load. Type one number, in ${unit}.`);
  }
  const load = valueOf(digits);
  if (THOUSANDS.test(digits) && (digits.includes(",") || load < typical / 20)) {
    throw thousandsMark(digits);
  }
  if (TWO_NUMBERS.test(digits) || /^[1-9]\d*,\d{3,}$/.test(digits)) {
    throw twoNumbers(digits, "Type one load.");
  }
  return load;
}

/** One load a line. @param {string} text @param {string} unit @param {number} typical */
export function readLoads(text, unit, typical) {
  const lines = text.split(/[\n;]/).filter((line) => line.trim());
  return lines.map((line) => {
    const digits = withoutUnit(line, unit);
    const [, first, second] = digits.match(/^([1-9]\d*),([1-9]\d*)$/) ?? [];
    // Steps rise, so "30,60" may be two of them, while "7,5" cannot be.
    if (Number(second) > Number(first)) {
      throw twoNumbers(digits, "Put each load on its own line, with a point before any decimals.");
    }
    return readLoad(line, unit, typical);
  });
}

/** A gauge's reading, of either sign. @param {string} text @param {string} unit may follow the number */
export function readGauge(text, unit) {
  const [, sign, digits] = withoutUnit(text, unit).match(/^([-−+]?)(\d+(?:[.,]\d+)?|[.,]\d+)$/) ?? [];
  if (!digits) {
    throw new Error(`"${text.trim()}" is not a reading. Type one number, in ${unit}.`);
  }
  if (THOUSANDS.test(digits) && !COARSE_UNITS.includes(unit)) {
    throw thousandsMark(digits);
  }
  if (TWO_NUMBERS.test(digits)) {
    throw twoNumbers(digits, "Type one reading.");
  }
  return sign && sign !== "+" ? -valueOf(digits) : valueOf(digits);
}

/** @param {string} text @param {string} unit */
function withoutUnit(text, unit) {
  const typed = text.trim();
  return unit && typed.toLowerCase().endsWith(unit.toLowerCase()) ? typed.slice(0, -unit.length).trim() : typed;
}

/** @param {string} digits */
function valueOf(digits) {
  return Number(digits.replace(",", "."));
}

/** @param {string} digits */
function thousandsMark(digits) {
  const whole = digits.replace(/[.,]/, "");
  return new Error(`"${digits}" could mean ${valueOf(digits)} or ${whole}. Leave out the thousands mark.`);
}

/** @param {string} digits @param {string} remedy */
function twoNumbers(digits, remedy) {
  return new Error(`"${digits}" could mean ${valueOf(digits)}, or ${digits.replace(/[.,]/, " and ")}. ${remedy}`);
}
