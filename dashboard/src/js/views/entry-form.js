/** @import { Channel, Condition, Scene } from "../types.js" */
import { html, nothing } from "lit-html";
import { operatorName } from "../choices.js";
import { clock, countdown } from "../format.js";
import { titleOf } from "../labels.js";
import { redraw } from "../redraw.js";
import { messageOf } from "../station/api.js";
import { commandSender } from "../station/commands.js";
import { noLink } from "./command-form.js";
import { fieldOf, isLoad, manualChannels, readValues, valueField, valueWords } from "./manual.js";
import { problem, submitted } from "./parts.js";

/** @type {{sending: boolean, error?: string}} */
const progress = { sending: false };
let send = commandSender();

/** Where loads and dial gauges are typed in. A reader gets the gauges only. @param {Scene} scene */
export function entryPanel(scene) {
  const { state, plan, session } = scene;
  const channels = manualChannels(scene).filter((each) => session.role === "OPERATOR" || !isLoad(each));
  if (!channels.length || state.phase === "FINISHED" || state.replay || session.role === "SUPERVISOR") {
    return nothing;
  }
  const weights = plan.load.passes ? channels.filter(isLoad) : [];
  const others = channels.filter((each) => !weights.includes(each));
  const queries = state.conditions.filter(
    ({ name, subject }) => name === "queried" && channels.some((each) => each.name === subject),
  );
  return html`<section class="panel entry" id="entry" aria-label="Typed entries">
    ${weights.length ? passForm(scene, weights) : nothing} ${others.length ? readingForm(scene, others) : nothing}
    <div class="standing-by">${nextReading(scene)} ${latestEntry(scene)}</div>
    ${queries.map((each) => query(scene, each))} ${noLink(scene)} ${problem(progress.error)}
  </section>`;
}

/** @param {Scene} scene @param {Channel[]} channels */
function readingForm(scene, channels) {
  const due = new Set(
    scene.state.course.readingsDue.filter(({ seconds }) => seconds === 0).map((each) => each.channel),
  );
  const fields = channels.map((channel) =>
    valueField(channel, {
      caption: isLoad(channel) ? `Load ${channel.name}` : titleOf(scene.plan, channel.name),
      due: due.has(channel.name),
    }),
  );
  return html`<form id="readings" @submit=${entered(scene, channels)}>
    ${fields} ${scene.session.role === "OPERATOR" ? labelField("Label (optional)", "") : nothing} ${nameField(scene)}
    <button type="submit" class="solid" ?disabled=${progress.sending}>Enter</button>
  </form>`;
}

/** A pass runs from its weight to the next 0. @param {Scene} scene @param {Channel[]} weights */
function passForm(scene, weights) {
  const latest = scene.state.course.entries.findLast(
    ({ values, queried }) => !queried && weights.some(({ name }) => name in values),
  );
  const underWay = latest && weights.some(({ name }) => latest.values[name] > 0);
  if (latest && !underWay) {
    const caption = (/** @type {Channel} */ { name }) => (weights.length > 1 ? `Weight ${name}` : "Weight");
    return html`<form id="pass" @submit=${entered(scene, weights)}>
      ${weights.map((channel) => valueField(channel, { caption: caption(channel) }))}
      ${labelField("Vehicle and path", "truck 2, path B")} ${nameField(scene)}
      <button type="submit" class="solid" ?disabled=${progress.sending} @click=${onlyOnce}>Begin pass</button>
    </form>`;
  }
  const none = Object.fromEntries(weights.map(({ name }) => [name, 0]));
  const end = submitted((field) => enter(() => none, latest?.label ?? "", field("by")));
  return html`<form id="pass" @submit=${end}>
    <p>
      ${latest ? html`On the span: <b>${valueWords(latest.values, scene)}</b> ${latest.label}` : "Before the first pass:"}
    </p>
    ${nameField(scene)}
    <button type="submit" class="solid" ?disabled=${progress.sending} @click=${onlyOnce}>
      ${latest ? "End pass" : "The span is empty"}
    </button>
  </form>`;
}

