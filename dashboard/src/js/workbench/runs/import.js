/** @import { Job } from "../types.js" */
import { html } from "lit-html";
import { redraw } from "../../redraw.js";
import { request } from "../../station/api.js";
import { ask } from "../ask.js";
import { LONG_MS, changed } from "../desk.js";
import { forPosition } from "../positions/file.js";
import { showAccount } from "../recordings.js";

/** @param {Job} job @param {string} position empty for a job that has none */
export function askForFiles(job, position) {
  let status = "";
  /** @param {string} text */
  const show = (text) => {
    status = text;
    redraw();
  };
  ask(position ? `Import logger files for ${position}` : "Import logger files", {
    fields: () =>
      html`<label>All the files of one test<input type="file" name="files" multiple required /></label>
        <p class="soft">
          Each channel is found by its name. The files are copied into the job, and the originals are not changed.
        </p>
        <p role="status">${status}</p>`,
    button: "Import",
    async send(_, form) {
      const batch = `${job.path}/imports/${crypto.randomUUID()}`;
      try {
        for (const file of /** @type {File[]} */ (new FormData(form).getAll("files"))) {
          show(`Copying ${file.name}…`);
          await request(`${batch}/${encodeURIComponent(file.name)}`, {
            method: "PUT",
            body: file,
            patienceMs: LONG_MS,
          });
        }
        show("Importing…");
        const { recording, account } = await request(batch + forPosition(position), {
          method: "POST",
          patienceMs: LONG_MS,
        });
        await changed();
        // In a later task, since the form closes whatever dialog is open once this returns.
        setTimeout(() => showAccount(`Imported as ${recording}`, account));
      } catch (fault) {
        show("");
        request(batch, { method: "DELETE" }).catch(() => {});
        throw fault;
      }
    },
  });
}
