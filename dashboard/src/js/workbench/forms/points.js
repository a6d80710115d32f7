/** @import { Path } from "../plan-types.js" */
/** @import { Form } from "./form.js" */
/** @import { Measure } from "./quantities.js" */
import { html } from "lit-html";
import { adder, number, remover } from "./controls.js";
import { toStored } from "./quantities.js";

/** @typedef {Measure & {key: string, heading: string}} Column */

/** The points of a curve. Rows pasted from a spreadsheet fill it from the row that has the cursor. @param {Form} form @param {Path} list @param {Column[]} columns */
export function points(form, list, columns) {
  const label = form.label;
  const rows = form.items(list).map((point, i) => {
    const cells = columns.map((column) => {
      // Each point may give its scatter in its own way.
      const own =
        column.key === "cov" && form.has([...point, "sd"]) ? { key: "sd", caption: "sd", small: true } : column;
      return html`<td>
        ${number(form, [...point, own.key], { ...own, name: `${column.heading} of point ${i + 1}` })}
      </td>`;
    });
    const faults = form.faults(`${label}, point ${i + 1}`, [point], true);
    return html`<tr @paste=${(/** @type {ClipboardEvent} */ event) => paste(event, form, list, i, columns)}>
      ${cells}
      <td>${remover(form, point, `point ${i + 1}`)}</td>
      <td class="form-wide">${faults}</td>
    </tr>`;
  });
  const empty = Object.fromEntries(columns.map(({ key }) => [key, ""]));
  return html`<div class="form-points">
    <table ?hidden=${!rows.length}>
      <thead>
        <tr>
          ${columns.map(({ heading }) => html`<th>${heading}</th>`)}
          <td colspan="2"></td>
        </tr>
      </thead>
      <tbody>
        ${rows}
      </tbody>
    </table>
    ${adder("a point", () => form.append(list, empty))}
  </div>`;
}

/** @param {ClipboardEvent} event @param {Form} form @param {Path} list @param {number} first @param {Column[]} columns */
function paste(event, form, list, first, columns) {
  const pasted = event.clipboardData?.getData("text").trim() ?? "";
  if (!/[\t\n]/.test(pasted)) {
    return;
  }
  event.preventDefault();
  try {
    const edits = pasted.split(/\s*\n\s*/).map((line, i) => {
      const cells = line.split("\t");
      if (cells.length !== columns.length) {
        throw new Error(`Paste ${columns.length} columns: ${columns.map(({ heading }) => heading).join(", ")}.`);
      }
      const value = Object.fromEntries(columns.map((column, j) => [column.key, toStored(cells[j], column)]));
      return { path: [...list, first + i], value };
    });
    form.forget(list);
    form.change(edits);
  } catch (fault) {
    form.fail(fault);
  }
}