/** @param {string} caption @param {string} example */
function labelField(caption, example) {
  return html`<label class="words">
    ${caption}<input name="label" maxlength="200" placeholder=${example} autocomplete="off" />
  </label>`;
}

/** Asked once. A reader's link has its own name. @param {Scene} scene */
function nameField({ session }) {
  return session.role === "OPERATOR" && !operatorName.get()
    ? html`<label class="words">Your name<input name="by" maxlength="80" autocomplete="name" required /></label>`
    : nothing;
}

/** @param {Scene} scene */
function nextReading({ state, live }) {
  const { readingsDue } = state.course;
  const soonest = Math.min(...readingsDue.map(({ seconds }) => seconds ?? Infinity));
  if (!readingsDue.length || !live) {
    return nothing;
  }
  if (soonest === 0) {
    const names = readingsDue.filter(({ seconds }) => seconds === 0).map(({ channel }) => channel);
    return html`<p id="due" class="now">Read <b>${names.join(", ")}</b> now</p>`;
  }
  return soonest === Infinity
    ? html`<p id="due">No reading is due until the load has changed</p>`
    : html`<p id="due">Next reading in <b class="countdown">${countdown(soonest)}</b></p>`;
}

/** What the station took, so that a slip is seen at once. @param {Scene} scene */
function latestEntry(scene) {
  const entry = scene.state.course.entries.at(-1);
  return entry
    ? html`<p id="entered" class="soft" role="status">
        ${entry.queried ? "Held back" : "Entered"} at ${clock(entry.time)}: ${valueWords(entry.values, scene)}
      </p>`
    : nothing;
}

/** @param {Scene} scene @param {Condition} condition */
function query({ state }, { subject, text }) {
  const entry = state.course.entries.findLast(({ values }) => subject in values);
  // The state may name the query a moment before it lists the entry.
  if (!entry?.queried) {
    return nothing;
  }
  const value = entry.values[subject];
  // A second click must not confirm what the first one has just had queried.
  const confirm = (/** @type {MouseEvent} */ { detail }) =>
    detail < 2 && enter(() => ({ [subject]: value }), entry.label, "");
  const retype = () =>
    /** @type {HTMLElement | undefined} */ (document.getElementsByName(fieldOf(subject))[0])?.focus();
  return html`<div class="query warning">
    <p role="alert">${text}</p>
    <button data-answer="retype" class="solid" @click=${retype}>Retype</button>
    <button data-answer="confirm" ?disabled=${progress.sending} @click=${confirm}>Confirm ${value}</button>
  </div>`;
}

/** Begin pass and End pass take turns in one place, where a double click would hit both. @param {MouseEvent} click */
function onlyOnce(click) {
  if (click.detail > 1) {
    click.preventDefault();
  }
}

/** @param {Scene} scene @param {Channel[]} channels */
function entered(scene, channels) {
  return submitted(async (field, form) => {
    if (await enter(() => readValues(channels, field, scene), field("label"), field("by"))) {
      form.reset();
    }
  });
}

/** Whether the station took the entry. @param {() => Record<string, number>} read @param {string} label @param {string} name */
async function enter(read, label, name) {
  if (progress.sending) {
    return false;
  }
  Object.assign(progress, { sending: true, error: undefined });
  redraw();
  try {
    const values = read();
    if (!Object.keys(values).length) {
      throw new Error("Type at least one value.");
    }
    if (name) {
      operatorName.set(name);
    }
    await send({ kind: "enter", by: operatorName.get() || "operator", reason: label, values });
    // The same values again are a new entry, and no repeat.
    send = commandSender();
    return true;
  } catch (fault) {
    progress.error = messageOf(fault);
    return false;
  } finally {
    progress.sending = false;
    redraw();
  }
}
