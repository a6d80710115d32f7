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
  /** Whether the Next button passes over it. */
  isOptional?: (job: Job) => boolean;
  /** Called each time the page comes into view. What it returns is called when the page is left. */
  enter?: (job: Job) => void | (() => void);
}

export type Phase = "SETUP" | "RUNNING" | "FINISHED";

/** What is on a dashboard now. */
export interface OpenTest {
  kind: "TEST" | "REHEARSAL" | "DEMO" | "REPLAY";
  /** Empty for a demo. */
  job: string;
  recording: string;
  link: string;
  phase: Phase;
  stopped: boolean;
}

export interface Recording {
  name: string;
  kind: "TEST" | "REHEARSAL" | "IMPORT";
  simulated: boolean;
  begun: string;
  phase: Phase;
  verdict: "" | "CONTINUE" | "HOLD" | "STOP" | "PROVEN";
  interrupted: boolean;
  problem: string | null;
}

export interface ListedJob {
  name: string;
  changed: string;
  recordings: Recording[];
  /** Null for a job of one position. */
  campaign: Progress | null;
}

/** How far a campaign has come. */
export interface Progress {
  positions: ListedPosition[];
  /** The tests in the folder that no position has. */
  strays: string[];
  problem: string | null;
}

export interface ListedPosition {
  name: string;
  /** A seal is empty until its test is finished. */
  recordings: { file: string; seal: string }[];
  rehearsal: { file: string; seal: string } | null;
}

export interface Network {
  choices: { loggers: boolean; mqttPort: number; password: string; supervisors: boolean; address: string };
  user: string;
  address: string;
  addresses: string[];
}
