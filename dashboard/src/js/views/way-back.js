import { html, nothing } from "lit-html";
import { wayBack } from "../station/access.js";
import { glyph } from "./icons.js";

/** @param {boolean} keepOpen whether this page must stay, as it alone sounds a running test's alarms */
export function backLink(keepOpen) {
  const address = wayBack();
  return address
    ? html`<a id="back" href=${address} target=${keepOpen ? "_blank" : nothing}>
        ${glyph("previous")}${address.endsWith("#/") ? "Jobs" : "Job"}
      </a>`
    : nothing;
}
