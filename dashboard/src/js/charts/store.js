/** @import { Scene } from "../types.js" */
/** @import { Picked } from "./charts.js" */
import { kept } from "../choices.js";
import { redraw } from "../redraw.js";
import { messageOf, request } from "../station/api.js";

export const MOST_CHARTS = 24;
export const MOST_TRACES = 8;
const REFRESH_MS = 5000;

const inBrowser = kept("localStorage", "charts");

/** The job's charts. Changes show at once, and are sent one after another. */
const job = {
  /** @type {Picked[] | null} */
  charts: null,
  askedAt: -Infinity,
  changes: 0,
  sending: 0,
  sent: Promise.resolve(),
  unread: "",
  unsaved: "",
};

/** The job's charts and then the viewer's own; null until the station has answered. @param {Scene} scene */
export function savedCharts(scene) {
  if (!job.sending && performance.now() - job.askedAt > REFRESH_MS) {
    refresh();
  }
  return job.charts && [...job.charts, ...(keepsForJob(scene) ? [] : ownCharts())];
}

/** Why the job's charts could not be read or saved; else empty. */
export function storeProblem() {
  return job.unsaved || job.unread;
}

/** @param {Scene} scene */
export function keepsForJob({ session }) {
  return session.role === "OPERATOR";
}

/** Keeps a chart, and gives its id. A supervisor who changes one of the job's gets a copy. @param {Scene} scene @param {Picked} chart */
export function keep(scene, { id, x, traces, own }) {
  if (keepsForJob(scene)) {
    job.charts = replaced(job.charts ?? [], { id, x, traces });
    send("charts", { method: "POST", body: { id, x, traces } });
    return id;
  }
  const copy = { id: own ? id : newId(), x, traces, own: true };
  inBrowser.set(JSON.stringify(replaced(ownCharts(), copy).slice(-MOST_CHARTS)));
  return copy.id;
}

/** @param {Picked} chart */
export function forget({ id, own }) {
  if (own) {
    inBrowser.set(JSON.stringify(ownCharts().filter((chart) => chart.id !== id)));
  } else {
    job.charts = (job.charts ?? []).filter((chart) => chart.id !== id);
    send(`charts/${encodeURIComponent(id)}`, { method: "DELETE" });
  }
}

export function newId() {
  return Array.from(crypto.getRandomValues(new Uint32Array(2)), (part) => part.toString(36)).join("");
}

/** @param {Picked[]} charts @param {Picked} chart */
function replaced(charts, chart) {
  const at = charts.findIndex(({ id }) => id === chart.id);
  return at < 0 ? [...charts, chart] : charts.with(at, chart);
}

/** @returns {Picked[]} */
function ownCharts() {
  try {
    return JSON.parse(inBrowser.get()).filter((/** @type {Picked} */ chart) => Array.isArray(chart.traces));
  } catch {
    return [];
  }
}

async function refresh() {
  const { changes } = job;
  job.askedAt = Infinity;
  try {
    const { charts } = await request("charts");
    // What could not be saved stays on show, with the reason.
    job.charts = changes === job.changes && !job.unsaved ? charts : job.charts;
    job.unread = "";
  } catch (fault) {
    job.charts ??= [];
    job.unread = messageOf(fault);
  }
  job.askedAt = performance.now();
  redraw();
}

/** @param {string} path @param {{method: string, body?: object}} options */
function send(path, options) {
  job.changes++;
  job.sending++;
  job.sent = job.sent.then(async () => {
    job.unsaved = await request(path, options).then(
      () => "",
      (fault) => `This chart is not saved. ${messageOf(fault)}`,
    );
    job.sending--;
    redraw();
  });
  redraw();
}
