/** @import { Job } from "../types.js" */
/** @import { Form } from "../forms/form.js" */
/** @import { CampaignDocument } from "./types.js" */
import { YamlFile } from "../plan-file.js";

/** @type {Map<string, YamlFile<CampaignDocument>>} */
const campaigns = new Map();

/** A job's campaign, shared by all its pages. The first change makes the file if the job has none. @param {Job} job */
export function campaignFile(job) {
  const campaign = campaigns.get(job.path) ?? new YamlFile(`${job.path}/campaign`);
  campaigns.set(job.path, campaign);
  return campaign;
}

/** None for a job that has no campaign. @param {Job} job @returns {string[]} */
export function positionNames(job) {
  const file = campaignFile(job);
  return (file.now?.exists ? file.listAt(["positions"]) : []).map(({ name }) => name).filter(Boolean);
}

/** The query that names a position; empty for a job that has none. @param {string} position */
export function forPosition(position) {
  return position ? `?position=${encodeURIComponent(position)}` : "";
}

/** What a field of the plan says while it is empty, if the positions may give its value. @param {Form} plan */
export function byPosition({ file }) {
  return file.now && "shared" in file.now && file.now.shared ? "by position" : undefined;
}

addEventListener("focus", () => [...campaigns.values()].forEach((campaign) => campaign.refresh()));
