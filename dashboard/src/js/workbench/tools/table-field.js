/** @import { Path } from "../plan-types.js" */
/** @import { ToolScene } from "./types.js" */
import { html, nothing } from "lit-html";
import { request } from "../../station/api.js";
import { choice } from "../forms/controls.js";

const MOST_MEGABYTES = 16;

/** Picks a table of the job, or adds one to it. @param {ToolScene} scene @param {Path} path */
export function tableField({ job, form, input }, path) {
  const upload = async (/** @type {Event} */ event) => {
    const picker = /** @type {HTMLInputElement} */ (event.target);
    const [file] = picker.files ?? [];
    try {
      if (file.size > MOST_MEGABYTES << 20) {
        throw new Error(`${file.name} is larger than ${MOST_MEGABYTES} MB. Copy it into the job's folder "tools".`);
      }
      const { name } = await request(`${job.path}/tool-tables/${encodeURIComponent(file.name)}`, {
        method: "PUT",
        body: file,
      });
      await form.set(path, name);
    } catch (fault) {
      form.fail(file ? fault : "");
    }
    picker.value = "";
  };
  const tables = input.now?.tables ?? [];
  return html`${tables.length || form.at(path) ? choice(form, path, tables) : nothing}
    <label class="form-upload ${form.at(path) ? "" : "open"}">
      <span>Upload a table…</span>
      <input type="file" name="${path.join(".")}.upload" accept=".csv,.tsv,.txt,.asc,.xlsx" @change=${upload} />
    </label>`;
}
