/** @import { Job } from "../types.js" */
/** @import { OpenTool } from "./open.js" */
/** @import { ToolResult } from "./types.js" */
import { html, nothing } from "lit-html";
import { redraw } from "../../redraw.js";
import { request } from "../../station/api.js";
import { panel, problem, scrolling } from "../../views/parts.js";
import { Form, focusOn } from "../forms/form.js";
import { planFile } from "../plan-file.js";
import { campaignFile } from "../positions/file.js";
import { closeTool, openTool } from "./open.js";

/** A long record of traffic takes minutes to read. */
const RUN_PATIENCE_MS = 30 * 60_000;

const PROGRESS_EVERY_MS = 500;

/** The tools that are running, each with the fraction that it has done. @type {WeakMap<OpenTool, number>} */
const running = new WeakMap();

/** A tool's inputs beside its result. @param {Job} job @param {OpenTool} open */
export function toolPage(job, open) {
  const { tool, input, section } = open;
  const form = new Form(input);
  const scene = { job, form, input, plan: planFile(job), section };
  const rows = input.now ? tool.rows(scene) : nothing;
  const result = input.now?.result;
  const busy = running.has(open);
  const ready = Boolean(result?.current && result.edits.length && !input.saving && !form.problems.length);
  const receiver = open.position === undefined ? "the plan" : "the position";
  const putButton = html`<button
    id="use-result"
    class=${ready ? "solid" : ""}
    aria-disabled=${!ready}
    @click=${() => ready && use(job, form, open)}
  >
    Put into ${receiver}
  </button>`;
  return html`<div class="tool-page" data-id=${tool.id}>
    <div class="plan-bar">
      <button id="close-tool" @click=${closeTool}>${tool.standsAlone ? "Back" : `Back to ${receiver}`}</button>
      <h2>${tool.title}</h2>
      <span id="tool-saved" class="soft">${busy ? working(open) : input.saving ? "Saving…" : input.now?.file}</span>
      ${problem(form.memory.failure || input.failure)}
      <span class="plan-actions">
        ${running.get(open) ? html`<button id="cancel-tool" @click=${() => cancel(form)}>Cancel</button>` : nothing}
        <button id="run-tool" class=${ready ? "" : "solid"} aria-disabled=${busy} @click=${() => run(form, open)}>
          Run
        </button>
        ${input.now ? tool.actions?.(scene) : nothing} ${tool.standsAlone ? nothing : putButton}
      </span>
    </div>
    <div class="plan-forms">
      ${panel("Input", [html`<p class="form-hint">${tool.about}</p>`, form.unshown.map(otherFault), rows])}
    </div>
    <div class="tool-result">${panel("Result", resultView(result), { tools: resultTag(result) })}</div>
  </div>`;
}

/** @param {OpenTool} open */
function working(open) {
  const percent = Math.floor(100 * (running.get(open) ?? 0));
  return percent ? `Working… ${percent} %` : "Working…";
}

/** The run then ends by itself, with the result that there was before. @param {Form} form */
function cancel(form) {
  request("tool-progress", { method: "DELETE" }).catch((fault) => form.fail(fault));
}

/** Asks how far the tool has come, for as long as it runs. @param {OpenTool} open */
async function followProgress(open) {
  while (running.has(open)) {
    await new Promise((resolve) => setTimeout(resolve, PROGRESS_EVERY_MS));
    const progress = running.has(open) && (await request("tool-progress").catch(() => undefined));
    if (progress?.done && running.has(open)) {
      running.set(open, progress.done);
      redraw();
    }
  }
}

/** A fault in a table, or in a value that the tool takes from the plan. @param {{path: unknown[], message: string}} fault */
function otherFault({ path, message }) {
  const place = path.filter((step) => typeof step === "string").join(" › ");
  return problem(place ? `In the plan, at ${place}: ${message}` : message);
}

/** @param {Form} form @param {OpenTool} open */
async function run(form, open) {
  const refused = [...form.memory.drafts.values()].find(({ error }) => error);
  if (refused || running.has(open)) {
    return refused && focusOn(refused.path);
  }
  running.set(open, 0);
  followProgress(open);
  form.fail("");
  await open.input.change("POST", "/run", () => ({}), RUN_PATIENCE_MS).catch((fault) => form.fail(fault));
  running.delete(open);
  redraw();
  const [first] = open.input.now?.errors ?? [];
  requestAnimationFrame(() => first && openTool() === open && focusOn(first.path));
}

/** The result is asked for again, as the plan or a table may have changed since it was shown. @param {Job} job @param {Form} form @param {OpenTool} open */
async function use(job, form, { input, position }) {
  try {
    await input.refresh();
    const within = position === undefined ? [] : ["positions", position];
    const edits = (input.failure ? [] : (input.now?.result?.edits ?? [])).map((edit) =>
      "path" in edit ? { ...edit, path: [...within, ...edit.path] } : edit,
    );
    if (edits.length) {
      const plan = new Form(position === undefined ? planFile(job) : campaignFile(job));
      await plan.save(edits);
      edits.forEach((edit) => "path" in edit && plan.forget(edit.path));
      closeTool();
    }
  } catch (fault) {
    form.fail(fault);
  }
}

/** @param {ToolResult | null | undefined} result */
function resultTag(result) {
  const tag = result && !result.current ? html`<span class="tag warning">Out of date: run it again</span>` : nothing;
  return html`<span role="status"
    >${result?.inPlan && result.edits.length ? html`<span class="tag good">In the plan</span>` : tag}</span
  >`;
}

/** @param {ToolResult | null | undefined} result */
function resultView(result) {
  if (!result) {
    return html`<p class="form-hint">Fill in the input, and press Run.</p>`;
  }
  return scrolling("The tool's result", [
    result.cautions.map((caution) => html`<p class="caution warning">${caution}</p>`),
    result.plots.slice(0, 1).map(plot),
    answer(result.lines),
    result.plots.slice(1).map(plot),
  ]);
}

/** The command's text. The columns of its tables are set two spaces apart, and its sentences may wrap. @param {string[]} lines */
function answer(lines) {
  /** @type {string[][]} */
  const blocks = [];
  const inTable = (/** @type {string | undefined} */ line) => line?.includes("  ");
  lines.forEach((line, i) =>
    inTable(line) && inTable(lines[i - 1]) ? blocks.at(-1)?.push(line) : blocks.push([line]),
  );
  return blocks.map((block) =>
    inTable(block[0]) ? html`<pre tabindex="0">${block.join("\n")}</pre>` : html`<p>${block[0]}</p>`,
  );
}

/** As a picture, a drawing from a job that someone else made can run nothing. @param {string} svg */
function plot(svg) {
  const title = svg.match(/<title>([^<]*)/)?.[1] ?? "";
  return html`<img src="data:image/svg+xml,${encodeURIComponent(svg)}" alt="Plot: ${title}" />`;
}
