/** @import { Scene } from "../types.js" */
import { html, nothing } from "lit-html";
import { operatorName } from "../choices.js";
import { redraw } from "../redraw.js";
import { messageOf } from "../station/api.js";
import { commandSender } from "../station/commands.js";
import { closeDialog } from "./dialog.js";
import { problem, submitted } from "./parts.js";

/**
 * @typedef {object} Wording
 * @property {string} title
 * @property {string} help
 * @property {string} [detail] shown in the form, after the help
 * @property {string} [ask] what the reason should say
 * @property {boolean} [needsReason]
 * @property {boolean} [grave]
 */

/**
 * The form of one command: its own fields, then the reason and the name. It closes its dialog once the station has
 * carried the command out, and otherwise shows why not.
 *
 * @param {string} kind
 * @param {Wording} wording
 * @param {object} parts
 * @param {(scene: Scene) => unknown} parts.fields
 * @param {(field: (name: string) => string, scene: Scene) => object} parts.read throws if a field cannot be read
 * @param {string} [parts.error] shown at first
 * @returns {(scene: Scene) => unknown}
 */
export function commandForm(kind, { title, help, detail, ask, needsReason, grave }, { fields, read, error }) {
  const progress = { sending: false, tried: false, error };
  const send = commandSender();
  const ignoreSecondClick = (/** @type {MouseEvent} */ click) => {
    if (progress.tried && click.detail > 1) {
      click.preventDefault();
    }
  };
  const name = operatorName.get();
  return (scene) => {
    const isOperator = scene.session.role === "OPERATOR";
    const submit = submitted(async (field, form) => {
      Object.assign(progress, { sending: true, tried: true, error: undefined });
      redraw();
      try {
        if (field("by")) {
          operatorName.set(field("by"));
        }
        await send({ kind, by: field("by") || "operator", reason: field("reason"), ...read(field, scene) });
        if (form.isConnected) {
          closeDialog();
        }
      } catch (fault) {
        progress.error = messageOf(fault);
      }
      progress.sending = false;
      redraw();
    });
    // Zeroing is an override once the test runs.
    const required = needsReason || (kind.startsWith("zero") && scene.state.phase === "RUNNING");
    const reason = ask ?? `Reason${required ? "" : " (optional)"}`;
    // A stop never waits for a name.
    const who = html`<label>
      Your name<input name="by" value=${name} maxlength="80" autocomplete="name" ?required=${kind !== "stop"} />
    </label>`;
    return html`<form @submit=${submit}>
      <p class="soft">${help} ${detail}</p>
      ${fields(scene)}
      <label>${reason}<input name="reason" maxlength="2000" autocomplete="off" ?required=${required} /></label>
      ${isOperator ? who : nothing} ${noLink(scene)} ${problem(progress.error)}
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
  };
}

/** The command can still be sent: a link that is too slow for the verdict may carry it. @param {Scene} scene */
export function noLink({ live, session }) {
  const instead = session.role === "OPERATOR" ? "tell the crew" : "call the operator";
  return live
    ? nothing
    : problem(`There is no link to the station, so this may not arrive. If it is urgent, ${instead}.`);
}
