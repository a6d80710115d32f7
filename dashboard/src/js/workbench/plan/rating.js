/** @import { Path } from "../plan-types.js" */
/** @import { Form } from "../forms/form.js" */
/** @import { Option } from "../forms/controls.js" */
import { html, nothing } from "lit-html";
import { panel } from "../../views/parts.js";
import { adder, choice, flag, fold, isTrue, number, numbers, remover, select, text, tick } from "../forms/controls.js";
import { FACTOR, usualUnits } from "../forms/units.js";
import { beamRows } from "../tools/traffic.js";
import { mbeRows } from "./mbe.js";

const RATING = ["rating"];
const SECTIONS = [...RATING, "sections"];
const VEHICLES = [...RATING, "vehicles"];

/** @type {Option[]} */
const EFFECTS = [
  ["kNm", "bending, in kNm"],
  ["kN", "shear, in kN"],
  ["kip-ft", "bending, in kip-ft"],
  ["kip", "shear, in kip"],
];

/** @type {Option[]} */
const TEST_LOADS = [
  ["crossing", "on axles that cross the bridge"],
  ["standing", "on axles that stand still"],
];

/** What turns the load carried into postings. @param {Form} form */
export function ratingPanel(form) {
  if (!form.has(RATING)) {
    return html`<div class="form-fields">
      ${adder("a rating", () => form.set(RATING, firstRating(form)))}
      <span class="form-hint">for postings, and the load as a multiple of LM1 and HL-93</span>
    </div>`;
  }
  const legal = [...RATING, "legalVehicles"];
  return panel(
    "Rating: what may cross",
    [
      mbeRows(form, RATING),
      testLoadRow(form),
      form.items(SECTIONS).map((path) => sectionRows(form, path)),
      form.row("Further sections", [SECTIONS], () =>
        adder("a rated section", () => form.append(SECTIONS, nextSection(form))),
      ),
      form.items(VEHICLES).map((path) => vehicleRow(form, path)),
      form.row("Vehicles", [legal, VEHICLES], () => [
        tick(form, legal.join("."), "AASHTO's legal vehicles", !form.has(legal) || isTrue(form.at(legal)), (on) => [
          { path: legal, value: on ? null : "false" },
        ]),
        adder("a vehicle of the owner's", () => form.append(VEHICLES, { name: "", loads: "", spacings: "" })),
      ]),
      form.faults("Rating", [RATING]),
    ],
    { tools: remover(form, RATING, "the rating") },
  );
}

/** @param {Form} form */
function isCustomary(form) {
  return usualUnits(form).span.unit === "ft";
}

/** It lists the plan's own sections, or else one in bending and one in shear. @param {Form} form */
function firstRating(form) {
  const influence = { spans: "", at: "" };
  const modelled = form.file.listAt(["sections"]).map(({ name, unit }) => ({ name, unit, influence }));
  const [moment, shear] = isCustomary(form) ? ["kip-ft", "kip"] : ["kNm", "kN"];
  const usual = [
    { name: "midspan", unit: moment, influence },
    { name: "support", unit: shear, influence },
  ];
  return modelled.length
    ? { lanes: "", sections: modelled }
    : { lanes: "", testLoad: { spacings: "" }, sections: usual };
}

/** It is on the same beam as the one before it. @param {Form} form */
function nextSection(form) {
  const before = form.file.listAt(SECTIONS).at(-1)?.influence;
  return { name: "", unit: "", influence: { spans: "", ...before, at: "", sign: undefined } };
}

/** @param {Form} form */
function testLoadRow(form) {
  const path = [...RATING, "testLoad"];
  const [at, spacings, shares, bothWays] = ["at", "spacings", "shares", "bothWays"].map((key) => [...path, key]);
  const kind = !form.has(path) ? "" : form.has(at) ? "standing" : "crossing";
  const { span } = usualUnits(form);
  const onChoice = (/** @type {string} */ chosen) =>
    form.set(path, chosen ? { [chosen === "standing" ? "at" : "spacings"]: "" } : null);
  return form.row("Test load", [path], () => [
    select(form, path, TEST_LOADS, kind, { usual: "given by its effect on each section" }, onChoice),
    kind === "crossing" ? numbers(form, spacings, { ...span, caption: "spacings" }) : nothing,
    kind === "standing" ? numbers(form, at, { ...span, caption: "at" }) : nothing,
    kind ? numbers(form, shares, { ...FACTOR, caption: "shares", usual: "equal" }) : nothing,
    kind === "crossing" ? flag(form, bothWays, "each load crosses in both directions") : nothing,
  ]);
}

/** @param {Form} form @param {Path} path */
function sectionRows(form, path) {
  const [name, unit, effect] = ["name", "unit", "effectPerLoad"].map((key) => [...path, key]);
  const called = `Rated section ${Number(path.at(-1)) + 1}`;
  const isModelled = form.file.listAt(["sections"]).some((section) => fold(section.name) === fold(form.at(name)));
  const usual = form.has([...RATING, "testLoad"]) ? "from the axles" : "not loaded";
  const head = form.row(called, [name, unit], () => [
    text(form, name, { name: "name" }),
    choice(form, unit, EFFECTS, { name: "effect" }),
    remover(form, path, called.toLowerCase()),
  ]);
  form.context = `${called}: `;
  const rows = [
    beamRows(form, [...path, "influence"], usualUnits(form).span),
    isModelled && !form.has(effect)
      ? nothing
      : form.row("Effect of the test load", [effect], () =>
          number(form, effect, { ...FACTOR, usual, unit: `${form.at(unit)} per ${form.at(["load", "unit"])}` }),
        ),
    form.faults(called, [path]),
  ];
  form.context = "";
  return html`<div class="form-part">${head}${rows}</div>`;
}

/** @param {Form} form @param {Path} path */
function vehicleRow(form, path) {
  const called = `Vehicle ${Number(path.at(-1)) + 1}`;
  const weight = { unit: isCustomary(form) ? "kip" : "kN", stated: true };
  return form.row(called, [path], () => [
    text(form, [...path, "name"], { name: "name" }),
    numbers(form, [...path, "loads"], { ...weight, caption: "axle loads" }),
    numbers(form, [...path, "spacings"], { ...usualUnits(form).span, caption: "spacings" }),
    remover(form, path, called.toLowerCase()),
  ]);
}
