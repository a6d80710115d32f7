/** @import { Alarm, Scene } from "../types.js" */
import { html, nothing } from "lit-html";
import { linkAlarmSounds, silence, soundingAlarms, unansweredAlarms } from "../attention.js";
import { clock, number } from "../format.js";
import { acknowledge, commandButton, mayCommand } from "./commands.js";
import { openDialog } from "./dialog.js";
import { glyph } from "./icons.js";
import { remedies } from "./remedies.js";

const LEVELS = { STOP: "Stop", REQUEST: "Request", FAULT: "Fault", WARNING: "Warning" };

/** The most urgent alarm that nobody has acknowledged, or else the most urgent. @param {Scene} scene */
export function alarmBar(scene) {
  const { alarms } = scene.state;
  const hush = html`<button id="silence" @click=${() => silence(scene)}>Silence</button>`;
  if (linkAlarmSounds(scene)) {
    return html`<section class="alarm warning sounding" aria-label="Alarms">
      ${glyph("alarm")}<b>Link</b>
      <p role="alert">This page has lost the station.</p>
      ${hush}
    </section>`;
  }
  const sounding = soundingAlarms(scene);
  const alarm = unansweredAlarms(scene)[0] ?? alarms[0];
  if (!alarm) {
    return nothing;
  }
  const answer =
    scene.session.role === "OPERATOR"
      ? html`<button id="acknowledge" @click=${acknowledge}>Acknowledge</button>`
      : hush;
  return html`<section class="alarm ${toneOf(alarm)} ${sounding.length ? "sounding" : ""}" aria-label="Alarms">
    ${glyph("alarm")}<b>${LEVELS[alarm.level]}</b>
    <p role="alert">${alarm.text}</p>
    <span class="when">${standing(alarm)}</span>
    <button id="alarms" class="quiet" @click=${() => openDialog("Alarms", alarmList)}>
      ${alarms.length > 1 ? `All ${alarms.length} alarms` : "Details"}
    </button>
    ${sounding.length ? answer : nothing}
  </section>`;
}

/** @param {Alarm} alarm */
function toneOf({ level }) {
  return level === "STOP" || level === "REQUEST" ? "danger" : "warning";
}

/** @param {Alarm} alarm */
function standing({ time, active, acknowledgedBy }) {
  return [clock(time), !active && "over", acknowledgedBy && `acknowledged by ${acknowledgedBy}`]
    .filter(Boolean)
    .join(" · ");
}

/** @param {Scene} scene */
function alarmList(scene) {
  const { state, session } = scene;
  /** @param {NonNullable<Alarm["evidence"]>} evidence */
  const readings = ({ channel, from, to, first, worst, latest }) => html`
    <p class="soft">
      ${channel} from ${clock(from)} to ${clock(to)}: first ${number(first)}, worst ${number(worst)}, latest
      ${number(latest)}
    </p>
    ${mayCommand({ state, session }) ? commandButton("void", { preset: { channel, from, to } }) : nothing}
  `;
  return html`${remedies(scene)}
    <ul class="plain">
      ${state.alarms.map(
        (alarm) =>
          html`<li>
            <span class="tag ${toneOf(alarm)}">${LEVELS[alarm.level]}</span>
            <span class="soft">${standing(alarm)}</span>
            <p>${alarm.text}</p>
            ${alarm.evidence ? readings(alarm.evidence) : nothing}
          </li>`,
      )}
      ${state.alarms.length ? nothing : html`<li>No alarms.</li>`}
    </ul>`;
}
