/** @import { Path } from "../plan-types.js" */
/** @import { Units } from "../forms/units.js" */
/** @import { Form } from "../forms/form.js" */
import { html, nothing } from "lit-html";
import { panel, valueOf } from "../../views/parts.js";
import { choice, fold, number, remover, text, tick } from "../forms/controls.js";
import { PERCENT, inUnit, time, usualUnits } from "../forms/units.js";
import { channelNamed, channelTicks } from "./channel-fields.js";
import { KINDS } from "./criterion-kinds.js";

/** The sizes from which a limit can be derived. @type {Record<string, [string, string, keyof Units | "percent"][]>} */
const DERIVED_FROM = {
  strain: [
    ["height", "height", "size"],
    ["effectiveDepth", "effective depth", "size"],
    ["compressionDepth", "compression depth", "size"],
    ["width", "width", "size"],
    ["steelArea", "steel area", "area"],
    ["concreteModulus", "concrete modulus", "modulus"],
  ],
  "crack-width": [
    ["cover", "cover to the bar's centre", "size"],
    ["barSpacing", "bar spacing", "size"],
    ["permanentStress", "permanent stress", "stress"],
  ],
};
/** @type {(typeof DERIVED_FROM)[string]} */
const STEEL = [
  ["yieldStrength", "yield strength", "stress"],
  ["stressLimit", "allowed part of it", "percent"],
  ["steelModulus", "steel modulus", "modulus"],
];

/** @param {Form} form */
export function criteriaPanel(form) {
  const add = (/** @type {Event} */ event) => {
    const { key, needs = [] } = KINDS[Number(valueOf(event))];
    /** @type {HTMLSelectElement} */ (event.target).value = "";
    const channels = key === "deflection-profile" ? "channels" : "channel";
    form.append(["criteria"], {
      kind: key,
      ...Object.fromEntries([channels, "limit", ...needs].map((each) => [each, ""])),
    });
  };
  return panel(
    "Stop criteria",
    html`${form.items(["criteria"]).map((path) => criterion(form, path))}
    ${form.faults("Stop criteria", [["criteria"]])}`,
    {
      tools: html`<select name="new-criterion" aria-label="Add a criterion" @change=${add}>
        <option value="">Add a criterion…</option>
        ${KINDS.map(({ title }, i) => html`<option value=${i}>${title}</option>`)}
      </select>`,
    },
  );
}

/** @param {Form} form @param {Path} path */
function criterion(form, path) {
  const at = (/** @type {string} */ key) => [...path, key];
  const kind = KINDS.find(({ key }) => fold(key) === fold(form.at(at("kind"))));
  if (!kind) {
    return form.row("Criterion", [path], () => [
      choice(
        form,
        at("kind"),
        KINDS.map(({ key, title }) => [key, title]),
      ),
      remover(form, path, "this criterion"),
    ]);
  }
  const channels = at(form.has(at("channels")) ? "channels" : "channel");
  const unit =
    channelNamed(form, form.file.listAt(channels)[0]).unit ??
    (kind.key === "strain" ? "microstrain" : usualUnits(form).size.unit);
  const reading = { ...inUnit(unit), stated: true };
  const title = `${kind.title} limit`;
  const main = form.row(
    title,
    ["limit", "channel", "channels", "wait", "over"].map(at),
    () => [
      form.has(at("section")) ? nothing : number(form, at("limit"), kind.relative ? PERCENT : reading),
      kind.needs?.includes("wait") ? number(form, at("wait"), { ...time("min"), caption: "after a wait of" }) : nothing,
      kind.needs?.includes("over") ? number(form, at("over"), { ...time("s"), caption: "within" }) : nothing,
      channelTicks(form, channels, kind.channels),
      remover(form, path, `the ${title.toLowerCase()}`),
    ],
    { source: at("basis") },
  );
  form.context = `${title}: `;
  const more = form.folded(path.join("."), "Warning, confirmation and more", () => details(form, path, kind, reading));
  form.context = "";
  return html`<div class="form-item">${main}${more}${form.faults(title, [path])}</div>`;
}

/** @param {Form} form @param {Path} path @param {(typeof KINDS)[number]} kind @param {object} reading */
function details(form, path, kind, reading) {
  const at = (/** @type {string} */ key) => [...path, key];
  const row = (/** @type {string} */ label, /** @type {string} */ key, /** @type {object} */ field, hint = "") =>
    form.row(label, [at(key)], () => number(form, at(key), field), { hint });
  return [
    form.row("Name", [at("name")], () => text(form, at("name"), { optional: true })),
    row("Warn at", "warn", { ...PERCENT, usual: "80" }, "of the limit"),
    row("Confirm for", "confirm", {
      ...time("s"),
      usual: kind.key in DERIVED_FROM || kind.key === "deflection" || kind.needs?.includes("wait") ? "0" : "3",
    }),
    kind.key === "strain"
      ? row("Permanent strain", "permanent", { ...reading, optional: true }, "is taken off the limit")
      : nothing,
    kind.key === "crack-width"
      ? form.row("Crack", [at("crack")], () =>
          choice(form, at("crack"), [["existing", "existing: limit its growth"]], { usual: "new" }),
        )
      : nothing,
    kind.needs?.includes("wait") ? row("Ignore peaks under", "ignoreBelow", { ...reading, optional: true }) : nothing,
    kind.key === "creep" ? row("Judge after", "after", { ...time("s"), usual: "0" }, "at constant load") : nothing,
    kind.key in DERIVED_FROM ? derivation(form, path, kind.key) : nothing,
  ];
}

/** @param {Form} form @param {Path} path @param {string} kind */
function derivation(form, path, kind) {
  const section = [...path, "section"];
  const measures = { ...usualUnits(form), percent: PERCENT };
  const edits = (/** @type {boolean} */ on) => [
    { path: section, value: on ? {} : null },
    { path: [...path, "limit"], value: on ? null : "" },
  ];
  const sizes = form.has(section) ? [...DERIVED_FROM[kind], ...STEEL] : [];
  const hint =
    kind === "strain" && sizes.length
      ? "Give the compression depth, or else the width, steel area and concrete modulus."
      : "";
  return [
    form.row(
      "From the section",
      [],
      () => [
        tick(form, section.join("."), "Derive the limit, by an unconfirmed formula", form.has(section), edits),
        sizes.map(([key, caption, measure]) =>
          number(form, [...section, key], { ...measures[measure], caption, optional: true }),
        ),
      ],
      { hint },
    ),
    form.faults(`${form.context}section`, [section]),
  ];
}
