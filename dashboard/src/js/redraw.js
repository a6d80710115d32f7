/** @type {() => void} */
let draw = () => {};
let waiting = false;

/** @param {() => void} page draws the whole page from what is known now */
export function drawWith(page) {
  draw = page;
  redraw();
}

/** Asks for the page to be drawn, once, before the next paint. */
export function redraw() {
  if (!waiting) {
    waiting = true;
    requestAnimationFrame(() => {
      waiting = false;
      draw();
    });
  }
}
