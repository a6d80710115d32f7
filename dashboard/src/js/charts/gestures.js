/** @import { Explorer, Share } from "./charts.js" */
import { about } from "./zoom.js";

/** A pointer that moves less than this has picked a point. */
const DRAG_PIXELS = 8;
const WHEEL_PIXELS_TO_DOUBLE = 300;

/**
 * Lets a mouse or fingers explore a plot. A click or a tap picks, a drag frames what to show, the wheel or a pinch
 * zooms, and two fingers or a drag with Shift move the view.
 *
 * @param {HTMLElement} area covers the plot between its axes
 * @param {() => Explorer | undefined} explorer
 */
export function listen(area, explorer) {
  const frame = Object.assign(document.createElement("div"), { className: "plot-frame", hidden: true });
  area.append(frame);
  /** @type {Map<number, Share>} */
  const pointers = new Map();
  /** Where a lone pointer went down, until it turns out to move the view. @type {Share | null} */
  let start = null;

  const shareOf = (/** @type {MouseEvent} */ { clientX, clientY }) => {
    const box = area.getBoundingClientRect();
    return { x: (clientX - box.left) / box.width, y: (box.bottom - clientY) / box.height };
  };
  const framed = (/** @type {Share} */ a, /** @type {Share} */ b) => {
    const both = explorer()?.both;
    const [wide, high] = [Math.abs(a.x - b.x) * area.clientWidth, Math.abs(a.y - b.y) * area.clientHeight];
    const xs = wide < DRAG_PIXELS ? [0, 1] : [a.x, b.x].map(inside);
    const ys = high < DRAG_PIXELS || !both ? [0, 1] : [a.y, b.y].map(inside);
    const [low, top] = [Math.min, Math.max].map((end) => ({ x: end(...xs), y: end(...ys) }));
    return Math.max(wide, both ? high : 0) < DRAG_PIXELS ? null : { low, top };
  };

  area.addEventListener("pointerdown", (event) => {
    if (event.button === 0) {
      area.setPointerCapture(event.pointerId);
      pointers.set(event.pointerId, shareOf(event));
      start = pointers.size === 1 && !event.shiftKey ? shareOf(event) : null;
      frame.hidden = true;
    }
  });
  area.addEventListener("pointermove", (event) => {
    if (!pointers.has(event.pointerId)) {
      return;
    }
    const before = [...pointers.values()];
    pointers.set(event.pointerId, shareOf(event));
    if (!start) {
      explorer()?.show(...following(before, [...pointers.values()], area.clientWidth / area.clientHeight));
      return;
    }
    const box = framed(start, shareOf(event));
    frame.hidden = !box;
    if (box) {
      frame.style.inset = [1 - box.top.y, 1 - box.top.x, box.low.y, box.low.x].map((at) => `${100 * at}%`).join(" ");
    }
  });
  const lift = (/** @type {PointerEvent} */ event) => {
    if (pointers.delete(event.pointerId) && start && event.type === "pointerup") {
      const box = framed(start, shareOf(event));
      if (box) {
        explorer()?.show(box.low, box.top);
      } else {
        explorer()?.pick(start);
      }
    }
    start = null;
    frame.hidden = true;
  };
  area.addEventListener("pointerup", lift);
  area.addEventListener("pointercancel", lift);
  area.addEventListener(
    "wheel",
    (event) => {
      event.preventDefault();
      const pixels = event.deltaY * (event.deltaMode ? 30 : 1);
      explorer()?.show(...about(shareOf(event), 2 ** (-pixels / WHEEL_PIXELS_TO_DOUBLE)));
    },
    { passive: false },
  );
}

/** @param {number} share */
function inside(share) {
  return Math.max(0, Math.min(1, share));
}

/** The corners that keep what is under the pointers under them. @param {Share[]} before @param {Share[]} now @param {number} aspect @returns {[Share, Share]} */
function following(before, now, aspect) {
  const [was, is] = [before, now].map(([a, b = a]) => ({
    x: (a.x + b.x) / 2,
    y: (a.y + b.y) / 2,
    apart: Math.max(0.05, Math.hypot((a.x - b.x) * aspect, a.y - b.y)),
  }));
  const size = was.apart / is.apart;
  const low = { x: was.x - is.x * size, y: was.y - is.y * size };
  return [low, { x: low.x + size, y: low.y + size }];
}
