/** @import { Job } from "../types.js" */
/** @import { Edit } from "../plan-types.js" */
/** @import { Tool, ToolDocument } from "./types.js" */
import { html, nothing } from "lit-html";
import { redraw } from "../../redraw.js";
import { fetched } from "../../station/api.js";
import { panel } from "../../views/parts.js";
import { goTo } from "../place.js";
import { YamlFile, planFile } from "../plan-file.js";
import { campaignFile } from "../positions/file.js";
import { TOOLS } from "./list.js";

/** @typedef {{tool: Tool, section: number, position?: number, input: YamlFile<ToolDocument>, opener: Element | null}} OpenTool */

const statuses = fetched();

/** @type {Job} */
let job;
/** @type {OpenTool | undefined} */
let open;
let closings = 0;
/** The results in the plan whose inputs have changed since. @type {{tool: string, section: number}[]} */
let outdated = [];

/** Called at each redraw of the plan. @param {Job} shown */
export function useJob(shown) {
  const { now } = planFile(shown);
  const answer = now?.tree ? statuses(`${shown.path}/tools`, [now.version, closings]).value : undefined;
  outdated = answer?.outdated ?? (shown.path === job?.path ? outdated : []);
  job = shown;
}

export function openTool() {
  return open;
}

export function closeTool() {
  const opener = open?.opener;
  open = undefined;
  closings++;
  redraw();
  requestAnimationFrame(() => opener instanceof HTMLElement && opener.focus());
}

/** @param {string} id @param {number} section */
export function toolButton(id, section) {
  const tool = toolNamed(id);
  const onClick = (/** @type {Event} */ event) => begin(event, `tools/${id}/${section}`, { tool, section });
  const isOutdated = outdated.some((each) => each.tool === id && each.section === section);
  return html`<button class="form-tool" data-tool="${id}.${section}" @click=${onClick}>
    ${tool.button}… ${isOutdated ? html`<span class="tag warning">out of date</span>` : ""}
  </button>`;
}

/** A tool that works on the plan of one load position, and gives its result to that. @param {string} id @param {number} position */
export function positionToolButton(id, position) {
  const tool = toolNamed(id);
  const onClick = (/** @type {Event} */ event) =>
    begin(event, `positions/${position}/tools/${id}/0`, { tool, section: 0, position });
  return html`<button class="form-tool" data-tool="${id}.${position}" @click=${onClick}>${tool.button}…</button>`;
}

/** @param {Event} event @param {string} route @param {Omit<OpenTool, "input" | "opener">} chosen */
async function begin({ currentTarget }, route, chosen) {
  const { path } = job;
  // The tool reads the file, so the field that was left for this button must be saved first.
  await (chosen.position === undefined ? planFile(job) : campaignFile(job)).refresh();
  open = { ...chosen, input: new YamlFile(`${path}/${route}`), opener: /** @type {Element} */ (currentTarget) };
  redraw();
  requestAnimationFrame(() => document.getElementById("close-tool")?.focus());
}

/** Goes to the Plan page with a tool open, and these edits made to its input. @param {Job} shown @param {string} id @param {Edit[]} edits */
export async function goToTool(shown, id, edits) {
  /** @type {YamlFile<ToolDocument>} */
  const input = new YamlFile(`${shown.path}/tools/${id}/0`);
  await input.refresh();
  await input.edit(edits);
  open = { tool: toolNamed(id), section: 0, input, opener: null };
  goTo(shown.name, "Plan");
}

/** The tools that put nothing into the plan. */
export function otherToolsPanel() {
  const buttons = TOOLS.filter((tool) => tool.standsAlone).map((tool) => toolButton(tool.id, 0));
  return buttons.length ? panel("More tools", html`<div class="actions">${buttons}</div>`) : nothing;
}

/** Cautions about values that a tool would no longer give. */
export function outdatedTools() {
  return outdated.map(({ tool, section }) => {
    const where = tool === "target" ? "" : ` for section ${planFile(job).at(["sections", section, "name"])}`;
    return `The ${toolNamed(tool).title.toLowerCase()}${where} was worked out from values that have since changed. Run the tool again.`;
  });
}

/** @param {string} id */
function toolNamed(id) {
  return /** @type {Tool} */ (TOOLS.find((tool) => tool.id === id));
}
