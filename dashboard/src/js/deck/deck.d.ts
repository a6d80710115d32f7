// A deck as the station gives it, with every length in its unit.

export interface Point {
  x: number;
  y: number;
}

export interface Deck {
  unit: string;
  outline: Point[];
  supports: { name: string; from: Point; to: Point }[];
  patches: { name: string; centre: Point; length: number; width: number }[];
  paths: { name: string; from: Point; to: Point; width: number }[];
  lines: { name: string; channels: string[] }[];
  drawing: { corner: Point; width: number; height: number; checksum: number } | null;
  places: (Point & { channel: string })[];
}

/** In CSS pixels. */
export interface Pixel {
  left: number;
  top: number;
}

export interface Box extends Pixel {
  width: number;
  height: number;
}

/** How a deck lies in a box on the screen. */
export interface Projection {
  width: number;
  height: number;
  /** Pixels for one unit, along and across. */
  scale: Point;
  /** Whether the deck runs down the screen, and not to the right. */
  turned: boolean;
  toScreen: (point: Point) => Pixel;
  toDeck: (pixel: Pixel) => Point;
}
