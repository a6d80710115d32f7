import { html, svg } from "lit-html";

/** Each verdict has an outline of its own, so that it can be told without colour. */
const SIGNS = {
  CONTINUE: svg`<circle cx="48" cy="48" r="44" /><path class="cut" d="M48 70V28M29 46l19-19 19 19" />`,
  HOLD: svg`<rect x="14" y="14" width="68" height="68" rx="7" transform="rotate(45 48 48)" /><path class="cut" d="M39 34v28M57 34v28" />`,
  STOP: svg`<path d="M29.5 3h37L93 29.5v37L66.5 93h-37L3 66.5v-37z" /><path class="cut" d="M33 33l30 30M63 33 33 63" />`,
  PROVEN: svg`<path d="M48 3l38 13v30c0 22-15 38-38 47C25 84 10 68 10 46V16z" /><path class="cut" d="M31 48l12 12 23-25" />`,
  "NO LINK": svg`<rect x="7" y="7" width="82" height="82" rx="10" /><path class="cut" d="M35 37c0-16 26-16 26 0 0 9-13 9-13 19M48 71v.1" />`,
};

const GLYPHS = {
  alarm: "M12 3 2 20h20zM12 10v4M12 17v.1",
  camera: "M3 8h4l2-3h6l2 3h4v11H3zM12 9.5a3.5 3.5 0 1 0 0 7 3.5 3.5 0 0 0 0-7z",
  check: "M5 12.5l4.5 4.5L19 7.5",
  download: "M12 4v11M7 11l5 5 5-5M5 20h14",
  eye: "M2 12s4-7 10-7 10 7 10 7-4 7-10 7S2 12 2 12zM12 9a3 3 0 1 0 0 6 3 3 0 0 0 0-6z",
  moon: "M20 14.5A8.5 8.5 0 0 1 9.5 4 8.5 8.5 0 1 0 20 14.5z",
  muted: "M4 9v6h4l5 4V5L8 9zM17 9.5l5 5M22 9.5l-5 5",
  next: "M9 5l7 7-7 7",
  pause: "M8 5v14M16 5v14",
  person: "M12 4a4 4 0 1 0 0 8 4 4 0 0 0 0-8zM4 21c0-4 4-6 8-6s8 2 8 6",
  play: "M7 4.5v15L19 12z",
  previous: "M15 5l-7 7 7 7",
  receipt: "M6 3h12v18l-3-2-3 2-3-2-3 2zM9 8h6M9 12h6",
  stop: "M8 3h8l5 5v8l-5 5H8l-5-5V8z",
  sun: "M12 8a4 4 0 1 0 0 8 4 4 0 0 0 0-8zM12 2v2M12 20v2M2 12h2M20 12h2M5 5l1.5 1.5M19 19l-1.5-1.5M5 19l1.5-1.5M19 5l-1.5 1.5",
};

/** @param {keyof typeof SIGNS} verdict */
export function sign(verdict) {
  return html`<svg class="sign" viewBox="0 0 96 96" aria-hidden="true">${SIGNS[verdict]}</svg>`;
}

/** @param {keyof typeof GLYPHS} name */
export function glyph(name) {
  return html`<svg class="glyph" viewBox="0 0 24 24" aria-hidden="true"><path d=${GLYPHS[name]} /></svg>`;
}
