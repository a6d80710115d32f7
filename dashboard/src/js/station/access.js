import { kept } from "../choices.js";

/** Each tab keeps its own, so that one browser can have two links open. */
const ofTab = kept("sessionStorage", "token");
/** For a bookmark, which has no token: that of the last link that was opened here and that the station took. */
const ofBrowser = kept("localStorage", "token");

const ofWorkbench = kept("sessionStorage", "back");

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
    ofWorkbench.set(new URLSearchParams(location.hash.slice(1)).get("back") ?? "");
    history.replaceState(null, "", location.pathname);
  }
}

/** The page of the workbench that opened this one; empty if none did. No link can make it lead off this computer. */
export function wayBack() {
  return /^http:\/\/(127\.0\.0\.1|localhost):\d+\/#\/[^#]*$/.test(ofWorkbench.get()) ? ofWorkbench.get() : "";
}

export function tokenInLink() {
  return new URLSearchParams(location.hash.slice(1)).get("token");
}
