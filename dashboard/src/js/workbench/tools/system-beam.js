/** @import { Path } from "../plan-types.js" */
/** @import { Form } from "../forms/form.js" */
/** @import { Option } from "../forms/controls.js" */
import { html, nothing } from "lit-html";
import { valueOf } from "../../views/parts.js";
import { adder, choice, fold, number, numbers, remover, select, text, tick } from "../forms/controls.js";
import { FACTOR, inUnit } from "../forms/units.js";
import { variable } from "../forms/variable.js";

/** @type {Option[]} */
const UNITS = [
  ["kNm", "bending, in kNm"],
  ["kN", "shear, in kN"],
  ["kip-ft", "bending, in kip-ft"],
  ["kip", "shear, in kip"],
];
/** @type {Option[]} */
const KERNELS = ["exponential", ["matern", "Matérn"], ["gaussian", "Gaussian"]];
/** @type {Record<string, number>} */
const METRES = { m: 1, cm: 0.01, mm: 0.001, ft: 0.3048, in: 0.0254 };

const blank = (/** @type {string} */ distribution) => ({ distribution, mean: "", cov: "" });

/** @param {string} heading @param {unknown} rows */
export function part(heading, rows) {
  return html`<h3 class="tool-part">${heading}</h3>
    ${rows}`;
}

/** @param {Form} form @param {Path} list @param {string} words @param {unknown} item */
export function addTo(form, list, words, item) {
  return form.row("", [list], () => adder(words, () => form.append(list, item)));
}

/** The last item takes its list with it, as an empty list is refused. @param {Form} form @param {Path} path @param {string} what */
export function itemRemover(form, path, what) {
  const list = path.slice(0, -1);
  return remover(form, form.items(list).length > 1 ? path : list, what);
}

/** The beam, its families and sections, and what they share. @param {Form} form @param {object} span */
export function beamParts(form, span) {
  const families = Object.keys(form.at(["families"]) || {});
  const last = form.file.listAt(["sections"]).at(-1);
  const newSection = {
    family: last?.family ?? families[0] ?? "",
    at: "",
    permanent: blank("normal"),
    traffic: blank("gumbel"),
  };
  return [
    part("The beam", [
      form.row("Spans", [["spans"]], () => numbers(form, ["spans"], span)),
      form.row("Stiffness", [["stiffness"]], () => numbers(form, ["stiffness"], { ...FACTOR, usual: "equal" })),
      form.folded("model", "Model errors and years survived", () => modelRows(form)),
      form.folded("traffic", "Other lanes, and the traffic's correlation", () => trafficRows(form, span)),
    ]),
    part("Families of like sections", [families.map((name) => family(form, name)), familyAdder(form, families)]),
    part("Sections", [
      form.items(["sections"]).map((path, i) => section(form, path, i + 1, families, span)),
      addTo(form, ["sections"], "a section", newSection),
      form.folded("correlations", "Correlated resistances", () => [
        form.items(["correlations"]).map((path, i) => group(form, path, i + 1, span)),
        addTo(form, ["correlations"], "a group", { sections: [], kernel: "exponential", length: "" }),
      ]),
    ]),
  ];
}

/** @param {Form} form */
function modelRows(form) {
  const row = (/** @type {string} */ label, /** @type {string} */ key, control = variable, measure = {}) =>
    form.row(label, [["model", key]], () => control(form, ["model", key], { ...FACTOR, ...measure }));
  return [
    row("Load effect θE", "effectModel"),
    row("Proof load effect θP", "proofEffectModel"),
    row("Their correlation", "correlation", number),
    row("Traffic bias C", "trafficBias"),
    row("COV of the proof load", "proofLoadCov", number, { fraction: true }),
    row("Correlation of permanent loads", "permanentCorrelation", number),
    form.row("Years survived", [["yearsSurvived"]], () => number(form, ["yearsSurvived"], { usual: "1" })),
  ];
}

/** @param {Form} form @param {object} span */
function trafficRows(form, span) {
  const path = ["trafficCorrelation"];
  const kernel = [...path, "kernel"];
  const onKernel = (/** @type {string} */ chosen) =>
    form.set(path, chosen ? { kernel: chosen, length: form.at([...path, "length"]) ?? "" } : null);
  return [
    form.row("Along the beam", [path], () => [
      select(form, kernel, KERNELS, form.at(kernel) ?? "", { usual: "independent", name: "kernel" }, onKernel),
      form.has(path) ? number(form, [...path, "length"], { ...span, caption: "length" }) : nothing,
    ]),
    form
      .items(["otherLanes"])
      .map((lane, i) =>
        form.row(
          `Lane ${i + 2}`,
          [lane],
          () => [
            variable(form, [...lane, "share"], FACTOR),
            number(form, [...lane, "correlation"], { ...FACTOR, caption: "correlation", usual: "0" }),
            itemRemover(form, lane, `lane ${i + 2}`),
          ],
          { hint: "its effect ÷ the first lane's mean annual maximum, at the moment of that maximum" },
        ),
      ),
    addTo(form, ["otherLanes"], "a lane", { share: blank("lognormal") }),
  ];
}

