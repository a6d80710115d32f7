/** @import { Job } from "./types.js" */
import { html } from "lit-html";
import { redraw } from "../redraw.js";
import { request } from "../station/api.js";
import { bar } from "../views/parts.js";

const POLL_MS = 500;

/** @type {{recording: string, done: number} | null} */
let progress = null;
let polling = false;

/** Says what a page waits for, and how far the job's recordings are verified. It asks for as long as it is drawn. @param {Job} job @param {string} what */
export function verifying(job, what) {
  if (!polling) {
    polling = true;
    setTimeout(async () => {
      progress = await request(`${job.path}/verifying`).catch(() => null);
      polling = false;
      redraw();
      setTimeout(() => polling || (progress = null), POLL_MS);
    }, POLL_MS);
  }
  return html`<div class="strip" id="verifying" role="status">
    <b>${progress ? `Verifying ${progress.recording}` : what}…</b>${progress ? bar(progress.done) : ""}
  </div>`;
}
