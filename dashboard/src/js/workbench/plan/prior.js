/** @import { Path } from "../plan-types.js" */
/** @import { Units } from "../forms/units.js" */
/** @import { Form } from "../forms/form.js" */
/** @import { Option } from "../forms/controls.js" */
import { nothing } from "lit-html";
import { fetched } from "../../station/api.js";
import { choice, flag, fold, number, select, tick } from "../forms/controls.js";
import { FACTOR, PERCENT, inUnit } from "../forms/units.js";
import { variable } from "../forms/variable.js";

const schema = fetched();

const LOAD_FACTORS = ["1.2 D + 1.6 L", "1.4 D + 1.7 L"];
/** @type {Option[]} */
const WAYS = [
  ["resistance", "a distribution"],
  ["preset", "a nominal strength and a preset"],
  ["bias", "a nominal strength, bias and COV"],
  ["section", "the section's sizes"],
];
const SIZES = /** @type {const} */ ([
  ["width", "Width", "size"],
  ["effectiveDepth", "Effective depth", "size"],
  ["steelArea", "Steel area", "area"],
  ["concreteStrength", "Concrete strength", "stress"],
  ["yieldStrength", "Yield strength", "stress"],
]);
const STIRRUPS = /** @type {const} */ ([
  ["area", "area", "area"],
  ["spacing", "spacing", "size"],
  ["yieldStrength", "yield strength", "stress"],
]);
/** @type {Record<string, object>} */
const EMPTY = {
  resistance: { resistance: { distribution: "lognormal", mean: "", cov: "" } },
  preset: { nominal: "", preset: "" },
  bias: { nominal: "", bias: "", cov: "" },
  section: { preset: "", section: { width: "", effectiveDepth: "", steelArea: "", concreteStrength: "" } },
};

/**
 * The rows of a section's prior, in the plan or in the prior tool.
 *
 * @param {Form} form @param {Path} section
 * @param {{units: Units, source?: Path, extra?: unknown, inPlan?: boolean}} options
 */
export function priorRows(form, section, { units, source, extra, inPlan }) {
  const path = [...section, "prior"];
  const at = (/** @type {string} */ key) => [...path, key];
  const way =
    ["resistance", "bias", "section", "preset", "nominal"]
      .find((key) => form.has(at(key)))
      ?.replace("nominal", "preset") ?? "";
  const effect = inUnit(form.at([...section, "unit"]));
  const onChoice = (/** @type {string} */ chosen) => {
    const { deterioration, yearsSurvived } = form.at(path) || {};
    form.set(path, chosen ? { ...EMPTY[chosen], deterioration, yearsSurvived } : null);
  };
  const rows = [
    way === "resistance"
      ? form.row("Resistance", [at("resistance")], () => variable(form, at("resistance"), effect))
      : nothing,
    way === "preset" || way === "section" ? presetRow(form, path, way) : nothing,
    way === "preset" || way === "bias" || form.has(at("nominal")) ? nominalRow(form, section, effect) : nothing,
    way === "bias"
      ? form.row("Bias", [at("bias"), at("cov"), at("distribution")], () => [
          number(form, at("bias"), FACTOR),
          number(form, at("cov"), { caption: "COV", fraction: true }),
          choice(form, at("distribution"), ["lognormal"], { name: "distribution", usual: "normal" }),
        ])
      : nothing,
    way === "section" ? sizeRows(form, path, units) : nothing,
    way && inPlan
      ? form.row("Condition", [at("deterioration"), at("yearsSurvived")], () => [
          number(form, at("deterioration"), { ...PERCENT, caption: "strength lost", usual: "0" }),
          number(form, at("yearsSurvived"), { caption: "years survived like this", usual: "0" }),
        ])
      : nothing,
  ];
  const head = form.row(
    "Prior",
    [path],
    () => [select(form, path, WAYS, way, { caption: "from", usual: inPlan ? "none" : undefined }, onChoice), extra],
    { source, hint: way ? "" : "Without one, the first step's risk is not known." },
  );
  return [head, rows];
}

