/** @import { Position, Scene } from "../types.js" */
import { html, nothing } from "lit-html";
import { live } from "lit-html/directives/live.js";
import { clock, countdown, day } from "../format.js";
import { redraw } from "../redraw.js";
import { fetched, messageOf, request } from "../station/api.js";
import { glyph } from "./icons.js";
import { problem, valueOf } from "./parts.js";

const SPEEDS = [0.1, 0.5, 1, 2, 5, 10, 30, 60, 300];
const SKIP_MS = 10_000;
/** Until then, a pushed position may be older than the answer to the last order. */
const SETTLE_MS = 1000;

/** @typedef {{time?: string, jump?: string, playing?: boolean, speed?: number}} Order */

/** @type {(path: string, dependsOn: unknown) => {value?: {marks: {kind: string, time: string}[]}}} */
const marks = fetched();
/** @type {Order[]} */
const waiting = [];
/** What the controls show in place of the pushed position, so that they follow a finger or a key at once. */
let expected = /** @type {{position: Partial<Position>, until: number}} */ ({ position: {}, until: 0 });
/** Null unless this viewer steers a replay. @type {Position | null} */
let steered = null;
let error = "";

addEventListener("keydown", (event) => {
  const target = /** @type {Element} */ (event.target);
  const taken = target.closest("input:not([type=range]), select, textarea, dialog");
  const pressesAButton = event.key === " " && target.closest("button");
  const order = steered && orderFor(event, { ...steered, ...foreseen() });
  if (order && !taken && !pressesAButton && !event.ctrlKey && !event.metaKey && !event.altKey) {
    event.preventDefault();
    steer(order);
  }
});

/** @param {KeyboardEvent} event @param {Position} position @returns {Order | undefined} */
function orderFor({ key, shiftKey }, { time, playing, speed }) {
  const way = shiftKey ? "previous" : "next";
  const skipMs = shiftKey ? SKIP_MS / 10 : SKIP_MS;
  /** @type {Record<string, Order>} */
  const orders = {
    " ": { playing: !playing },
    p: { playing: !playing },
    arrowleft: { time: after(time, -skipMs) },
    arrowright: { time: after(time, skipMs) },
    s: { jump: `${way}-step` },
    a: { jump: `${way}-alarm` },
    o: { jump: `${way}-observation` },
    "+": { speed: SPEEDS.find((each) => each > speed) ?? speed },
    "-": { speed: SPEEDS.findLast((each) => each < speed) ?? speed },
  };
  return orders[key.toLowerCase()];
}

/** @param {string} time @param {number} ms */
function after(time, ms) {
  return new Date(Date.parse(time) + ms).toISOString();
}

function foreseen() {
  return performance.now() < expected.until ? expected.position : {};
}

/** Sends orders one by one. Of the seeks that a drag makes meanwhile, only the last is kept. @param {Order} order */
async function steer(order) {
  expected = { position: { ...foreseen(), ...order }, until: Infinity };
  if (waiting.length > 1 && order.time && waiting.at(-1)?.time) {
    waiting.pop();
  }
  waiting.push(order);
  redraw();
  if (waiting.length > 1) {
    return;
  }
  let position = {};
  for (; waiting.length; waiting.shift()) {
    try {
      position = await request("replay", { method: "POST", body: waiting[0] });
      error = "";
    } catch (fault) {
      error = messageOf(fault);
    }
  }
  expected = { position, until: performance.now() + SETTLE_MS };
  redraw();
}

/** The label that no part of a replay is seen without, and for the operator its controls. @param {Scene} scene */
export function replayBar({ state, session }) {
  const pushed = state.replay;
  steered = pushed && session.role === "OPERATOR" ? pushed : null;
  if (!pushed) {
    return nothing;
  }
  const position = { ...pushed, ...foreseen() };
  return html`<section class="replay" aria-label="Replay">
    <p class="label" id="replay"><b>Replay</b> <span>Not live. Recorded ${day(pushed.time)}</span></p>
    ${steered ? controls(position) : nothing} ${scrubber(position)} ${problem(pushed.warning ?? undefined)}
    ${problem(error)}
  </section>`;
}

/** @param {Position} position */
function controls({ playing, speed, from, to }) {
  const observed = marks("replay/marks", [from, to]).value?.marks.some(({ kind }) => kind === "OBSERVATION");
  const speeds = SPEEDS.includes(speed) ? SPEEDS : [speed, ...SPEEDS];
  const choose = (/** @type {Event} */ event) => steer({ speed: Number(valueOf(event)) });
  const label = playing ? "Pause" : "Play";
  return html`<div class="transport">
    <button
      id="play"
      class="solid"
      aria-label=${label}
      title="${label} (P or Space)"
      @click=${() => steer({ playing: !playing })}
    >
      ${glyph(playing ? "pause" : "play")}
    </button>
    <select id="speed" aria-label="Speed" title="Speed (+ and −)" @change=${choose}>
      ${speeds.map((each) => html`<option value=${each} .selected=${each === speed}>${each}×</option>`)}
    </select>
    ${jumps("step")} ${jumps("alarm")} ${observed ? jumps("observation") : nothing}
  </div>`;
}

/** @param {"step" | "alarm" | "observation"} kind */
function jumps(kind) {
  /** @param {"previous" | "next"} way */
  const button = (way) => {
    const jump = `${way}-${kind}`;
    const label = `${way === "next" ? "Next" : "Previous"} ${kind}`;
    const key = `${way === "next" ? "" : "Shift+"}${kind[0].toUpperCase()}`;
    return html`<button
      class="quiet"
      id=${jump}
      aria-label=${label}
      title="${label} (${key})"
      @click=${() => steer({ jump })}
    >
      ${glyph(way)}
    </button>`;
  };
  return html`<div class="jumps">
    ${button("previous")}<span><i class="mark ${kind}-mark"></i><span>${kind}</span></span
    >${button("next")}
  </div>`;
}

/** @param {Position} position */
function scrubber({ time, from, to }) {
  const since = (/** @type {string} */ moment) => Date.parse(moment) - Date.parse(from);
  // Times here have lost their nanoseconds, so the slider's end lies just past the recording's.
  const lengthMs = since(to) + 1;
  const atMs = Math.max(0, Math.min(since(time), since(to)));
  const seek = (/** @type {Event} */ event) => steer({ time: after(from, Number(valueOf(event))) });
  const elapsed = (/** @type {number} */ ms) => countdown(Math.floor(ms / 1000));
  return html`<div class="scrubber">
    <div class="track">
      <div class="marks" aria-hidden="true">
        ${marks("replay/marks", [from, to]).value?.marks.map(
          (mark) =>
            html`<i
              class="mark ${mark.kind.toLowerCase()}-mark"
              .style=${`left: ${(100 * since(mark.time)) / lengthMs}%`}
            ></i>`,
        )}
      </div>
      <input
        id="position"
        type="range"
        aria-label="Position"
        aria-valuetext=${clock(time)}
        min="0"
        max=${lengthMs}
        .value=${live(String(atMs))}
        ?disabled=${!steered}
        @input=${seek}
      />
    </div>
    <span id="elapsed">${elapsed(atMs)} / ${elapsed(since(to))}</span>
  </div>`;
}
