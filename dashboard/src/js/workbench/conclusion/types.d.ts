import type { Bound, Verdict } from "../../types.js";

export type Ending = "PROVEN" | "FAILED" | "UNDECIDED" | "NOT_TESTED" | "NOT_VERIFIED";

export interface SectionResult {
  name: string;
  beta: number | null;
  bound: Bound;
  position: string | null;
  recording: string | null;
  load: number | null;
  loadUnit: string | null;
  /** False for a section that its family of alike ones stands for. */
  counted: boolean;
}

export interface TestResult {
  file: string;
  seal: string | null;
  verification: string;
  verdict: Verdict | null;
}

/** The document of `conclude --json`. */
export interface Conclusion {
  verdict: "PROVEN" | "NOT_PROVEN" | "NOT_VERIFIED";
  headline: string;
  reasons: string[];
  simulated: boolean;
  target: number | null;
  period: string;
  betaSystem: number | null;
  governing: string | null;
  sections: SectionResult[];
  positions: { name: string; result: Ending; reason: string; recordings: TestResult[] }[];
  notTested: string[];
  cautions: string[];
  owner: Owner | null;
}

export interface Owner {
  rating?: object | null;
  answers: { question: string; text: string; weight: "PLAIN" | "RESTRICTED" | "GRAVE" }[];
  tables: OwnerTable[];
  notes: string[];
  cautions: string[];
}

export interface OwnerTable {
  caption: string;
  headings: string[];
  rows: string[][];
}
