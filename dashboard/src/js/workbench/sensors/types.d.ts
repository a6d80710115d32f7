/** Keys of the plan, as its tree has them: every scalar is a string. */
export type Keys = Record<string, any>;

/** A value that is arriving, with the parts of a plan that would read it. */
export interface Found {
  name: string;
  address: string;
  unit: string;
  value: number | null;
  shown: string;
  rate: number | null;
  ageSeconds: number;
  retained: boolean;
  channel: Keys;
  source: Keys;
  entry: Keys;
}

/** One line of the table: a channel of the plan, an arriving value, or the two joined. */
export interface Row {
  key: string;
  /** Empty for a value that is not ticked. */
  name: string;
  channel?: Keys;
  found?: Found;
  /** The source that lists the channel, and its keys there. */
  listed?: { index: number; source: Keys; entry: Keys };
}

/** A value in this unit is `(value + origin) × inSi` in N, m, Pa or K. */
export interface Unit {
  symbol: string;
  dimension: string;
  inSi: number;
  origin: number;
}

/** One row of a pasted list. */
export interface ListedSensor {
  name: string;
  input: string;
  channel: Keys;
  calibration: Keys;
}
