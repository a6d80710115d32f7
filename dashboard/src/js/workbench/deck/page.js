/** @import { Deck } from "../../deck/deck.js" */
/** @import { Job, JobPage } from "../types.js" */
import { html, nothing } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { redraw } from "../../redraw.js";
import { panel, problem, scrolling, switcher } from "../../views/parts.js";
import { addressOf } from "../place.js";
import { canvas } from "./canvas.js";
import { drawingSection } from "./drawing.js";
import { Editor } from "./editor.js";
import { inUnit, linesSection, loadsSection, outlineSection, sensorsSection, supportsSection } from "./sections.js";

/** @type {Record<string, (editor: Editor, deck: Deck) => unknown>} */
const SECTIONS = {
  Outline: outlineSection,
  Drawing: drawingSection,
  Supports: supportsSection,
  Loads: loadsSection,
  Sensors: sensorsSection,
  Lines: linesSection,
};
/** @type {Record<string, number>} */
const METRES = { m: 1, ft: 0.3048 };
const PLACE_KEYS = ["label", "position", "across"];

/** @type {Editor | undefined} */
let entered;

/** @type {JobPage} */
export const deckPage = {
  name: "Deck",
  enter(job) {
    entered = new Editor(job);
    entered.plan.refresh();
  },
  view: (job) => (entered ? view(entered, job) : nothing),
};

/** @param {Editor} editor @param {Job} job */
function view(editor, job) {
  editor.follow();
  const failure = editor.plan.failure || editor.failure;
  if (failure) {
    return html`${problem(failure)}
      <p>
        Put this right in the text of <a href=${addressOf(job.name, "Plan")}>the plan</a>, and the deck is shown again.
      </p>`;
  }
  if (!editor.read) {
    return nothing;
  }
  const { deck, metresPerUnit } = editor.read;
  editor.section ||= deck.outline.length || deck.drawing || deck.places.length ? "Sensors" : "Outline";
  const open = (/** @type {string} */ section) => {
    Object.assign(editor, { section, refusal: "" });
    redraw();
  };
  const setUnit = (/** @type {string} */ unit) =>
    unit !== deck.unit && !editor.busy && editor.edit(inUnit(editor, deck, unit, metresPerUnit / METRES[unit]));
  const tools = html`<span id="deck-saved" class="soft" role="status"
      >${editor.busy ? "Saving…" : editor.refusal ? "Not saved" : "Saved"}</span
    >
    ${switcher("Unit of length", choicesOf(METRES), deck.unit, setUnit)}`;
  return html`<div class="board deck-page">
    ${panel("The deck from above", canvas(editor, deck), { tools })}
    <section class="panel" aria-label="Parts of the deck">
      <div id="deck-parts">${switcher("Part of the deck", choicesOf(SECTIONS), editor.section, open)}</div>
      ${scrolling(editor.section, keyed(editor.section, SECTIONS[editor.section](editor, deck)))}
      ${problem(editor.refusal || planFault(editor))}
    </section>
  </div>`;
}

/** @param {object} named @returns {[string, string][]} */
function choicesOf(named) {
  return Object.keys(named).map((name) => [name, name]);
}

/** What the plan's validator finds wrong with the keys of this page. @param {Editor} editor */
function planFault({ plan }) {
  const isOurs = (/** @type {(string | number)[]} */ [top, , key]) =>
    top === "deck" || (top === "channels" && PLACE_KEYS.includes(String(key)));
  return plan.now?.errors.find(({ path }) => isOurs(path))?.message;
}
