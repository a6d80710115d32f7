/** @import { Path } from "../plan-types.js" */
/** @import { Form } from "../forms/form.js" */
/** @import { Option } from "../forms/controls.js" */
/** @import { Tool, ToolScene } from "./types.js" */
import { nothing } from "lit-html";
import { choice, number, numbers, select, text } from "../forms/controls.js";
import { FACTOR, PERCENT, inUnit, usualUnits } from "../forms/units.js";
import { tableField } from "./table-field.js";

/** @type {Option[]} */
const TEST_LOADS = [
  ["several", "axles, in their worst place"],
  ["one", "one axle, in its worst place"],
  ["fixed", "axles in fixed places"],
  ["uniform", "uniform, on all spans"],
];
/** @type {Record<string, object>} */
const EMPTY_TEST_LOADS = { several: { spacings: "" }, one: { spacings: [] }, fixed: { at: "" }, uniform: {} };

/** @type {Option[]} */
const RECORDS = [
  ["vehicles", "weighed vehicles"],
  ["table", "a table of maxima"],
  ["typed", "maxima, typed in"],
  ["preset", "Dutch motorways, spans up to 10 m"],
  ["bySpan", "the owner's table by span"],
];
/** @type {Record<string, string>} */
const HINTS = {
  vehicles: "Columns: time, load1 [kN], load2 [kN] …, spacing1 [m] …",
  preset: "Published for one lane on a simple span. It needs no measurements.",
  bySpan: "Columns: span [m], mean [kNm] or [kN], cov. They are one lane's annual maxima on simple spans.",
};
/** @type {Option[]} */
const PRESETS = [
  ["dutch-motorway/bending", "bending at midspan"],
  ["dutch-motorway/shear", "shear near a support"],
];

/** @type {Tool} */
export const trafficTool = {
  id: "traffic",
  title: "Traffic effect",
  button: "From records or presets",
  about: "Gives the annual maximum of the traffic effect, and the effect of the test load, on a continuous beam.",
  rows(scene) {
    const { form, plan } = scene;
    const { span } = usualUnits(plan);
    return [
      beamRows(form, ["influence"], span),
      testLoadRow(form, span),
      recordRows(scene),
      form.has(["bySpan"]) ? spanTableRows(form) : nothing,
      form.has(["preset"]) || form.has(["bySpan"])
        ? nothing
        : form.folded("fit", "The fit, and the table's columns", () => fitRows(form)),
    ];
  },
};

/** @param {Form} form @param {Path} path @param {object} span how a span is measured */
export function beamRows(form, path, span) {
  const at = (/** @type {string} */ key) => [...path, key];
  return [
    form.row("Spans", [at("spans")], () => numbers(form, at("spans"), span)),
    form.row("Section at", [at("at")], () => number(form, at("at"), span), { hint: "from the first support" }),
    form.row("Share of a lane", [at("share")], () => number(form, at("share"), { fraction: true, usual: "100" }), {
      hint: "that the section carries",
    }),
    form.folded(path.join("."), "Stiffness and sign", () => [
      form.row("Stiffness", [at("stiffness")], () => numbers(form, at("stiffness"), { ...FACTOR, usual: "equal" })),
      form.row("Fails in", [at("sign")], () =>
        choice(form, at("sign"), ["positive", "negative"], { usual: "as under its own weight" }),
      ),
    ]),
    form.faults("The beam", [path]),
  ];
}

/** @param {Form} form @param {object} span */
function testLoadRow(form, span) {
  const path = ["testLoad"];
  const at = (/** @type {string} */ key) => [...path, key];
  const spacings = form.at(at("spacings"));
  const moving = Array.isArray(spacings) && !spacings.length ? "one" : "several";
  const kind = !form.has(path) ? "" : form.has(at("at")) ? "fixed" : spacings === undefined ? "uniform" : moving;
  return form.row("Test load", [path], () => [
    select(form, path, TEST_LOADS, kind, { usual: "leave it out" }, (chosen) =>
      form.set(path, EMPTY_TEST_LOADS[chosen] ?? null),
    ),
    kind === "several" ? numbers(form, at("spacings"), { ...span, caption: "spacings" }) : nothing,
    kind === "fixed" ? numbers(form, at("at"), { ...span, caption: "at" }) : nothing,
    kind === "several" || kind === "fixed"
      ? numbers(form, at("shares"), { ...FACTOR, caption: "shares", usual: "equal" })
      : nothing,
  ]);
}

