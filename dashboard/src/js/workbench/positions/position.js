/** @import { Edit, Path } from "../plan-types.js" */
/** @import { Form } from "../forms/form.js" */
/** @import { Scene } from "./types.js" */
import { html, nothing } from "lit-html";
import { panel } from "../../views/parts.js";
import { isTrue, number, numbers, remover, text, tick } from "../forms/controls.js";
import { FACTOR, PERCENT, inUnit, time } from "../forms/units.js";
import { channelsOf, isSameName, withStrays } from "../plan/channel-fields.js";
import { positionToolButton } from "../tools/open.js";
import { placeRow } from "./place.js";

const POSITIONS = ["positions"];

/** One load position. A field that is left empty takes the plan's value. @param {Scene} scene @param {Path} path */
export function positionPanel(scene, path) {
  const { form, campaign } = scene;
  const index = Number(path[1]);
  const name = form.at([...path, "name"]) || "";
  const title = `Position ${index + 1}`;
  form.context = `${name || title}: `;
  const rows = [
    form.row("Name", [[...path, "name"]], () => text(form, [...path, "name"])),
    sectionsRow(scene, path),
    loadingRows(scene, path),
    placeRow(scene, path),
    criteriaRow(scene, path),
    form.faults(name || title, [path]),
  ];
  form.context = "";
  const count = form.items(POSITIONS).length;
  const tools = [
    campaign.tested[index] ? html`<span class="tag">Tested, and keeps its recordings</span>` : nothing,
    index > 0 ? mover(form, index, -1, "Earlier", name || title) : nothing,
    index < count - 1 ? mover(form, index, 1, "Later", name || title) : nothing,
    count > 1 && !campaign.tested[index] ? remover(form, path, name || title) : nothing,
  ];
  return panel(`${index + 1}. ${name}`, rows, { tools });
}

/** @param {Form} form @param {number} index @param {number} by @param {string} label @param {string} name */
function mover(form, index, by, label, name) {
  const move = (/** @type {MouseEvent} */ { detail }) => {
    // A second click would move the position that has taken this one's place.
    if (detail < 2) {
      form.forget(POSITIONS);
      form.change(() => {
        const all = [...form.file.listAt(POSITIONS)];
        all.splice(index + by, 0, ...all.splice(index, 1));
        return [{ path: POSITIONS, value: all }];
      });
    }
  };
  return html`<button data-move="${index}.${label}" aria-label="${label}: move ${name}" @click=${move}>
    ${label}
  </button>`;
}

/** @param {Scene} scene @param {Path} position */
function sectionsRow({ form, plan }, position) {
  const path = [...position, "sections"];
  const isMap = () => typeof form.at(path) === "object" && !Array.isArray(form.at(path));
  const chosen = () => (isMap() ? Object.keys(form.at(path)) : form.file.listAt(path).map(String));
  const described = plan.listAt(["sections"]).filter(({ name }) => name);
  const names = withStrays(
    described.map(({ name }) => name),
    chosen(),
  );
  /** A file may list the names alone, which leaves no room for an effect. @type {(names: string[]) => Edit[]} */
  const asMap = (kept) => {
    const value = Object.fromEntries(kept.map((name) => [name, (isMap() && form.at([...path, name])) || {}]));
    return [{ path, value }];
  };
  const line = (/** @type {string} */ name) => {
    const key = chosen().find((each) => isSameName(each, name));
    const section = described.find((each) => each.name === name);
    const edits = (/** @type {boolean} */ on) =>
      asMap([...chosen().filter((each) => !isSameName(each, name)), ...(on ? [name] : [])]);
    const effect = () =>
      isMap()
        ? number(form, [...path, key ?? name, "effectPerLoad"], {
            ...FACTOR,
            ...orPlans(section.effectPerLoad),
            unit: `${section.unit} per ${plan.at(["load", "unit"])}`,
            caption: "effect",
            name: `effect at ${name}`,
          })
        : html`<span class="form-hint">effect ${section.effectPerLoad || "not given"} in the plan</span>
            <button class="form-add" @click=${() => form.change(() => asMap(chosen()))}>Give another</button>`;
    const twins = form.file.listAt(POSITIONS).filter((each) => takesPlansEffect(each, name));
    const isTwin = twins.length > 1 && twins.includes(form.at(position)) && section?.effectPerLoad;
    const twinned = html`<span class="caution warning">
      Another position takes the plan's effect too. A load in another place has another effect.
    </span>`;
    return html`<div class="form-fields form-line">
      <span class="position-part"
        >${tick(form, [...position, "tests", name].join("."), name, key !== undefined, edits)}</span
      >
      ${key !== undefined && section ? effect() : nothing} ${isTwin ? twinned : nothing}
    </div>`;
  };
  return names.length
    ? form.row("Tests the sections", [path], () => names.map(line), {
        hint: chosen().length ? "" : "Tick each section that this load is to prove.",
      })
    : nothing;
}

