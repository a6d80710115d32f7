/** @import { Scene } from "../types.js" */
/** @import { Point, Projection } from "../deck/deck.js" */
import { html, nothing } from "lit-html";
import { live } from "lit-html/directives/live.js";
import { kept, operatorName } from "../choices.js";
import { number, quantity } from "../format.js";
import { titleOf } from "../labels.js";
import { discard, outbox, post, tryAgain } from "../observations/outbox.js";
import { fitted } from "../observations/photo.js";
import { placeMap } from "../observations/pins.js";
import { redraw } from "../redraw.js";
import { messageOf } from "../station/api.js";
import { closeDialog, openDialog } from "./dialog.js";
import { glyph } from "./icons.js";
import { problem, submitted, valueOf } from "./parts.js";

/** A phone may unload the page while its camera is open. */
const text = kept("sessionStorage", "observation");
/** It outlasts the dialog, which a request for a stop may replace. */
let draft = emptyDraft();

/** @returns {{at?: Point, channel: string, photo?: string, scaling?: File, error?: string}} */
function emptyDraft() {
  return { channel: "" };
}

/** @param {Scene} scene */
export function mayObserve({ state }) {
  return state.phase !== "FINISHED" && !state.replay;
}

/** @param {Scene} scene @param {string} [look] */
export function observeButton(scene, look = "") {
  return mayObserve(scene)
    ? html`<button id="observe" class=${look} @click=${() => observe()}>${glyph("camera")} Add observation</button>`
    : nothing;
}

/** Opens the form. @param {Point} [at] */
export function observe(at) {
  draft.at = at ?? draft.at;
  openDialog("Add observation", form);
}

/** @param {Point} at @param {string} unit */
export function placeInWords({ x, y }, unit) {
  return `${number(x)} along, ${quantity(y, unit)} across`.replace(" along", `\u00a0${unit} along`);
}

/** @param {Scene} scene */
function form(scene) {
  const { plan, state, session } = scene;
  const submit = submitted((field) => {
    if (draft.scaling || !field("text")) {
      return;
    }
    if (field("by")) {
      operatorName.set(field("by"));
    }
    post(scene, { text: field("text"), by: field("by"), channel: draft.channel, ...draft.at, photo: draft.photo });
    draft = emptyDraft();
    text.set("");
    closeDialog();
  });
  const load = scene.live && state.load.value !== null ? `, now ${quantity(state.load.value, state.load.unit)}` : "";
  return html`<form class="observe ${plan.deck ? "mapped" : ""}" @submit=${submit}>
    <div class="stack">
      <label>
        What do you see?
        <textarea
          name="text"
          rows="2"
          maxlength="2000"
          required
          .value=${live(text.get())}
          @input=${(/** @type {Event} */ event) => text.set(valueOf(event))}
        ></textarea>
      </label>
      ${photoField()} ${problem(draft.error)} ${sensorField(scene)}
      ${
        session.role === "OPERATOR"
          ? html`<label>
              Your name<input name="by" value=${operatorName.get()} maxlength="80" pattern=".*\\S.*" required />
            </label>`
          : nothing
      }
    </div>
    ${mapField(scene)}
    <footer>
      <p class="soft">The station adds the time and the load${load}.</p>
      <button type="submit" class="solid" ?disabled=${Boolean(draft.scaling)}>Save</button>
    </footer>
  </form>`;
}

function photoField() {
  /** @param {string} name @param {string} words @param {boolean} camera */
  const chooser = (name, words, camera) =>
    html`<label class="chooser ${name}">
      ${camera ? glyph("camera") : nothing}${words}
      <input
        name=${name}
        type="file"
        accept="image/*"
        capture=${camera ? "environment" : nothing}
        @change=${choosePhoto}
      />
    </label>`;
  const remove = () => {
    draft.photo = undefined;
    redraw();
  };
  return html`<div class="photo-field">
    ${
      draft.photo
        ? html`<img src=${draft.photo} alt="The photo to be sent" />
            <button type="button" @click=${remove}>Remove photo</button>`
        : html`${chooser("camera", "Take photo", true)} ${chooser("photo", "Choose photo", false)}`
    }
    ${draft.scaling ? html`<span class="soft" role="status">Scaling it down…</span>` : nothing}
  </div>`;
}

