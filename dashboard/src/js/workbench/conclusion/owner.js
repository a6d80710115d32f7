/** @import { Owner } from "./types.js" */
import { pointsPanel } from "./tables.js";

/** What the tests mean to the owner. @param {Owner} owner */
export function ownerTerms({ headline }) {
  return pointsPanel("In the owner's terms", headline);
}
