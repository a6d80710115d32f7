// The parts of the station's documents that the page uses; openapi.yaml describes them in full.

import type { Deck } from "./deck/deck.js";

export type Verdict = "CONTINUE" | "HOLD" | "PROVEN" | "STOP";
export type Bound = "NONE" | "AT_LEAST" | "AT_MOST";
export type Maybe = number | null;

export interface Position {
  time: string;
  from: string;
  to: string;
  playing: boolean;
  speed: number;
  warning: string | null;
}

export interface CopyStatus {
  lagSeconds: number;
  fault: string | null;
  rejected: number;
  rejection: string | null;
}

export interface Receipt {
  recording: string;
  entry: number;
  hash: string;
  time: string;
  occasion: "START" | "STEP" | "STOP" | "PROVEN" | "END";
  steps: number;
}

/** As the page keeps it: with the test's name, and the time by this computer's clock. */
export interface KeptReceipt extends Receipt {
  test: string;
  seen: string;
}

export interface TrainerStatus {
  speed: string;
  load: number;
  loadUnit: string;
  channels: string[];
  faultKinds: { kind: string; needsChannel: boolean }[];
  failureKinds: string[];
  faults: { kind: string; channel: string | null; state: "waiting" | "active" | "over" }[];
  failure: { kind: string; load: number; begun: boolean } | null;
}

export interface Storage {
  failing: boolean;
  mirror: { state: "WHOLE" | "CURRENT" | "BEHIND" | "FAILING"; text: string } | null;
}

export interface StoragePlaces {
  file: string;
  mirror: string | null;
  offered: string[];
  anyFolder: boolean;
}

export interface State {
  simulated: boolean;
  /** Only while the station runs a simulator. */
  trainer?: boolean;
  /** Only in a replay. */
  replay?: Position;
  /** Only while the test is copied to InfluxDB. */
  influx?: CopyStatus;
  /** Only while the test is being recorded. */
  storage?: Storage;
  /** Null until the test is finished and all of it is on disk. */
  seal: string | null;
  /** The latest. A replay has none. */
  receipt: Receipt | null;
  /** How many there are. */
  observations: number;
  verdict: Verdict;
  reasons: string[];
  phase: "SETUP" | "RUNNING" | "FINISHED";
  time: string;
  testTime: string | null;
  samples: number;
  action: { kind: string; load: Maybe; seconds: Maybe; text: string };
  load: {
    value: Maybe;
    unit: string;
    peak: number;
    highest: number;
    cleared: number;
    planned: number[];
    hold: { level: number; heldSeconds: number; requiredSeconds: number } | null;
  };
  outlook: { nextLoad: number; risk: Maybe; loadToTarget: Maybe; loadAtRiskLimit: Maybe } | null;
  steps: Step[];
  indicators: { section: string; unit: string; value: number; top: number }[];
  criteria: Criterion[];
  channels: Channel[];
  conditions: Condition[];
  alarms: Alarm[];
  cycles: { load: number; from: string; to: string }[];
  counts: Record<"frames" | "malformed" | "duplicates" | "late" | "lostFrames" | "retained" | "spikes", number>;
  logSize: number;
  trust: Trust;
  course: Course;
  /** Changes when the traces and the log must be loaded afresh. */
  history: string;
}

export interface Course {
  targets: { name: string; beta: number; reachedAt: Maybe }[];
  goingOnTo: Maybe;
  breaks: Break[];
  readingsDue: { channel: string; unit: string; seconds: Maybe }[];
  entries: Entry[];
  /** Counts the amendments of the plan and the corrections. */
  revision: number;
  stopCanBeLifted: boolean;
}

export interface Break {
  from: string;
  to: string | null;
}

export interface Entry {
  time: string;
  by: string;
  label: string;
  values: Record<string, number>;
  firstValues: Record<string, number>;
  queried: boolean;
}

export interface Preview {
  /** The station names the values `from` and `to`; openapi.yaml says `before` and `after`. */
  changes: { key: string; from: string | null; to: string | null }[];
  before: { verdict: Verdict; steps: Step[] };
  after: { verdict: Verdict; reasons: string[]; steps: Step[] };
  loosened: string[];
  stopKept: boolean;
}

export interface Condition {
  name: string;
  subject: string;
  text: string;
  blocking: boolean;
}

