/** @import { Job, JobPage } from "./types.js" */
import { html } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { fetched } from "../station/api.js";
import { closeDialog, dialog } from "../views/dialog.js";
import { problem } from "../views/parts.js";
import { PAGES } from "./pages.js";
import { addressOf, goTo, place } from "./place.js";

const jobs = fetched();

/** @type {{key: string, leave: void | (() => void)}} */
let shown = { key: "", leave: undefined };

export function shell() {
  const { job, pageName } = place();
  const page = PAGES.find(({ name }) => name === pageName) ?? PAGES[0];
  const key = job ? addressOf(job.name, page.name) : "";
  if (key !== shown.key) {
    shown.leave?.();
    closeDialog();
    shown = { key, leave: job ? page.enter?.(job) : undefined };
  }
  return html`<div class="page workbench">
    <header class="masthead">
      <a href="#/"><img src="icon.svg" alt="All jobs" width="26" height="26" /></a>
      <h1>${job?.name ?? "Jobs"}</h1>
      ${job && tabs(job, page)}
    </header>
    <main><div class="view">${keyed(key, job ? page.view(job) : jobList())}</div></main>
    ${dialog(/** @type {any} */ (null))}
  </div>`;
}

/** @param {Job} job @param {JobPage} current */
function tabs(job, current) {
  return html`<div class="toolbar">
    <nav aria-label="Pages of the job">
      ${PAGES.map(
        ({ name }) =>
          html`<button data-tab=${name} aria-current=${name === current.name} @click=${() => goTo(job.name, name)}>
            ${name}
          </button>`,
      )}
    </nav>
  </div>`;
}

function jobList() {
  const { value, error } = jobs("jobs", null);
  return html`${problem(error)}
    <ul>
      ${value?.jobs.map((/** @type {Job} */ { name }) => html`<li><a href=${addressOf(name)}>${name}</a></li>`)}
    </ul>`;
}