/** @param {ToolScene} scene */
function recordRows(scene) {
  const { form } = scene;
  const maxima = form.has(["maxima", "file"]) ? "table" : form.has(["maxima"]) ? "typed" : "";
  const kind = ["vehicles", "preset", "bySpan"].find((key) => form.has([key])) ?? maxima;
  const onChoice = (/** @type {string} */ chosen) => {
    const ofFit = isFitted(chosen) ? [] : ["periodsPerYear", "fitUpper"];
    form.forget(["maxima"]);
    form.change([
      { path: ["vehicles"], value: chosen === "vehicles" ? { file: "" } : null },
      { path: ["maxima"], value: chosen === "table" ? { file: "", column: "" } : chosen === "typed" ? [] : null },
      // Given maxima are of a period that only the user knows, and a wrong one shifts the whole fit.
      { path: ["period"], value: chosen === "vehicles" ? "week" : isFitted(chosen) ? "" : null },
      { path: ["preset"], value: chosen === "preset" ? "" : null },
      { path: ["bySpan"], value: chosen === "bySpan" ? { file: "" } : null },
      ...ofFit.map((key) => ({ path: [key], value: null })),
    ]);
  };
  return [
    form.row(
      "Traffic",
      [["vehicles"], ["maxima"], ["preset"], ["bySpan", "file"]],
      () => [
        select(form, ["records"], RECORDS, kind, { usual: "leave it out" }, onChoice),
        kind === "vehicles" ? tableField(scene, ["vehicles", "file"]) : nothing,
        kind === "table"
          ? [tableField(scene, ["maxima", "file"]), text(form, ["maxima", "column"], { caption: "column" })]
          : nothing,
        kind === "typed" ? numbers(form, ["maxima"], inUnit(form.at(["unit"]))) : nothing,
        kind === "preset" ? choice(form, ["preset"], PRESETS) : nothing,
        kind === "bySpan" ? tableField(scene, ["bySpan", "file"]) : nothing,
      ],
      { hint: HINTS[kind] ?? "" },
    ),
    isFitted(kind)
      ? form.row("One maximum for each", [["period"]], () => choice(form, ["period"], ["day", "week", "month", "year"]))
      : nothing,
  ];
}

/** @param {string} kind */
function isFitted(kind) {
  return ["vehicles", "table", "typed"].includes(kind);
}

/** @param {Form} form */
function spanTableRows(form) {
  const of = (/** @type {string} */ key) => ["bySpan", key];
  const [names, usual] = [["span", "mean", "cov"], "in the header"];
  return [
    form.row("The table is from", [of("source")], () => text(form, of("source"), { optional: true }), {
      hint: "such as the title of a study; it goes into the plan",
    }),
    form.folded("bySpan", "The table's columns", () => [
      form.row("Column names", names.map(of), () =>
        names.map((key) => text(form, of(key), { caption: key, usual: key })),
      ),
      form.row("Units", [of("spanUnit"), of("meanUnit")], () => [
        choice(form, of("spanUnit"), ["m", "ft"], { caption: "spans", usual }),
        choice(form, of("meanUnit"), ["kNm", "kN", "kip-ft", "kip"], { caption: "means", usual }),
      ]),
    ]),
  ];
}

/** @param {Form} form */
function fitRows(form) {
  const of = (/** @type {string} */ key) => ["vehicles", key];
  const columns = () => [
    form.row("Column names", [], () =>
      ["time", "vehicle", "load", "spacing"].map((key) => text(form, of(key), { caption: key, usual: key })),
    ),
    form.row("Units", [], () => [
      choice(form, of("loadUnit"), ["kN", "kg", "t", "kip", "lbf"], { caption: "loads", usual: "in the header" }),
      choice(form, of("spacingUnit"), ["m", "cm", "mm", "ft"], { caption: "spacings", usual: "in the header" }),
    ]),
    form.row("06/05/2026 is", [], () =>
      choice(
        form,
        of("dates"),
        [
          ["day-first", "6 May"],
          ["month-first", "June 5"],
        ],
        { usual: "refused" },
      ),
    ),
  ];
  return [
    form.row("Fit the upper", [["fitUpper"]], () => number(form, ["fitUpper"], { ...PERCENT, usual: "25" })),
    form.row("Periods in a year", [["periodsPerYear"]], () => number(form, ["periodsPerYear"], { usual: "all" })),
    form.has(["vehicles"]) ? columns() : nothing,
  ];
}
