/** @import { Scene } from "../types.js" */
/** @import { Wording } from "./command-form.js" */
import { html, nothing } from "lit-html";
import { operatorName } from "../choices.js";
import { isPastTheTarget, isSuspended } from "../course.js";
import { messageOf } from "../station/api.js";
import { commandSender } from "../station/commands.js";
import { titleOf } from "../labels.js";
import { readLoads } from "../typed.js";
import { openAmendment } from "./amendment.js";
import { commandForm } from "./command-form.js";
import { openDialog } from "./dialog.js";

/** @typedef {Wording & {channel?: "any" | "one"}} Form */

/** @satisfies {Record<string, Form>} */
const FORMS = {
  zero: { title: "Zero sensors", help: "Takes the last second of data as zero. Unload first.", channel: "any" },
  "zero-on-next-data": {
    title: "Zero on next data",
    help: "Takes the next second of data as zero, as after a logger has restarted.",
    channel: "any",
  },
  start: { title: "Start test", help: "From now on steps are assessed and criteria are judged." },
  note: { title: "Add note", help: "Goes in the log and the report.", ask: "Note", needsReason: true },
  acknowledge: { title: "Acknowledge alarms", help: "Ends the sound. A STOP stays." },
  stop: { title: "Stop test", help: "Gives STOP, until it is lifted with a reason.", grave: true },
  "request-stop": { title: "Ask for a stop", help: "Sounds an alarm for the operator, who decides.", grave: true },
  "amend-steps": { title: "Amend steps", help: "Replaces the loads still to come.", needsReason: true },
  "amend-plan": { title: "Amend the plan", help: "Corrects a calibration, adds a sensor or changes a limit." },
  "go-on": {
    title: "Go on past the target",
    help: "Takes further steps, for a higher target or a contract load.",
    detail: "Orders and the risk check stay in force.",
    needsReason: true,
  },
  "end-going-on": { title: "End the further steps", help: "Orders no more load past the target.", needsReason: true },
  "lift-stop": {
    title: "Lift the STOP",
    help: "Lifts a STOP that no reading calls for. The test goes on from where it was.",
    needsReason: true,
  },
  suspend: {
    title: "Suspend test",
    help: "Begins a break, such as a night. Unload first; the sensors can then be switched off.",
  },
  resume: { title: "Resume test", help: "Ends the break, and checks each sensor against its reading before it." },
  vouch: {
    title: "Vouch for a channel",
    help: "Lets the test go on with a doubted channel. Its readings do not count as proof.",
    channel: "one",
    needsReason: true,
  },
  drop: {
    title: "Drop a channel",
    help: "Goes on without a channel. Any proof that rested on it is withdrawn.",
    channel: "one",
    needsReason: true,
  },
  inspection: {
    title: "Record an inspection",
    help: "Records that someone has looked at the structure, and found that the test can go on.",
    detail: "It ends the HOLD after a jump, an overload or a sudden loss of load. It does not lift a STOP.",
    ask: "Who looked, where, and what they saw",
    needsReason: true,
  },
  "independent-check": {
    title: "Record an independent check",
    help: "Records that a gauge and the load cells were checked by other means, and read correctly.",
    detail:
      "Readings that differ from the model then count as proof. A loose, frozen or reversed gauge needs a repair.",
    ask: "How they were checked, and the result",
    channel: "one",
    needsReason: true,
  },
  waive: {
    title: "Waive a criterion",
    help: "Lets the test be proven although one criterion has not been judged.",
    detail: "This cannot be undone, and does not lift a STOP. Your name and reason go on page 1 of the report.",
    ask: "Why the proof does not need it",
    needsReason: true,
  },
  void: {
    title: "Void readings",
    help: "Sets aside a stretch of a faulty channel, and any STOP that it caused.",
    channel: "one",
    needsReason: true,
  },
  "align-clocks": {
    title: "Align clocks",
    help: "States that every stream is live now, whatever its clock says.",
    needsReason: true,
  },
  finish: {
    title: "Finish test",
    help: "Seals the recording for good, so add the last inspection's observations first. A test that is not proven ends as STOP.",
  },
};

/** @typedef {keyof typeof FORMS} Kind */
/** @typedef {{channel?: string, criterion?: string, from?: string, to?: string, steps?: number[], error?: string}} Preset */

/** @type {Kind[]} */
const MENU = [
  "lift-stop",
  "amend-steps",
  "go-on",
  "end-going-on",
  "amend-plan",
  "suspend",
  "resume",
  "inspection",
  "independent-check",
  "waive",
  "vouch",
  "drop",
  "void",
  "zero",
  "zero-on-next-data",
  "align-clocks",
  "finish",
];

/** @param {Kind} kind @param {{preset?: Preset, look?: string, label?: unknown}} [options] */
export function commandButton(kind, { preset, look = "", label = FORMS[kind].title } = {}) {
  return html`<button class=${look} data-command=${kind} @click=${() => openCommand(kind, preset)}>${label}</button>`;
}

/** @param {Pick<Scene, "session" | "state">} scene */
export function mayCommand({ session, state }) {
  return session.role === "OPERATOR" && !state.replay;
}

