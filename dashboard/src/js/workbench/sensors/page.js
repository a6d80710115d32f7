/** @import { JobPage } from "../types.js" */
import { panel } from "../../views/parts.js";

/** @type {JobPage} */
export const sensorsPage = { name: "Sensors", view: (job) => panel("Sensors", job.name) };
