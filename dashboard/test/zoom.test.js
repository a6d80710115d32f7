import assert from "node:assert/strict";
import { test } from "node:test";
import { about, around, extremesIn, keptWithin, partOf, spliced } from "../src/js/charts/zoom.js";

const whole = { times: [0, 10, 20, 21, 50, 60], values: [0, 9, 2, null, 5, 6] };

test("zooming keeps the point under the pointer where it is", () => {
  const [low, high] = about({ x: 0.25, y: 0.5 }, 2);
  assert.deepEqual(partOf([100, 500], low.x, high.x), [150, 350]);
});

test("the view stays inside the test, and is all of it again when it is wide enough", () => {
  assert.deepEqual(keptWithin([80, 130], [0, 100], 1), [50, 100]);
  assert.deepEqual(keptWithin([40, 41], [0, 100], 11), [35, 46]);
  assert.equal(keptWithin([10, 120], [0, 100], 1), null);
});

test("finer points replace only their own stretch, so peaks and gaps beside it stay", () => {
  assert.deepEqual(spliced(whole, { times: [50, 53, 55], values: [5, 7, 4] }), {
    times: [0, 10, 20, 21, 50, 53, 55, 60],
    values: [0, 9, 2, null, 5, 7, 4, 6],
  });
});

test("a view inside a gap draws no line across it, and has no extremes", () => {
  assert.deepEqual(around(whole, [30, 40]).values, [null, 5]);
  assert.deepEqual(extremesIn(whole, [30, 40]), [null, null]);
  assert.deepEqual(extremesIn(whole, [5, 55]), [2, 9]);
});
