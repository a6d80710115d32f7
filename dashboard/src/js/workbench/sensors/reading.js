/** From a value as it is sent to the reading that the station will make of it. */
/** @import { Keys, Row, Unit } from "./types.js" */
import { fold, mapOf, payloadOf } from "./matching.js";

/** @typedef {(spelling: string) => Unit | null | undefined} Units null if it is no unit, undefined if that is not known yet */

const NUMBER = /^[+-]?(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?$/i;

/** A number as people type it. Throws with the reason. @param {string} text */
export function readNumber(text) {
  const digits = text.trim().replace("−", "-");
  const value = Number(digits.replace(",", "."));
  if (!NUMBER.test(digits) || !Number.isFinite(value)) {
    throw new Error(`"${text.trim()}" is not a number. Type one, with no unit and no thousands mark.`);
  }
  if (/^[+-]?[1-9]\d{0,2},\d{3}$/.test(digits)) {
    throw new Error(`"${digits}" could mean ${value} or ${digits.replace(",", "")}. Type one of those.`);
  }
  return value;
}

/** NaN if the plan has something else there. @param {unknown} text @param {number} usual */
export function planNumber(text, usual) {
  try {
    return (text ?? "") === "" ? usual : readNumber(String(text));
  } catch {
    return NaN;
  }
}

/** @param {Keys} channel @param {Units} units */
export function calibrationOf(channel, units) {
  const { gain, offset, sign } = mapOf(channel.calibration);
  const [, digits = offset, spelling] = String(offset ?? "").match(/^(.*\d)\s*([^\d\s.,].*)$/) ?? [];
  const [from, to] = [spelling && units(spelling), units(channel.unit ?? "")];
  const inOwnUnit = from && to && from.dimension === to.dimension ? (planNumber(digits, 0) * from.inSi) / to.inSi : NaN;
  const plain = planNumber(offset, 0);
  return { gain: planNumber(gain, 1), offset: Number.isNaN(plain) ? inOwnUnit : plain, sign: planNumber(sign, 1) };
}

/** The unit that the station will take a value to be sent in; empty if it takes it as it comes. @param {Row} row */
export function sentIn({ found, listed }) {
  const stated = listed?.entry.unit || (found && payloadOf(found.source) !== "json" ? found.unit : "");
  return fold(stated) === "raw" ? "" : stated;
}

/** @param {string} one @param {string} other @param {Units} units */
export function isConvertible(one, other, units) {
  return Boolean(units(one) && units(one)?.dimension === units(other)?.dimension);
}

/** The value that the calibration is applied to; null if there is none. @param {Row} row @param {Units} units */
export function rawOf(row, units) {
  const value = row.found?.value ?? null;
  const [from, to] = [units(sentIn(row)), units(row.channel?.unit ?? "")];
  if (value === null || !to || from === undefined) {
    return null;
  }
  return from?.dimension === to.dimension && from.symbol !== to.symbol
    ? ((value + from.origin) * from.inSi) / to.inSi - to.origin
    : value;
}

/** Whether it is sent as a signal, such as volts, and nothing says yet what that stands for. @param {Row} row @param {Units} units */
export function needsGain(row, units) {
  const [stated, own] = [sentIn(row), row.channel?.unit ?? ""];
  return (
    Boolean(stated && units(own)) &&
    units(stated) !== undefined &&
    !isConvertible(stated, own, units) &&
    calibrationOf(row.channel ?? {}, units).gain === 1
  );
}

/** Before zeroing; null if there is none. @param {Row} row @param {number | null} raw @param {Units} units */
export function readingOf(row, raw, units) {
  const { gain, offset, sign } = calibrationOf(row.channel ?? {}, units);
  const reading = raw === null ? NaN : sign * (gain * raw + offset);
  return Number.isFinite(reading) ? reading : null;
}

/**
 * A check from the plan, judged by the channel's present calibration.
 *
 * @param {Keys} check @param {{gain: number, sign: number}} calibration @param {number} tolerance
 */
export function judged(check, { gain, sign }, tolerance) {
  const [before, after] = [0, 1].map((i) => planNumber(check.raw?.[i], NaN));
  const measured = sign * gain * (after - before);
  const known = planNumber(check.known?.[1], NaN) - planNumber(check.known?.[0], NaN);
  const deviation = measured / known - 1;
  return { measured, known, deviation, agrees: check.known ? Math.abs(deviation) <= tolerance + 1e-12 : measured > 0 };
}

/** The calibration that makes both raw values read as known. A shunt tells nothing of the offset. @param {number[]} raw @param {number[]} known */
export function fitted(raw, known) {
  const slope = (known[1] - known[0]) / (raw[1] - raw[0]);
  const sign = Math.sign(slope);
  const gain = Number(Math.abs(slope).toPrecision(6));
  return { gain, sign, offset: Number((sign * known[0] - gain * raw[0]).toPrecision(6)) };
}
