import assert from "node:assert/strict";
import { test } from "node:test";
import { between, placeOf, roundTimes, timeAt, withoutBreaks } from "../src/js/plots/breaks.js";

const BREAKS = [
  { from: 100, to: 1003 },
  { from: 1050, to: Infinity },
];

test("a break takes no room on the axis, and the times after it are found again", () => {
  assert.deepEqual(
    [50, 500, 1013, 9000].map((time) => placeOf(BREAKS, time)),
    [50, 100, 110, 147],
  );
  assert.deepEqual(
    [50, 110].map((place) => timeAt(BREAKS, place)),
    [50, 1013],
  );
});

test("what was read in a break is left out", () => {
  assert.deepEqual(withoutBreaks(BREAKS, { times: [90, 400, 1013], values: [1, null, 2] }), {
    times: [90, 110],
    values: [1, 2],
  });
});

test("ticks stand at round times on both sides of a break, and never crowd", () => {
  assert.deepEqual(
    roundTimes(BREAKS, 50, 147, 20).map((place) => timeAt(BREAKS, place)),
    [60, 80, 100, 1040],
  );
});

test("a stretch that begins in a break begins at its end", () => {
  assert.deepEqual(between(BREAKS, 500), [{ from: 1003, to: Infinity }]);
});
