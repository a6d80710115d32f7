/** @import { Edit, Path } from "../plan-types.js" */
/** @import { Form } from "./form.js" */
/** @import { Measure } from "./quantities.js" */
import { html, nothing } from "lit-html";
import { live } from "lit-html/directives/live.js";
import { redraw } from "../../redraw.js";
import { messageOf } from "../../station/api.js";
import { valueOf } from "../../views/parts.js";
import { isWithin } from "../plan-file.js";
import { inStoredUnit, toShown, toStored, toStoredList } from "./quantities.js";

/**
 * @typedef {object} Field
 * @property {string} [caption] stands before the field
 * @property {string} [name] tells it from the row's other fields for a screen reader, if the caption does not
 * @property {boolean} [optional] emptying it removes its key
 * @property {boolean} [needed] emptying it removes its key, yet it must be filled in
 * @property {string} [usual] what applies while it is empty; the field is then optional
 */

/** @param {Form} form @param {Path} path @param {Field & Measure} [field] */
export function number(form, path, field = {}) {
  const stored = form.at(path);
  const measure = inStoredUnit([stored], field);
  const shown = toShown(typeof stored === "string" ? stored : "", measure);
  return typedField(form, path, field, "number", shown, (typed) => toStored(typed, measure));
}

/** A list of numbers in one field. A lone number stays one. @param {Form} form @param {Path} path @param {Field & Measure & {rising?: boolean, lone?: boolean}} field */
export function numbers(form, path, field) {
  const stored = form.file.listAt(path);
  const measure = inStoredUnit(stored, field);
  const items = stored.map((item) => toShown(String(item), measure));
  const shown = { text: items.map((item) => item.text).join("; "), unit: measure.unit ?? "" };
  return typedField(form, path, field, "list", shown, (typed) => {
    const list = toStoredList(typed, measure);
    return field.lone && list.length === 1 ? list[0] : list;
  });
}

/** @param {Form} form @param {Path} path @param {Field} [field] */
export function text(form, path, field = {}) {
  const stored = form.at(path);
  const shown = { text: typeof stored === "string" ? stored : "", unit: "" };
  return typedField(form, path, field, "words", shown, (typed) => typed.trim());
}

/**
 * A field is saved when it is left. Until then, and if it cannot be saved, it keeps what was typed.
 *
 * @param {Form} form @param {Path} path @param {Field} field @param {string} look
 * @param {{text: string, unit: string}} shown @param {(typed: string) => unknown} read
 */
function typedField(form, path, field, look, shown, read) {
  const { drafts } = form.memory;
  const key = path.join(".");
  const optional = field.optional || field.usual !== undefined;
  const onInput = (/** @type {Event} */ event) =>
    drafts.set(key, { path, text: valueOf(event), error: drafts.get(key)?.error });
  const onChange = async (/** @type {Event} */ event) => {
    /** @type {{path: Path, text: string, error?: string}} */
    const draft = { path, text: valueOf(event) };
    drafts.set(key, draft);
    try {
      await form.save([{ path, value: draft.text.trim() ? read(draft.text) : optional || field.needed ? null : "" }]);
      void (drafts.get(key) === draft && drafts.delete(key));
    } catch (fault) {
      draft.error = messageOf(fault);
    }
    redraw();
  };
  // The browser reports no change if the text is what it was on entering, as when a refused one is tried again.
  const onLeave = (/** @type {Event} */ event) => {
    const draft = drafts.get(key);
    if (draft && valueOf(event) === shown.text && !form.file.saving) {
      drafts.delete(key);
      redraw();
    } else if (draft?.error) {
      onChange(event);
    }
  };
  const value = drafts.get(key)?.text ?? shown.text;
  return html`<span class="form-field ${look}">
    ${captionOf(field)}
    <input
      name=${key}
      class=${!optional && !value ? "open" : ""}
      aria-label=${accessibleName(form, field, shown.unit)}
      aria-invalid=${isFaulty(form, path)}
      placeholder=${field.usual ?? ""}
      autocomplete="off"
      .value=${live(value)}
      @input=${onInput}
      @change=${onChange}
      @blur=${onLeave}
      @paste=${look === "list" ? pasteAsList : nothing}
    />
    ${shown.unit ? html`<span class="form-unit">${shown.unit}</span>` : nothing}
  </span>`;
}

