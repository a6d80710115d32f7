import { kept } from "../choices.js";

/** Each tab keeps its own, so that one browser can have two links open. */
const ofTab = kept("sessionStorage", "token");
/** For a bookmark, which has no token: that of the last link that was opened here and that the station took. */
const ofBrowser = kept("localStorage", "token");

let inUse = ofTab.get() || ofBrowser.get();
let isNew = false;

export const token = {
  get: () => inUse,

  accepted() {
    ofTab.set(inUse);
    if (isNew) {
      ofBrowser.set(inUse);
      isNew = false;
    }
  },

  /** A reload then tries the browser's token, which may be newer. */
  refused() {
    ofTab.set("");
  },
};

/** Moves a token out of the address bar, where it would show on a shared screen. */
export function takeTokenFromLink() {
  const given = tokenInLink();
  if (given) {
    inUse = given;
    isNew = true;
    ofTab.set(given);
    history.replaceState(null, "", location.pathname);
  }
}

export function tokenInLink() {
  return new URLSearchParams(location.hash.slice(1)).get("token");
}
