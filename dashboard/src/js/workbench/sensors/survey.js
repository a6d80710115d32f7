/** @import { Job } from "../types.js" */
/** @import { Found, Keys } from "./types.js" */
import { redraw } from "../../redraw.js";
import { Refusal, messageOf, request } from "../../station/api.js";

const POLL_MS = 250;
const FILE_POLL_MS = 1000;
const CONNECT_MS = 120_000;
/** A slow channel is given three of its intervals. */
const FRESH_SECONDS = 3;

/** Listens to one source, and keeps its latest values. */
export class Survey {
  /** @type {"connecting" | "listening" | "ended"} */
  state = "connecting";
  error = "";
  port = 0;
  /** @type {Found[]} */
  channels = [];
  /** @type {string[]} */
  remarks = [];
  /** What each value was when it was first seen, or when the changes were last reset. @type {Map<string, number>} */
  baselines = new Map();
  /** Each is called when new values have come. @type {Set<() => void>} */
  watchers = new Set();
  #path = "";

  /** @param {Job} job @param {Keys} source */
  constructor(job, source) {
    this.source = source;
    this.#run(job).catch((fault) => this.#end(messageOf(fault)));
  }

  /** @param {Job} job */
  async #run(job) {
    const isFile = this.source.type === "file";
    if (!isFile) {
      const { id } = await request(`${job.path}/surveys`, {
        method: "POST",
        body: this.source,
        patienceMs: CONNECT_MS,
      });
      this.#path = `${job.path}/surveys/${id}`;
    }
    while (this.state !== "ended") {
      await request(isFile ? `${job.path}/logger-file?path=${encodeURIComponent(this.source.path)}` : this.#path).then(
        (heard) => this.#take(heard),
        // A logger may not have begun its file yet.
        (fault) => (isFile && fault instanceof Refusal ? this.#take({ error: fault.message }) : Promise.reject(fault)),
      );
      await new Promise((later) => setTimeout(later, isFile ? FILE_POLL_MS : POLL_MS));
    }
    this.#release();
  }

  /** @param {{port?: number, channels?: Found[], remarks?: string[], error?: string}} heard */
  #take({ port = 0, channels = [], remarks = [], error = "" }) {
    if (this.state === "ended") {
      return;
    }
    for (const found of channels) {
      // The plan names the certificate from its own folder, so that the job can be moved.
      Object.assign(found.source, found.source.trust && { trust: this.source.trust });
      if (found.value !== null && !this.baselines.has(found.address)) {
        this.baselines.set(found.address, found.value);
      }
    }
    Object.assign(this, { state: "listening", port, channels, remarks, error });
    this.watchers.forEach((watcher) => watcher());
    redraw();
  }

  /** @param {string} error */
  #end(error) {
    Object.assign(this, { state: "ended", channels: [], remarks: [], error });
    this.watchers.forEach((watcher) => watcher());
    redraw();
  }

  stop() {
    this.#end("");
    this.#release();
  }

  #release() {
    if (this.#path) {
      request(this.#path, { method: "DELETE" }).catch(() => {});
      this.#path = "";
    }
  }
}

/** @param {Found} found */
export function isFresh({ retained, ageSeconds, rate }) {
  return !retained && ageSeconds <= FRESH_SECONDS * Math.max(1, 1 / (rate || 1));
}
