import type { Form } from "../forms/form.js";
import type { Edit, YamlDocument } from "../plan-types.js";
import type { YamlFile } from "../plan-file.js";
import type { Job } from "../types.js";

export interface ToolResult {
  /** It is of the present input. If not, it has no edits. */
  current: boolean;
  inPlan: boolean;
  lines: string[];
  cautions: string[];
  /** Each is an SVG document. */
  plots: string[];
  /** The YAML that the command would print or save. Empty if there is none. */
  block: string;
  /** The block as a tree, while the result is current. */
  values: any;
  edits: Edit[];
}

/** A tool's input file. The errors say why a run has failed. */
export interface ToolDocument extends YamlDocument {
  file: string;
  /** The tables in the job's folder `tools`. */
  tables: string[];
  result: ToolResult | null;
}

export interface ToolScene {
  job: Job;
  form: Form;
  input: YamlFile<ToolDocument>;
  plan: YamlFile<YamlDocument>;
  /** The section's place in the plan. */
  section: number;
}

/** The page's half of a planning tool. The station's half is a `PageTool` with the same id. */
export interface Tool {
  id: string;
  title: string;
  /** On the button that opens it. */
  button: string;
  about: string;
  /** Its answer stands alone: nothing goes into the plan, and it is opened from the list below the plan's forms. */
  standsAlone?: boolean;
  rows: (scene: ToolScene) => unknown;
  /** Buttons of its own, beside Run. */
  actions?: (scene: ToolScene) => unknown;
}
