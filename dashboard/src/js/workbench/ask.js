import { html } from "lit-html";
import { operatorName } from "../choices.js";
import { redraw } from "../redraw.js";
import { messageOf, request } from "../station/api.js";
import { closeDialog, openDialog } from "../views/dialog.js";
import { problem, submitted } from "../views/parts.js";
import { LONG_MS } from "./desk.js";

/**
 * A dialog with a form. It stays open, with what was typed, until `send` has succeeded.
 *
 * @param {string} title
 * @param {{
 *   fields: () => unknown,
 *   button: string,
 *   grave?: boolean,
 *   send: (field: (name: string) => string, form: HTMLFormElement) => Promise<unknown>,
 * }} form
 */
export function ask(title, { fields, button, grave, send }) {
  const state = { sending: false, error: "" };
  const submit = submitted(async (field, form) => {
    if (state.sending) {
      return;
    }
    Object.assign(state, { sending: true, error: "" });
    redraw();
    try {
      await send(field, form);
      // Another dialog may have taken this one's place meanwhile.
      if (form.isConnected) {
        closeDialog();
      }
    } catch (fault) {
      Object.assign(state, { sending: false, error: messageOf(fault) });
      redraw();
    }
  });
  openDialog(
    title,
    () =>
      html`<form @submit=${submit}>
        ${fields()} ${problem(state.error)}
        <footer>
          <button type="button" @click=${closeDialog}>Cancel</button>
          <button type="submit" class="solid ${grave ? "grave" : ""}" aria-disabled=${state.sending}>${button}</button>
        </footer>
      </form>`,
  );
}

export function nameField(required = true) {
  const keep = (/** @type {Event} */ { target }) =>
    operatorName.set(/** @type {HTMLInputElement} */ (target).value.trim());
  return html`<label>
    Your name<input name="by" maxlength="80" ?required=${required} .value=${operatorName.get()} @change=${keep} />
  </label>`;
}

/**
 * A document that stays in sight while it is read again, which it is whenever `dependsOn` changes.
 *
 * @template T
 * @returns {(path: string, dependsOn: unknown) => {value?: T, error?: string}}
 */
export function refreshed() {
  /** @type {{path: string, key: string, value?: T, error?: string}} */
  let latest = { path: "", key: "" };
  return (path, dependsOn) => {
    const key = JSON.stringify([path, dependsOn]);
    if (key !== latest.key) {
      const asked = (latest = { path, key, value: path === latest.path ? latest.value : undefined });
      request(path)
        .then((value) => Object.assign(asked, { value }))
        .catch((fault) => Object.assign(asked, { error: messageOf(fault) }))
        .finally(redraw);
    }
    return latest;
  };
}

/**
 * The same for a document that takes long to make. One request runs at a time, and `busy` says that an answer is due.
 *
 * @template T
 * @returns {(path: string, dependsOn: unknown) => {value?: T, error?: string, busy?: boolean}}
 */
export function awaited() {
  /** @type {{path: string, key: string, value?: T, error?: string}} */
  let latest = { path: "", key: "" };
  let running = false;
  return (path, dependsOn) => {
    const key = JSON.stringify([path, dependsOn]);
    if (key !== latest.key && !running) {
      running = true;
      request(path, { patienceMs: LONG_MS })
        .then(
          (value) => (latest = { path, key, value }),
          (fault) => (latest = { path, key, error: messageOf(fault) }),
        )
        .finally(() => {
          running = false;
          redraw();
        });
    }
    return { ...(path === latest.path ? latest : {}), busy: key !== latest.key };
  };
}
