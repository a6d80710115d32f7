/** @import { Path } from "../plan-types.js" */
/** @import { Tool, ToolScene } from "./types.js" */
import { html, nothing } from "lit-html";
import { valueOf } from "../../views/parts.js";
import { adder, choice, fold, number, remover, text } from "../forms/controls.js";
import { FACTOR, inUnit } from "../forms/units.js";
import { tableField } from "./table-field.js";

/** @type {Tool} */
export const specimenTool = {
  id: "specimen",
  title: "Ratio curve from specimens",
  button: "From specimens",
  about: "Gives the ratio curve from the records of like specimens that were tested to failure.",
  rows(scene) {
    const { form } = scene;
    return [
      form.row("Noise floor", [["noiseFloor"]], () => number(form, ["noiseFloor"], inUnit(form.at(["unit"]))), {
        hint: "the least reading to trust",
      }),
      form.row("Write the curve as", [["form"]], () =>
        choice(form, ["form"], [["table", "a table"]], { usual: "an exponential" }),
      ),
      form.items(["specimens"]).map((path, i) => record(scene, path, i + 1)),
      form.row("", [["specimens"]], () =>
        adder("a table", () => form.append(["specimens"], { file: "", permanent: "", effectPerLoad: "" })),
      ),
    ];
  },
};

/** @param {ToolScene} scene @param {Path} path @param {number} nth */
function record(scene, path, nth) {
  const { form } = scene;
  const at = (/** @type {string} */ key) => [...path, key];
  const wide = fold(form.at(at("layout"))) === "wide";
  const head = form.row(`Table ${nth}`, [at("file"), at("layout")], () => [
    tableField(scene, at("file")),
    choice(form, at("layout"), [["wide", "a row for each DIC gauge"]], {
      name: "layout",
      usual: "a row for each reading",
    }),
    remover(form, path, `table ${nth}`),
  ]);
  form.context = `Table ${nth}: `;
  const rows = [
    form.row("Load effect", [at("permanent"), at("effectPerLoad")], () => [
      number(form, at("permanent"), { caption: "permanent" }),
      number(form, at("effectPerLoad"), { ...FACTOR, caption: "+ load ×", name: "per unit of load" }),
    ]),
    wide && !form.has(at("weights"))
      ? nothing
      : form.row("Gauges", [at("weights")], () => gauges(scene, at("weights"))),
    form.folded(path.join("."), "Columns, sign and offset", () => [
      form.row("Column names", [at("load"), at("specimen")], () =>
        ["load", "specimen"].map((key) => text(form, at(key), { caption: key, usual: key })),
      ),
      form.row("Load", [at("loadUnit"), at("sign")], () => [
        choice(form, at("loadUnit"), ["N", "kip", "lbf"], { caption: "counted in", usual: "kN" }),
        choice(form, at("sign"), [["-1", "negative"]], { caption: "logged as", usual: "positive" }),
      ]),
      form.row("Offset", [at("offset")], () =>
        number(form, at("offset"), { ...inUnit(form.at(["unit"])), usual: "0" }),
      ),
    ]),
    form.faults(`Table ${nth}`, [path]),
  ];
  form.context = "";
  return html`<div class="form-item">${head}${rows}</div>`;
}

/** The columns that make the indicator, each with its weight. @param {ToolScene} scene @param {Path} path */
function gauges({ form }, path) {
  const columns = Object.keys(form.at(path) || {});
  const add = (/** @type {Event} */ event) => {
    const column = valueOf(event).trim();
    /** @type {HTMLInputElement} */ (event.target).value = "";
    void (column && !columns.includes(column) && form.set([...path, column], ""));
  };
  return html`${columns.map((column) => [number(form, [...path, column], { ...FACTOR, caption: `${column} ×` }), remover(form, [...path, column], column)])}
    <span class="form-field words">
      <input
        name="${path.join(".")}.new"
        aria-label="${form.label}, add a column"
        placeholder=${columns.length ? "another column" : 'a column, if not "indicator"'}
        @change=${add}
      />
    </span>`;
}
