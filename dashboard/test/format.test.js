import assert from "node:assert/strict";
import { test } from "node:test";
import { beta, countdown, deviation, fixed, number, risk, riskTaken } from "../src/js/format.js";

test("β is rounded down, and a target reads as it was written", () => {
  assert.deepEqual(
    [3.988, 3.9999999, 3.8, 4.35, -1.695, -0.001, null].map((value) => beta(value)),
    ["3.98", "3.99", "3.80", "4.35", "−1.70", "−0.01", "–"],
  );
  assert.equal(beta(8, "AT_LEAST"), "≥\u00a08.00");
});

test("a risk is rounded up, and is never 0", () => {
  assert.deepEqual([0.03991, 0.04, 0.04001, 1e-9].map(risk), [
    "4\u00a0%",
    "4\u00a0%",
    "4.1\u00a0%",
    "below 0.001\u00a0%",
  ]);
});

test("numbers keep their whole digits and have no negative zero", () => {
  assert.deepEqual(
    [1000, 123456.7, 599.54, 0.25, 0].map((value) => number(value)),
    ["1000", "123457", "599.5", "0.25", "0"],
  );
  assert.equal(fixed(-0.004, 2), "0.00");
});

test("a countdown reaches zero only when the time is up", () => {
  assert.deepEqual([0.1, 65, 86399, -3].map(countdown), ["0:01", "1:05", "23:59:59", "0:00"]);
});

test("a deviation is positive for a larger reading of either sign, and unknown against zero", () => {
  assert.deepEqual(
    [deviation(110, 100), deviation(-110, -100), deviation(80, 100), deviation(99.9, 100), deviation(1, 0)],
    ["+10\u00a0%", "+10\u00a0%", "−20\u00a0%", "0\u00a0%", "–"],
  );
});

test("the risk taken says which part of the loading it leaves out", () => {
  assert.match(riskTaken({ riskTaken: 0.041, riskKnownFrom: 600 }, "kN"), /^From 600.kN on, .* 4\.1.%.*not known\.$/);
  assert.match(riskTaken({ riskTaken: 0.041, riskKnownFrom: 0 }, "kN"), /^The chance .* 4\.1.%\.$/);
  assert.match(riskTaken({ riskTaken: null, riskKnownFrom: null }, "kN"), /^Not known/);
});