/** @param {Record<string, any>} position @param {string} section */
function takesPlansEffect({ sections = [] }, section) {
  const isMap = typeof sections === "object" && !Array.isArray(sections);
  const key = (isMap ? Object.keys(sections) : [sections].flat()).find((each) => isSameName(each, section));
  return key !== undefined && !(isMap && sections[key].effectPerLoad);
}

/** How a field shows the plan's value, or that it must be filled in as the plan has none. @param {unknown} value */
function orPlans(value) {
  const shown = Array.isArray(value) ? value.join("; ") : String(value ?? "");
  return shown ? { usual: shown } : { needed: true };
}

/** @param {Scene} scene @param {Path} position */
function loadingRows({ form, plan, campaign }, position) {
  const own = (/** @type {string} */ key) => [...position, "load", key];
  const shared = (/** @type {string} */ key) => plan.at(["load", key]);
  const load = inUnit(shared("unit"));
  const row = (/** @type {string} */ label, /** @type {string} */ key, /** @type {() => unknown} */ field) =>
    form.row(label, [own(key)], field);
  const usual = (/** @type {string} */ key, none = "none") => ({ usual: orPlans(shared(key)).usual ?? none });
  // The unit stands beside the field already.
  const bare = (/** @type {string} */ key, /** @type {string} */ unit) => ({
    usual: usual(key).usual.replace(` ${unit}`, ""),
  });
  const steps = plan.at(["code"]) ? usual("steps", "set by the code") : orPlans(shared("steps"));
  const hasSections = plan.listAt(["sections"]).length > 0;
  const testLoad = [...position, "code", "testLoad"];
  return [
    plan.at(["code"])
      ? form.row("Test load", [testLoad], () =>
          number(form, testLoad, { ...load, ...orPlans(plan.at(["code", "testLoad"])) }),
        )
      : nothing,
    form.row(
      "Steps",
      [own("steps")],
      () => [
        numbers(form, own("steps"), { ...load, ...steps, rising: true }),
        hasSections && campaign.planComplete ? positionToolButton("target", Number(position[1])) : nothing,
      ],
      { source: [...position, "basis", "steps"] },
    ),
    form.folded(`${position.join(".")}.load`, "Hold, cycles, load cells and more", () => [
      isTrue(shared("passes"))
        ? nothing
        : row("Hold each for", "hold", () => number(form, own("hold"), { ...time("min"), ...bare("hold", "min") })),
      row("Tolerance", "tolerance", () => number(form, own("tolerance"), { ...PERCENT, ...bare("tolerance", "%") })),
      row("Cycles", "cycles", () => numbers(form, own("cycles"), { lone: true, ...usual("cycles", "no unloading") })),
      row("Baseline", "baseline", () => number(form, own("baseline"), { ...load, ...usual("baseline", "0") })),
      row("Contract load", "contract", () => number(form, own("contract"), { ...load, ...usual("contract") })),
      row("Load cells", "channels", () =>
        ticks(form, own("channels"), channelsOf(plan, ["load"]), plan.listAt(["load", "channels"])),
      ),
      row("Shares", "shares", () => numbers(form, own("shares"), { ...FACTOR, ...usual("shares", "equal") })),
    ]),
  ];
}

/** @param {Scene} scene @param {Path} position */
function criteriaRow({ form, campaign }, position) {
  const path = [...position, "criteria"];
  const written = form.file.listAt(path).filter((each) => typeof each === "object").length;
  const hint = !campaign.planComplete
    ? "They can be chosen once the plan is complete."
    : written
      ? `The text of campaign.yaml gives ${written} more.`
      : form.has(path)
        ? "A criterion that is added to the plan later must be ticked here."
        : campaign.criteria.length
          ? ""
          : "The plan has none.";
  const boxes = () => (campaign.planComplete ? ticks(form, path, campaign.criteria, campaign.criteria) : nothing);
  return form.row("Stop criteria", [path], boxes, { hint });
}

/**
 * A list of names that is left out of the file while it is the plan's own.
 *
 * @param {Form} form @param {Path} path @param {string[]} offered @param {string[]} usual
 */
function ticks(form, path, offered, usual) {
  const items = () => (form.has(path) ? form.file.listAt(path) : usual);
  const isOn = (/** @type {string} */ name) => items().some((each) => isSameName(each, name));
  const edits = (/** @type {string} */ name, /** @type {boolean} */ on) => {
    const list = [...items().filter((each) => !isSameName(each, name)), ...(on ? [name] : [])];
    const isUsual = list.length === usual.length && usual.every((each) => list.includes(each));
    return [{ path, value: isUsual ? null : list }];
  };
  const names = withStrays(
    offered,
    items().filter((each) => typeof each === "string"),
  );
  return names.length
    ? html`<span class="form-ticks">
        ${names.map((name) => tick(form, [...path, name].join("."), name, isOn(name), (on) => edits(name, on)))}
      </span>`
    : nothing;
}
