/** Which arriving value each channel of a plan would read. It follows the rules of the station's sources. */
/** @import { Found, Keys, Row } from "./types.js" */

export const DEFAULT_SOURCE = { type: "endpoint" };
const DEFAULT_TOPICS = { proofload: ["proofload/data/#"], sparkplug: ["spBv1.0/#"] };
const USUAL_PORTS = { mqtt: 1883, mqtts: 8883, "opc.tcp": 4840 };

/** @param {unknown} text */
export const fold = (text) =>
  String(text ?? "")
    .trim()
    .toLowerCase();

/** @param {unknown} value @returns {any[]} */
export const listOf = (value) => (Array.isArray(value) ? value : value ? [value] : []);

/** @param {unknown} value @returns {Keys} */
export const mapOf = (value) => (value && typeof value === "object" && !Array.isArray(value) ? value : {});

/** @param {Keys} source */
export const payloadOf = (source) => fold(source.payload) || "proofload";

/** @param {Keys} channel */
export const isDerived = (channel) => Boolean(channel.sum || channel.difference || channel.of);

/** @param {Keys} channel */
export const isLogged = (channel) => !isDerived(channel) && fold(channel.entry) !== "manual";

/** The channels that a source lists, in whichever of the plan's forms. @param {Keys} source @returns {[string, Keys][]} */
export function entriesOf(source) {
  const key = fold(source.type) === "opcua" ? "node" : payloadOf(source) === "number" ? "topic" : "from";
  const listed = source.channels;
  return listed === mapOf(listed)
    ? Object.entries(listed).map(([name, entry]) => [name, entry === mapOf(entry) ? entry : { [key]: entry }])
    : listOf(listed).map((name) => [String(name), {}]);
}

/** @param {Keys} tree @param {string} name */
export function listingOf(tree, name) {
  for (const [index, source] of listOf(tree.sources).map(mapOf).entries()) {
    const entry = entriesOf(source).find(([each]) => fold(each) === fold(name))?.[1];
    if (entry) {
      return { index, source, entry };
    }
  }
  return undefined;
}

/** @param {Keys} tree */
export function sourcesOf(tree) {
  return listOf(tree.sources).length ? listOf(tree.sources).map(mapOf) : [DEFAULT_SOURCE];
}

/** Whether two sources read one kind of message from one place. @param {Keys} one @param {Keys} other */
export function isSameLink(one, other) {
  return (
    fold(one.type) === fold(other.type) &&
    addressOf(one) === addressOf(other) &&
    payloadOf(one) === payloadOf(other) &&
    (one.path ?? "") === (other.path ?? "")
  );
}

/** @param {Keys} source */
function addressOf({ url }) {
  const [, given = "", host = "", port] = fold(url).match(/^([a-z.]+):\/\/(\[.*\]|[^:/]+)(?::(\d+))?/) ?? [];
  const scheme = /** @type {keyof USUAL_PORTS} */ ({ tcp: "mqtt", ssl: "mqtts" }[given] ?? given);
  return `${scheme} ${host} ${port ?? USUAL_PORTS[scheme]}`;
}

/** The filters that a source subscribes to. @param {Keys} source @returns {string[]} */
export function topicsOf(source) {
  const entries = entriesOf(source);
  const usual = DEFAULT_TOPICS[/** @type {keyof DEFAULT_TOPICS} */ (payloadOf(source))] ?? [];
  if (listOf(source.topics).length) {
    return listOf(source.topics);
  }
  const own = payloadOf(source) !== "sparkplug" && entries.length && entries.every(([, entry]) => entry.topic);
  return own ? entries.map(([, entry]) => entry.topic) : usual;
}

/** @param {string} filter @param {string} topic */
function matches(filter, topic) {
  const wanted = String(filter).split("/");
  const levels = topic.split("/");
  const fixed = wanted.at(-1) === "#" ? wanted.slice(0, -1) : wanted;
  return (
    (fixed === wanted ? levels.length === wanted.length : levels.length >= fixed.length) &&
    fixed.every((level, i) => level === "+" || level === levels[i])
  );
}

/** Whether the source receives the message that this value comes in. @param {Keys} source @param {Found} found */
export function receives(source, found) {
  const topic = found.entry.topic;
  return isSameLink(source, found.source) && (!topic || topicsOf(source).some((filter) => matches(filter, topic)));
}

/** What a source that lists no channels calls this value. @param {Found} found @returns {string} */
export function ownName({ entry }) {
  return entry.from ?? entry.node ?? String(entry.topic).split("/").at(-1);
}

/** @param {Keys} source @param {string} name @param {Keys} entry @param {Found} found */
function reads(source, name, entry, found) {
  if (found.entry.node) {
    return entry.node === found.entry.node && fold(entry.index) === fold(found.entry.index) && receives(source, found);
  }
  const byTopicAlone = payloadOf(source) === "number" && entry.topic;
  return (
    (byTopicAlone || fold(entry.from || name) === fold(ownName(found))) &&
    fold(entry.index) === fold(found.entry.index) &&
    (!entry.topic || matches(entry.topic, found.entry.topic ?? "")) &&
    receives(source, found)
  );
}

/**
 * The plan's channels that are not arriving, and then all that arrives. A tick therefore moves no row.
 *
 * @param {Keys} tree @param {Found[]} arriving @returns {Row[]}
 */
export function rowsOf(tree, arriving) {
  /** @type {Map<Found, Row>} */
  const joined = new Map();
  /** @type {Row[]} */
  const silent = [];
  const open = sourcesOf(tree).filter((source) => !entriesOf(source).length);
  /** @type {Map<string, Row["listed"]>} */
  const listings = new Map();
  sourcesOf(tree).forEach((source, index) =>
    entriesOf(source).forEach(([name, entry]) => listings.set(fold(name), { index, source, entry })),
  );
  const byName = groupedByName(arriving);
  Object.entries(mapOf(tree.channels)).forEach(([name, keys], i) => {
    const channel = mapOf(keys);
    const listed = listings.get(fold(name));
    const entry = listed?.entry ?? {};
    const alike = byName.get(fold(entry.node || entry.from || name)) ?? [];
    const found = (listed && payloadOf(listed.source) === "number" ? arriving : alike).find(
      (each) =>
        isLogged(channel) &&
        !joined.has(each) &&
        (listed ? [listed.source] : open).some((source) => reads(source, name, entry, each)),
    );
    if (found) {
      joined.set(found, { key: found.address, name, channel, found, listed });
    } else {
      silent.push({ key: `channel ${i}`, name, channel, listed });
    }
  });
  return [...silent, ...arriving.map((found) => joined.get(found) ?? { key: found.address, name: "", found })];
}

/** @param {Found[]} arriving */
function groupedByName(arriving) {
  /** @type {Map<string, Found[]>} */
  const groups = new Map();
  arriving.forEach((found) => groups.set(fold(ownName(found)), [...(groups.get(fold(ownName(found))) ?? []), found]));
  return groups;
}
