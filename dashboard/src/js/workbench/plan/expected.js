/** @import { Form } from "../forms/form.js" */
import { html, nothing } from "lit-html";
import { panel, valueOf } from "../../views/parts.js";
import { number, remover } from "../forms/controls.js";
import { points } from "../forms/points.js";
import { PERCENT, inUnit } from "../forms/units.js";
import { channelsOf } from "./channel-fields.js";

const pathOf = (/** @type {string} */ channel) => ["channels", channel, "expected"];

/** What the engineer's model says that the gauges will read. @param {Form} form */
export function expectedPanel(form) {
  const gauges = channelsOf(form, ["strain", "displacement", "crack-width", "other"]);
  const modelled = gauges.filter((name) => form.has(pathOf(name)));
  const others = gauges.filter((name) => !modelled.includes(name));
  const add = (/** @type {Event} */ event) => {
    const channel = valueOf(event);
    /** @type {HTMLSelectElement} */ (event.target).value = "";
    form.set(pathOf(channel), {
      within: "",
      at: [{ load: form.file.listAt(["load", "steps"]).at(-1) ?? "", reading: "" }],
    });
  };
  const tools = html`<select name="new-expected" aria-label="Add a gauge's expected response" @change=${add}>
    <option value="">Add a gauge…</option>
    ${others.map((name) => html`<option value=${name}>${name}</option>`)}
  </select>`;
  return panel(
    "Expected response",
    modelled.length
      ? modelled.map((name, i) => response(form, name, i === 0))
      : html`<p class="form-hint">
          With your model's readings, the station can notice a wrong calibration or a loose gauge.
        </p>`,
    { tools: others.length ? tools : nothing },
  );
}

/** One source stands for the model as a whole. @param {Form} form @param {string} name @param {boolean} withSource */
function response(form, name, withSource) {
  const path = pathOf(name);
  const fields = () => [
    number(form, [...path, "within"], { ...PERCENT, caption: "within" }),
    remover(form, path, `the expected response of ${name}`),
    points(
      form,
      [...path, "at"],
      [
        { key: "load", heading: "Load", ...inUnit(form.at(["load", "unit"])) },
        { key: "reading", heading: "Reading", ...inUnit(form.at(["channels", name, "unit"])) },
      ],
    ),
  ];
  return form.row(`Expected of ${name}`, [path], fields, { source: withSource ? ["basis", "expected"] : undefined });
}
