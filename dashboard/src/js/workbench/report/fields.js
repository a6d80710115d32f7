/** @import { Job } from "../types.js" */
/** @import { Details } from "./details.js" */
import { html, nothing } from "lit-html";
import { live } from "lit-html/directives/live.js";
import { problem, valueOf } from "../../views/parts.js";
import { refreshed } from "../ask.js";
import { fitted } from "../deck/drawing.js";
import { attempt, desk } from "../desk.js";

const CHAPTERS = [
  ["purpose", "Purpose of the test", "Why it was done, and what it was to show."],
  ["structure", "The structure", "Its type, age, spans and materials, and its earlier assessment."],
  ["inspectionBefore", "Inspection before the test", "Cracks, spalling, bearings and joints as they were found."],
  ["inspectionAfter", "Inspection after the test", "What had changed, and what had not."],
  ["discussion", "Discussion", "What the results mean, and where they differ from the model."],
  ["recommendations", "Recommendations", "What the owner should do, and when."],
];
const KEYS = ["client", "job", "structure", "place", "crew", "revision", "logo", "paper", "zone"];
const ZONES = ["UTC", ...Intl.supportedValuesOf("timeZone")];

/** @type {ReturnType<typeof refreshed<string[] | null>>} */
const logos = refreshed();

/** @param {(string | number)[]} path */
export function hasField([key, chapter]) {
  return key === "chapters" ? CHAPTERS.some(([each]) => each === chapter) : KEYS.includes(String(key));
}

/** @param {Details} details @param {Job} job */
export function jobFields(details, job) {
  return html`<div class="report-fields">
    <div class="pair">${paper(details)} ${line(details, "zone", "The site's time zone", details.now?.zone)}</div>
    ${line(details, "client", "Client")} ${line(details, "structure", "Structure")}
    <div class="pair">${line(details, "job", "Job number or name")} ${line(details, "place", "Place")}</div>
    ${crew(details)} ${revisions(details)} ${logo(details, job)}
    <datalist id="zones">${ZONES.map((zone) => html`<option value=${zone}></option>`)}</datalist>
  </div>`;
}

/** @param {Details} details */
export function chapterFields(details) {
  return html`<div class="report-fields">
    <p class="soft">
      Leave an empty line between paragraphs, and begin the items of a list with a dash or a number. An empty chapter is
      left out. The report says that these are your words, and that the seal does not cover them.
    </p>
    ${CHAPTERS.map(([key, title, hint]) => {
      const path = ["chapters", key];
      const saved = details.at(path);
      const text = Array.isArray(saved) ? saved.map((item) => `- ${item}`).join("\n") : asText(saved);
      return html`<label>
          ${title}
          <textarea
            name=${key}
            rows="4"
            placeholder=${hint}
            .value=${live(details.shown(path, text))}
            @input=${typing(details, path)}
          ></textarea>
        </label>
        ${fault(details, path)}`;
    })}
  </div>`;
}

/** @param {unknown} value */
function asText(value) {
  return typeof value === "string" ? value : "";
}

/** @param {Details} details @param {string[]} path */
function typing(details, path) {
  return (/** @type {Event} */ event) => details.type(path, valueOf(event), valueOf(event).trim() || null);
}

/** @param {Details} details @param {string[]} path */
function fault(details, path) {
  return problem(details.errorAt(path)?.message);
}

/** @param {Details} details @param {string} key @param {string} label @param {string} [fallback] */
function line(details, key, label, fallback = "") {
  return html`<div>
    <label>
      ${label}
      <input
        name=${key}
        autocomplete="off"
        list=${key === "zone" ? "zones" : nothing}
        placeholder=${fallback}
        .value=${live(details.shown([key], asText(details.at([key]))))}
        @input=${typing(details, [key])}
      />
    </label>
    ${fault(details, [key])}
  </div>`;
}

/** @param {Details} details */
function crew(details) {
  const type = (/** @type {Event} */ event) => {
    const members = valueOf(event)
      .split("\n")
      .filter((member) => member.trim());
    details.type(["crew"], valueOf(event), members.length ? members : null);
  };
  const text = details.shown(["crew"], details.listAt(["crew"]).map(asText).join("\n"));
  return html`<label>
      Crew, one to a line
      <textarea name="crew" rows="3" .value=${live(text)} @input=${type}></textarea>
    </label>
    ${fault(details, ["crew"])}`;
}

/** @param {Details} details */
function paper(details) {
  const chosen = details.shown(["paper"], asText(details.at(["paper"])) || (details.now?.paper ?? ""));
  return html`<div>
    <label>
      Paper
      <select name="paper" @change=${typing(details, ["paper"])}>
        ${["A4", "Letter"].map(
          (size) =>
            html`<option value=${size} .selected=${live(size.toLowerCase() === chosen.toLowerCase())}>${size}</option>`,
        )}
      </select>
    </label>
    ${fault(details, ["paper"])}
  </div>`;
}

/** @param {Details} details */
function revisions(details) {
  /** @type {Record<string, string>[]} */
  const saved = details.listAt(["revision"]).map((each) => (typeof each === "string" ? { name: each } : each));
  const rows = details.shown(["revision"], saved.length ? saved : [{}]);
  const keep = (/** @type {Record<string, string>[]} */ typed) => {
    const filled = typed
      .map((row) => Object.fromEntries(Object.entries(row).filter(([, text]) => asText(text).trim())))
      .filter((row) => Object.keys(row).length);
    details.type(["revision"], typed, filled.length ? filled : null);
  };
  /** @param {number} index @param {string} key @param {string} label */
  const cell = (index, key, label) =>
    html`<input
      name="revision-${key}"
      aria-label="${label} of revision ${index + 1}"
      placeholder=${label}
      autocomplete="off"
      .value=${live(asText(rows[index][key]))}
      @input=${(/** @type {Event} */ event) =>
        keep(rows.map((row, i) => (i === index ? { ...row, [key]: valueOf(event) } : row)))}
    />`;
  return html`<fieldset id="revisions">
    <legend>Revisions, the present one last</legend>
    ${rows.map(
      (_, i) => html`<div>${cell(i, "name", "Name")}${cell(i, "date", "Date")}${cell(i, "change", "Change")}</div>`,
    )}
    ${fault(details, ["revision"])}
    <button id="add-revision" @click=${() => keep([...rows, {}])}>Add a revision</button>
  </fieldset>`;
}

/** @param {Details} details @param {Job} job */
function logo(details, job) {
  const name = details.at(["logo"]);
  const [picture] = (name && logos(`${job.path}/report/logo`, [name, desk.changes, details.now?.errors]).value) || [];
  const upload = async (/** @type {Event} */ event) => {
    const chooser = /** @type {HTMLInputElement} */ (event.target);
    const [file] = chooser.files ?? [];
    if (file) {
      await attempt("Saving the logo", async () => {
        const letters = await fitted(file);
        await details.change("PATCH", "", () => ({ edits: [], logo: letters }));
      });
    }
    chooser.value = "";
  };
  const remove = () => attempt("Removing the logo", () => details.edit([{ path: ["logo"], value: null }]));
  return html`<div class="report-logo">
      <label>
        Logo: a PNG or JPEG of up to 50 MB, which is made smaller
        <input id="logo-file" type="file" accept="image/png,image/jpeg" @change=${upload} />
      </label>
      ${picture ? html`<img id="logo" alt="The logo" src=${picture} />` : nothing}
      ${name ? html`<button id="remove-logo" @click=${remove}>Remove the logo</button>` : nothing}
    </div>
    ${fault(details, ["logo"])}`;
}
