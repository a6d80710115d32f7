/** @import { Job } from "../types.js" */
/** @import { Tool } from "./types.js" */
import { html, nothing } from "lit-html";
import { saveFile } from "../../save.js";
import { requestFile } from "../../station/api.js";
import { zoneQuery } from "../../station/zone.js";
import { attempt } from "../desk.js";
import { choice } from "../forms/controls.js";
import { positionNames } from "../positions/file.js";

/** @type {Tool} */
export const cardTool = {
  id: "card",
  title: "Pocket card",
  button: "Pocket card",
  about:
    "One page with each step's verdict by what the gauges read, for the crew to use if the laptop dies. Run shows it as text.",
  standsAlone: true,
  rows({ job, form }) {
    const positions = positionNames(job);
    return [
      positions.length || form.has(["position"])
        ? form.row("Position", [["position"]], () => choice(form, ["position"], positions, { usual: "Choose…" }))
        : nothing,
      form.row("Paper", [["paper"]], () =>
        choice(form, ["paper"], ["A4", "Letter"], { usual: "as the job's reports" }),
      ),
    ];
  },
  actions({ job, form, input }) {
    const save = (/** @type {"pdf" | "html"} */ ending) =>
      attempt("Making the card", async () => {
        await input.refresh();
        await saveCard(job, form.at(["position"]) ?? "", ending, form.at(["paper"]));
      });
    return html`<button id="card-pdf" @click=${() => save("pdf")}>Save as PDF</button>
      <button id="card-html" @click=${() => save("html")}>Save as HTML</button>`;
  },
};

/** @param {Job} job @param {string} position empty for a job that has none @param {boolean} disabled */
export function cardButton(job, position, disabled) {
  const save = () => attempt("Making the card", () => saveCard(job, position, "pdf"));
  return html`<button id="pocket-card" ?disabled=${disabled} @click=${save}>Pocket card</button>`;
}

/** @param {Job} job @param {string} position @param {"pdf" | "html"} ending */
async function saveCard(job, position, ending, paper = "") {
  const query = `${zoneQuery()}&${new URLSearchParams({ position, paper })}`;
  const { content } = await requestFile(`${job.path}/card.${ending}${query}`);
  saveFile([job.name, position, `card.${ending}`].filter(Boolean).join(" "), content);
}
