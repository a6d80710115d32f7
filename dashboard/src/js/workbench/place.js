/** @import { Job } from "./types.js" */

/** @param {string} name @returns {Job} */
export function jobNamed(name) {
  return { name, path: `jobs/${encodeURIComponent(name)}` };
}

/** The address of a job's page, for a link. @param {string} jobName @param {string} [pageName] */
export function addressOf(jobName, pageName = "") {
  return `#/${encodeURIComponent(jobName)}/${pageName}`;
}

/** @param {string} jobName @param {string} [pageName] */
export function goTo(jobName, pageName) {
  location.hash = addressOf(jobName, pageName);
}

/** Where the address bar says we are. There is no job on the list of jobs. */
export function place() {
  const [, job = "", pageName = ""] = location.hash.split("/");
  try {
    return { job: job ? jobNamed(decodeURIComponent(job)) : null, pageName };
  } catch {
    return { job: null, pageName };
  }
}
