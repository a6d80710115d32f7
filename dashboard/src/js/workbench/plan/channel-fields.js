/** @import { Edit, Path } from "../plan-types.js" */
/** @import { Form } from "../forms/form.js" */
import { html } from "lit-html";
import { fold, tick } from "../forms/controls.js";
import { KINDS } from "./criterion-kinds.js";

/** The names of the plan's channels of some kinds. @param {Pick<Form, "at">} form @param {string[]} kinds */
export function channelsOf(form, kinds) {
  const channels = form.at(["channels"]);
  return Object.keys(typeof channels === "object" ? channels : {}).filter((name) =>
    kinds.some((kind) => fold(kind) === fold(channels[name].kind)),
  );
}

/** @param {Form} form @param {string} name @returns {Record<string, any>} */
export function channelNamed(form, name) {
  const channels = form.at(["channels"]) || {};
  return channels[Object.keys(channels).find((each) => isSameName(each, name)) ?? ""] ?? {};
}

/** @param {unknown} one @param {unknown} other */
export function isSameName(one, other) {
  return String(one).toLowerCase() === String(other).toLowerCase();
}

/** The offered names, and any chosen one that is not among them, so that it can be taken off. @param {string[]} offered @param {string[]} chosen */
export function withStrays(offered, chosen) {
  return [...offered, ...chosen.filter((name) => !offered.some((each) => isSameName(each, name)))];
}

/** @param {string[]} kinds */
export function noChannel(kinds) {
  return html`<span class="form-hint">There is no ${kinds[0]} channel yet. Add one on the Sensors page.</span>`;
}

/** A list of channels, as boxes to tick. @param {Form} form @param {Path} path @param {string[]} kinds */
export function channelTicks(form, path, kinds) {
  const chosen = () => form.file.listAt(path).map(String);
  const names = withStrays(channelsOf(form, kinds), chosen());
  const edits = (/** @type {string} */ name, /** @type {boolean} */ on) => {
    const list = [...chosen().filter((each) => !isSameName(each, name)), ...(on ? [name] : [])];
    return [{ path, value: path.at(-1) === "channel" && list.length < 2 ? (list[0] ?? "") : list }];
  };
  const isOn = (/** @type {string} */ name) => chosen().some((each) => isSameName(each, name));
  return names.length
    ? html`<span class="form-ticks ${chosen().length ? "" : "open"}">
        ${names.map((name) => tick(form, [...path, name].join("."), name, isOn(name), (on) => edits(name, on)))}
      </span>`
    : noChannel(kinds);
}

/** The kinds of channel that can make an indicator in a unit. @param {unknown} unit */
export function indicatorKinds(unit) {
  return /strain|µ[εe]|\/|‰/i.test(String(unit))
    ? ["strain"]
    : /rad|deg|°/i.test(String(unit))
      ? ["other"]
      : ["crack-width", "displacement"];
}

/** A strain counts as it is. A crack's weight is V·d/M at its gauge, which only the user knows. @param {string[]} kinds */
export function usualWeight(kinds) {
  return kinds[0] === "strain" ? "1" : "";
}

/** The empty fields for which the channels leave little choice. The user confirms them. @param {Form} form */
export function evidentChannels(form) {
  /** @type {{words: string, edit: Edit}[]} */
  const evident = [];
  const isEmpty = (/** @type {Path} */ path) => !Object.keys(form.at(path) ?? "").length;
  const only = (
    /** @type {string} */ role,
    /** @type {Path} */ path,
    /** @type {string[]} */ kinds,
    value = (/** @type {string} */ name) => /** @type {unknown} */ (name),
  ) => {
    const names = channelsOf(form, kinds.slice(0, 1));
    if (isEmpty(path) && names.length === 1) {
      evident.push({ words: `${names[0]} ${role}`, edit: { path, value: value(names[0]) } });
    }
  };
  const cells = channelsOf(form, ["load"]);
  const measured = cells.every((name) => !["sum", "difference", "of"].some((key) => key in channelNamed(form, name)));
  if (isEmpty(["load", "channels"]) && cells.length && measured) {
    evident.push({ words: `${cells.join(" + ")} as the load`, edit: { path: ["load", "channels"], value: cells } });
  }
  for (const section of form.items(["sections"])) {
    const kinds = indicatorKinds(form.at([...section, "indicator", "unit"]));
    if (form.has([...section, "indicator", "weights"])) {
      only("as the indicator", [...section, "indicator", "weights"], kinds, (name) => ({ [name]: usualWeight(kinds) }));
    }
  }
  for (const criterion of form.items(["criteria"])) {
    const kind = KINDS.find(({ key }) => fold(key) === fold(form.at([...criterion, "kind"])));
    if (kind && form.has([...criterion, "channel"]) && kind.key !== "deflection-profile") {
      only(`for the ${kind.title.toLowerCase()}`, [...criterion, "channel"], kind.channels);
    }
  }
  if (form.has(["code"])) {
    only("for the code's deflection", ["code", "deflection"], ["displacement"]);
  }
  return evident;
}
