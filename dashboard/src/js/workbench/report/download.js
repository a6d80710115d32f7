/** @import { Job } from "../types.js" */
import { saveFile } from "../../save.js";
import { requestFile } from "../../station/api.js";
import { zoneQuery } from "../../station/zone.js";

/**
 * Downloads a report, with the job's details.
 *
 * @param {Job} job @param {string} path the route of a recording or of the campaign
 * @param {string} label for the file's name @param {"pdf" | "html" | "docx"} ending
 */
export async function saveReport(job, path, label, ending) {
  const { content } = await requestFile(`${path}/report.${ending}${zoneQuery()}`);
  saveFile(`${job.name} ${label.replace(/\.proofload$/, "")} report.${ending}`, content);
}
