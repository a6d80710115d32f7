/** @import { Form } from "../forms/form.js" */
/** @import { Option } from "../forms/controls.js" */
/** @import { Units } from "../forms/units.js" */
/** @import { Tool } from "./types.js" */
import { nothing } from "lit-html";
import { adder, choice, fold, number, numbers, remover, select, text, tick } from "../forms/controls.js";
import { FACTOR, PERCENT, usualUnits } from "../forms/units.js";
import { variable } from "../forms/variable.js";
import { isSimulated, presetNames, sizeRows } from "../plan/prior.js";

/** @type {Option[]} */
const WAYS = [
  ["preset", "a preset"],
  ["bias", "my own bias and COV"],
  ["factors", "a product of my own factors"],
];
/** @type {Option[]} */
const PROCEDURES = [
  ["macgregor", "MacGregor: lognormal, separated"],
  ["nowak-szerszen", "Nowak and Szerszen: the mean β"],
  ["aguilar", "Aguilar et al.: simulated, the lowest β"],
];
const RESISTANCE = ["preset", "section", "measured", "bias", "cov", "distribution", "factors"];
const FACTOR_TO_FILL = { distribution: "normal", mean: "", cov: "" };
/** @type {Record<string, Record<string, unknown>>} */
const EMPTY = { preset: { preset: "" }, bias: { bias: "", cov: "" }, factors: { factors: [FACTOR_TO_FILL] } };
const COV = { caption: "COV", fraction: true };

/** @type {Tool} */
export const phiTool = {
  id: "phi",
  title: "Resistance factor",
  button: "Calibrate φ",
  about:
    "Gives β against the resistance factor φ for a member that is designed exactly to the code, and the φ that meets a target.",
  standsAlone: true,
  rows({ form, plan }) {
    const way = Object.keys(EMPTY).find((key) => form.has([key])) ?? "";
    const sources = way === "preset" ? "the source's" : undefined;
    return [
      resistanceRows(form, way, usualUnits(plan)),
      form.row("Target β", [["target"]], () =>
        number(form, form.has(["target", "beta"]) ? ["target", "beta"] : ["target"], { ...FACTOR, usual: sources }),
      ),
      form.row("Procedure", [["procedure"]], () =>
        choice(form, ["procedure"], PROCEDURES, {
          usual: sources ?? (way === "factors" ? "as Aguilar et al." : "as Nowak and Szerszen"),
        }),
      ),
      simulationRow(form, way),
      form.folded("loads", "Loads, and the values of φ to try", () => loadRows(form)),
    ];
  },
};

/** @param {Form} form @param {string} way @param {Units} units */
function resistanceRows(form, way, units) {
  /** @param {Record<string, unknown>} values */
  const replace = (values) => {
    RESISTANCE.forEach((key) => form.forget([key]));
    form.change(RESISTANCE.map((key) => ({ path: [key], value: values[key] ?? null })));
  };
  const preset = String(form.at(["preset"]) ?? "");
  const ownSection = (/** @type {boolean} */ on) => [
    { path: ["section"], value: on ? { width: "", effectiveDepth: "", steelArea: "", concreteStrength: "" } : null },
    { path: ["measured"], value: null },
  ];
  return [
    form.row("Resistance", [], () =>
      select(form, ["way"], WAYS, way, { caption: "from" }, (key) => replace(EMPTY[key] ?? {})),
    ),
    way === "preset"
      ? form.row("Preset", [["preset"]], () => [
          select(form, ["preset"], presetNames(), preset, {}, (name) =>
            isSimulated(name) ? form.set(["preset"], name) : replace({ preset: name }),
          ),
          isSimulated(preset) ? tick(form, "section", "my own section", form.has(["section"]), ownSection) : nothing,
        ])
      : nothing,
    form.has(["section"]) ? sizeRows(form, [], units) : nothing,
    way === "bias"
      ? form.row("Bias", [["bias"], ["cov"]], () => [number(form, ["bias"], FACTOR), number(form, ["cov"], COV)], {
          hint: "mean ÷ nominal resistance",
        })
      : nothing,
    way === "factors" ? factorRows(form) : nothing,
  ];
}

/** Such as those for material, fabrication and model. @param {Form} form */
function factorRows(form) {
  const factors = form.items(["factors"]);
  return [
    factors.map((path, i) =>
      form.row(`Factor ${i + 1}`, [path], () => [
        variable(form, path, FACTOR),
        factors.length > 1 ? remover(form, path, `factor ${i + 1}`) : nothing,
      ]),
    ),
    form.row("", [], () => adder("a factor", () => form.append(["factors"], FACTOR_TO_FILL))),
    form.faults("The factors", [["factors"]]),
  ];
}

/** A value that was left from another procedure stays in view, so that it can be emptied. @param {Form} form @param {string} way */
function simulationRow(form, way) {
  const preset = String(form.at(["preset"]) ?? "");
  const procedure = fold(form.at(["procedure"]));
  const fitsTail = procedure ? procedure === "aguilar" : way === "factors" || preset.startsWith("aguilar");
  const fields = [
    fitsTail || way === "factors" || isSimulated(preset) || form.has(["simulations"])
      ? () => number(form, ["simulations"], { caption: "resistances", usual: "500000" })
      : null,
    fitsTail || form.has(["tail"])
      ? () => number(form, ["tail"], { ...PERCENT, caption: "fit the lowest", usual: "5" })
      : null,
    (fitsTail && way === "bias") || form.has(["distribution"])
      ? () => choice(form, ["distribution"], ["lognormal"], { caption: "drawn as", usual: "normal" })
      : null,
  ].filter((field) => field !== null);
  return fields.length
    ? form.row("Simulation", [["simulations"], ["tail"], ["distribution"]], () => fields.map((field) => field()))
    : nothing;
}

/** @param {Form} form */
function loadRows(form) {
  const usual = "the source's";
  const ownLoad = (/** @type {string} */ label, /** @type {string} */ key) =>
    form.row(label, [[key]], () => [
      tick(form, key, "my own", form.has([key]), (on) => [{ path: [key], value: on ? { bias: "", cov: "" } : null }]),
      form.has([key])
        ? [number(form, [key, "bias"], { ...FACTOR, caption: "bias" }), number(form, [key, "cov"], COV)]
        : nothing,
    ]);
  return [
    form.row("Load factors", [["loadFactors"]], () => text(form, ["loadFactors"], { usual }), {
      hint: "like 1.2 D + 1.6 L",
    }),
    form.row("Load statistics", [["loadStatistics"]], () =>
      choice(form, ["loadStatistics"], ["cast-in-place", "precast", "macgregor"], { usual }),
    ),
    ownLoad("Dead load", "deadLoad"),
    ownLoad("Live load", "liveLoad"),
    form.row("Shares of dead load", [["deadShares"]], () => numbers(form, ["deadShares"], { ...FACTOR, usual }), {
      hint: "D ÷ (D + L), like 0.3; 0.5",
    }),
    form.row("φ to try", [["trials"]], () => numbers(form, ["trials"], { ...FACTOR, usual: "0.50 to 1.00" })),
  ];
}
