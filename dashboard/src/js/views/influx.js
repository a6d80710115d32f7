/** @import { CopyStatus, Scene, State } from "../types.js" */
import { html, nothing } from "lit-html";
import { age } from "../format.js";
import { openDialog } from "./dialog.js";
import { problem } from "./parts.js";

const USUAL_LAG_SECONDS = 2;
const LONG_LAG_SECONDS = 30;

/** How the copy stands. It never sounds, since no verdict depends on it. @param {State} state */
export function influxStatus({ influx }) {
  if (!influx) {
    return nothing;
  }
  const troubled = influx.fault !== null || influx.rejected > 0 || influx.lagSeconds >= LONG_LAG_SECONDS;
  return html`<button class="quiet" id="influx" @click=${() => openDialog("InfluxDB copy", details)}>
    <span class=${troubled ? "tag warning" : "soft"}>InfluxDB ${standing(influx)}</span>
  </button>`;
}

/** @param {CopyStatus} influx */
function standing({ lagSeconds, fault, rejected }) {
  if (lagSeconds >= USUAL_LAG_SECONDS) {
    return `${age(lagSeconds)} behind`;
  }
  return fault ? "failing" : rejected ? "incomplete" : "up to date";
}

/** @param {Scene} scene */
function details({ state: { influx } }) {
  if (!influx) {
    return nothing;
  }
  const rejected = influx.rejected ? `${influx.rejected} points were rejected: ${influx.rejection}` : undefined;
  return html`<div class="stack">
    <p>The copy is ${standing(influx)}. The recording keeps everything, and no verdict waits for the copy.</p>
    ${problem(influx.fault ?? undefined)} ${problem(rejected)}
  </div>`;
}
