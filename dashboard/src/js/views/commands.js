/** @import { Scene } from "../types.js" */
import { html, nothing } from "lit-html";
import { operatorName } from "../choices.js";
import { readLoad } from "../format.js";
import { redraw } from "../redraw.js";
import { messageOf } from "../station/api.js";
import { commandSender } from "../station/commands.js";
import { closeDialog, openDialog } from "./dialog.js";
import { problem, submitted } from "./parts.js";

/**
 * @typedef {object} Form
 * @property {string} title
 * @property {string} help
 * @property {string} [detail] shown in the form, after the help
 * @property {string} [ask] what the reason should say
 * @property {"any" | "one"} [channel]
 * @property {boolean} [needsReason]
 * @property {boolean} [grave]
 */

/** @satisfies {Record<string, Form>} */
const FORMS = {
  zero: { title: "Zero sensors", help: "Takes the last second of data as zero. Unload first.", channel: "any" },
  "zero-on-next-data": {
    title: "Zero on next data",
    help: "Takes the next second of data as zero, as after a logger has restarted.",
    channel: "any",
  },
  start: { title: "Start test", help: "From now on steps are assessed and criteria are judged." },
  note: { title: "Add note", help: "Goes in the log and the report.", needsReason: true },
  acknowledge: { title: "Acknowledge alarms", help: "Ends the sound. A STOP stays." },
  stop: { title: "Stop test", help: "Gives STOP, until the steps are amended with a reason.", grave: true },
  "request-stop": { title: "Ask for a stop", help: "Sounds an alarm for the operator, who decides.", grave: true },
  "amend-steps": { title: "Amend steps", help: "Replaces the loads still to come.", needsReason: true },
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
  finish: { title: "Finish test", help: "Seals the recording for good. A test that is not proven ends as STOP." },
};

/** @typedef {keyof typeof FORMS} Kind */
/** @typedef {{channel?: string, criterion?: string, from?: string, to?: string, steps?: number[], error?: string}} Preset */

/** @type {Kind[]} */
const MENU = [
  "amend-steps",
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
  openDialog("Commands", ({ plan }) => {
    const kinds = MENU.filter((kind) => kind !== "waive" || plan.waivable.length > 0);
    return html`<div class="menu">${kinds.map(entry)}</div>`;
  });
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

/** The command can still be sent: a link that is too slow for the verdict may carry it. @param {boolean} isOperator */
function noLink(isOperator) {
  const instead = isOperator ? "tell the crew" : "call the operator";
  return `There is no link to the station, so this may not arrive. If it is urgent, ${instead}.`;
}

/** @param {Kind} kind @param {Preset} [preset] */
function openCommand(kind, preset = {}) {
  /** @type {Form} */
  const { title, help, detail, ask, channel, needsReason, grave } = FORMS[kind];
  const progress = { sending: false, tried: false, error: preset.error };
  const send = commandSender();
  const ignoreSecondClick = (/** @type {MouseEvent} */ click) => {
    if (progress.tried && click.detail > 1) {
      click.preventDefault();
    }
  };
  const name = operatorName.get();
  openDialog(title, (scene) => {
    const isOperator = scene.session.role === "OPERATOR";
    const submit = submitted(async (field, form) => {
      Object.assign(progress, { sending: true, tried: true, error: undefined });
      redraw();
      try {
        if (field("by")) {
          operatorName.set(field("by"));
        }
        await send(read(kind, field, scene));
        if (form.isConnected) {
          closeDialog();
        }
      } catch (fault) {
        progress.error = messageOf(fault);
      }
      progress.sending = false;
      redraw();
    });
    const reason = kind === "note" ? "Note" : (ask ?? `Reason${needsReason ? "" : " (optional)"}`);
    // A stop never waits for a name.
    const who = html`<label>
      Your name<input name="by" value=${name} maxlength="80" autocomplete="name" ?required=${kind !== "stop"} />
    </label>`;
    return html`<form @submit=${submit}>
      <p class="soft">${help} ${detail}</p>
      ${channel ? channelField(scene, channel, preset) : nothing} ${kind === "void" ? stretchFields(preset) : nothing}
      ${kind === "amend-steps" ? stepsField(scene, preset) : nothing}
      ${kind === "waive" ? criterionField(scene, preset) : nothing}
      <label>${reason}<input name="reason" maxlength="2000" autocomplete="off" ?required=${needsReason} /></label>
      ${isOperator ? who : nothing} ${problem(scene.live ? undefined : noLink(isOperator))} ${problem(progress.error)}
      <footer>
        <button type="button" @click=${closeDialog}>Cancel</button>
        <button
          type="submit"
          class=${grave ? "grave solid" : "solid"}
          ?disabled=${progress.sending}
          @click=${ignoreSecondClick}
        >
          ${progress.sending ? "Sending…" : title}
        </button>
      </footer>
    </form>`;
  });
}

/** @param {Kind} kind @param {(name: string) => string} field @param {Scene} scene */
function read(kind, field, { plan: { load } }) {
  const lines = field("steps").split("\n");
  return {
    kind,
    by: field("by") || "operator",
    reason: field("reason"),
    channel: field("channel"),
    criterion: field("criterion"),
    from: field("from"),
    to: field("to"),
    steps: lines.filter((line) => line.trim()).map((line) => readLoad(line, load.unit, load.steps[0])),
  };
}

/** @param {Scene} scene @param {"any" | "one"} which @param {Preset} preset */
function channelField({ state }, which, preset) {
  return html`<label>
    Channel
    <select name="channel" ?required=${which === "one"}>
      <option value="">${which === "any" ? "All channels" : "Choose a channel"}</option>
      ${state.channels.map(({ name }) => html`<option value=${name} ?selected=${name === preset.channel}>${name}</option>`)}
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

/** @param {Scene} scene @param {Preset} preset */
function stepsField({ state: { load }, plan }, preset) {
  const ahead = preset.steps ?? load.planned.filter((at) => at * (1 - plan.load.tolerance) > load.highest);
  return html`<label>
    Loads still to come, in ${load.unit}, one a line
    <textarea name="steps" rows="5" inputmode="decimal" required .defaultValue=${ahead.join("\n")}></textarea>
  </label>`;
}
