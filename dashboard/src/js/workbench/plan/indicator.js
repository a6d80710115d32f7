/** @import { Path } from "../plan-types.js" */
/** @import { Form } from "../forms/form.js" */
import { html, nothing } from "lit-html";
import { number, select, tick } from "../forms/controls.js";
import { points } from "../forms/points.js";
import { FACTOR, INDICATOR_UNITS, inUnit } from "../forms/units.js";
import { toolButton } from "../tools/open.js";
import { channelsOf, indicatorKinds, isSameName, noChannel, usualWeight, withStrays } from "./channel-fields.js";

const DECAY = { a: "", b: "", c: "" };
/** @type {Record<string, object>} */
const EMPTY_CURVES = {
  table: { table: [{ at: "", mean: "", cov: "" }] },
  exponential: { exponential: { mean: DECAY, sd: DECAY, upTo: "" } },
};

/** The gauge from which the resistance is inferred, and its ratio curve. @param {Form} form @param {Path} section */
export function indicatorRows(form, section) {
  const path = [...section, "indicator"];
  const unit = form.at([...path, "unit"]) ?? "";
  const onUnit = (/** @type {string} */ chosen) => {
    form.forget(path);
    // The gauges, the offset and the curve all belong to the old unit.
    form.change([
      { path, value: chosen ? { unit: chosen, weights: "", offset: "" } : null },
      { path: [...section, "ratio"], value: chosen ? "" : null },
      ...["weights", "offset", "ratio"].map((key) => ({ path: [...section, "basis", key], value: null })),
    ]);
  };
  const units = () => select(form, [...path, "unit"], INDICATOR_UNITS, unit, { caption: "in", usual: "none" }, onUnit);
  if (!form.has(path) && !form.has([...section, "ratio"])) {
    return form.row("Indicator", [path], units, { hint: "Without one, β rests on the prior or on the load alone." });
  }
  const offset = [...path, "offset"];
  return [
    form.row(
      "Indicator",
      ["weights", "unit", "dic"].map((key) => [...path, key]),
      () => [gauges(form, path), units()],
      { source: [...section, "basis", "weights"] },
    ),
    ratioRows(form, section, inUnit(unit)),
    form.row("Offset", [offset], () => number(form, offset, inUnit(unit)), {
      hint: "what the permanent load had caused before zeroing",
      source: [...section, "basis", "offset"],
    }),
  ];
}

/** @param {Form} form @param {Path} indicator */
function gauges(form, indicator) {
  const path = [...indicator, "weights"];
  const kinds = indicatorKinds(form.at([...indicator, "unit"]));
  const weighted = typeof form.at(path) === "object" ? Object.keys(form.at(path)) : [];
  const names = withStrays(channelsOf(form, kinds), weighted);
  const lines = Object.keys(form.at(["dic"]) || {});
  const boxes = names.map((name) => {
    const key = weighted.find((each) => isSameName(each, name));
    const edits = (/** @type {boolean} */ on) => [
      { path: [...path, key ?? name], value: on ? usualWeight(kinds) : null },
    ];
    return html`${tick(form, [...indicator, name].join("."), name, key !== undefined, edits)}
    ${key === undefined ? nothing : number(form, [...path, key], { ...FACTOR, caption: "×", name: `weight of ${name}` })}`;
  });
  const dic = [...indicator, "dic"];
  const onLine = (/** @type {string} */ line) =>
    form.change([{ path: dic, value: line || null }, ...(weighted.length ? [] : [{ path, value: line ? null : "" }])]);
  return [
    names.length
      ? html`<span class="form-ticks ${weighted.length || form.has(dic) ? "" : "open"}">${boxes}</span>`
      : lines.length
        ? nothing
        : noChannel(kinds),
    lines.length || form.has(dic)
      ? select(form, dic, lines, form.file.listAt(dic).join(", "), { caption: "DIC line", usual: "none" }, onLine)
      : nothing,
  ];
}

/** @param {Form} form @param {Path} section @param {{unit: string}} reading */
function ratioRows(form, section, reading) {
  const path = [...section, "ratio"];
  const shape = ["table", "exponential"].find((key) => form.has([...path, key])) ?? "";
  const index = Number(section[1]);
  const table = [...path, "table"];
  const specimens = [...path, "specimens"];
  const curve = () => [
    shape === "table"
      ? form.row("Points", [table], () =>
          points(form, table, [
            { key: "at", heading: "Indicator", ...reading },
            { key: "mean", heading: "Mean ratio", ...FACTOR },
            { key: "cov", heading: "COV", fraction: true },
          ]),
        )
      : exponential(form, [...path, "exponential"], reading),
    form.row("Specimens", [specimens], () => number(form, specimens, { optional: true }), {
      hint: "how many the curve rests on, if they are few",
    }),
  ];
  const details = shape ? form.folded(path.join("."), extent(form, path, reading.unit), curve) : nothing;
  const head = form.row(
    "Ratio curve",
    [path],
    () => [
      select(
        form,
        path,
        [
          ["table", "a table"],
          ["exponential", "an exponential"],
        ],
        shape,
        {},
        (chosen) => form.set(path, EMPTY_CURVES[chosen]),
      ),
      indicatorKinds(reading.unit)[0] === "strain" ? toolButton("section", index) : nothing,
      toolButton("specimen", index),
    ],
    { source: [...section, "basis", "ratio"] },
  );
  return [head, details];
}

/** @param {Form} form @param {Path} ratio @param {string} unit */
function extent(form, ratio, unit) {
  const table = form.file.listAt([...ratio, "table"]);
  const top = table.at(-1)?.at ?? form.at([...ratio, "exponential", "upTo"]);
  const reach = top ? `, up to ${top}${/\d$/.test(top) ? ` ${unit}` : ""}` : "";
  return (
    (table.length
      ? `The curve's ${table.length === 1 ? "point" : `${table.length} points`}`
      : "The curve's parameters") + reach
  );
}

/** @param {Form} form @param {Path} path @param {object} reading */
function exponential(form, path, reading) {
  const decay = (/** @type {string} */ label, /** @type {string} */ key) =>
    form.row(
      label,
      [[...path, key]],
      () => Object.keys(DECAY).map((term) => number(form, [...path, key, term], { ...FACTOR, caption: term })),
      {
        hint: "a·exp(−b·x) + c",
      },
    );
  return [
    decay("Mean ratio", "mean"),
    decay("Standard deviation", "sd"),
    form.row("Holds up to", [[...path, "upTo"]], () => number(form, [...path, "upTo"], reading)),
  ];
}
