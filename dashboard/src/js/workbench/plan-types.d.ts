/** The way to one value of a YAML file: keys of maps, and places in lists. */
export type Path = (string | number)[];

/** A value of null removes what is at the path, and "" leaves it empty. */
export type Edit = { path: Path; value: unknown } | { renameChannel: string; to: string } | { removeChannel: string };

export interface Problem {
  path: Path;
  line: number;
  message: string;
  /** The field has yet to be filled in. */
  missing: boolean;
}

export interface YamlDocument {
  text: string;
  version: string;
  /** Every scalar is a string. Null if the text is no YAML map. */
  tree: Record<string, any> | null;
  errors: Problem[];
}

export interface PlanDocument extends YamlDocument {
  valid: boolean;
  /** Whether load positions share it. */
  shared: boolean;
  cautions: string[];
  summary: string[];
}
