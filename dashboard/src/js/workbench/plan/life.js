/** @import { Path } from "../plan-types.js" */
/** @import { Form } from "../forms/form.js" */
import { html, nothing } from "lit-html";
import { panel } from "../../views/parts.js";
import { adder, number, remover, tick } from "../forms/controls.js";
import { FACTOR, PERCENT } from "../forms/units.js";
import { variable } from "../forms/variable.js";

const LIFE = ["life"];

/** What gives the year until which the target holds. It needs a β, and so a section. @param {Form} form */
export function lifePanel(form) {
  if (!form.has(LIFE)) {
    return form.items(["sections"]).length
      ? html`<div class="form-fields">
          ${adder("the years ahead", () => form.set(LIFE, { built: "" }))}
          <span class="form-hint">for the year until which the target holds</span>
        </div>`
      : nothing;
  }
  const [built, tested, until, loss, growth] = ["built", "tested", "until", "deterioration", "growth"].map((key) => [
    ...LIFE,
    key,
  ]);
  const switched = (/** @type {Path} */ path, /** @type {string} */ words, /** @type {object} */ empty) =>
    tick(form, path.join("."), words, form.has(path), (on) => [{ path, value: on ? empty : null }]);
  return panel(
    "Life: until when",
    [
      form.row("Year built", [built], () => number(form, built)),
      form.row("Deterioration", [loss], () => [
        switched(loss, "the resistance falls", { afterYears: "", perYear: "" }),
        form.has(loss)
          ? [
              rate(form, [...loss, "perYear"]),
              known(form, [...loss, "afterYears"], { caption: "a year, from an age of", name: "age", unit: "years" }),
            ]
          : nothing,
      ]),
      form.row("Traffic growth", [growth], () => [
        switched(growth, "the traffic grows", { perYear: "" }),
        form.has(growth)
          ? [rate(form, [...growth, "perYear"]), html`<span class="form-caption">a year</span>`]
          : nothing,
        form.has([...growth, "start"])
          ? known(form, [...growth, "start"], { ...FACTOR, caption: "from a factor of", optional: true })
          : nothing,
      ]),
      form.folded("life", "The first and the last year", () => [
        form.row("Year of the test", [tested], () => number(form, tested, { usual: "as recorded" })),
        form.row("Look ahead to", [until], () => number(form, until, { usual: "50 years on" })),
      ]),
      form.faults("Life", [LIFE]),
    ],
    { tools: remover(form, LIFE, "the years ahead") },
  );
}

/** A percentage, unless the file has a fraction. @param {Form} form @param {Path} path */
function rate(form, path) {
  const stored = form.at(path);
  const isFraction = typeof stored === "object" || (stored && !String(stored).includes("%"));
  return known(form, path, { ...(isFraction ? FACTOR : PERCENT), caption: "by" });
}

/** One number, unless the file has a distribution. @param {Form} form @param {Path} path @param {object} field */
function known(form, path, field) {
  return (typeof form.at(path) === "object" ? variable : number)(form, path, field);
}
