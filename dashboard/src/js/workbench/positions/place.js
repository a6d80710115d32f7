/** @import { Path } from "../plan-types.js" */
/** @import { Scene } from "./types.js" */
import { html, nothing } from "lit-html";
import { adder, number, remover, tick } from "../forms/controls.js";
import { toShown } from "../forms/quantities.js";
import { inUnit, usualUnits } from "../forms/units.js";

const PATCH_SIDE = "0.4 m";

/** Where a position's load stands: its patches, and the load cells that the deck shows. @param {Scene} scene @param {Path} position */
export function placeRow({ form, plan }, position) {
  const patches = [...position, "deck", "patches"];
  const shared = plan.listAt(["deck", "patches"]);
  const cells = plan.listAt(["load", "channels"]).filter((name) => plan.at(["channels", name, "position"]));
  const cellPaths = cells.map((name) => [...position, "channels", name]);
  const newPatch = { at: ["", ""], size: shared.at(-1)?.size ?? [PATCH_SIDE, PATCH_SIDE] };
  const moved = form.has(patches);
  const switched = (/** @type {boolean} */ on) => [
    { path: patches, value: on ? (shared.length ? shared : [newPatch]) : null },
  ];
  const length = inUnit(plan.at(["deck", "unit"]) || "m");
  const patch = (/** @type {Path} */ path) => {
    const name = form.at([...path, "name"]) || `Load ${Number(path.at(-1)) + 1}`;
    return html`<div class="form-fields form-line">
      <span class="position-part">${name}</span>
      ${["along", "across"].map((caption, i) => number(form, [...path, "at", i], { ...length, caption, name: `${name} ${caption}` }))}
      ${form.items(patches).length > 1 ? remover(form, path, name) : nothing}
    </div>`;
  };
  const cell = (/** @type {Path} */ path) => {
    const name = String(path.at(-1));
    const field = (/** @type {string} */ key, /** @type {string} */ caption) =>
      number(form, [...path, key], {
        ...usualUnits(plan).span,
        caption,
        name: `${name} ${caption}`,
        usual: toShown(plan.at(["channels", name, key]) ?? "", usualUnits(plan).span).text,
      });
    return html`<div class="form-fields form-line">
      <span class="position-part">Cell ${name}</span>${field("position", "along")}${field("across", "across")}
    </div>`;
  };
  const words = shared.length ? "elsewhere than on the Deck page" : "on patches at a stated place";
  return form.row("The load stands", [patches, ...cellPaths], () => [
    cellPaths.map(cell),
    tick(form, patches.join("."), words, moved, switched),
    moved ? [form.items(patches).map(patch), adder("a patch", () => form.append(patches, newPatch))] : nothing,
  ]);
}