/** A field of one line would run the cells of a spreadsheet together. @param {ClipboardEvent} event */
function pasteAsList(event) {
  const cells =
    event.clipboardData
      ?.getData("text")
      .trim()
      .split(/\s*[\t\n]\s*/) ?? [];
  if (cells.length > 1) {
    event.preventDefault();
    document.execCommand("insertText", false, cells.join("; "));
  }
}

/** @typedef {string | [value: string, words: string]} Option */

/** One of some words, as the value at a path. @param {Form} form @param {Path} path @param {Option[]} options @param {Field} [field] */
export function choice(form, path, options, field = {}) {
  const stored = form.at(path);
  return select(form, path, options, typeof stored === "string" ? stored : "", field, (value) =>
    form.set(path, value || null),
  );
}

/**
 * A choice that the caller reads from the file and writes to it.
 *
 * @param {Form} form @param {Path} path @param {Option[]} options @param {string} chosen @param {Field} field
 * @param {(value: string) => void} onChoice
 */
export function select(form, path, options, chosen, field, onChoice) {
  const pairs = options.map((option) => (typeof option === "string" ? [option, option] : option));
  const current = pairs.find(([value]) => fold(value) === fold(chosen))?.[0] ?? chosen;
  if (field.usual !== undefined || !current) {
    pairs.unshift(["", field.usual ?? "Choose…"]);
  }
  if (!pairs.some(([value]) => value === current)) {
    pairs.push([current, current]);
  }
  // While a change is being saved, the list keeps what was picked.
  const selected = (/** @type {string} */ value) => (form.file.saving ? value === current : live(value === current));
  return html`<span class="form-field">
    ${captionOf(field)}
    <select
      name=${path.join(".")}
      class=${field.usual === undefined && !current ? "open" : ""}
      aria-label=${accessibleName(form, field, "")}
      @change=${(/** @type {Event} */ event) => onChoice(valueOf(event))}
    >
      ${pairs.map(([value, words]) => html`<option value=${value} .selected=${selected(value)}>${words}</option>`)}
    </select>
  </span>`;
}

/** A key that is false when it is left out. @param {Form} form @param {Path} path @param {string} words */
export function flag(form, path, words) {
  const isOn = isTrue(form.at(path));
  return tick(form, path.join("."), words, isOn, (on) => [{ path, value: on || null }]);
}

/** @param {unknown} value */
export function isTrue(value) {
  return ["true", "yes", "on"].includes(String(value).toLowerCase());
}

/** @param {Form} form @param {string} name @param {string} words @param {boolean} isOn @param {(on: boolean) => Edit[]} edits */
export function tick(form, name, words, isOn, edits) {
  const onChange = (/** @type {Event} */ event) => {
    const { checked } = /** @type {HTMLInputElement} */ (event.target);
    form.change(() => edits(checked));
  };
  return html`<label class="form-tick">
    <input type="checkbox" name=${name} .checked=${form.file.saving ? isOn : live(isOn)} @change=${onChange} />
    <span>${words}</span>
  </label>`;
}

/** @param {string} words @param {() => void} onClick */
export function adder(words, onClick) {
  return html`<button class="form-add" data-add=${words} @click=${onClick}>Add ${words}</button>`;
}

/** @param {Form} form @param {Path} path @param {string} what */
export function remover(form, path, what) {
  // A second click would remove the item that has taken this one's place.
  const remove = (/** @type {MouseEvent} */ { detail }) => detail < 2 && form.set(path, null);
  return html`<button
    class="quiet form-remove"
    data-remove=${path.join(".")}
    aria-label="Remove ${what}"
    title="Remove ${what}"
    @click=${remove}
  >
    ×
  </button>`;
}

/** As the plan's reader compares keywords. @param {unknown} word */
export function fold(word) {
  return String(word ?? "")
    .toLowerCase()
    .replace(/[\s_-]/g, "");
}

/** @param {Field} field */
function captionOf({ caption }) {
  return caption ? html`<span class="form-caption">${caption}</span>` : nothing;
}

/** @param {Form} form @param {Field} field @param {string} unit */
function accessibleName(form, { name, caption }, unit) {
  return [form.label, name ?? caption, unit].filter(Boolean).join(", ");
}

/** @param {Form} form @param {Path} path */
function isFaulty(form, path) {
  return form.problems.some((problem) => !problem.missing && isWithin(problem.path, path));
}
