// What a view hands to a plot.

import type { Explorer } from "../charts/charts.js";
import type { Maybe } from "../types.js";

/** In milliseconds since 1970. */
export interface Stretch {
  from: number;
  to: number;
}

export type Colour = "ink" | "soft" | "blue" | "green" | "orange" | "purple" | "red";

/** Its `axis` counts the y axes: 0, the default, is `y`, and the rest are `more`. */
export type Mark = { colour: Colour; name?: string; axis?: number } & (
  | { type: "line"; x: number[]; y: Maybe[]; dashed?: boolean; thin?: boolean; filled?: boolean }
  | { type: "points"; x: number[]; y: Maybe[]; shape?: "diamond" | "ring"; labels?: string[] }
  | { type: "labels"; x: number[]; y: Maybe[]; labels: string[] }
  | { type: "band"; x: number[]; low: number[]; high: number[] }
  | { type: "level"; at: number; label?: string }
  | { type: "limit"; at: number; label?: string }
  | { type: "span"; from: number; to: number }
);

export interface Axis {
  label: string;
  unit: string;
  /** Values that the axis must reach, besides those of the marks. */
  include?: number[];
  /** Makes the axis a row of named places, at 0, 1, 2… */
  names?: string[];
  /** Values to mark in place of round ones. */
  ticks?: number[];
  time?: boolean;
  /** Cut out of a time axis. The marks are then at places, not at times. */
  breaks?: Stretch[];
  /** Fixes the ends, whatever the marks. */
  range?: [number, number];
  downwards?: boolean;
  /** Room above the marks, as a share of their range. */
  headroom?: number;
  /** That of its one trace, among several axes. */
  colour?: Colour;
  format?: (value: number) => string;
}

export interface Chart {
  /** What the plot shows, for those who cannot see it. */
  summary: string;
  x: Axis;
  y: Axis;
  /** Further y axes, on the right and the left in turn. */
  more?: Axis[];
  /** Makes the plot answer to pointers. */
  explorer?: Explorer;
  marks: Mark[];
  /** Shown in place of marks that have no data yet. */
  empty?: string;
}