export function openCommandMenu() {
  const entry = (/** @type {Kind} */ kind) =>
    commandButton(kind, { label: html`<b>${FORMS[kind].title}</b><span class="soft">${FORMS[kind].help}</span>` });
  openDialog("Commands", (scene) => {
    const kinds = MENU.filter((kind) => applies(kind, scene));
    return html`<div class="menu">${kinds.map(entry)}</div>`;
  });
}

/** @param {Kind} kind @param {Scene} scene */
function applies(kind, { plan, state }) {
  const running = state.phase === "RUNNING";
  /** @type {Partial<Record<Kind, boolean>>} */
  const only = {
    "lift-stop": state.course.stopCanBeLifted,
    "amend-steps": stepsCommand({ plan, state }) === "amend-steps",
    "go-on": stepsCommand({ plan, state }) === "go-on",
    "end-going-on": state.course.goingOnTo !== null && state.verdict !== "PROVEN",
    suspend: running && !isSuspended(state),
    resume: isSuspended(state),
    waive: plan.waivable.length > 0,
  };
  return only[kind] ?? true;
}

/** The command that makes the station order other loads. @param {Pick<Scene, "plan" | "state">} scene */
export function stepsCommand({ plan, state }) {
  return plan.goal && !plan.code && isPastTheTarget(state) ? "go-on" : "amend-steps";
}

/** One touch, once the page knows who the operator is. @param {MouseEvent} click */
export function acknowledge(click) {
  // The second click of a double click could answer an alarm that nobody has read.
  if (click.detail > 1) {
    return;
  }
  if (operatorName.get()) {
    commandSender()({ kind: "acknowledge", by: operatorName.get() }).catch((fault) =>
      openCommand("acknowledge", { error: messageOf(fault) }),
    );
  } else {
    openCommand("acknowledge");
  }
}

/** @param {Kind} kind @param {Preset} [preset] */
function openCommand(kind, preset = {}) {
  if (kind === "amend-plan") {
    openAmendment();
    return;
  }
  /** @type {Form} */
  const form = FORMS[kind];
  const fields = (/** @type {Scene} */ scene) => [
    form.channel ? channelField(scene, form.channel, preset) : nothing,
    kind === "void" ? stretchFields(preset) : nothing,
    kind === "amend-steps" || kind === "go-on" ? stepsField(scene, kind, preset) : nothing,
    kind === "waive" ? criterionField(scene, preset) : nothing,
  ];
  const sent = kind === "end-going-on" ? "go-on" : kind;
  openDialog(
    form.title,
    commandForm(sent, form, { fields, read: (field, scene) => read(kind, field, scene), error: preset.error }),
  );
}

/** @param {Kind} kind @param {(name: string) => string} field @param {Scene} scene */
function read(kind, field, { plan: { load } }) {
  const steps = readLoads(field("steps"), load.unit, load.steps[0]);
  // To the station, going on with no steps means the opposite.
  if (kind === "go-on" && !steps.length) {
    throw new Error("Give the loads to go on to.");
  }
  return { channel: field("channel"), criterion: field("criterion"), from: field("from"), to: field("to"), steps };
}

/** @param {Scene} scene @param {"any" | "one"} which @param {Preset} preset */
function channelField({ plan, state }, which, preset) {
  return html`<label>
    Channel
    <select name="channel" ?required=${which === "one"}>
      <option value="">${which === "any" ? "All channels" : "Choose a channel"}</option>
      ${state.channels.map(({ name }) => html`<option value=${name} ?selected=${name === preset.channel}>${titleOf(plan, name)}</option>`)}
    </select>
  </label>`;
}

/** @param {Scene} scene @param {Preset} preset */
function criterionField({ plan, state }, preset) {
  const names = plan.waivable.filter((name) => !state.trust.waived.includes(name));
  return html`<label>
    Criterion${plan.code ? ` (those of ${plan.code} cannot be waived)` : ""}
    <select name="criterion" required>
      <option value="">Choose a criterion</option>
      ${names.map((name) => html`<option value=${name} ?selected=${name === preset.criterion}>${name}</option>`)}
    </select>
  </label>`;
}

/** @param {Preset} preset */
function stretchFields({ from = "", to = "" }) {
  return html`
    <label>From (test time)<input name="from" value=${from} placeholder="2026-05-06T10:00:00+02:00" required /></label>
    <label>To<input name="to" value=${to} placeholder="2026-05-06T10:00:30+02:00" required /></label>
  `;
}

/** @param {Scene} scene @param {Kind} kind @param {Preset} preset */
function stepsField({ state: { load, action, course }, plan }, kind, preset) {
  // The load that "would do" can be ordered within the tolerance of the last step.
  const ordered = action.kind === "LOAD" || action.kind === "PASS" ? action.load : null;
  const ahead = load.planned.filter(
    (at) => at * (1 - plan.load.tolerance) > load.highest || (at === ordered && at > load.highest),
  );
  // The planned steps beyond the target are not offered as a whole: nobody has asked for that much load.
  const goal = course.goingOnTo ?? plan.contractLoad ?? 0;
  const further = ahead.filter((at, i) => i === 0 || at <= goal);
  const steps = preset.steps ?? (kind === "go-on" ? further : ahead);
  return html`<label>
    Loads still to come, in ${load.unit}, one a line
    <textarea name="steps" rows="5" required .defaultValue=${steps.join("\n")}></textarea>
  </label>`;
}
