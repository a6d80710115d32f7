import { redraw } from "../redraw.js";
import { token } from "./access.js";

const PATIENCE_MS = 20_000;
const RETRY_MS = 2000;
const BYTES = "application/octet-stream";

/** The station's refusal, in its own words. */
export class Refusal extends Error {
  /** @param {number} status @param {string} message */
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

/**
 * @param {string} path under api/v1
 * @param {{method?: string, body?: object, patienceMs?: number}} [options]
 * @returns {Promise<any>}
 */
export async function request(path, { method = "GET", body, patienceMs = PATIENCE_MS } = {}) {
  const response = await fetch(`api/v1/${path}`, {
    method,
    headers: { ...authorised(), ...(body && { "Content-Type": body instanceof Blob ? BYTES : "application/json" }) },
    body: body instanceof Blob ? body : body && JSON.stringify(body),
    signal: AbortSignal.timeout(patienceMs),
  }).catch(() => {
    throw new Error("The station did not answer. Look in the log to see whether this arrived.");
  });
  await accepted(response);
  return response.status === 204 ? null : response.json();
}

/**
 * A file that may take minutes to make, with the name that the station gives it.
 *
 * @param {string} path under api/v1
 * @param {AbortSignal} [signal]
 */
export async function requestFile(path, signal) {
  const response = await accepted(await fetch(`api/v1/${path}`, { headers: authorised(), signal }));
  const name = response.headers.get("Content-Disposition")?.match(/filename="(.*)"/)?.[1] ?? "";
  return { name, content: await response.blob() };
}

function authorised() {
  return { Authorization: `Bearer ${token.get()}` };
}

/** @param {Response} response */
async function accepted(response) {
  if (!response.ok) {
    const refusal = await response.json().catch(() => ({}));
    throw new Refusal(response.status, refusal.error ?? `The station answered with status ${response.status}.`);
  }
  return response;
}

/** @param {unknown} fault */
export function messageOf(fault) {
  return fault instanceof Error ? fault.message : String(fault);
}

/**
 * A document that is fetched when a view first needs it, and again when its path or what it depends on changes. An
 * answer to an earlier question is never given out.
 *
 * @template T
 * @returns {(path: string, dependsOn: unknown) => {value?: T, error?: string}}
 */
export function fetched() {
  /** @type {{key: string, value?: T, error?: string, retryAt?: number}} */
  let latest = { key: "" };
  return (path, dependsOn) => {
    const key = path + JSON.stringify(dependsOn);
    if (key !== latest.key || performance.now() > (latest.retryAt ?? Infinity)) {
      const asked = (latest = key === latest.key ? { key, error: latest.error } : { key });
      request(path)
        .then((value) => Object.assign(asked, { value, error: undefined }))
        .catch((fault) => Object.assign(asked, { error: messageOf(fault), retryAt: performance.now() + RETRY_MS }))
        .finally(redraw);
    }
    return latest;
  };
}
