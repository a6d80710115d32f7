/** @import { State } from "./types.js" */

/** @param {State} state */
export function isSuspended({ course }) {
  return course.breaks.at(-1)?.to === null;
}

/** Once the target is reached, amended steps are never ordered: further loads need "go on". @param {State} state */
export function isPastTheTarget({ verdict, trust, course }) {
  return verdict === "PROVEN" || course.goingOnTo !== null || trust.firmness.length > 0;
}
