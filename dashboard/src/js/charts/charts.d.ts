import type { Colour, Trace } from "../types.js";

/** A chart as it is kept. A channel's name stands for its trace, and an empty name for the total load. */
export interface Picked {
  id: string;
  /** Null for time. */
  x: string | null;
  traces: string[];
  /** Kept in this browser, and not with the job. */
  own?: boolean;
}

export type Range = [number, number];

/** How a viewer looks at one chart. None of it is kept. */
export interface Look {
  /** Null for all of it. On a time axis these are places, from which the breaks are cut. */
  x: Range | null;
  /** By unit. An axis without one fits what is in view. */
  y: Record<string, Range>;
  /** The times of the cursors A and B. */
  cursors: [number | null, number | null];
  active: 0 | 1;
}

/** One trace of a chart, with all that is needed to draw it and read it. */
export interface Series {
  name: string;
  title: string;
  unit: string;
  colour: Colour;
  dashed: boolean;
  /** Whether it is known only where it was typed in. */
  typed: boolean;
  /** Why it is not to be taken at face value; else empty. */
  caveat: string;
  trace: Trace;
}

/** A point of the plot, as shares of its width from the left and of its height from the foot. */
export interface Share {
  x: number;
  y: number;
}

/** What pointers and keys can do to a plot. */
export interface Explorer {
  /** Whether the y axes zoom too. */
  both: boolean;
  /** Shows what now lies between two corners, which may be outside the plot. */
  show: (low: Share, high: Share) => void;
  reset: () => void;
  pick: (at: Share) => void;
}
