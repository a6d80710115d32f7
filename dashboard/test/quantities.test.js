import assert from "node:assert/strict";
import { test } from "node:test";
import { inStoredUnit, toShown, toStored, toStoredList } from "../src/js/workbench/forms/quantities.js";

const LOAD = { unit: "kN" };
const LIMIT = { unit: "mm", stated: true, small: true };
const COV = { fraction: true };

test("a number is stored as a plan writes it", () => {
  assert.equal(toStored(" 1010,5 ", LOAD), "1010.5");
  assert.equal(toStored("600 kN", LOAD), "600");
  assert.equal(toStored("135kip", LOAD), "135 kip");
  assert.equal(toStored("0,3", LIMIT), "0.3 mm");
  assert.equal(toStored("1,250", LIMIT), "1.250 mm");
  assert.equal(toStored("−2,5e-3", { small: true }), "-2.5e-3");
  assert.equal(toStored("5,6", COV), "5.6 %");
  assert.equal(toStored("0,5 %", COV), "0.5 %");
});

test("a number that could mean two things is refused", () => {
  for (const typed of ["1,400", "1.400", "1 400", "1'400", "1.400,5", "1,400.5", "600,1000", "heavy"]) {
    assert.throws(() => toStored(typed, LOAD), typed);
  }
  assert.throws(() => toStored("5.500 mm", { unit: "m", stated: true, small: true }), /5.5 or 5500/);
  assert.throws(() => toStored("0.05", COV), /5 % or 0.05 %/);
});

test("a number typed over one with its own unit keeps that unit", () => {
  assert.equal(toStored("45", inStoredUnit(["30 s"], { unit: "min", stated: true })), "45 s");
  assert.equal(toStored("140", inStoredUnit(["135 kip"], LOAD)), "140 kip");
  assert.equal(toStored("140", inStoredUnit(["135 kip", "700"], LOAD)), "140");
});

test("a list takes semicolons, or commas with a space", () => {
  assert.deepEqual(toStoredList("380; 560,5;700;", LOAD), ["380", "560.5", "700"]);
  assert.deepEqual(toStoredList("380, 560", LOAD), ["380", "560"]);
  for (const typed of ["30,60", "380,560,700", "600 1 000", "1 400"]) {
    assert.throws(() => toStoredList(typed, { ...LOAD, rising: true }), /semicolon/, typed);
  }
});

test("a field never shows a value with a unit that the file does not give it", () => {
  assert.deepEqual(toShown("15 mm", LIMIT), { text: "15", unit: "mm" });
  assert.deepEqual(toShown("0.6 in", LIMIT), { text: "0.6 in", unit: "" });
  assert.deepEqual(toShown("15", LIMIT), { text: "15", unit: "" });
  assert.deepEqual(toShown("0.056", COV), { text: "5.6", unit: "%" });
  assert.deepEqual(toShown("0.005", COV), { text: "0.5 %", unit: "" });
});
