/** @import { Form } from "../forms/form.js" */
/** @import { Option } from "../forms/controls.js" */
import { nothing } from "lit-html";
import { panel } from "../../views/parts.js";
import { adder, choice, flag, fold, isTrue, number, numbers, remover, select } from "../forms/controls.js";
import { FACTOR, LOAD_UNITS, PERCENT, inUnit, time, usualUnits } from "../forms/units.js";
import { toolButton } from "../tools/open.js";
import { byPosition } from "../positions/file.js";
import { channelTicks, channelsOf } from "./channel-fields.js";

/** @type {Option[]} */
const STANDARDS = [
  ["aci-437.2-cyclic", "ACI 437.2, cyclic"],
  ["aci-437.2-monotonic", "ACI 437.2, monotonic"],
  ["aci-318", "ACI 318"],
  ["csa-a23.3", "CSA A23.3"],
];

const load = (/** @type {string} */ key) => ["load", key];
const code = (/** @type {string} */ key) => ["code", key];

/** @param {Form} form */
export function loadingPanel(form) {
  const measure = inUnit(form.at(load("unit")));
  const byCode = form.has(["code"]);
  const passes = isTrue(form.at(load("passes")));
  const row = (/** @type {string} */ label, /** @type {string} */ key, /** @type {() => unknown} */ field, hint = "") =>
    form.row(label, [load(key)], field, { hint });
  const cited = (
    /** @type {string} */ label,
    /** @type {string} */ key,
    /** @type {() => unknown} */ field,
    hint = "",
  ) => form.row(label, [load(key)], field, { hint, source: ["basis", key] });
  const addCode = () =>
    form.change(() => [
      { path: ["code"], value: { standard: "", testLoad: "", deflection: "" } },
      ...(form.file.listAt(load("steps")).length ? [] : [{ path: load("steps"), value: null }]),
    ]);
  return panel(
    "Loading",
    [
      form.row("Load cells", [load("channels"), load("unit")], () => [
        channelTicks(form, load("channels"), ["load"]),
        choice(form, load("unit"), LOAD_UNITS, { caption: "summed in" }),
      ]),
      cited("Steps", "steps", () => [
        numbers(form, load("steps"), {
          ...measure,
          rising: true,
          usual: byCode ? "set by the code" : byPosition(form),
        }),
        form.items(["sections"]).length && !byPosition(form) ? toolButton("target", 0) : nothing,
      ]),
      passes && !form.has(load("hold"))
        ? nothing
        : cited("Hold each for", "hold", () => number(form, load("hold"), { ...time("min"), optional: passes })),
      cited(
        "Tolerance",
        "tolerance",
        () => number(form, load("tolerance"), PERCENT),
        passes ? "" : "how far the load may stray in a hold",
      ),
      row(
        "Cycles",
        "cycles",
        () => numbers(form, load("cycles"), { lone: true, usual: byCode ? "set by the code" : "no unloading" }),
        "one number, or one for each step",
      ),
      row("Applied by", "passes", () =>
        select(
          form,
          load("passes"),
          [
            ["false", "jacks or ballast, held"],
            ["true", "a passing vehicle"],
          ],
          String(passes),
          {},
          (chosen) => form.set(load("passes"), chosen === "true" || null),
        ),
      ),
      form.folded("load", "Baseline, contract load and shares of the cells", () => [
        row(
          "Baseline",
          "baseline",
          () => number(form, load("baseline"), { ...measure, usual: "0" }),
          "counts as unloaded",
        ),
        cited(
          "Contract load",
          "contract",
          () => number(form, load("contract"), { ...measure, optional: true }),
          "a step to go on to after the target",
        ),
        row(
          "Shares",
          "shares",
          () => numbers(form, load("shares"), { ...FACTOR, usual: "equal" }),
          form.file.listAt(load("channels")).join("; "),
        ),
        row(
          "Agreement",
          "agreement",
          () => number(form, load("agreement"), { ...PERCENT, usual: "10" }),
          "how far a cell may be from its share",
        ),
      ]),
      form.faults("Loading", [["load"]]),
    ],
    { tools: byCode ? nothing : adder("a code test", addCode) },
  );
}

/** @param {Form} form */
export function codePanel(form) {
  if (!form.has(["code"])) {
    return nothing;
  }
  const standard = fold(form.at(code("standard")));
  const { span, size } = usualUnits(form);
  const cited = (/** @type {string} */ label, /** @type {string} */ key, /** @type {object} */ field, hint = "") =>
    form.row(label, [code(key)], () => number(form, code(key), field), { hint, source: ["basis", key] });
  const period = (/** @type {string} */ label, /** @type {string} */ key) =>
    form.row(label, [code(key)], () => number(form, code(key), { ...time("h"), usual: "24" }));
  const needsSpan = ["aci437.2monotonic", "aci318"].includes(standard);
  return panel(
    "Code test",
    [
      form.row("Standard", [code("standard")], () => choice(form, code("standard"), STANDARDS)),
      cited("Test load", "testLoad", inUnit(form.at(load("unit"))), "the load to add to the dead load in place"),
      form.row("Judged on", [code("deflection")], () =>
        choice(form, code("deflection"), channelsOf(form, ["displacement"])),
      ),
      needsSpan || form.has(code("span")) ? cited("Span", "span", { ...span, optional: !needsSpan }) : nothing,
      standard === "aci318" || form.has(code("depth"))
        ? cited("Depth", "depth", { ...size, optional: standard !== "aci318" })
        : nothing,
      form.folded("code", "Periods, retest and prestress", () => [
        period("Hold the full load for", "sustain"),
        period("Read the residual after", "recovery"),
        form.row("Variants", ["retest", "prestressed", "repeatability"].map(code), () => [
          flag(form, code("retest"), "a retest"),
          flag(form, code("prestressed"), "prestressed"),
          flag(form, code("repeatability"), "repeatability in place of the residual"),
        ]),
      ]),
      form.faults("Code test", [["code"]]),
    ],
    { tools: remover(form, ["code"], "the code test") },
  );
}
