/** @import { Conclusion, Ending, SectionResult, TestResult } from "./types.js" */
import { html, nothing } from "lit-html";
import { UNKNOWN, beta, quantity } from "../../format.js";
import { panel, scrolling } from "../../views/parts.js";

/** @type {Record<Ending, string>} */
const TONES = { PROVEN: "good", FAILED: "danger", UNDECIDED: "warning", NOT_TESTED: "", NOT_VERIFIED: "danger" };

/** @param {string} title @param {string[]} lines */
export function pointsPanel(title, lines) {
  const list = html`<ul class="points">
    ${lines.map((line) => html`<li>${line}</li>`)}
  </ul>`;
  return lines.length ? panel(title, list) : nothing;
}

/** @param {Conclusion} conclusion @param {string[]} grounds what each section's β rests on */
export function sectionsPanel({ sections, governing, period }, grounds) {
  const row = (/** @type {SectionResult} */ section, /** @type {number} */ i) =>
    html`<tr data-section=${section.name} class=${section.counted ? "" : "soft"}>
      <th scope="row">
        ${section.name} ${section.name === governing ? html`<span class="tag">governs</span>` : nothing}
      </th>
      <td class="number">${beta(section.beta, section.bound)}</td>
      <td>${section.position ?? "Not tested"} <span class="soft">${section.recording}</span></td>
      <td class="number">${section.load === null ? UNKNOWN : quantity(section.load, section.loadUnit ?? "")}</td>
      <td class="grows">${grounds[i]}</td>
    </tr>`;
  const table = html`<table id="section-results">
    <thead>
      <tr>
        <th>Section</th>
        <th class="number">β, ${period}</th>
        <th>Test</th>
        <th class="number">Load</th>
        <th class="grows">Rests on</th>
      </tr>
    </thead>
    <tbody>
      ${sections.map(row)}
    </tbody>
  </table>`;
  return sections.length ? panel("Sections", scrolling("Table of sections", table)) : nothing;
}

/** @param {Conclusion} conclusion */
export function testsPanel({ positions, simulated }) {
  const recording = (/** @type {TestResult} */ { file, seal, verification }) =>
    verification === "VERIFIED"
      ? html`<div>${file}, verified <small class="soft seal">${seal}</small></div>`
      : html`<div><b>${file}, refused</b></div>`;
  const table = html`<table id="position-results">
    <thead>
      <tr>
        <th>Position</th>
        <th>Result</th>
        <th class="grows">Why</th>
        <th>Recordings and their seals</th>
      </tr>
    </thead>
    <tbody>
      ${positions.map(
        ({ name, result, reason, recordings }) =>
          html`<tr data-position=${name}>
            <th scope="row">${name}</th>
            <td>
              <span class="tag ${simulated && result === "PROVEN" ? "" : TONES[result]}"
                >${result.replace("_", " ")}</span
              >
            </td>
            <td class="grows">${reason}</td>
            <td>${recordings.map(recording)}</td>
          </tr>`,
      )}
    </tbody>
  </table>`;
  return panel("Tests", scrolling("Table of tests", table));
}
