/** @import { Path } from "../plan-types.js" */
/** @import { Form } from "../forms/form.js" */
/** @import { Option } from "../forms/controls.js" */
/** @import { Tool } from "./types.js" */
import { html, nothing } from "lit-html";
import { adder, choice, flag, isTrue, number, numbers, remover, select, text, tick } from "../forms/controls.js";
import { usualUnits } from "../forms/units.js";
import { addTo, beamParts, itemRemover, part } from "./system-beam.js";
import { positionsButton } from "./system-positions.js";

/** @type {Option[]} */
const MEASURES = [
  ["sum", "the sum of all positions"],
  ["position", "the heaviest position"],
];
/** @type {Option[]} */
const LOADINGS = [
  ["at", "standing at"],
  ["spacings", "crossing, with spacings"],
];
const NEW_EQUIPMENT = { name: "", axle: "" };
const NEW_LOADING = { axle: "", at: "" };

/** @typedef {{span: {unit: string}, force: object}} Measures */

/** @type {Tool} */
export const systemTool = {
  id: "system",
  title: "Find the test",
  button: "Find the test",
  about: "Finds the positions and loads that bring a whole beam to the plan's target, and compares your own tests.",
  standsAlone: true,
  actions: positionsButton,
  rows({ form, plan }) {
    const { span } = usualUnits(plan);
    const measures = { span, force: { unit: span.unit === "ft" ? "kip" : "kN", stated: true } };
    return [
      part("The search", searchRows(form, measures)),
      beamParts(form, span),
      part("Your own tests", [
        form.items(["tests"]).map((path, i) => ownTest(form, path, i + 1, measures)),
        addTo(form, ["tests"], "a test to compare", { name: "", loadings: [NEW_LOADING] }),
      ]),
    ];
  },
};

/** @param {Form} form @param {Measures} measures */
function searchRows(form, measures) {
  const at = (/** @type {string} */ key) => ["search", key];
  const isOn = form.has(["search"]);
  const switched = form.row("", [], () =>
    tick(form, "search", "Search for the test with the least load", isOn, (on) => [
      { path: ["search"], value: on ? { positions: "", equipment: [NEW_EQUIPMENT] } : null },
    ]),
  );
  if (!isOn) {
    return switched;
  }
  return [
    switched,
    form.row("Most positions", [at("positions")], () => number(form, at("positions")), {
      hint: "that the closure allows",
    }),
    form.items(at("equipment")).map((path, i) => equipment(form, path, i + 1, measures)),
    addTo(form, at("equipment"), "equipment", NEW_EQUIPMENT),
    form.folded("search", "What is least, and who judges", () => [
      form.row("Make least", [at("least")], () =>
        choice(form, at("least"), MEASURES, { usual: "axle × heaviest position × sum" }),
      ),
      form.row("Judged by", [at("judgedBy")], () =>
        choice(form, at("judgedBy"), [["system", "the system calculation alone"]], {
          usual: "the system and the conclusion",
        }),
      ),
      form.row("Try a place every", [at("grid")], () => number(form, at("grid"), { ...measures.span, usual: "auto" })),
    ]),
  ];
}

/** @param {Form} form @param {Path} path @param {number} nth @param {Measures} measures */
function equipment(form, path, nth, { span, force }) {
  const at = (/** @type {string} */ key) => [...path, key];
  const head = form.row(`Equipment ${nth}`, [at("name")], () => [
    text(form, at("name"), { name: "name" }),
    remover(form, path, `equipment ${nth}`),
  ]);
  form.context = `Equipment ${nth}: `;
  const rows = [
    form.row("Greatest axle load", [at("axle")], () => numbers(form, at("axle"), { ...force, lone: true }), {
      hint: "one for all, or one for each",
    }),
    form.row("Axle spacings", [at("spacings")], () =>
      numbers(form, at("spacings"), { ...span, usual: "none: a single axle" }),
    ),
    form.row("", [at("crosses")], () => flag(form, at("crosses"), "It drives over the whole beam")),
    isTrue(form.at(at("crosses"))) && !form.has(at("count"))
      ? nothing
      : form.row("How many", [at("count"), at("gap")], () => [
          number(form, at("count"), { usual: "1" }),
          number(form, at("gap"), {
            ...span,
            caption: "at least",
            name: "gap between them",
            usual: span.unit === "m" ? "2" : "6.6",
          }),
          html`<span class="form-hint">apart</span>`,
        ]),
    form.faults(`Equipment ${nth}`, [path]),
  ];
  form.context = "";
  return html`<div class="form-item">${head}${rows}</div>`;
}

/** @param {Form} form @param {Path} path @param {number} nth @param {Measures} measures */
function ownTest(form, path, nth, { span, force }) {
  const list = [...path, "loadings"];
  const head = form.row(`Test ${nth}`, [[...path, "name"]], () => [
    text(form, [...path, "name"], { name: "name" }),
    itemRemover(form, path, `test ${nth}`),
  ]);
  form.context = `Test ${nth}: `;
  const rows = form.items(list).map((loading, i) => {
    const at = (/** @type {string} */ key) => [...loading, key];
    const kind = form.has(at("spacings")) ? "spacings" : "at";
    const onKind = (/** @type {string} */ chosen) =>
      form.change([
        { path: at(kind), value: null },
        { path: at(chosen), value: "" },
      ]);
    return form.row(`Position ${i + 1}`, [loading], () => [
      numbers(form, at("axle"), { ...force, lone: true, caption: "axles of" }),
      form.has(at("factor")) ? number(form, at("factor"), { caption: "×", small: true, optional: true }) : nothing,
      select(form, at("kind"), LOADINGS, kind, { name: "kind" }, onKind),
      numbers(form, at(kind), { ...span, name: kind }),
      remover(form, loading, `position ${i + 1}`),
    ]);
  });
  const more = form.row("", [path], () => adder("a position", () => form.append(list, NEW_LOADING)));
  form.context = "";
  return html`<div class="form-item">${head}${rows}${more}</div>`;
}
