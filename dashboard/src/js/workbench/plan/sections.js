/** @import { Path } from "../plan-types.js" */
/** @import { Form } from "../forms/form.js" */
import { html, nothing } from "lit-html";
import { request } from "../../station/api.js";
import { panel } from "../../views/parts.js";
import { adder, choice, number, remover, select, text } from "../forms/controls.js";
import { EFFECT_UNITS, FACTOR, PERCENT, inUnit, usualUnits } from "../forms/units.js";
import { variable } from "../forms/variable.js";
import { byPosition } from "../positions/file.js";
import { toolButton } from "../tools/open.js";
import { indicatorRows } from "./indicator.js";
import { priorRows } from "./prior.js";

const BUILDING = {
  name: "",
  unit: "kNm",
  effectPerLoad: "",
  model: { loadStatistics: "", deadLoad: "", superimposedLoad: "", liveLoad: "" },
};

/** @param {Form} form */
export function sectionPanels(form) {
  const sections = form.items(["sections"]);
  const panels = sections.map((path) => {
    const name = form.at([...path, "name"]) || `${Number(path[1]) + 1}`;
    form.context = sections.length > 1 ? `${name}: ` : "";
    const drawn = panel(`Section ${name}`, rows(form, path), { tools: remover(form, path, `section ${name}`) });
    form.context = "";
    return drawn;
  });
  return html`${panels} ${form.faults("Sections", [["sections"]])}
    <div class="form-fields">
      ${adder("a section in bending", () => add(form, "slab-bending"))}
      ${adder("a section in shear", () => add(form, "slab-shear"))}
      ${adder("a building's section", () => add(form, ""))}
    </div>`;
}

/** @param {Form} form @param {string} template whose section it starts as; empty for a building's */
async function add(form, template) {
  try {
    const section = template
      ? { ...(await request(`plan-templates/${template}`)).tree.sections[0], name: "" }
      : BUILDING;
    await form.save(() => [
      ...(form.has(["target"]) ? [] : [{ path: ["target", "class"], value: "" }]),
      ...(form.has(["risk"]) ? [] : [{ path: ["risk", "minBeta"], value: "" }]),
      { path: ["sections", form.items(["sections"]).length], value: section },
    ]);
  } catch (fault) {
    form.fail(fault);
  }
}

/** @param {Form} form @param {Path} path */
function rows(form, path) {
  const at = (/** @type {string} */ key) => [...path, key];
  const index = Number(path[1]);
  const isBuilding = form.has([...path, "model", "liveLoad"]);
  const unit = `${form.at(at("unit"))} per ${form.at(["load", "unit"])}`;
  return [
    form.row("Name", [at("name"), at("unit")], () => [
      text(form, at("name")),
      choice(form, at("unit"), EFFECT_UNITS, { caption: "effects in" }),
    ]),
    isBuilding ? buildingLoads(form, path) : bridgeLoads(form, path),
    form.row(
      "Effect of the test load",
      [at("effectPerLoad")],
      () => number(form, at("effectPerLoad"), { ...FACTOR, unit, usual: byPosition(form) }),
      {
        source: [...path, "basis", "effectPerLoad"],
      },
    ),
    indicatorRows(form, path),
    priorRows(form, path, {
      units: usualUnits(form),
      source: [...path, "basis", "prior"],
      extra: toolButton("prior", index),
      inPlan: true,
    }),
    form.folded(`${path.join(".")}.errors`, isBuilding ? "Model errors" : "Model errors and traffic bias", () =>
      modelErrors(form, path, isBuilding),
    ),
    form.faults(`${form.context}Section`, [path]),
  ];
}

/** A row for one key of the model. @param {Form} form @param {Path} section @param {string} label @param {string} key @param {(path: Path) => unknown} fields */
function modelRow(form, section, label, key, fields) {
  const path = [...section, "model", key];
  return form.row(label, [path], () => fields(path), { source: [...section, "basis", key] });
}

/** @param {Form} form @param {Path} section */
function bridgeLoads(form, section) {
  const effect = inUnit(form.at([...section, "unit"]));
  return [
    modelRow(form, section, "Self-weight", "deadLoad", (path) => variable(form, path, effect)),
    modelRow(form, section, "Surfacing", "superimposedLoad", (path) => variable(form, path, { ...effect, usual: "0" })),
    modelRow(form, section, "Traffic, annual maximum", "traffic", (path) => [
      variable(form, path, effect),
      toolButton("traffic", Number(section[1])),
    ]),
  ];
}

/** @param {Form} form @param {Path} section */
function buildingLoads(form, section) {
  const effect = inUnit(form.at([...section, "unit"]));
  const [statistics, period, snow] = ["loadStatistics", "referencePeriod", "snowLoad"].map((key) => [
    ...section,
    "model",
    key,
  ]);
  const nominal = form.has(statistics);
  const load = (/** @type {Path} */ path, /** @type {object} */ more = {}) =>
    (nominal && typeof form.at(path) !== "object" ? number : variable)(form, path, { ...effect, ...more });
  const onChoice = (/** @type {string} */ chosen) =>
    form.change([
      { path: statistics, value: chosen === "own" ? null : chosen },
      { path: period, value: chosen === "own" ? "" : null },
    ]);
  return [
    form.row("Scatter of the loads", [statistics, period], () => [
      select(
        form,
        statistics,
        [
          ["cast-in-place", "cast in place, 50 years"],
          ["precast", "precast, 50 years"],
          ["macgregor", "MacGregor, 30 years"],
          ["own", "my own distributions"],
        ],
        nominal ? form.at(statistics) : "own",
        {},
        onChoice,
      ),
      nominal ? nothing : number(form, period, { caption: "maxima in", unit: "years", stated: true }),
    ]),
    modelRow(form, section, "Self-weight", "deadLoad", load),
    modelRow(form, section, "Finishes", "superimposedLoad", (path) => load(path, { usual: "0" })),
    modelRow(form, section, "Live load", "liveLoad", load),
    nominal || form.has(snow)
      ? modelRow(form, section, "Snow", "snowLoad", (path) => number(form, path, { ...effect, usual: "0" }))
      : nothing,
    modelRow(form, section, "Change of use", "changeOfUse", (path) => number(form, path, { ...PERCENT, usual: "0" })),
  ];
}

/** A building's published statistics include these errors. @param {Form} form @param {Path} section @param {boolean} isBuilding */
function modelErrors(form, section, isBuilding) {
  const usual = (/** @type {string} */ value) => (isBuilding ? value : undefined);
  const factor = (/** @type {Path} */ path) => variable(form, path, { ...FACTOR, usual: usual("1") });
  return [
    isBuilding ? nothing : modelRow(form, section, "Traffic bias C", "trafficBias", factor),
    modelRow(form, section, "Resistance θR", "resistanceModel", factor),
    modelRow(form, section, "Effect in service θE", "effectModel", factor),
    modelRow(form, section, "Effect in the test θP", "proofEffectModel", factor),
    modelRow(form, section, "Correlation of θE and θP", "correlation", (path) =>
      number(form, path, { ...FACTOR, usual: usual("0") }),
    ),
    modelRow(form, section, "COV of the test load", "proofLoadCov", (path) =>
      number(form, path, { fraction: true, usual: usual("0") }),
    ),
  ];
}
