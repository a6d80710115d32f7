import { redraw } from "./redraw.js";

/** What the viewer has chosen to look at. An empty name means the page's own choice. */
export const choices = {
  tab: "",
  section: "",
  channel: "",
  deflection: "",
  compared: "",
  profile: "",
  mapKind: "",
  mapReadings: false,
  chart: "",
  observation: 0,
  channelFilter: "",
  logFilter: "all",
  logLines: 200,
  windowMinutes: 0,
};

/** @param {Partial<typeof choices>} change */
export function choose(change) {
  Object.assign(choices, change);
  redraw();
}

/**
 * A setting that outlasts a reload, where the browser allows storage.
 *
 * @param {"localStorage" | "sessionStorage"} storage
 * @param {string} name
 */
export function kept(storage, name) {
  const key = `proofload.${name}`;
  let value = "";
  try {
    value = window[storage].getItem(key) ?? "";
  } catch {
    // Storage is blocked: the setting lasts as long as the page.
  }
  return {
    get: () => value,
    /** @param {string} next */
    set(next) {
      value = next;
      try {
        window[storage].setItem(key, next);
      } catch {
        // As above.
      }
      redraw();
    },
  };
}

export const operatorName = kept("localStorage", "name");
export const theme = kept("localStorage", "theme");

export function isDark() {
  return theme.get() ? theme.get() === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
}
