/** @import { Path } from "../plan-types.js" */
/** @import { Form } from "../forms/form.js" */
/** @import { Option } from "../forms/controls.js" */
import { html, nothing } from "lit-html";
import { panel } from "../../views/parts.js";
import { adder, number, remover, select, text } from "../forms/controls.js";
import { FACTOR, inUnit } from "../forms/units.js";

/** @type {Option[]} */
const LEVELS = [
  ["CC3", "CC3: β 4.0"],
  ["CC2", "CC2: β 3.4"],
  ["CC1b", "CC1b: β 2.3"],
  ["RBK-usage", "RBK usage: β 3.7"],
  ["RBK-reconstruction", "RBK reconstruction: β 4.1, unconfirmed"],
  ["RBK-design", "RBK design: β 4.7, unconfirmed"],
  ["beta", "Another β"],
];

/** @param {Form} form */
export function goalPanel(form) {
  const hasGoal = form.items(["sections"]).length > 0 || form.has(["target"]) || form.has(["risk"]);
  const remove = () => form.change(["target", "risk"].map((key) => ({ path: [key], value: null })));
  const isIdle = hasGoal && !form.items(["sections"]).length;
  return panel(
    "The test",
    [form.row("Title", [["name"]], () => text(form, ["name"])), hasGoal ? goal(form) : nothing],
    {
      tools: isIdle ? html`<button @click=${remove}>Remove the unused target</button>` : nothing,
    },
  );
}

/** @param {Form} form */
function goal(form) {
  const named = Array.isArray(form.at(["target"]));
  const serviceLoad = ["risk", "serviceLoad"];
  const addTarget = () =>
    form.change(() => {
      const targets = form.file.listAt(["target"]).map((target) => ({ name: "", ...target }));
      return [{ path: ["target"], value: [...targets, { name: "", class: "" }] }];
    });
  return [
    form.row(
      "Target",
      [["target"]],
      () => (named ? form.items(["target"]).map((path) => namedTarget(form, path)) : level(form, ["target"])),
      {
        hint: named ? "The first decides the verdict." : "the reliability that the owner asks for",
        source: ["basis", "target"],
      },
    ),
    form.row("Lowest β of a step", [["risk", "minBeta"]], () => number(form, ["risk", "minBeta"], FACTOR), {
      hint: "No standard sets it. 1.5 accepts a risk of 6.7 %, and 2 one of 2.3 %.",
      source: ["basis", "minBeta"],
    }),
    form.folded("goal", "Service load and further targets", () => [
      form.row(
        "Service load",
        [serviceLoad],
        () => number(form, serviceLoad, { ...inUnit(form.at(["load", "unit"])), optional: true }),
        {
          hint: "Steps up to it are not risk-checked.",
          source: ["basis", "serviceLoad"],
        },
      ),
      form.row("Further targets", [], () => adder("a target", addTarget)),
    ]),
    form.faults("Risk", [["risk"]]),
  ];
}

/** @param {Form} form @param {Path} path */
function namedTarget(form, path) {
  const name = `target ${Number(path.at(-1)) + 1}`;
  return html`<div class="form-fields form-line">
    ${text(form, [...path, "name"], { caption: "name", name: `name of ${name}` })} ${level(form, path)}
    ${remover(form, path, name)}
  </div>`;
}

/** @param {Form} form @param {Path} path */
function level(form, path) {
  const isBeta = form.has([...path, "beta"]);
  const onChoice = (/** @type {string} */ chosen) =>
    form.change([
      { path: [...path, "class"], value: chosen === "beta" ? null : chosen },
      { path: [...path, "beta"], value: chosen === "beta" ? "" : null },
    ]);
  return [
    select(form, [...path, "class"], LEVELS, isBeta ? "beta" : (form.at([...path, "class"]) ?? ""), {}, onChoice),
    isBeta ? number(form, [...path, "beta"], { ...FACTOR, caption: "β" }) : nothing,
  ];
}

/** @param {Form} form */
export function assumptionsPanel(form) {
  const list = ["assumptions"];
  return panel(
    "Assumptions",
    form
      .items(list)
      .map((path, i) =>
        form.row(`Assumption ${i + 1}`, [path], () => [text(form, path), remover(form, path, `assumption ${i + 1}`)]),
      ),
    { tools: adder("an assumption", () => form.append(list, "")) },
  );
}
