import assert from "node:assert/strict";
import { test } from "node:test";
import { Draft } from "../src/js/workbench/sensors/draft.js";
import { rowsOf } from "../src/js/workbench/sensors/matching.js";
import { fitted, needsGain, rawOf, readNumber, readingOf } from "../src/js/workbench/sensors/reading.js";

const JSON_SOURCE = { type: "endpoint", payload: "json", time: "ts", timeUnit: "ms" };
const FRAME_SOURCE = { type: "endpoint", payload: "proofload" };
const UNITS = {
  kN: { symbol: "kN", dimension: "force", inSi: 1000, origin: 0 },
  N: { symbol: "N", dimension: "force", inSi: 1, origin: 0 },
  V: { symbol: "V", dimension: "voltage", inSi: 1, origin: 0 },
  "°C": { symbol: "°C", dimension: "temperature", inSi: 1, origin: 273.15 },
  "°F": { symbol: "°F", dimension: "temperature", inSi: 5 / 9, origin: 459.67 },
};
const units = (spelling) => UNITS[spelling] ?? null;

function found(from, topic, source = JSON_SOURCE, more = {}) {
  const channel = { kind: "?", unit: "?" };
  return {
    name: from,
    address: `${topic} ${from}`,
    unit: "",
    value: 1,
    channel,
    source,
    entry: { from, topic },
    ...more,
  };
}

const reads = (tree, arriving) =>
  Object.fromEntries(rowsOf(tree, arriving).flatMap((row) => (row.name ? [[row.name, row.found?.address]] : [])));

test("two loggers that use the same names get a channel each, in one source", () => {
  const arriving = [found("ai0", "east"), found("ai0", "west")];
  const draft = new Draft({ channels: "" }, arriving);
  draft.tick(arriving);
  assert.deepEqual(draft.tree.sources, [
    { ...JSON_SOURCE, channels: { ai0: { from: "ai0", topic: "east" }, ai0_2: { from: "ai0", topic: "west" } } },
  ]);
  assert.deepEqual(reads(draft.tree, arriving), { ai0: "east ai0", ai0_2: "west ai0" });
});

test("a value that is ticked twice gets one channel", () => {
  const arriving = [found("ai0", "rig")];
  const draft = new Draft({}, arriving);
  draft.tick(arriving);
  draft.tick(arriving);
  assert.deepEqual(Object.keys(draft.tree.channels), ["ai0"]);
});

test("a channel is matched only where the station would read it", () => {
  const arriving = [found("F1", "rig/a"), found("F1", "proofload/data/load", FRAME_SOURCE)];
  const channels = { f1: { kind: "load", unit: "kN" } };
  assert.deepEqual(reads({ channels }, arriving), { f1: "proofload/data/load F1" });
  assert.deepEqual(reads({ channels, sources: [{ ...JSON_SOURCE, topics: "rig/#" }] }, arriving), { f1: "rig/a F1" });
  assert.deepEqual(reads({ channels, sources: [{ ...JSON_SOURCE, topics: "rig/+/x" }] }, arriving), { f1: undefined });
  assert.deepEqual(reads({ channels: { F1: { entry: "manual" } } }, arriving), { F1: undefined });
});

test("a first source does not cut off the channels that came by the default one", () => {
  const arriving = [found("F1", "proofload/data/load", FRAME_SOURCE), found("ai0", "rig")];
  const draft = new Draft({ channels: { F1: { kind: "load", unit: "kN" } } }, arriving);
  draft.tick([arriving[1]]);
  assert.deepEqual(reads(draft.tree, arriving), { F1: "proofload/data/load F1", ai0: "rig ai0" });
});

test("a channel that was found by its name keeps its value under another name", () => {
  const arriving = ["F1", "F2"].map((name) => found(name, "proofload/data/load", FRAME_SOURCE));
  const draft = new Draft({}, arriving);
  draft.tick(arriving);
  assert.equal(draft.tree.sources, undefined);
  draft.rename("F1", "East", arriving[0]);
  assert.deepEqual(draft.tree.sources[0].channels, { F1: { from: "F1" }, F2: { from: "F2" } });
});

test("a pasted list never takes a value away from another channel", () => {
  const arriving = [found("ai0", "rig"), found("ai1", "rig")];
  const draft = new Draft({}, arriving);
  draft.paste([{ name: "F1", input: "AI0", channel: { kind: "load", unit: "kN" }, calibration: { gain: "250" } }]);
  assert.deepEqual(draft.tree.channels, { F1: { kind: "load", unit: "kN", calibration: { gain: "250" } } });
  assert.deepEqual(reads(draft.tree, arriving), { F1: "rig ai0" });
  assert.throws(() => draft.paste([{ name: "F2", input: "ai0", channel: {}, calibration: {} }]), /F1 reads it/);
});

test("a list pasted under By hand adds typed channels, and leaves a logged one logged", () => {
  const draft = new Draft({ channels: { F1: { kind: "load", unit: "kN" } } }, []);
  const listed = (name) => ({ name, input: "", channel: { kind: "load", unit: "kN" }, calibration: {} });
  draft.paste([listed("F1"), listed("Ballast")], true);
  assert.equal(draft.tree.channels.Ballast.entry, "manual");
  assert.equal(draft.tree.channels.F1.entry, undefined);
});

test("a value is converted before it is calibrated, and a signal needs a gain", () => {
  const row = (value, sent, channel) => ({
    found: found("a", "t", JSON_SOURCE, { value }),
    listed: { entry: { unit: sent } },
    channel,
  });
  const load = row(2500, "N", { unit: "kN", calibration: { gain: "2", offset: "500 N", sign: "-1" } });
  assert.equal(readingOf(load, rawOf(load, units), units), -5.5);
  assert.ok(Math.abs(rawOf(row(212, "°F", { unit: "°C" }), units) - 100) < 1e-9);
  assert.ok(needsGain(row(1, "V", { unit: "kN" }), units));
  assert.ok(!needsGain(row(1, "raw", { unit: "kN" }), units));
});

test("two points give a calibration that reads both", () => {
  assert.deepEqual(fitted([1, 5], [0, 10]), { gain: 2.5, sign: 1, offset: -2.5 });
  assert.deepEqual(fitted([5, 1], [2, 12]), { gain: 2.5, sign: -1, offset: -14.5 });
});

test("a gain is read with either decimal mark, unless it could be thousands", () => {
  assert.deepEqual(["2,5", "2.105", "−1e-3", "0,125"].map(readNumber), [2.5, 2.105, -0.001, 0.125]);
  assert.throws(() => readNumber("2,105"), /could mean 2.105 or 2105/);
  assert.throws(() => readNumber("2 mV/V"), /not a number/);
});
