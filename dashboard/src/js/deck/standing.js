/** @import { Channel, Criterion, Maybe, Plan, State } from "../types.js" */

/** The gravest last. */
export const STANDINGS = /** @type {const} */ (["sound", "unzeroed", "dropped", "near", "faulty", "beyond"]);

/**
 * @typedef {object} Sensor
 * @property {Channel} channel
 * @property {(typeof STANDINGS)[number]} standing
 * @property {string} word stands in place of any figure, which could not be trusted; empty if it can
 * @property {Maybe} used the largest share of any of its limits; null if none is judged now
 * @property {Criterion[]} criteria
 * @property {State["indicators"]} indicators those that it serves
 */

/** How each channel stands against its health and its limits. @param {Plan} plan @param {State} state @returns {Sensor[]} */
export function sensorsOf(plan, state) {
  const criteria = byChannel(state.criteria, ({ channels }) => channels);
  const indicators = byChannel(
    state.indicators,
    ({ section }) => plan.sections.find(({ name }) => name === section)?.gauges ?? [],
  );
  const doubted = new Set(state.conditions.map(({ subject }) => subject));
  return state.channels.map((channel) => {
    const own = { criteria: criteria.get(channel.name) ?? [], indicators: indicators.get(channel.name) ?? [] };
    const shares = [
      ...own.criteria.flatMap(({ status, utilisation }) =>
        utilisation === null || status === "WAITING" || status === "NOT_JUDGED" ? [] : [utilisation],
      ),
      ...own.indicators.map(({ value, top }) => value / top),
    ];
    const used = shares.length ? Math.max(...shares) : null;
    const [standing, word] = judge(channel, own.criteria, used, doubted.has(channel.name));
    return { channel, standing, word, used: word ? null : used, ...own };
  });
}

/**
 * A limit that was exceeded stays so, whatever became of its gauge.
 *
 * @param {Channel} channel @param {Criterion[]} criteria @param {Maybe} used @param {boolean} doubted
 * @returns {[Sensor["standing"], string]}
 */
function judge({ health, value }, criteria, used, doubted) {
  const has = (/** @type {Criterion["status"]} */ wanted) => criteria.some(({ status }) => status === wanted);
  if (has("EXCEEDED")) {
    return ["beyond", "Over"];
  }
  if (health === "DROPPED") {
    return ["dropped", "Off"];
  }
  if (health === "AWAITING_ZERO") {
    return ["unzeroed", "Zero?"];
  }
  if (health === "SILENT" || (health === "SOUND" && value === null)) {
    return ["faulty", "Silent"];
  }
  if (has("CONFIRMING") || (used ?? 0) > 1) {
    return ["beyond", ""];
  }
  if (health === "FAULTY" || doubted) {
    return ["faulty", health === "FAULTY" ? "Fault" : "Check"];
  }
  return [has("WARNING") ? "near" : "sound", ""];
}

/** @template T @param {T[]} items @param {(item: T) => string[]} channelsOf */
function byChannel(items, channelsOf) {
  /** @type {Map<string, T[]>} */
  const found = new Map();
  for (const item of items) {
    channelsOf(item).forEach((name) => found.set(name, [...(found.get(name) ?? []), item]));
  }
  return found;
}

/** @param {Sensor} a @param {Sensor} b */
export function gravestFirst(a, b) {
  return STANDINGS.indexOf(b.standing) - STANDINGS.indexOf(a.standing);
}
