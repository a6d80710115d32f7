/** @import { Scene, TrainerStatus } from "../types.js" */
import { html, nothing } from "lit-html";
import { redraw } from "../redraw.js";
import { messageOf, request } from "../station/api.js";
import { openDialog } from "./dialog.js";
import { problem, submitted, switcher, valueOf } from "./parts.js";

const SPEEDS = ["1", "5", "20", "100", "max"];
const REFRESH_MS = 1000;

/** What each of the simulator's faults and failures does. @type {Record<string, string>} */
const EFFECTS = {
  silent: "The sensor sends nothing",
  nulls: "The sensor sends empty values",
  "out-of-range": "The amplifier overloads",
  frozen: "One value repeats",
  loose: "The gauge comes loose",
  slipping: "The gauge slips back",
  reversed: "The sign is wrong",
  spikes: "Lone wild samples",
  misreading: "It reads 40 % high",
  duplicates: "Frames come twice",
  late: "Frames come 20 s late",
  reordered: "Frames overtake each other",
  lost: "Frames are lost",
  retained: "An old frame turns up",
  malformed: "Broken messages",
  "clock-forward": "The clock jumps ahead",
  "clock-back": "The clock jumps back",
  "clock-offset": "One logger's clock differs",
  outage: "Two minutes' outage, then the backlog",
  yielding: "The steel yields",
  "shear-crack": "A shear crack opens",
  "runaway-creep": "It creeps faster and faster",
  shedding: "It sheds load",
  "snap-through": "The deflection leaps",
};

/** @type {{status?: TrainerStatus, error?: string, fault: string, askedAt: number, asked: number, sending?: boolean}} */
const desk = { fault: "silent", askedAt: -Infinity, asked: 0 };

/** Says that the test is simulated, and gives the operator of a rehearsal the way to the simulator. @param {Scene} scene */
export function simulationTools({ state, session }) {
  if (!state.simulated) {
    return nothing;
  }
  const trains = state.trainer && session.role === "OPERATOR" && state.phase !== "FINISHED";
  return html`<span class="tag simulation" id="simulated" title="These readings say nothing about any structure">
      Simulated
    </span>
    ${trains ? html`<button id="trainer" @click=${openPanel}>Trainer…</button>` : nothing}`;
}

function openPanel() {
  desk.error = undefined;
  openDialog("Trainer", panel);
}

function panel() {
  if (!desk.sending && performance.now() - desk.askedAt > REFRESH_MS) {
    ask().catch((fault) => (desk.error = messageOf(fault)));
  }
  const { status } = desk;
  if (!status) {
    return problem(desk.error);
  }
  const speeds = SPEEDS.includes(status.speed) ? SPEEDS : [status.speed, ...SPEEDS];
  return html`<div class="trainer">
    ${switcher(
      "Speed",
      speeds.map((each) => [each, each === "max" ? "Fastest" : each === "1" ? "Real time" : `${each}×`]),
      status.speed,
      (speed) => send({ action: "speed", speed }),
    )}
    ${problem(desk.error)} ${faultForm(status)} ${injected(status)} ${failureForm(status)}
  </div>`;
}

/** @param {TrainerStatus} status */
function faultForm({ faultKinds, channels }) {
  const needsChannel = faultKinds.find(({ kind }) => kind === desk.fault)?.needsChannel;
  const inject = submitted((field) =>
    send({ action: "fault", kind: desk.fault, channel: field("channel"), seconds: numberIn(field("seconds")) }),
  );
  const choose = (/** @type {Event} */ event) => {
    desk.fault = valueOf(event);
    redraw();
  };
  return html`<form id="fault" @submit=${inject}>
    <label class="grows">
      Fault
      <select name="kind" @change=${choose}>
        ${faultKinds.map(({ kind }) => html`<option value=${kind} .selected=${kind === desk.fault}>${effect(kind)}</option>`)}
      </select>
    </label>
    <label>
      ${needsChannel ? "Of" : "In the logger of"}
      <select name="channel">
        ${needsChannel ? nothing : html`<option value="">every sensor</option>`}
        ${channels.map((name) => html`<option value=${name}>${name}</option>`)}
      </select>
    </label>
    <label>For (s)<input name="seconds" inputmode="decimal" placeholder="no end" autocomplete="off" /></label>
    <button type="submit">Inject</button>
  </form>`;
}

/** @param {TrainerStatus} status */
function injected({ faults }) {
  const standing = faults.filter(({ state }) => state !== "over");
  return standing.length
    ? html`<div class="injected">
        <ul class="plain" id="injected">
          ${standing.map(
            ({ kind, channel, state }) =>
              html`<li>
                ${channel ? `${channel}: ` : ""}${effect(kind)}${state === "waiting" ? " (still to come)" : ""}
              </li>`,
          )}
        </ul>
        <button id="mend" @click=${() => send({ action: "mend" })}>Mend all</button>
      </div>`
    : nothing;
}

/** @param {TrainerStatus} status */
function failureForm({ failureKinds, failure, loadUnit }) {
  const fail = submitted((field) => send({ action: "fail", kind: field("kind"), load: numberIn(field("load")) }));
  const said = failure
    ? html`<p id="failure-set">
        ${effect(failure.kind)} above ${Number(failure.load.toPrecision(4))} ${loadUnit}.
        ${failure.begun ? "It has begun, and cannot be mended." : ""}
      </p>`
    : nothing;
  return failure?.begun
    ? said
    : html`<form id="failure" @submit=${fail}>
          <label class="grows">
            Failure of the structure
            <select name="kind">
              ${failureKinds.map((kind) => html`<option value=${kind}>${effect(kind)}</option>`)}
            </select>
          </label>
          <label>
            Above (${loadUnit})<input name="load" inputmode="decimal" placeholder="now" autocomplete="off" />
          </label>
          <button type="submit">Inject</button>
        </form>
        ${said}`;
}

/** @param {string} kind */
function effect(kind) {
  return EFFECTS[kind] ?? kind;
}

/** What is not plainly a number goes as text, and the station says what is wrong with it. @param {string} text */
function numberIn(text) {
  if (/^\d+(\.\d+|,\d\d?)?$/.test(text)) {
    return Number(text.replace(",", "."));
  }
  return text || undefined;
}

/** Only the answer to the latest question is shown. @param {object} [body] */
async function ask(body) {
  const asked = ++desk.asked;
  desk.askedAt = Infinity;
  try {
    const status = await request("trainer", body ? { method: "POST", body } : {});
    desk.status = asked === desk.asked ? status : desk.status;
  } finally {
    desk.askedAt = performance.now();
    redraw();
  }
}

/** A double click injects one fault. @param {object} body */
async function send(body) {
  if (!desk.sending) {
    desk.sending = true;
    desk.error = await ask(body).then(() => undefined, messageOf);
    desk.sending = false;
    redraw();
  }
}
