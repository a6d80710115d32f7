/** @import { Edit, Path } from "../plan-types.js" */
/** @import { Found, Keys, ListedSensor } from "./types.js" */
import {
  DEFAULT_SOURCE,
  entriesOf,
  fold,
  isLogged,
  isSameLink,
  listOf,
  listingOf,
  mapOf,
  ownName,
  receives,
  rowsOf,
  sourcesOf,
  topicsOf,
} from "./matching.js";

/** What a survey gives for a value that only the user knows. */
export const UNKNOWN = "?";

/** The keys that say how a message is laid out. Channels can share a source only if these are the same. */
const LAYOUT = ["time", "timeUnit", "records", "values", "names", "seq", "decimal"];

/** Collects changes to a plan's channels and sources. Each change sees those before it. */
export class Draft {
  /** @type {Edit[]} */
  edits = [];

  /** @param {Keys} tree @param {Found[]} arriving */
  constructor(tree, arriving) {
    this.tree = structuredClone(tree);
    this.arriving = arriving;
  }

  /** @param {Path} path @param {unknown} value null removes it */
  set(path, value) {
    const last = /** @type {string | number} */ (path.at(-1));
    let parent = this.tree;
    for (const step of path.slice(0, -1)) {
      const isThere = Object.hasOwn(parent, step) && typeof parent[step] === "object";
      if (!isThere && value === null) {
        return;
      }
      parent = isThere ? parent[step] : define(parent, step, {});
    }
    if (value !== null) {
      define(parent, last, structuredClone(value));
    } else if (!Object.hasOwn(parent, last)) {
      return;
    } else if (Array.isArray(parent)) {
      parent.splice(Number(last), 1);
    } else {
      delete parent[last];
    }
    this.edits.push({ path, value: structuredClone(value) });
  }

  /** The plan's spelling of a channel's name; undefined if it has no such channel. @param {string} name */
  named(name) {
    return Object.keys(mapOf(this.tree.channels)).find((each) => fold(each) === fold(name));
  }

  /** Sets a key of a channel's calibration, and leaves no empty calibration behind. @param {string} name @param {string} key @param {unknown} value */
  calibrate(name, key, value) {
    const path = ["channels", name, "calibration"];
    const others = Object.keys(mapOf(this.tree.channels[name].calibration)).filter((each) => each !== key);
    this.set(others.length ? [...path, key] : path, others.length || value === null ? value : { [key]: value });
  }

  /** Makes a channel of each value. One that the plan has already, without a source, is used as it is. @param {Found[]} values */
  tick(values) {
    const rows = rowsOf(this.tree, this.arriving);
    const waiting = rows.filter((row) => row.channel && !row.found && !row.listed && isLogged(row.channel));
    const taken = new Set(rows.filter((row) => row.name).map((row) => row.key));
    for (const found of values.filter(({ address }) => !taken.has(address))) {
      const wish = found.name.slice(0, 60);
      const index = waiting.findIndex(({ name }) => fold(name) === fold(wish));
      const name = index < 0 ? this.#unused(wish) : waiting.splice(index, 1)[0].name;
      if (index < 0) {
        const [kind, unit] = [found.channel.kind, found.channel.unit].map((each) => (each === UNKNOWN ? "" : each));
        this.set(["channels", name], { kind, unit });
      }
      this.connect(name, found);
    }
  }

