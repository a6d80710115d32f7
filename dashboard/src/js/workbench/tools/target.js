/** @import { Tool, ToolScene } from "./types.js" */
import { nothing } from "lit-html";
import { numbers, tick } from "../forms/controls.js";
import { points } from "../forms/points.js";
import { inUnit, usualUnits } from "../forms/units.js";
import { mbeRows } from "../plan/mbe.js";
import { beamRows } from "./traffic.js";

/** @type {Tool} */
export const targetTool = {
  id: "target",
  title: "Target load",
  button: "From the target",
  about: "Gives the load that reaches the plan's target, its risk, and steps to it. It needs no input but the plan.",
  rows(scene) {
    const { form } = scene;
    const loads = { ...inUnit(form.at(["load", "unit"])), optional: true, rising: true };
    return [
      form.row("Other loads to judge", [["loads"]], () => numbers(form, ["loads"], loads)),
      form.file.listAt(["sections"]).map((section) => sectionRows(scene, section)),
    ];
  },
};

/** @param {ToolScene} scene @param {Record<string, any>} section */
function sectionRows({ form, plan }, { name, indicator, model }) {
  const expected = ["expected", name];
  const codes = ["codes", name];
  const switched = (/** @type {string[]} */ path, /** @type {string} */ words, /** @type {unknown} */ empty) =>
    tick(form, path.join("."), words, form.has(path), (on) => [{ path, value: on ? empty : null }]);
  const readings = () => [
    switched(expected, "Give the indicator's expected readings, with its offset", [{ load: "", indicator: "" }]),
    form.has(expected)
      ? points(form, expected, [
          { key: "load", heading: "Load", ...inUnit(form.at(["load", "unit"])) },
          { key: "indicator", heading: "Indicator", ...inUnit(indicator?.unit) },
        ])
      : nothing,
  ];
  return [
    name && indicator ? form.row(`Section ${name}`, [expected], readings) : nothing,
    name && !model?.liveLoad
      ? form.row(`Codes for ${name}`, [], () =>
          switched(codes, "Compare with the test loads of AASHTO, ACI and CSA", {
            influence: { spans: [], at: "" },
            lanes: "",
          }),
        )
      : nothing,
    form.has(codes)
      ? [
          beamRows(form, [...codes, "influence"], usualUnits(plan).span),
          mbeRows(form, codes),
          form.faults(`Codes for ${name}`, [codes]),
        ]
      : nothing,
  ];
}
