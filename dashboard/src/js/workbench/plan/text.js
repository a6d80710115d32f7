/** @import { YamlDocument } from "../plan-types.js" */
/** @import { Form } from "../forms/form.js" */
import { html } from "lit-html";
import { live } from "lit-html/directives/live.js";
import { redraw } from "../../redraw.js";
import { Refusal } from "../../station/api.js";
import { panel, valueOf } from "../../views/parts.js";

/** Text that is typed and not saved, with the version that it was typed over. @type {Map<object, {text: string, version: string, clashes?: boolean}>} */
const drafts = new Map();

addEventListener("beforeunload", (event) => drafts.size && event.preventDefault());

/** @param {Form} form */
export function hasUnsavedText(form) {
  return drafts.has(form.file);
}

/** The file itself, to type in. @param {Form} form @param {YamlDocument} plan @param {string} name */
export function textPanel(form, plan, name) {
  const draft = drafts.get(form.file);
  const onInput = (/** @type {Event} */ event) => {
    const earlier = drafts.get(form.file);
    drafts.set(form.file, Object.assign(earlier ?? { version: plan.version }, { text: valueOf(event) }));
    redraw();
  };
  const discard = () => {
    drafts.delete(form.file);
    form.fail("");
  };
  const tools = draft?.clashes
    ? html`<button @click=${discard}>Drop my text</button>
        <button id="overwrite" class="grave" @click=${() => save(form, plan.version)}>Save mine over it</button>`
    : html`<button id="save-text" aria-disabled=${!draft} @click=${() => save(form)}>Save</button>`;
  return panel(
    name,
    html`<textarea
      id="plan-text"
      aria-label="The text of ${name}"
      spellcheck="false"
      wrap="off"
      .value=${live(draft?.text ?? plan.text.replace(/\r\n?/g, "\n"))}
      @input=${onInput}
      @blur=${() => save(form)}
    ></textarea>`,
    { tools },
  );
}

/** @param {Form} form @param {string} [overVersion] the changed file that the user chose to overwrite */
async function save(form, overVersion) {
  const draft = drafts.get(form.file);
  if (!draft || form.file.saving || (draft.clashes && !overVersion)) {
    return;
  }
  const { text } = draft;
  const before = form.file.now?.text ?? "";
  try {
    await form.file.replace(text, overVersion ?? draft.version);
    form.remember(before);
    form.forget([]);
    form.fail("");
    Object.assign(draft, { version: form.file.now?.version, clashes: false });
    void (draft.text === text && drafts.delete(form.file));
  } catch (fault) {
    draft.clashes = fault instanceof Refusal && fault.status === 409;
    form.fail(draft.clashes ? "The file was changed elsewhere while you typed. Your text is not saved." : fault);
  }
}

/** Selects a line of the text, counted from 1. @param {number} line */
export function selectLine(line) {
  const box = document.querySelector("#plan-text");
  if (box instanceof HTMLTextAreaElement) {
    const lines = box.value.split("\n");
    const start = lines.slice(0, Math.max(0, line - 1)).reduce((sum, each) => sum + each.length + 1, 0);
    box.focus();
    box.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
    box.scrollTop = (line * box.scrollHeight) / lines.length - box.clientHeight / 2;
  }
}
