import type { Point } from "../deck/deck.js";

export interface Observation {
  number: number;
  time: string;
  by: string;
  text: string;
  /** As the station showed it on arrival; null if it was not known. */
  load: number | null;
  peak: number;
  /** Empty for none. */
  channel: string;
  at: Point | null;
  waitedSeconds: number;
  late: boolean;
  photo: { mediaType: string; widthPixels: number; heightPixels: number; bytes: number; sha256: string } | null;
}

/** An observation that the station has yet to confirm. */
export interface Unsent {
  requestId: string;
  /** The test that it was written for; empty if the station had yet to say. */
  recording: string;
  /** The name of the link. */
  author: string;
  savedAt: number;
  /** The photo is a data address. */
  fields: { text: string; by: string; channel: string; x?: number; y?: number; photo?: string };
}
