/** @import { Verdict } from "../types.js" */
import { html, nothing } from "lit-html";
import { choices, choose } from "../choices.js";

/** @param {string} title @param {unknown} body @param {{tools?: unknown, wide?: boolean, tall?: boolean}} [options] */
export function panel(title, body, { tools = nothing, wide, tall } = {}) {
  return html`<section class="panel ${wide ? "wide" : ""} ${tall ? "tall" : ""}" aria-label=${title}>
    <header>
      <h2>${title}</h2>
      ${tools}
    </header>
    ${body}
  </section>`;
}

/** A part of a panel that scrolls, by keyboard too. @param {string} label @param {unknown} content */
export function scrolling(label, content) {
  return html`<div class="scrolls" tabindex="0" role="group" aria-label=${label}>${content}</div>`;
}

/** @template T @param {string} label @param {[T, string][]} options @param {T} chosen @param {(value: T) => void} onChoice */
export function switcher(label, options, chosen, onChoice) {
  return html`<div class="switcher" role="group" aria-label=${label}>
    ${options.map(
      ([value, text]) =>
        html`<button aria-pressed=${value === chosen} @click=${() => onChoice(value)}>${text}</button>`,
    )}
  </div>`;
}

/** Shown only where there is a choice. @param {string} label @param {string[]} names @param {string} chosen @param {(name: string) => void} onChoice */
export function picker(label, names, chosen, onChoice) {
  return names.length < 2
    ? nothing
    : html`<select aria-label=${label} @change=${(/** @type {Event} */ event) => onChoice(valueOf(event))}>
        ${names.map((name) => html`<option value=${name} .selected=${name === chosen}>${name}</option>`)}
      </select>`;
}

export function timeWindow() {
  /** @type {[number, string][]} */
  const windows = [
    [0, "Whole test"],
    [15, "15 min"],
    [2, "2 min"],
  ];
  return switcher("Time shown", windows, choices.windowMinutes, (windowMinutes) => choose({ windowMinutes }));
}

/** A bar from 0 to 1, with an optional tick. @param {number} share @param {{tick?: number, trail?: number}} [marks] */
export function bar(share, { tick, trail = 0 } = {}) {
  const percent = (/** @type {number} */ part) => `${100 * Math.min(1, Math.max(0, part))}%`;
  return html`<div class="bar" aria-hidden="true">
    <i class="trail" .style=${`width: ${percent(trail)}`}></i>
    <i class="fill" .style=${`width: ${percent(share)}`}></i>
    ${tick === undefined ? nothing : html`<i class="tick" .style=${`left: ${percent(tick)}`}></i>`}
  </div>`;
}

/** @param {Verdict} verdict */
export function verdictTag(verdict) {
  const tone = { STOP: "danger", HOLD: "warning", PROVEN: "good", CONTINUE: "" }[verdict];
  return html`<span class="tag ${tone}">${verdict}</span>`;
}

/** @param {string | undefined} message */
export function problem(message) {
  return message ? html`<p class="problem" role="alert">${message}</p>` : nothing;
}

/** @param {Event} event */
export function valueOf(event) {
  return /** @type {HTMLInputElement} */ (event.target).value;
}

/** Handles a form without leaving the page. @param {(field: (name: string) => string, form: HTMLFormElement) => void} handle */
export function submitted(handle) {
  return (/** @type {SubmitEvent} */ event) => {
    event.preventDefault();
    const form = /** @type {HTMLFormElement} */ (event.target);
    const fields = new FormData(form);
    handle((name) => String(fields.get(name) ?? "").trim(), form);
  };
}