/** @param {Form} form @param {string} name */
function family(form, name) {
  const path = ["families", name];
  const at = (/** @type {string} */ key) => [...path, key];
  const row = (/** @type {string} */ label, /** @type {string} */ key, /** @type {object} */ measure) =>
    form.row(label, [at(key)], () => variable(form, at(key), measure));
  const mean = form.at([...at("meanResistance"), "mean"]);
  return form.folded(path.join("."), mean ? `${name}: ${mean} ${form.at(at("unit"))}` : name, () => {
    form.context = `Family ${name}: `;
    const rows = [
      form.row("Fails in", [at("unit")], () => [
        choice(form, at("unit"), UNITS),
        remover(form, path, `family ${name}`),
      ]),
      row("Mean resistance", "meanResistance", inUnit(form.at(at("unit")))),
      row("COV between sections", "resistanceCov", FACTOR),
      row("Model error θR", "resistanceModel", FACTOR),
      form.faults(`Family ${name}`, [path]),
    ];
    form.context = "";
    return rows;
  });
}

/** @param {Form} form @param {string[]} families */
function familyAdder(form, families) {
  const add = (/** @type {Event} */ event) => {
    const name = valueOf(event).trim();
    /** @type {HTMLInputElement} */ (event.target).value = "";
    if (name && !families.map(fold).includes(fold(name))) {
      form.memory.opened.add(`families.${name}`);
      form.set(["families", name], {
        unit: "",
        meanResistance: blank("lognormal"),
        resistanceCov: blank("lognormal"),
        resistanceModel: { ...blank("lognormal"), mean: "1" },
      });
    }
  };
  return form.row(
    "New family",
    [["families"]],
    () =>
      html`<span class="form-field words">
        <input name="families.new" aria-label="Name of a new family" placeholder="its name" @change=${add} />
      </span>`,
    { hint: "sections with the same reinforcement" },
  );
}

/** As the station names it: M2.5 or V8, unless it has a name. Empty while it has no place. @param {Form} form @param {Path} path */
function sectionName(form, path) {
  const { name, family: ofFamily, at } = form.at(path) || {};
  const [, digits, unit] = String(at).match(/^([\d.,]+)\s*(\w+)$/) ?? [];
  const metres = Number(digits?.replace(",", ".")) * METRES[unit];
  const families = form.at(["families"]) || {};
  const key = Object.keys(families).find((each) => fold(each) === fold(ofFamily)) ?? "";
  const letter = /(m|ft|in)$/i.test(families[key]?.unit) ? "M" : "V";
  return name || (metres >= 0 && families[key]?.unit ? letter + Number(metres.toPrecision(4)) : "");
}

/** @param {Form} form @param {Path} path @param {number} nth @param {string[]} families @param {object} span */
function section(form, path, nth, families, span) {
  const at = (/** @type {string} */ key) => [...path, key];
  const name = sectionName(form, path);
  if (!form.at(at("at"))) {
    form.memory.opened.add(path.join("."));
  }
  const unit = inUnit(form.at(["families", form.at(at("family")) ?? "", "unit"]));
  return form.folded(path.join("."), name ? `${name}, of family ${form.at(at("family"))}` : `Section ${nth}`, () => {
    form.context = `Section ${nth}: `;
    const rows = [
      form.row("Place", [at("at"), at("family")], () => [
        number(form, at("at"), span),
        choice(form, at("family"), families, { caption: "family" }),
        remover(form, path, `section ${nth}`),
      ]),
      form.row("Permanent load", [at("permanent")], () => variable(form, at("permanent"), unit)),
      form.row("Traffic, annual", [at("traffic")], () => variable(form, at("traffic"), unit)),
      form.row("Name", [at("name"), at("share"), at("sign")], () => [
        text(form, at("name"), { usual: name || "by its place" }),
        number(form, at("share"), { fraction: true, caption: "share of the test load", usual: "100" }),
        choice(form, at("sign"), ["positive", "negative"], { caption: "fails in", usual: "as under its own weight" }),
      ]),
      form.faults(`Section ${nth}`, [path]),
    ];
    form.context = "";
    return rows;
  });
}

/** @param {Form} form @param {Path} path @param {number} nth @param {object} span */
function group(form, path, nth, span) {
  const list = [...path, "sections"];
  const members = form.file.listAt(list);
  const member = (/** @type {string} */ name) =>
    tick(form, `${list.join(".")}.${name}`, name, members.map(fold).includes(fold(name)), (on) => [
      {
        path: list,
        value: [...form.file.listAt(list).filter((each) => fold(each) !== fold(name)), ...(on ? [name] : [])],
      },
    ]);
  const names = form.items(["sections"]).map((each) => sectionName(form, each));
  const byKernel = () => [
    choice(form, [...path, "kernel"], KERNELS, { name: "kernel" }),
    number(form, [...path, "length"], { ...span, caption: "length" }),
    [...new Set([...names, ...members])].filter(Boolean).map(member),
  ];
  return form.row(`Group ${nth}`, [path], () => [
    form.has([...path, "matrix"]) ? `${members.join(", ")}, by a matrix in the file` : byKernel(),
    remover(form, path, `group ${nth}`),
  ]);
}
