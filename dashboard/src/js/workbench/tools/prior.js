/** @import { Tool } from "./types.js" */
import { usualUnits } from "../forms/units.js";
import { priorRows } from "../plan/prior.js";

/** @type {Tool} */
export const priorTool = {
  id: "prior",
  title: "Prior",
  button: "Try out",
  about:
    "Shows what a prior comes to, and the β of the untested section, with any deterioration and years of service that the plan states.",
  rows: ({ form, plan }) => priorRows(form, ["sections", 0], { units: usualUnits(plan) }),
};