  /** @param {string} wish */
  #unused(wish) {
    let name = wish;
    for (let n = 2; this.named(name); n++) {
      name = `${wish}_${n}`;
    }
    return name;
  }

  /** Has a channel read this value, and no other. @param {string} name @param {Found} found */
  connect(name, found) {
    this.#disconnect(name);
    const receiver = sourcesOf(this.tree).findIndex((source) => receives(source, found));
    const isOpen = receiver >= 0 && !entriesOf(sourcesOf(this.tree)[receiver]).length;
    if (isOpen && fold(ownName(found)) === fold(name) && !found.unit) {
      return;
    }
    if (isOpen) {
      this.#listChannels(receiver);
    }
    const index = receiver >= 0 ? receiver : this.#sourceFor(name, found);
    // With its unit stated, a value is converted before any gain, and is never taken for what it is not.
    const unit = found.unit && !found.entry.unit ? { unit: this.#unitOf(found) } : {};
    this.#asMap(index);
    this.set(["sources", index, "channels", name], { ...found.entry, ...unit });
  }

  /** @param {Found} found */
  #unitOf({ unit, channel }) {
    return channel.unit === UNKNOWN ? unit : channel.unit;
  }

  /** Changes the unit that a channel's values are said to be sent in. @param {string} name @param {string} unit */
  sendIn(name, unit) {
    const listed = listingOf(this.tree, name);
    if (listed) {
      this.#asMap(listed.index);
      const key = Object.keys(this.tree.sources[listed.index].channels).find((each) => fold(each) === fold(name));
      this.set(["sources", listed.index, "channels", key ?? name], { ...listed.entry, unit });
    }
  }

  /** @param {string} name @param {string} to @param {Found} [found] */
  rename(name, to, found) {
    if (found && !listingOf(this.tree, name) && fold(name) !== fold(to)) {
      this.#listChannels(sourcesOf(this.tree).findIndex((source) => receives(source, found)));
    }
    this.edits.push({ renameChannel: name, to });
  }

  /**
   * Adds the sensors, or sets the given keys of those that are there.
   *
   * @param {ListedSensor[]} sensors @param {boolean} byHand whether the new ones are to be typed in
   */
  paste(sensors, byHand = false) {
    const rows = rowsOf(this.tree, this.arriving);
    for (const { name: listedName, input, channel, calibration } of sensors) {
      const wanted = fold(input || listedName);
      const alike = rows.filter(({ found }) => found && [found.name, ownName(found)].map(fold).includes(wanted));
      const row = alike.length === 1 ? alike[0] : undefined;
      const name = this.named(listedName) ?? listedName;
      if (row?.name && row.name !== name) {
        throw new Error(
          `The list gives ${input || name} to ${name}, but ${row.name} reads it. Untick or rename ${row.name}.`,
        );
      }
      const before = mapOf(this.tree.channels)[name];
      if (this.named(name)) {
        Object.entries(channel).forEach(([key, value]) => this.set(["channels", name, key], value));
      } else {
        this.set(["channels", name], { kind: "", unit: "", ...channel, ...(byHand ? { entry: "manual" } : {}) });
      }
      Object.entries(calibration).forEach(([key, value]) => this.calibrate(name, key, value));
      if (row?.found && !row.name && !byHand && isLogged(mapOf(before))) {
        this.connect(name, row.found);
        row.name = name;
      }
    }
  }

  /** @param {string} name */
  #disconnect(name) {
    const listed = listingOf(this.tree, name);
    if (listed) {
      const others = entriesOf(listed.source).filter(([each]) => fold(each) !== fold(name));
      const lone = !others.length && listOf(this.tree.sources).length === 1;
      const path = lone ? ["sources"] : ["sources", listed.index, ...(others.length ? ["channels"] : [])];
      this.set(path, others.length ? Object.fromEntries(others) : null);
    }
  }

  /** @param {number} index */
  #asMap(index) {
    const source = this.tree.sources[index];
    if (source.channels && source.channels !== mapOf(source.channels)) {
      const entries = entriesOf(source).map(([name]) => [name, this.#byOwnName(source, name)]);
      this.set(["sources", index, "channels"], Object.fromEntries(entries));
    }
  }

  /** The entry that finds a channel as its name alone did. @param {Keys} source @param {string} name */
  #byOwnName(source, name) {
    const found = this.arriving.find((each) => receives(source, each) && fold(ownName(each)) === fold(name));
    return fold(source.payload) === "number" ? { topic: found?.entry.topic ?? UNKNOWN } : { from: name };
  }

  #unlisted() {
    return Object.entries(mapOf(this.tree.channels))
      .filter(([name, channel]) => isLogged(mapOf(channel)) && !listingOf(this.tree, name))
      .map(([name]) => name);
  }

  /** A source that reads every name must list all of its channels before one of them can go by another. @param {number} index */
  #listChannels(index) {
    const sources = sourcesOf(this.tree);
    if (sources.filter((source) => !entriesOf(source).length).length > 1) {
      throw new Error("Several sources of the plan list no channels. List them in the plan's text first.");
    }
    const channels = Object.fromEntries(this.#unlisted().map((name) => [name, this.#byOwnName(sources[index], name)]));
    if (listOf(this.tree.sources).length) {
      this.set(["sources", index, "channels"], channels);
    } else {
      this.set(["sources"], [{ ...DEFAULT_SOURCE, topics: topicsOf(DEFAULT_SOURCE), channels }]);
    }
  }

  /** A source of the plan that can take on this value, or else a new one. @param {string} name @param {Found} found */
  #sourceFor(name, found) {
    const sources = listOf(this.tree.sources).map(mapOf);
    const index = sources.findIndex(
      (source) =>
        entriesOf(source).length &&
        isSameLink(source, found.source) &&
        LAYOUT.every((key) => String(source[key] ?? "") === String(found.source[key] ?? "")),
    );
    if (index >= 0) {
      const more = found.source.topics ?? [found.entry.topic];
      if (found.source.topics || sources[index].topics || entriesOf(sources[index]).some(([, { topic }]) => !topic)) {
        this.set(["sources", index, "topics"], [...new Set([...topicsOf(sources[index]), ...more])]);
      }
      return index;
    }
    const kept = !sources.length && this.#needsDefault(name, found) ? [DEFAULT_SOURCE] : [];
    this.set(
      sources.length ? ["sources", sources.length] : ["sources"],
      sources.length ? found.source : [...kept, found.source],
    );
    return this.tree.sources.length - 1;
  }

  /** The first source that is written ends the default one, on which other channels may be arriving. @param {string} name @param {Found} found */
  #needsDefault(name, found) {
    return rowsOf(this.tree, this.arriving).some(
      (row) =>
        row.channel && row.name !== name && isLogged(row.channel) && (row.found || found.source.type !== "endpoint"),
    );
  }
}

/** A logger may call a value __proto__. @param {Keys} parent @param {string | number} key @param {unknown} value */
function define(parent, key, value) {
  Object.defineProperty(parent, key, { value, writable: true, enumerable: true, configurable: true });
  return parent[key];
}
