export interface Job {
  /** The name of its folder. */
  name: string;
  /** Its routes, for `request(`${job.path}/plan`)`. */
  path: string;
}

/** One page of a job. */
export interface JobPage {
  /** One word: the tab's label, and the end of the page's address. */
  name: string;
  /** Called at every redraw. */
  view: (job: Job) => unknown;
  /** Called each time the page comes into view. What it returns is called when the page is left. */
  enter?: (job: Job) => void | (() => void);
}
