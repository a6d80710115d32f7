/** @import { Owner, OwnerTable } from "./types.js" */
import { html, nothing } from "lit-html";
import { panel, scrolling } from "../../views/parts.js";

const TONES = { PLAIN: "", RESTRICTED: "caution warning", GRAVE: "caution danger" };

/** What the tests mean to the owner, in the words of the report. @param {Owner} owner */
export function ownerTerms({ answers, tables, notes, cautions }) {
  const remarks = [...cautions, ...notes];
  const body = html`<div id="owner-terms">
    ${answers.map(({ question, text, weight }) => html`<p class=${TONES[weight]}><b>${question}:</b> ${text}</p>`)}
    ${tables.map(table)}
    <ul class="points soft">
      ${remarks.map((remark) => html`<li>${remark}</li>`)}
    </ul>
  </div>`;
  return answers.length || remarks.length ? panel("In the owner's terms", body) : nothing;
}

/** A column that holds nothing is left out. @param {OwnerTable} shown */
function table({ caption, headings, rows }) {
  const [first, ...others] = [...headings.keys()].filter((column) => rows.some((row) => row[column]));
  const cells = (/** @type {string[]} */ row) =>
    html`<tr>
      <th scope="row">${row[first]}</th>
      ${others.map((column) => html`<td class="number">${row[column]}</td>`)}
    </tr>`;
  return html`<p class="soft">${caption}</p>
    ${scrolling(
      caption,
      html`<table>
        <thead>
          <tr>
            <th>${headings[first]}</th>
            ${others.map((column) => html`<th class="number">${headings[column]}</th>`)}
          </tr>
        </thead>
        <tbody>
          ${rows.map(cells)}
        </tbody>
      </table>`,
    )}`;
}
