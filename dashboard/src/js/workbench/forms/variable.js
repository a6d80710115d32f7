/** @import { Path } from "../plan-types.js" */
/** @import { Form } from "./form.js" */
/** @import { Measure } from "./quantities.js" */
/** @import { Option } from "./controls.js" */
import { html } from "lit-html";
import { fold, number, select } from "./controls.js";

/** @type {Option[]} */
const FAMILIES = [
  "normal",
  "lognormal",
  ["gumbel", "Gumbel"],
  "gamma",
  ["weibull", "Weibull"],
  "uniform",
  "triangular",
];

/** A random variable: a number, or a distribution with its parameters. @param {Form} form @param {Path} path @param {Measure & {optional?: boolean, usual?: string}} measure */
export function variable(form, path, measure) {
  const stored = form.at(path);
  const isMap = typeof stored === "object";
  const family = isMap ? (stored.distribution ?? "") : "constant";
  const onChoice = (/** @type {string} */ chosen) => form.set(path, converted(form.at(path), chosen));
  const families = select(
    form,
    [...path, "distribution"],
    [...FAMILIES, "constant"],
    family,
    { name: "distribution" },
    onChoice,
  );
  return html`${isMap ? parameters(form, path, { ...measure, optional: false, usual: undefined }) : number(form, path, measure)}
  ${families}`;
}

/** @param {Form} form @param {Path} path @param {Measure & {optional?: boolean, usual?: string}} measure */
function parameters(form, path, measure) {
  const stored = form.at(path);
  const field = (/** @type {string} */ key) => number(form, [...path, key], { ...measure, caption: key });
  if (fold(stored.distribution) === "constant") {
    return number(form, [...path, "mean" in stored ? "mean" : "value"], measure);
  }
  if ("min" in stored) {
    return (fold(stored.distribution) === "uniform" ? ["min", "max"] : ["min", "mode", "max"]).map(field);
  }
  return [
    number(form, [...path, "mean"], { ...measure, name: "mean" }),
    "sd" in stored ? field("sd") : number(form, [...path, "cov"], { caption: "COV", fraction: true }),
  ];
}

/** Keeps the mean and the scatter where the new family has them. @param {any} stored @param {string} family */
function converted(stored, family) {
  const { mean, value, cov, sd } = typeof stored === "object" ? stored : /** @type {any} */ ({ mean: stored });
  const middle = mean ?? value ?? "";
  return family === "constant" ? middle : { distribution: family, mean: middle, ...(sd ? { sd } : { cov: cov ?? "" }) };
}
