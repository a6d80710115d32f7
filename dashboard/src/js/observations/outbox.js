/** @import { Scene } from "../types.js" */
/** @import { Observation, Unsent } from "./observations.js" */
import { redraw } from "../redraw.js";
import { Refusal, messageOf, request } from "../station/api.js";
import { newRequestId } from "../station/commands.js";

const RETRY_MS = 3000;
/** A photo on a weak link. The station drops a connection that is idle for two minutes. */
const PATIENCE_MS = 110_000;
const STORE = "unsent";

/** @typedef {Unsent & {error?: string, refused?: boolean, kept?: boolean}} Waiting */

/** @type {Waiting[]} */
let waiting = [];
/** @type {Observation | null} */
let latestSent = null;
let sending = "";
let retryAt = 0;

/** IndexedDB outlasts a reload and, unlike a service worker, is offered over plain HTTP. @type {Promise<IDBDatabase>} */
const database = new Promise((resolve, reject) => {
  const opening = indexedDB.open("proofload.observations");
  opening.onupgradeneeded = () => opening.result.createObjectStore(STORE, { keyPath: "requestId" });
  Object.assign(opening, { onsuccess: () => resolve(opening.result), onerror: reject });
});

/** Gives undefined where storage is blocked or full. @template T @param {(store: IDBObjectStore) => IDBRequest<T>} act */
function stored(act) {
  return database
    .then((open) => {
      const transaction = open.transaction(STORE, "readwrite");
      const asked = act(transaction.objectStore(STORE));
      return /** @type {Promise<T>} */ (
        new Promise((resolve, reject) =>
          Object.assign(transaction, { oncomplete: () => resolve(asked.result), onabort: reject }),
        )
      );
    })
    .catch(() => undefined);
}

stored((store) => store.getAll()).then((/** @type {Unsent[]} */ earlier = []) => {
  waiting = [...earlier.map((each) => ({ ...each, kept: true })).sort((a, b) => a.savedAt - b.savedAt), ...waiting];
  redraw();
});

addEventListener("beforeunload", (event) => waiting.some(({ kept }) => !kept) && event.preventDefault());

/** The next test may be served at the same address, and must not be given what was seen in this one. @param {Unsent} unsent @param {Scene} scene */
function isForeign({ recording, author }, { state: { receipt }, session }) {
  return author !== session.name || Boolean(recording && receipt && recording !== receipt.recording);
}

/** @param {Scene} scene */
export function outbox(scene) {
  const unsent = waiting.map((each) => ({
    ...each,
    sending: each.requestId === sending,
    foreign: isForeign(each, scene),
  }));
  return { unsent, latestSent };
}

/** Keeps an observation on this device until the station has sealed it. @param {Scene} scene @param {Unsent["fields"]} fields */
export function post(scene, fields) {
  /** @type {Waiting} */
  const unsent = {
    requestId: newRequestId(),
    recording: scene.state.receipt?.recording ?? "",
    author: scene.session.name,
    savedAt: Date.now(),
    fields,
  };
  stored((store) => store.put({ ...unsent })).then((key) => (unsent.kept = key !== undefined));
  waiting.push(unsent);
  latestSent = null;
  retryAt = 0;
  sendWaiting(scene);
}

/** Sends one at a time, the oldest first. The station knows a second try by its id. @param {Scene} scene */
export async function sendWaiting(scene) {
  const next = waiting.find((each) => !each.refused && !isForeign(each, scene));
  // A replay has no receipt, and nor has a station that is still reading its recording.
  if (!next || sending || !scene.state.receipt || performance.now() < retryAt) {
    return;
  }
  const { requestId, recording, fields, savedAt } = next;
  sending = requestId;
  redraw();
  try {
    const waitedSeconds = Math.max(0, Math.floor((Date.now() - savedAt) / 1000));
    const body = { ...fields, requestId, recording, waitedSeconds };
    latestSent = await request("observations", { method: "POST", body, patienceMs: PATIENCE_MS });
    discard(requestId);
  } catch (fault) {
    const answered = fault instanceof Refusal;
    next.refused = answered && fault.status < 500 && ![401, 408, 429].includes(fault.status);
    next.error = answered ? messageOf(fault) : "The station did not answer.";
    retryAt = performance.now() + RETRY_MS;
  }
  sending = "";
  redraw();
}

/** @param {string} id */
export function tryAgain(id) {
  waiting.filter(({ requestId }) => requestId === id).forEach((each) => (each.refused = false));
  retryAt = 0;
  redraw();
}

/** @param {string} id */
export function discard(id) {
  waiting = waiting.filter(({ requestId }) => requestId !== id);
  stored((store) => store.delete(id));
  redraw();
}
