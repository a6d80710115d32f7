/** @import { ListedSensor } from "./types.js" */
/** @import { Sensors } from "./sensors.js" */
import { html, nothing } from "lit-html";
import { redraw } from "../../redraw.js";
import { messageOf, request } from "../../station/api.js";
import { problem, valueOf } from "../../views/parts.js";
import { ask } from "../ask.js";
import { Draft } from "./draft.js";
import { fold, isLogged, listOf, ownName, rowsOf } from "./matching.js";
import { settleUnit } from "./sensors.js";
import { units } from "./units.js";

const EXAMPLE = "Name\tChannel\tKind\tUnit\tGain\tSerial\nF1\tai0\tload\tkN\t250\tLC-07";

/** @param {string} text @returns {Promise<{sensors: ListedSensor[], ignored: string[]}>} */
const read = (text) => request("sensor-list", { method: "POST", body: { text } });

/** @param {Sensors} sensors */
export function askForList(sensors) {
  /** @type {{text: string, list?: Awaited<ReturnType<typeof read>>, error?: string}} */
  let latest = { text: "" };
  const typed = (/** @type {Event} */ event) => {
    const asked = (latest = { text: valueOf(event) });
    if (asked.text.trim()) {
      read(asked.text)
        .then((list) => Object.assign(asked, { list }))
        .catch((fault) => Object.assign(asked, { error: messageOf(fault) }))
        .finally(redraw);
    }
    redraw();
  };
  ask("Paste a list of sensors", {
    fields: () =>
      html`<label class="pasted">
          Copy the rows from a spreadsheet, with their headings
          <textarea
            name="list"
            rows="6"
            wrap="off"
            spellcheck="false"
            required
            placeholder=${EXAMPLE}
            @input=${typed}
          ></textarea>
        </label>
        <p class="soft">
          Name, Channel (the logger's name), Kind, Unit, Gain, Offset, Sign, Serial, Date, Label, Position (m) and
          Across (m) are read, in any order. A sensor that the plan has already is updated.
          ${isByHand(sensors) ? "New ones will be typed in by hand." : nothing}
        </p>
        ${problem(latest.error)} ${latest.list ? preview(sensors, latest.list) : nothing}`,
    button: "Add to the plan",
    async send(_, form) {
      const list = await read(String(new FormData(form).get("list"))).catch((fault) => {
        latest.error = "";
        throw fault;
      });
      await sensors.learnUnits(...list.sensors.map(({ channel }) => channel.unit ?? ""));
      await sensors.change((draft) => apply(draft, list.sensors, isByHand(sensors)));
    },
  });
}

/** @param {Sensors} sensors */
const isByHand = ({ type }) => type === "manual";

/** @param {Draft} draft @param {ListedSensor[]} listed @param {boolean} byHand */
function apply(draft, listed, byHand) {
  const before = new Map(rowsOf(draft.tree, draft.arriving).map((row) => [fold(row.name), row.channel]));
  draft.paste(listed, byHand);
  const names = new Set(listed.map(({ name }) => fold(name)));
  const rows = rowsOf(draft.tree, draft.arriving).filter(({ name }) => names.has(fold(name)));
  for (const row of rows) {
    const earlier = before.get(fold(row.name));
    const isNewUnit = units(earlier?.unit ?? "")?.symbol !== units(row.channel?.unit ?? "")?.symbol;
    if (isNewUnit && listOf(earlier?.calibration?.checks).length) {
      throw new Error(`${row.name} was checked in ${earlier?.unit}, and the list gives it another unit.`);
    }
    settleUnit(draft, row, isNewUnit);
  }
  return rows;
}

/** @param {Sensors} sensors @param {{sensors: ListedSensor[], ignored: string[]}} list */
function preview(sensors, { sensors: listed, ignored }) {
  let rows;
  try {
    rows = apply(new Draft(sensors.tree, sensors.survey?.channels ?? []), listed, isByHand(sensors));
  } catch (fault) {
    return problem(messageOf(fault));
  }
  const unread = rows.filter(({ found, listed: source, channel = {} }) => !found && !source && isLogged(channel));
  const renamed = listed.filter(({ name, input }) => input && fold(input) !== fold(name));
  const lost = renamed.filter(({ name }) => unread.some((row) => fold(row.name) === fold(name)));
  return html`${ignored.length ? html`<p class="caution warning" id="ignored">These columns are not read: ${ignored.join(", ")}.</p>` : nothing}
    ${
      lost.length
        ? html`<p class="caution warning" id="lost">
            Nothing is arriving as ${lost.map(({ input }) => input).join(", ")}. Paste the list again once the logger
            sends.
          </p>`
        : nothing
    }
    <div class="scrolls preview" tabindex="0" role="group" aria-label="What the list gives">
      <table id="preview">
        <thead>
          <tr>
            ${["Name", "Reads", "Measures", "Gain", "Offset", "Sign"].map((heading) => html`<th>${heading}</th>`)}
          </tr>
        </thead>
        <tbody>
          ${rows.map(
            ({ name, found, channel = {} }) =>
              html`<tr>
                <th scope="row">${name}</th>
                <td>
                  ${found ? ownName(found) : html`<span class="soft">${fold(channel.entry) === "manual" ? "typed in" : "not arriving"}</span>`}
                </td>
                <td>${channel.kind} ${channel.unit}</td>
                <td>${channel.calibration?.gain ?? 1}</td>
                <td>${channel.calibration?.offset ?? 0}</td>
                <td>${channel.calibration?.sign ?? 1}</td>
              </tr>`,
          )}
        </tbody>
      </table>
    </div>`;
}
