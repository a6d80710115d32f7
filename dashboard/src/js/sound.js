import { redraw } from "./redraw.js";

/** Beeps a second, and their pitch. A stop cannot be mistaken for a warning. */
const PATTERNS = { urgent: { beeps: 3, hertz: 1320, seconds: 1 }, calm: { beeps: 1, hertz: 880, seconds: 2 } };
const BEEP_SECONDS = 0.12;

/** @typedef {keyof typeof PATTERNS} Pattern */

const audio = new AudioContext();
/** @type {{pattern: Pattern, source: AudioBufferSourceNode} | null} */
let playing = null;

audio.addEventListener("statechange", redraw);
for (const gesture of ["click", "keydown"]) {
  addEventListener(gesture, () => audio.resume());
}

/** A browser stays silent until the page has been touched. */
export function canSound() {
  return audio.state === "running";
}

/** Repeats a pattern until told otherwise. A looped buffer needs no timer, so it sounds in a background tab too. */
export function sound(/** @type {Pattern | null} */ pattern) {
  if (pattern === (playing?.pattern ?? null)) {
    return;
  }
  playing?.source.stop();
  playing = null;
  if (pattern) {
    playing = { pattern, source: new AudioBufferSourceNode(audio, { buffer: beeps(pattern), loop: true }) };
    playing.source.connect(audio.destination);
    playing.source.start();
  }
}

/** @param {Pattern} pattern */
function beeps(pattern) {
  const { beeps: count, hertz, seconds } = PATTERNS[pattern];
  const buffer = audio.createBuffer(1, seconds * audio.sampleRate, audio.sampleRate);
  const samples = buffer.getChannelData(0);
  for (let i = 0; i < 2 * count * BEEP_SECONDS * audio.sampleRate; i++) {
    const time = i / audio.sampleRate;
    const swell = Math.max(0, Math.sin((Math.PI * time) / BEEP_SECONDS));
    samples[i] = 0.6 * Math.min(1, 4 * swell) * Math.sin(2 * Math.PI * hertz * time);
  }
  return buffer;
}
