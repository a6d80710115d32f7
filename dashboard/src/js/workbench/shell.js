/** @import { Job, JobPage } from "./types.js" */
import { html, nothing } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { isDark, theme } from "../choices.js";
import { request } from "../station/api.js";
import { closeDialog, dialog } from "../views/dialog.js";
import { glyph } from "../views/icons.js";
import { attempt, changed, desk, isTestOpen } from "./desk.js";
import { jobsPage } from "./jobs/page.js";
import { openBar } from "./open-bar.js";
import { PAGES } from "./pages.js";
import { addressOf, goTo, place } from "./place.js";

const DOORSTEPS = {
  connecting: ["Connecting to the workbench…", ""],
  refused: ["This page needs a new link", "Start Proofload again. It opens a page that works."],
  quit: ["Proofload has ended", "Everything is saved. You can close this page."],
};

/** @type {{key: string, leave: void | (() => void)} | null} */
let shown = null;

export function shell() {
  if (desk.link !== "up" && desk.link !== "down") {
    shown?.leave?.();
    shown = null;
    const [title, help] = DOORSTEPS[desk.link];
    return html`<main class="doorstep">
      <img src="icon.svg" alt="Proofload" width="56" height="56" />
      <h1>${title}</h1>
      <p class="soft">${help}</p>
    </main>`;
  }
  const { job, pageName } = place();
  const page = PAGES.find(({ name }) => name === pageName) ?? PAGES[0];
  const key = job ? addressOf(job.name, page.name) : "";
  if (key !== shown?.key) {
    desk.error = "";
    shown?.leave?.();
    closeDialog();
    document.title = `${job ? `${page.name} · ${job.name}` : "Jobs"} · Proofload`;
    shown = { key, leave: job ? page.enter?.(job) : undefined };
    changed();
  }
  return html`<div class="page workbench">
    ${masthead(job, page)}
    <main>
      ${openBar()} ${job && page.name !== "Test" && isTestOpen() && desk.open?.job === job.name ? notLive() : nothing}
      <div class="view">${keyed(key, job ? page.view(job) : jobsPage())}</div>
    </main>
    ${dialog(/** @type {any} */ (null))}
  </div>`;
}

function notLive() {
  return html`<p class="caution warning">
    Changes here do not reach the open test. Amend it on its dashboard, or close it and resume it under this plan.
  </p>`;
}

/** @param {Job | null} job @param {JobPage} page */
function masthead(job, page) {
  const [look, other] = isDark() ? /** @type {const} */ (["sun", "light"]) : /** @type {const} */ (["moon", "dark"]);
  return html`<header class="masthead">
    <img src="icon.svg" alt="Proofload" width="26" height="26" />
    ${job ? html`<a id="jobs" href="#/">Jobs</a>${glyph("next")}` : nothing}
    <h1 title=${job?.name ?? nothing}>${job?.name ?? "Jobs"}</h1>
    ${job ? tabs(job, page) : nothing}
    <div class="status">${job ? next(job, page) : html`<button id="quit" @click=${quit}>Quit</button>`}</div>
    <button class="quiet" id="theme" aria-label="Use the ${other} theme" @click=${() => theme.set(other)}>
      ${glyph(look)}
    </button>
  </header>`;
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

/** @param {Job} job @param {JobPage} current */
function next(job, current) {
  const page = PAGES.slice(PAGES.indexOf(current) + 1).find((each) => !each.isOptional?.(job));
  return page
    ? html`<a class="button" id="next" href=${addressOf(job.name, page.name)}>Next: ${page.name}${glyph("next")}</a>`
    : nothing;
}

function quit() {
  attempt("Quitting", async () => {
    await request("quit", { method: "POST" });
    desk.link = "quit";
  });
}