/** @returns {string[]} */
export function presetNames() {
  return schema("plan-schema", null).value?.definitions.prior.properties.preset.enum ?? [];
}

/** Whether a preset's statistics are simulated from a member's sizes. @param {string} preset */
export function isSimulated(preset) {
  return /^(abu-khajil|aguilar)/.test(preset);
}

/** @param {Form} form @param {Path} path @param {string} way */
function presetRow(form, path, way) {
  const offered = presetNames().filter((name) =>
    way === "section" ? isSimulated(name) : !isSimulated(name) || name === "aguilar/beam-flexure",
  );
  const stirrups = [...path, "stirrups"];
  const needsStirrups = way === "preset" && /shear$/.test(form.at([...path, "preset"]));
  return form.row("Preset", [[...path, "preset"], stirrups], () => [
    choice(form, [...path, "preset"], offered),
    needsStirrups || form.has(stirrups) ? flag(form, stirrups, "the member has stirrups") : nothing,
  ]);
}

/** @param {Form} form @param {Path} section @param {object} effect */
function nominalRow(form, section, effect) {
  const [nominal, phi, factors] = ["nominal", "phi", "loadFactors"].map((key) => [...section, "prior", key]);
  const asDesigned = fold(form.at(nominal)) === "asdesigned";
  const edits = (/** @type {boolean} */ on) => [
    { path: nominal, value: on ? "as-designed" : "" },
    { path: phi, value: null },
    { path: factors, value: null },
  ];
  return form.row(
    "Nominal strength",
    [nominal, phi, factors],
    () => [
      asDesigned ? number(form, phi, { ...FACTOR, caption: "φ", optional: true }) : number(form, nominal, effect),
      asDesigned ? choice(form, factors, LOAD_FACTORS, { caption: "load factors", usual: "not stated" }) : nothing,
      asDesigned || form.has([...section, "model", "liveLoad"])
        ? tick(form, "as-designed", "as designed to ACI 318", asDesigned, edits)
        : nothing,
    ],
    { hint: asDesigned ? "" : "by the design equation, without φ" },
  );
}

/** @param {Form} form @param {Path} path @param {Units} units */
export function sizeRows(form, path, units) {
  const drawn = (/** @type {string[]} */ ...keys) => [...path, "section", ...keys];
  const inShear = /shear$/.test(form.at([...path, "preset"]));
  const stirrupEdits = (/** @type {boolean} */ on) => [
    { path: drawn("stirrups"), value: on ? { area: "", spacing: "", yieldStrength: "" } : null },
  ];
  const sizes = SIZES.filter(([key]) => key !== "yieldStrength" || !inShear || form.has(drawn(key))).map(
    ([key, label, measure]) => {
      const measured = [...path, "measured", key];
      return form.row(label, [drawn(key), measured], () => [
        number(form, drawn(key), { ...units[measure], caption: "drawn", optional: inShear && key === "yieldStrength" }),
        typeof form.at(measured) === "object"
          ? variable(form, measured, units[measure])
          : number(form, measured, { ...units[measure], caption: "measured", optional: true }),
      ]);
    },
  );
  const shear = () => [
    choice(form, drawn("equation"), ["aci-318-14", "aci-318-19"], { usual: inShear ? undefined : "none" }),
    tick(form, drawn("stirrups").join("."), "stirrups", form.has(drawn("stirrups")), stirrupEdits),
    form.has(drawn("stirrups"))
      ? STIRRUPS.map(([key, caption, measure]) => number(form, drawn("stirrups", key), { ...units[measure], caption }))
      : nothing,
  ];
  const hasShear = inShear || form.has(drawn("equation")) || form.has(drawn("stirrups"));
  return [sizes, hasShear ? form.row("Shear equation", [drawn("equation"), drawn("stirrups")], shear) : nothing];
}