export interface Trust {
  riskTaken: Maybe;
  riskKnownFrom: Maybe;
  outstanding: string[];
  waived: string[];
  firmness: { section: string; lowBy: Maybe; text: string }[];
  comparisons: Comparison[];
}

export interface Comparison {
  channel: string;
  unit: string;
  load: number;
  measured: number;
  expected: number;
  within: number;
  inside: boolean;
}

export interface Step {
  load: number;
  verdict: Verdict;
  nextLoad: Maybe;
  sections: Result[];
}

export interface Result {
  name: string;
  effect: number;
  /** A cautious guess, and no measurement, if the basis is PRIOR or LOWER_BOUND. */
  indicator: Maybe;
  betaAfter: Maybe;
  betaLowerBound: number;
  betaDuring: Maybe;
  betaNext: Maybe;
  basis: "INDICATOR" | "PRIOR" | "LOWER_BOUND" | "UNTRUSTED";
  bounds: Record<string, Bound>;
}

export interface Criterion {
  name: string;
  kind: string;
  channels: string[];
  value: Maybe;
  limit: number;
  unit: string;
  utilisation: Maybe;
  worst: Maybe;
  warn: number;
  status: "WAITING" | "OK" | "WARNING" | "CONFIRMING" | "EXCEEDED" | "NOT_JUDGED";
  note: string;
}

export interface Channel {
  name: string;
  kind: string;
  unit: string;
  value: Maybe;
  raw: Maybe;
  zero: Maybe;
  noise: Maybe;
  rateHz: Maybe;
  ageSeconds: Maybe;
  needed: boolean;
  status: string;
  health: "SOUND" | "AWAITING_ZERO" | "SILENT" | "FAULTY" | "DROPPED";
}

export interface Alarm {
  id: number;
  level: "STOP" | "REQUEST" | "FAULT" | "WARNING";
  text: string;
  time: string;
  active: boolean;
  acknowledgedBy: string | null;
  evidence: { channel: string; from: string; to: string; first: number; worst: number; latest: number } | null;
}

export interface LogEntry {
  id: number;
  time: string;
  kind: string;
  text: string;
  by: string | null;
  reason: string | null;
}

export interface Plan {
  name: string;
  assumptions: string[];
  goal: { targetBeta: number; minBeta: number } | null;
  referenceYears: number;
  code: string | null;
  load: {
    unit: string;
    steps: number[];
    cycles: number[];
    unloads: boolean;
    passes: boolean;
    baseline: number;
    holdSeconds: number;
    tolerance: number;
  };
  sections: Section[];
  profiles: Profile[];
  /** Null if no channel has a place on it. */
  deck: Deck | null;
  deflection: string | null;
  waivable: string[];
  channels: { name: string; label: string; manual: boolean; load: boolean }[];
  contractLoad: Maybe;
  /** Only the operator gets it. */
  text: string | null;
}

export interface Section {
  name: string;
  unit: string;
  ratio: { unit: string; specimens: number; points: { at: number; mean: number; sd: number }[] } | null;
  /** The channels of its indicator. */
  gauges: string[];
}

export interface Profile {
  kind: string;
  across: boolean;
  name: string;
  unit: string;
  positionUnit: string | null;
  channels: string[];
  positions: number[];
}

export interface Session {
  role: "OPERATOR" | "SUPERVISOR" | "READER" | "CREW";
  name: string;
}

export interface Trace {
  times: number[];
  values: Maybe[];
}

export interface Snapshot {
  load: number;
  values: Record<string, number>;
}

export interface Beta {
  value: number;
  bound: Bound;
}

export interface WhatIf {
  load: number;
  sections: { name: string; betaNext: Beta | null; risk: Maybe; betaIfSurvived: Beta }[];
}

export interface Resistance {
  densities: Record<"x" | "resistanceBefore" | "resistanceAfter" | "loadEffect", number[]> | null;
}

export interface Link {
  id: string;
  name: string;
  role: Session["role"];
  issued: string;
}

/** What every view is drawn from. */
export interface Scene {
  state: State;
  plan: Plan;
  session: Session;
  /** False while the page cannot vouch that `state` is recent. */
  live: boolean;
  /** True while the verdict has come ahead of the figures behind it. */
  ahead: boolean;
}

export type * from "./plots/chart.js";
