import assert from "node:assert/strict";
import { test } from "node:test";
import { readGauge, readLoad, readLoads } from "../src/js/typed.js";

test("a load is read as people type it", () => {
  for (const typed of ["1010.5", " 1010,5 ", "1010.5 kN", "1010,5KN"]) {
    assert.equal(readLoad(typed, "kN", 600), 1010.5);
  }
  assert.equal(readLoad("1.875", "MN", 0.6), 1.875);
});

test("a load that could mean two things is refused", () => {
  const lists = ["1400, 1700", "600,1000", "600.1000", "60,1000", "1000,800"];
  for (const typed of ["1,400", "1.400", "1 400", "1400 kip", "-5", "1e3", "", ...lists]) {
    assert.throws(() => readLoad(typed, "kN", 600), /could mean|is not a load/, typed);
  }
});

test("a comma in a list of loads is a decimal comma only where it cannot part two steps", () => {
  assert.deepEqual(readLoads("7,5\n\n1010,5; 1400 kN\n", "kN", 5), [7.5, 1010.5, 1400]);
  for (const typed of ["30,60", "600,1000", "2,5 kN"]) {
    assert.throws(() => readLoads(typed, "kN", 30), /own line/, typed);
  }
});

test("a dial gauge is read with a comma or a point, and either sign", () => {
  assert.deepEqual(
    ["1,250", "1.250 in", "-0,0125", "−2", ".5"].map((typed) => readGauge(typed, "in")),
    [1.25, 1.25, -0.0125, -2, 0.5],
  );
});

test("a reading that could mean two things is refused", () => {
  assert.throws(() => readGauge("1,250", "microstrain"), /could mean 1.25 or 1250/);
  for (const typed of ["600,1000", "1.2.3", "1 2", "-"]) {
    assert.throws(() => readGauge(typed, "mm"), /could mean|is not a reading/, typed);
  }
});
