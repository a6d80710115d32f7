import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { test } from "node:test";
import { URL } from "node:url";
import Ajv from "ajv";
import yaml from "js-yaml";

const ROOT = new URL("../../", import.meta.url);
const read = (path) => readFileSync(new URL(path, ROOT), "utf8");
const isValid = new Ajv().compile(JSON.parse(read("station/src/main/resources/org/proofload/plan/plan.schema.json")));

function faultsOf(text) {
  return isValid(yaml.load(text, { schema: yaml.CORE_SCHEMA })) ? [] : isValid.errors;
}

test("an editor finds no fault in any example plan", () => {
  const plans = ["config/", "deploy/plans/", "station/src/test/resources/plans/"]
    .flatMap((folder) => readdirSync(new URL(folder, ROOT), { recursive: true }).map((name) => folder + name))
    .filter((path) => path.endsWith(".yaml") && /^format:/m.test(read(path)))
    .filter((path) => !/^positions:/m.test(read(path)));

  assert.ok(plans.length > 10);
  plans.forEach((path) => assert.deepEqual(faultsOf(read(path)), [], path));
});

test("an editor finds a misspelt key, an unknown word and a missing unit", () => {
  const plan = read("config/de-beek.yaml");
  for (const [right, wrong] of [
    ["deadLoad:", "deadLaod:"],
    ["gumbel", "gumble"],
    ["hold: 2 min", "hold: 2"],
  ]) {
    assert.notDeepEqual(faultsOf(plan.replace(right, wrong)), [], wrong);
  }
});
