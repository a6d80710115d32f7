/** @import { Path } from "../plan-types.js" */
/** @import { Units } from "../forms/units.js" */
/** @import { Form } from "../forms/form.js" */
/** @import { Option } from "../forms/controls.js" */
/** @import { Tool } from "./types.js" */
import { html, nothing } from "lit-html";
import { adder, choice, number, numbers, remover, select } from "../forms/controls.js";
import { FACTOR, PERCENT, inUnit, usualUnits } from "../forms/units.js";
import { variable } from "../forms/variable.js";

/** @type {[string, string][]} */
const AMOUNTS = [
  ["spacing", "spacing"],
  ["count", "number"],
  ["area", "area"],
  ["areaPerMetre", "area per m"],
];

/** @type {Tool} */
export const sectionTool = {
  id: "section",
  title: "Ratio curve from the section",
  button: "From the section",
  about: "Gives the ratio curve, the offset and a prior, for a cracked rectangle that fails by yielding in bending.",
  rows({ form, plan }) {
    const units = usualUnits(plan);
    const row = (/** @type {string} */ label, /** @type {Path} */ path, /** @type {object} */ measure) =>
      form.row(label, [path], () => variable(form, path, measure));
    return [
      row("Width", ["width"], units.span),
      widthRow(form),
      row("Height", ["height"], units.size),
      row("Cover", ["cover"], units.size),
      form.items(["bars"]).map((path, i) => layer(form, path, i + 1, units)),
      form.row("", [["bars"]], () =>
        adder("a layer of bars", () => form.append(["bars"], { face: "", diameter: "", spacing: "" })),
      ),
      strength(form, "Concrete strength", ["concreteStrength"], units),
      strength(form, "Yield strength", ["yieldStrength"], units),
      form.folded("model", "Moduli, strain correction after de Vries, and sampling", () => [
        row("Steel modulus", ["steelModulus"], units.modulus),
        row("Concrete modulus", ["concreteModulus"], { ...units.modulus, usual: "from fc" }),
        ["c1", "c2", "c3"].map((key) => row(`Correction ${key}`, ["strainCorrection", key], FACTOR)),
        form.row("Draws", [["draws"]], () => number(form, ["draws"], { usual: "2000" })),
        form.row("Cut from each tail", [["tailCut"]], () => number(form, ["tailCut"], { ...PERCENT, usual: "0.1" })),
      ]),
    ];
  },
};

/** @param {Form} form */
function widthRow(form) {
  const whole = form.at(["prior"]);
  /** @type {Option[]} */
  const options = [
    ["true", "this whole width"],
    ["false", "another width"],
  ];
  const onChoice = (/** @type {string} */ chosen) =>
    form.change([
      { path: ["prior"], value: chosen },
      { path: ["permanent"], value: "" },
    ]);
  const fromPlan = form.at(["permanent"])
    ? `Its permanent moment is ${form.at(["permanent"])}.`
    : "Fill in the self-weight and the surfacing in the plan first.";
  return form.row(
    "The plan's effects are for",
    [["prior"], ["permanent"]],
    () => [
      select(form, ["prior"], options, whole ?? "", {}, onChoice),
      whole === "false"
        ? number(form, ["permanent"], { ...inUnit(form.at(["unit"])), caption: "permanent moment on this width" })
        : nothing,
    ],
    { hint: whole === "true" ? fromPlan : whole === "false" ? "The tool then gives no prior." : "" },
  );
}

/** @param {Form} form @param {Path} path @param {number} nth @param {Units} units */
function layer(form, path, nth, units) {
  const at = (/** @type {string} */ key) => [...path, key];
  const [amount, words] = AMOUNTS.find(([key]) => form.has(at(key))) ?? AMOUNTS[0];
  const measure = amount === "spacing" ? units.size : amount === "count" ? {} : units.area;
  const onChoice = (/** @type {string} */ chosen) =>
    form.change(AMOUNTS.map(([key]) => ({ path: at(key), value: key === chosen ? "" : null })));
  return form.row(
    `Bars ${nth}`,
    [path],
    () =>
      html` ${choice(form, at("face"), ["tension", "compression"], { name: "face" })}
        ${number(form, at("diameter"), { ...units.size, caption: "⌀", name: "diameter" })}
        ${remover(form, path, `bars ${nth}`)}
        <div class="form-fields form-line">
          ${select(form, at("amount"), AMOUNTS, amount, { name: "given by" }, onChoice)}
          ${number(form, at(amount), { ...measure, name: words })}
          ${number(form, at("inset"), { ...units.size, caption: "inset", usual: "0" })}
        </div>`,
  );
}

/** @param {Form} form @param {string} label @param {Path} path @param {Units} units */
function strength(form, label, path, units) {
  const at = (/** @type {string} */ key) => [...path, key];
  const way = form.has(at("median")) ? "summary" : form.has(at("samples")) ? "samples" : "distribution";
  /** @type {Record<string, object>} */
  const empty = {
    samples: { samples: [] },
    summary: { samples: "", median: "", logSd: "" },
    distribution: { distribution: "lognormal", mean: "", cov: "" },
  };
  return form.row(label, [path], () => [
    select(form, at("way"), Object.keys(empty), way, { name: "given by" }, (chosen) => form.set(path, empty[chosen])),
    way === "samples" ? numbers(form, at("samples"), { ...units.stress, name: "samples" }) : nothing,
    way === "summary"
      ? [
          number(form, at("samples"), { caption: "samples" }),
          number(form, at("median"), { ...units.stress, caption: "median" }),
          number(form, at("logSd"), { ...FACTOR, caption: "sd of ln" }),
        ]
      : nothing,
    way === "distribution" ? variable(form, path, units.stress) : nothing,
  ]);
}
