/** @import { Path } from "../plan-types.js" */
/** @import { Form } from "../forms/form.js" */
/** @import { Scene } from "./types.js" */
import { html, nothing } from "lit-html";
import { panel } from "../../views/parts.js";
import { adder, choice, number, remover, text } from "../forms/controls.js";

/** What the one conclusion covers, and what decides it. @param {Scene} scene */
export function scopePanel({ form, plan }) {
  const sections = plan.listAt(["sections"]).flatMap(({ name }) => (name ? [String(name)] : []));
  const newFamily = { section: sections.length === 1 ? sections[0] : "", mode: "", components: "" };
  return panel("The conclusion", [
    sections.length ? decides(form) : nothing,
    sections.length || form.has(["alike"])
      ? form.row(
          "Alike spans",
          [["alike"]],
          () => [
            form.items(["alike"]).map((path) => family(form, path, sections)),
            adder("alike sections", () => form.append(["alike"], newFamily)),
          ],
          { hint: "They count by a transfer factor. A simple span has one section in bending and two in shear." },
        )
      : nothing,
    form.row(
      "Not tested",
      [["notTested"]],
      () => [
        form.items(["notTested"]).map((path) => part(form, path)),
        adder("a part", () => form.append(["notTested"], "")),
      ],
      { hint: "The conclusion names these parts, and says nothing of them." },
    ),
  ]);
}

/** @param {Form} form */
function decides(form) {
  return form.row(
    "The target must be met by",
    [["decides"]],
    () => choice(form, ["decides"], [["sections", "each section"]], { usual: "the system of all sections" }),
    { hint: "The system's β is the lower: three sections at 4.0 give 3.73." },
  );
}

/** @param {Form} form @param {Path} path @param {string[]} sections */
function family(form, path, sections) {
  const name = `family ${Number(path[1]) + 1}`;
  return html`<div class="form-fields form-line">
    ${choice(form, [...path, "section"], sections, { name: `section of ${name}` })}
    ${choice(form, [...path, "mode"], ["bending", "shear"], { caption: "in", name: `failure mode of ${name}` })}
    ${number(form, [...path, "components"], { caption: "is one of", name: `sections of ${name}` })}
    ${remover(form, path, name)}
  </div>`;
}

/** @param {Form} form @param {Path} path */
function part(form, path) {
  const name = `part ${Number(path[1]) + 1}`;
  return html`<div class="form-fields form-line">${text(form, path, { name })} ${remover(form, path, name)}</div>`;
}
