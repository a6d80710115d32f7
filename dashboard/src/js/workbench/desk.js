/** @import { OpenTest } from "./types.js" */
import { redraw } from "../redraw.js";
import { token } from "../station/access.js";
import { Refusal, messageOf, request } from "../station/api.js";

const POLL_MS = 1000;
/** For work that replays a whole test. */
export const LONG_MS = 24 * 3600 * 1000;

/**
 * What the workbench is doing.
 *
 * @type {{
 *   link: "connecting" | "up" | "down" | "refused" | "quit",
 *   open: OpenTest | null,
 *   task: {title: string, done: number} | null,
 *   waiting: string,
 *   error: string,
 *   changes: number,
 * }}
 */
export const desk = { link: "connecting", open: null, task: null, waiting: "", error: "", changes: 0 };

export async function watchDesk() {
  await readDesk();
  if (desk.link !== "quit") {
    setTimeout(watchDesk, POLL_MS);
  }
}

async function readDesk() {
  const before = JSON.stringify(desk);
  try {
    if (!/^[ -~]+$/.test(token.get())) {
      throw new Refusal(401, "No token");
    }
    const { open, task } = await request("open");
    if (desk.link !== "up" && desk.link !== "quit") {
      token.accepted();
      desk.link = "up";
    }
    desk.changes += Number(JSON.stringify(open) !== JSON.stringify(desk.open));
    Object.assign(desk, { open, task });
  } catch (fault) {
    const refused = fault instanceof Refusal && fault.status === 401;
    if (refused) {
      token.refused();
    }
    desk.link = desk.link === "quit" ? "quit" : refused ? "refused" : "down";
  }
  if (JSON.stringify(desk) !== before) {
    redraw();
  }
}

/** Has the lists of jobs and recordings read again. */
export async function changed() {
  await readDesk();
  desk.changes++;
  redraw();
}

/** Does one thing at a time, and shows what it is and why it failed. @param {string} title @param {() => Promise<unknown>} work */
export async function attempt(title, work) {
  if (desk.waiting) {
    return;
  }
  Object.assign(desk, { waiting: title, error: "" });
  redraw();
  desk.error = await work().then(() => "", messageOf);
  desk.waiting = "";
  await changed();
}

/** The link to a dashboard, with the way back to this page. @param {OpenTest} open */
export function dashboardLink({ link, job }) {
  const back = new URL(job ? `#/${encodeURIComponent(job)}/Test` : "#/", location.href);
  return `${link}&back=${encodeURIComponent(back.href)}`;
}

/** Opens a test, a rehearsal, a demo or a replay, and goes to its dashboard. @param {string} path @param {object} [body] */
export async function goToDashboard(path, body = {}) {
  location.assign(dashboardLink(await request(path, { method: "POST", body, patienceMs: LONG_MS })));
}

/** Whether a real test is open that has not been finished. */
export function isTestOpen() {
  return desk.open?.kind === "TEST" && desk.open.phase !== "FINISHED";
}

addEventListener("focus", () => desk.link === "up" && changed());