/** @param {Event} event */
async function choosePhoto(event) {
  const chooser = /** @type {HTMLInputElement} */ (event.target);
  const [file] = chooser.files ?? [];
  if (!file) {
    return;
  }
  Object.assign(draft, { scaling: file, error: undefined });
  redraw();
  const outcome = await fitted(file).then(
    (photo) => ({ photo }),
    (fault) => ({ error: messageOf(fault) }),
  );
  if (draft.scaling === file) {
    Object.assign(draft, outcome, { scaling: undefined });
    chooser.value = "";
    redraw();
  }
}

/** @param {Scene} scene */
function sensorField({ plan }) {
  const pick = (/** @type {Event} */ event) => {
    draft.channel = valueOf(event);
    redraw();
  };
  return html`<label>
    At a sensor (optional)
    <select name="channel" @change=${pick}>
      <option value="" .selected=${!draft.channel}>None</option>
      ${plan.channels.map(
        ({ name }) => html`<option value=${name} .selected=${name === draft.channel}>${titleOf(plan, name)}</option>`,
      )}
    </select>
  </label>`;
}

/** A tapped place holds; without one, the sensor's does. @param {Scene} scene */
function mapField({ plan: { deck } }) {
  if (!deck) {
    return nothing;
  }
  const at = draft.at ?? deck.places.find(({ channel }) => channel === draft.channel);
  const moveTo = (/** @type {Point | undefined} */ point) => {
    draft.at = point;
    redraw();
  };
  const pin = (/** @type {Projection} */ { toScreen }) =>
    at ? html`<i class="pin new" .style=${`left: ${toScreen(at).left}px; top: ${toScreen(at).top}px`}>+</i>` : nothing;
  return html`<div class="place-field">
    <p>
      <b id="place">${at ? placeInWords(at, deck.unit) : "Tap the place on the deck (optional)"}</b>
      ${draft.at ? html`<button type="button" class="quiet" @click=${() => moveTo(undefined)}>Clear</button>` : nothing}
    </p>
    ${placeMap(deck, [], moveTo, pin)}
  </div>`;
}

/** What this device has yet to hand over. For the crew, also that the latest has arrived. @param {Scene} scene */
export function outboxBar(scene) {
  const { unsent, latestSent } = outbox(scene);
  if (scene.state.replay) {
    return nothing;
  }
  const sealed =
    latestSent && !unsent.length && scene.session.role === "CREW"
      ? html`<p id="sent" class="notice" role="status">
          ${glyph("check")} Observation ${latestSent.number} is in the recording.
        </p>`
      : nothing;
  return html`${unsent.map(unsentRow)}${sealed}`;
}

/** @param {ReturnType<typeof outbox>["unsent"][number]} unsent */
function unsentRow({ requestId, fields, error, refused, foreign, kept: isKept, sending }) {
  const stuck = refused || foreign;
  const keeping = isKept ? "It is kept on this device" : "Keep this page open. It is kept here";
  const why = foreign
    ? "It was written for another test or link, and is kept on this device."
    : error && `${error} ${keeping}${refused ? "." : ", and will be sent again."}`;
  const confirm = () =>
    openDialog(
      "Discard the observation",
      () =>
        html`<form @submit=${submitted(() => (discard(requestId), closeDialog()))}>
          <p><q>${fields.text}</q> has not been recorded, and will be lost.</p>
          <footer><button type="submit" class="grave solid">Discard</button></footer>
        </form>`,
    );
  return html`<section class="notice unsent ${why ? "warning" : ""}" aria-label="Unsent observation">
    <p role="status"><b>${why ? "Not sent" : "Sending"}${sending ? "…" : ":"}</b> <q>${fields.text}</q> ${why}</p>
    ${refused && !foreign ? html`<button @click=${() => tryAgain(requestId)}>Try again</button>` : nothing}
    ${stuck && fields.photo ? html`<a href=${fields.photo} download="observation.jpg">Save photo</a>` : nothing}
    ${stuck ? html`<button @click=${confirm}>Discard…</button>` : nothing}
  </section>`;
}
