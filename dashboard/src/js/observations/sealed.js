/** @import { State } from "../types.js" */
/** @import { Observation } from "./observations.js" */
import { redraw } from "../redraw.js";
import { messageOf, request, requestFile } from "../station/api.js";
import { editionOf } from "../station/history.js";

const RETRY_MS = 2000;

const known = { list: /** @type {Observation[]} */ ([]), edition: "", busy: false, retryAt: 0 };
/** @type {{sha256: string, address?: string, error?: string, retryAt?: number}} */
let photo = { sha256: "" };
let fetching = new AbortController();

/** The test's observations up to the moment shown, the oldest first. Only their number is pushed. @param {State} state */
export function observationsOf(state) {
  const edition = editionOf(state);
  const whole = edition !== known.edition;
  const behind = state.observations > (whole ? 0 : known.list.length);
  if (behind && !known.busy && performance.now() >= known.retryAt) {
    known.busy = true;
    const kept = whole ? [] : known.list;
    request(`observations?after=${kept.length}`)
      .then(({ observations }) => Object.assign(known, { list: [...kept, ...observations], edition }))
      .catch(() => (known.retryAt = performance.now() + RETRY_MS))
      .finally(() => {
        known.busy = false;
        redraw();
      });
  }
  return known.list.slice(0, state.observations);
}

/** The page holds one photo at a time, and fetches none that is not looked at. @param {Observation} seen */
export function photoOf(seen) {
  const sha256 = seen.photo?.sha256 ?? "";
  if (sha256 !== photo.sha256 || performance.now() > (photo.retryAt ?? Infinity)) {
    URL.revokeObjectURL(photo.address ?? "");
    // A browser has few connections to one station, and a stop must find one free.
    fetching.abort();
    fetching = new AbortController();
    /** @type {typeof photo} */
    const asked = (photo = { sha256, error: sha256 === photo.sha256 ? photo.error : undefined });
    requestFile(`observations/${seen.number}/photo`, fetching.signal)
      .then(({ content }) => asked === photo && (photo = { sha256, address: URL.createObjectURL(content) }))
      .catch((fault) => Object.assign(asked, { error: messageOf(fault), retryAt: performance.now() + 5 * RETRY_MS }))
      .finally(redraw);
  }
  return photo;
}
