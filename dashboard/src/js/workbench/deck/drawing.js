/** @import { Deck, Point } from "../../deck/deck.js" */
/** @import { Editor } from "./editor.js" */
import { html } from "lit-html";
import { boundsOf } from "../../deck/geometry.js";
import { submitted } from "../../views/parts.js";
import { reachOf } from "./canvas.js";
import { pair, rounded, setting } from "./editor.js";
import { numberField, pointFields, readLength } from "./fields.js";

/** The limit of a plan, in Base64. */
const MOST_LETTERS = Math.floor((512 * 1024) / 3) * 4;
const MOST_PIXELS_A_SIDE = 2400;
const MOST_FILE_BYTES = 50 * 1024 * 1024;
/** Marks closer than this part of the drawing's width give no scale worth having. */
const LEAST_APART = 0.02;

/** @param {Editor} editor @param {Deck} deck */
export function drawingSection(editor, deck) {
  const { drawing, unit } = deck;
  const chooser = html`<label>
    ${drawing ? "Another drawing" : "A plan view of the structure"} (PNG or JPEG)
    <input
      id="drawing-file"
      type="file"
      accept="image/png,image/jpeg"
      @change=${(/** @type {Event} */ event) => upload(editor, deck, event)}
    />
  </label>`;
  if (!drawing) {
    return html`${chooser}
      <p class="soft">
        It is kept in the plan, and so in the recording and the report. From a PDF, take a screenshot.
      </p>`;
  }
  const scale = submitted((field) => {
    try {
      const a = { x: readLength(editor, field("along")), y: readLength(editor, field("across")) };
      const { corner, width } = scaled(drawing, editor.marks ?? [], a, readLength(editor, field("distance"), true));
      editor.edit([setting(["drawing", "corner"], pair(corner)), setting(["drawing", "width"], rounded(width))]);
    } catch (fault) {
      editor.refuse(fault);
    }
  });
  const setWidth = (/** @type {string} */ text) =>
    editor.edit([setting(["drawing", "width"], readLength(editor, text, true))]);
  return html`<form id="scale" @submit=${scale}>
      <p>To scale it, drag the marks <b>A</b> and <b>B</b> to two points whose distance you know.</p>
      <label>A to B (${unit})<input name="distance" autocomplete="off" /></label>
      <label>A is along<input name="along" value="0" autocomplete="off" /></label>
      <label>A is across<input name="across" value="0" autocomplete="off" /></label>
      <button class="solid" type="submit">Scale</button>
    </form>
    <div class="deck-rows">
      <div class="deck-row">
        <span>Lower left corner</span>
        ${pointFields(editor, "Drawing's corner", drawing.corner, (to) => editor.edit([setting(["drawing", "corner"], pair(to))]))}
      </div>
      <div class="deck-row">
        <span>Whole width (${unit})</span>${numberField(editor, "Drawing's width", drawing.width, setWidth)}
      </div>
    </div>
    ${chooser}
    <button id="remove-drawing" @click=${() => editor.edit([setting(["drawing"], null)])}>Remove the drawing</button>`;
}

/**
 * The corner and the width that put mark A at a known point, and mark B at a known distance from it.
 *
 * @param {{width: number, height: number}} drawing @param {Point[]} marks as shares of its width and height
 * @param {Point} at @param {number} distance
 */
function scaled({ width, height }, [a, b], at, distance) {
  const apart = Math.hypot(b.x - a.x, ((b.y - a.y) * height) / width);
  if (apart < LEAST_APART) {
    throw new Error("The marks A and B are too close together. Drag them further apart.");
  }
  const whole = distance / apart;
  return { width: whole, corner: { x: at.x - a.x * whole, y: at.y - (a.y * whole * height) / width } };
}

/** @param {Editor} editor @param {Deck} deck @param {Event} event */
async function upload(editor, deck, event) {
  const chooser = /** @type {HTMLInputElement} */ (event.target);
  const [file] = chooser.files ?? [];
  try {
    if (file) {
      const { low, length } = boundsOf(reachOf({ ...deck, drawing: null }));
      const image = await fitted(file);
      editor.marks = null;
      // The picture comes last, so that it is not in the way of whoever reads the plan's text.
      await editor.edit([setting(["drawing"], { corner: pair(low), width: rounded(length) || 1, image })]);
    }
  } catch (fault) {
    editor.refuse(fault);
  }
  chooser.value = "";
}

/** The picture in Base64, upright, on white and as large as a plan allows. A line drawing stays a PNG if it can. @param {File} file */
export async function fitted(file) {
  if (file.size > MOST_FILE_BYTES) {
    throw new Error(`${file.name} is larger than 50 MB. Save a smaller picture.`);
  }
  const bitmap = await createImageBitmap(file).catch(() => {
    throw new Error(
      `${file.name} is no picture that can be read. Save it as a PNG or JPEG; from a PDF, take a screenshot.`,
    );
  });
  const canvas = document.createElement("canvas");
  const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  for (let scale = Math.min(1, MOST_PIXELS_A_SIDE / Math.max(bitmap.width, bitmap.height)); ; scale *= 0.75) {
    [canvas.width, canvas.height] = [bitmap.width, bitmap.height].map((side) => Math.max(1, Math.round(side * scale)));
    Object.assign(pen, { fillStyle: "#fff", imageSmoothingQuality: "high" });
    pen.fillRect(0, 0, canvas.width, canvas.height);
    pen.drawImage(bitmap, 0, 0, canvas.width, canvas.height);
    for (const type of ["image/png", "image/jpeg"]) {
      const [, letters] = canvas.toDataURL(type, 0.8).split(",");
      if (letters.length <= MOST_LETTERS) {
        return letters;
      }
    }
  }
}
