import type { Form } from "../forms/form.js";
import type { YamlFile } from "../plan-file.js";
import type { PlanDocument, YamlDocument } from "../plan-types.js";

export interface CampaignDocument extends YamlDocument {
  /** False while the job has one position, which the text then describes. */
  exists: boolean;
  planComplete: boolean;
  /** The names of the plan's criteria, once the plan is complete. */
  criteria: string[];
  /** For each position, whether it has a test that it must keep. */
  tested: boolean[];
}

/** What the parts of the Positions page are drawn from. */
export interface Scene {
  form: Form;
  campaign: CampaignDocument;
  plan: YamlFile<PlanDocument>;
}

/** What the crew should read before a position's test. */
export interface Outlook {
  name: string;
  residuals: { channel: string; value: number; unit: string }[];
  notes: string[];
  cautions: string[];
}
