/** @import { Form } from "../forms/form.js" */
/** @import { Option } from "../forms/controls.js" */
/** @import { Edit } from "../plan-types.js" */
/** @import { ListedJob } from "../types.js" */
/** @import { Tool, ToolScene } from "./types.js" */
import { nothing } from "lit-html";
import { refreshed } from "../ask.js";
import { desk } from "../desk.js";
import { choice, number, select, tick } from "../forms/controls.js";
import { points } from "../forms/points.js";
import { FACTOR, PERCENT, inUnit } from "../forms/units.js";
import { positionNames } from "../positions/file.js";

const VARIABLES = [
  ["ratio", "Ratio curve"],
  ["prior", "Prior"],
  ["resistanceModel", "Resistance model"],
  ["effectModel", "Effect model"],
  ["proofEffectModel", "Proof effect model"],
  ["deadLoad", "Dead load"],
  ["superimposedLoad", "Superimposed load"],
  ["trafficBias", "Traffic bias"],
  ["traffic", "Traffic"],
  ["liveLoad", "Live load"],
];
const NUMBERS = [
  ["effectPerLoad", "Effect per load"],
  ["readings", "Gauge readings"],
  ["proofLoadCov", "COV of the proof load"],
  ["yearsSurvived", "Years survived", "50"],
];

/** @type {ReturnType<typeof refreshed<ListedJob>>} */
const listing = refreshed();

/** @type {Tool} */
export const sensitivityTool = {
  id: "sensitivity",
  title: "How firm is the answer",
  button: "How firm is the answer",
  about: "Shows which inputs govern β, and how β and the needed load move when each is changed to both sides.",
  standsAlone: true,
  rows(scene) {
    const { form, plan } = scene;
    const sections = plan.listAt(["sections"]).filter(({ name }) => name);
    const range = (/** @type {string} */ key, /** @type {string} */ caption, /** @type {string} */ usual) =>
      number(form, ["ranges", key], { ...(key === "correlation" ? FACTOR : PERCENT), caption, usual });
    const names = sections.map(({ name }) => name);
    const load = { ...inUnit(plan.at(["load", "unit"])), optional: true };
    return [
      subjectRow(scene),
      names.length > 1 || form.has(["sections"])
        ? form.row("Section", [["sections"]], () =>
            choice(form, ["sections"], names, { usual: "those with the lowest β" }),
          )
        : nothing,
      form.has(["recording"])
        ? nothing
        : [
            form.row("Load", [["load"]], () => number(form, ["load"], load), {
              hint: "If empty, the step at which the test is expected to end.",
            }),
            sections.filter(({ indicator }) => indicator).map((section) => expectedRow(scene, section)),
          ],
      form.row(
        "Change by ±",
        ["mean", "cov", "correlation"].map((key) => ["ranges", key]),
        () => [
          range("mean", "each mean", "10"),
          range("cov", "each COV", "25"),
          range("correlation", "correlation", "0.2"),
        ],
      ),
      form.folded("ranges", "Ranges for single inputs", () => ownRanges(form)),
    ];
  },
};

/** The edits that choose what is studied. @param {"plan" | "position" | "recording"} kind @param {string} name @returns {Edit[]} */
export function studying(kind, name) {
  const values = {
    plan: { plan: "../plan.yaml", position: null, recording: null },
    position: { plan: "../campaign.yaml", position: name, recording: null },
    recording: { recording: `../${name}`, plan: null, position: null },
  }[kind];
  return Object.entries({ ...values, sections: null, load: null, expected: null }).map(([key, value]) => ({
    path: [key],
    value,
  }));
}

/** @param {ToolScene} scene */
function subjectRow({ job, form }) {
  const positions = positionNames(job);
  const recordings = listing(job.path, desk.changes).value?.recordings ?? [];
  /** @type {Option[]} */
  const options = [
    ...(positions.length
      ? positions.map((name) => /** @type {Option} */ ([`position:${name}`, `the plan of ${name}`]))
      : [/** @type {Option} */ (["plan:", "the plan"])]),
    ...recordings.map(({ name }) => /** @type {Option} */ ([`recording:${name}`, name])),
  ];
  const recording = String(form.at(["recording"]) ?? "").replace("../", "");
  const position = form.at(["position"]);
  const chosen = recording
    ? `recording:${recording}`
    : position
      ? `position:${position}`
      : positions.length
        ? ""
        : "plan:";
  return form.row("Study", [["plan"], ["position"], ["recording"]], () =>
    select(form, ["subject"], options, chosen, {}, (value) => {
      const [kind, ...name] = value.split(":");
      form.change(studying(/** @type {"plan"} */ (kind), name.join(":")));
    }),
  );
}

/** @param {ToolScene} scene @param {Record<string, any>} section */
function expectedRow({ form, plan }, { name, indicator }) {
  const path = ["expected", name];
  return form.row(`Section ${name}`, [path], () => [
    tick(form, path.join("."), "Give the indicator's expected readings, with its offset", form.has(path), (on) => [
      { path, value: on ? [{ load: "", indicator: "" }] : null },
    ]),
    form.has(path)
      ? points(form, path, [
          { key: "load", heading: "Load", ...inUnit(plan.at(["load", "unit"])) },
          { key: "indicator", heading: "Indicator", ...inUnit(indicator.unit) },
        ])
      : nothing,
  ]);
}

/** @param {Form} form */
function ownRanges(form) {
  return [
    VARIABLES.map(([key, label]) =>
      form.row(label, [["ranges", key]], () => [
        number(form, ["ranges", key, "mean"], { ...PERCENT, caption: "mean", optional: true }),
        number(form, ["ranges", key, "cov"], { ...PERCENT, caption: "COV", optional: true }),
      ]),
    ),
    NUMBERS.map(([key, label, usual]) =>
      form.row(label, [["ranges", key]], () => number(form, ["ranges", key], { ...PERCENT, usual, optional: true })),
    ),
  ];
}
