import assert from "node:assert/strict";
import { test } from "node:test";
import { gaps, paired, protocolAhead, valuesAt } from "../src/js/plots/series.js";
import { applyChange } from "../src/js/station/changes.js";

const broken = { times: [0, 10, 11, 30, 40], values: [0, 100, null, 300, 400] };

test("nothing is interpolated across a gap or beyond the ends", () => {
  assert.deepEqual(valuesAt(broken, [-1, 5, 10, 20, 35, 41]), [null, 50, 100, null, 350, null]);
});

test("a gap lasts to the next reading, or to the present", () => {
  assert.deepEqual(gaps(broken, 99), [{ from: 11, to: 30 }]);
  assert.deepEqual(gaps({ times: [0, 1, 2], values: [5, null, null] }, 99), [{ from: 1, to: 99 }]);
});

test("pairing two traces keeps the peaks of both", () => {
  const { x, y } = paired({ times: [0, 4, 10], values: [0, 8, 2] }, { times: [0, 5, 10], values: [0, 50, 0] });
  assert.deepEqual(x, [0, 8, 7, 2]);
  assert.deepEqual(y, [0, 40, 50, 0]);
});

test("the protocol ahead leaves out the cycles done and the time already held", () => {
  const loading = { steps: [100, 200], cycles: [2, 1], unloads: true, baseline: 10, holdSeconds: 60, tolerance: 0.02 };
  const load = { value: 100, highest: 99.5, planned: [100, 200], hold: { level: 100, heldSeconds: 45 } };
  const { x, y } = protocolAhead(loading, { load, cycles: [{ load: 99.5 }] }, 0);
  assert.deepEqual(y, [100, 100, 100, 10, 10, 200, 200, 10, 10]);
  assert.equal(x[2], 15_000);
});

test("a change sets fields, patches rows and shortens lists", () => {
  const state = { verdict: "HOLD", alarms: [{ id: 1 }, { id: 2 }], channels: [{ name: "F", value: 1 }] };
  applyChange(state, { set: { verdict: "STOP" }, rows: { alarms: { length: 1 }, channels: { 0: { value: null } } } });
  assert.deepEqual(state, { verdict: "STOP", alarms: [{ id: 1 }], channels: [{ name: "F", value: null }] });
});
