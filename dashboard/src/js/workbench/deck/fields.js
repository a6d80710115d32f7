/** @import { Point } from "../../deck/deck.js" */
/** @import { Editor } from "./editor.js" */
import { html } from "lit-html";
import { ref } from "lit-html/directives/ref.js";
import { readGauge } from "../../typed.js";
import { rounded } from "./editor.js";

const LONGEST_LABEL = 60;
const FARTHEST_METRES = 100_000;

/** The value that each field was last given. @type {WeakMap<Element, string>} */
const given = new WeakMap();

/** Sets a field only when its value in the plan changes, so that a redraw never undoes typing. @param {string} value */
function showing(value) {
  return ref((field) => {
    if (field instanceof HTMLInputElement && given.get(field) !== value) {
      const isBeingTyped = field === document.activeElement && field.value !== (given.get(field) ?? "");
      given.set(field, value);
      field.value = isBeingTyped ? field.value : value;
      field.ariaInvalid = null;
    }
  });
}

/** @param {Editor} editor @param {(text: string) => unknown} take throws if the text will not do */
function changed(editor, take) {
  return (/** @type {Event} */ event) => {
    const field = /** @type {HTMLInputElement} */ (event.target);
    try {
      take(field.value.trim());
      field.ariaInvalid = null;
    } catch (fault) {
      field.ariaInvalid = "true";
      editor.refuse(fault);
    }
  };
}

/** A typed length in the deck's unit. @param {Editor} editor @param {string} text @param {boolean} [positive] */
export function readLength({ read }, text, positive = false) {
  const { deck, metresPerUnit = 1 } = read ?? {};
  let length = NaN;
  try {
    length = readGauge(text, deck?.unit ?? "");
  } catch {
    // Refused below, in the words of a length.
  }
  if (!(Math.abs(length) * metresPerUnit <= FARTHEST_METRES) || (positive && rounded(length) <= 0)) {
    const wanted = `Type one number${positive ? " above zero" : ""}, in ${deck?.unit}.`;
    throw new Error(text ? `"${text}" is not saved. ${wanted}` : `A length is missing. ${wanted}`);
  }
  return rounded(length);
}

/** @param {Editor} editor @param {string} name @param {string} value @param {(text: string) => unknown} save */
export function textField(editor, name, value, save) {
  return html`<input
    aria-label=${name}
    maxlength=${LONGEST_LABEL}
    autocomplete="off"
    ${showing(value)}
    @change=${changed(editor, save)}
  />`;
}

/** @param {Editor} editor @param {string} name @param {number | undefined} value @param {(text: string) => unknown} take */
export function numberField(editor, name, value, take) {
  const text = value === undefined ? "" : String(rounded(value));
  return html`<input
    class="number"
    aria-label=${name}
    autocomplete="off"
    ${showing(text)}
    @change=${changed(editor, take)}
  />`;
}

/**
 * Two fields that are saved together, once both are filled in.
 *
 * @param {Editor} editor @param {string} name @param {Point | undefined} point @param {(point: Point) => unknown} save
 * @param {{size?: boolean, clear?: () => unknown}} [options] `clear` allows both to be emptied
 */
export function pointFields(editor, name, point, save, { size = false, clear } = {}) {
  const words = size ? ["length", "width"] : ["along", "across"];
  const take = (/** @type {string} */ text) => {
    const fields = [...document.querySelectorAll("input")].filter(({ ariaLabel }) =>
      words.some((word) => ariaLabel === `${name} ${word}`),
    );
    const texts = fields.map(({ value }) => value.trim());
    if (text || !clear) {
      readLength(editor, text, size);
    }
    if (texts.every(Boolean)) {
      const [x, y] = texts.map((each) => readLength(editor, each, size));
      save({ x, y });
    } else if (!texts.some(Boolean)) {
      clear?.();
    }
  };
  return [point?.x, point?.y].map((value, i) => numberField(editor, `${name} ${words[i]}`, value, take));
}

/** @param {string} what @param {() => unknown} remove */
export function removeButton(what, remove) {
  return html`<button class="quiet" aria-label="Remove ${what}" title="Remove ${what}" @click=${remove}>×</button>`;
}
