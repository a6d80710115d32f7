/** @import { Deck, Pixel, Point, Projection } from "../../deck/deck.js" */
/** @import { Editor } from "./editor.js" */
/** @import { Handle } from "./handles.js" */
import { html, nothing } from "lit-html";
import { repeat } from "lit-html/directives/repeat.js";
import { deckFigure, leader, placedAt, profileLine, sized } from "../../deck/figure.js";
import { boundsOf, extremes, project } from "../../deck/geometry.js";
import { nameWidth, placeTags } from "../../deck/tags.js";
import { number } from "../../format.js";
import { redraw } from "../../redraw.js";
import { fetched } from "../../station/api.js";
import { rounded } from "./editor.js";
import { gridStep, handlesOf, sensorHandle, snapped, withMoves } from "./handles.js";

const DRAG_PIXELS = 4;
const HANDLE_PIXELS = 26;
const LONG_STEP = 10;
/** What is shown until the deck has a size of its own. */
const BLANK = [
  { x: 0, y: 0 },
  { x: 10, y: 6 },
];
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/** @type {ReturnType<typeof fetched<{image: string | null}>>} */
const drawing = fetched();

/** How the deck was last drawn. */
let shown = project(BLANK, 800, 500);
/** The drag under way. `grip` leads from the pointer to the point. @type {{handle: Handle, from: Pixel, grip: Pixel, to: Point | null, began: boolean} | null} */
let drag = null;
/** A drag ends in a click, which must not count as one. */
let dragged = false;

/** The points that the deck is known to reach. @param {Deck} deck */
export function reachOf(deck) {
  return deck.outline.length || deck.drawing ? extremes(deck) : [...BLANK, ...extremes(deck)];
}

/** The deck with all that can be moved on it, and the sensors that have no place yet. @param {Editor} editor @param {Deck} saved */
export function canvas(editor, saved) {
  if (drag?.to) {
    editor.moved.set(drag.handle.id, drag.to);
  }
  const deck = withMoves(editor, saved);
  const image = saved.drawing && drawing(`${editor.job.path}/deck/drawing`, saved.drawing.checksum).value?.image;
  const draw = (/** @type {number} */ width, /** @type {number} */ height) => {
    // From what is saved, so that the deck stands still under the pointer.
    const projection = (shown = project(reachOf(saved), width, height));
    const sensors = tagged(editor, saved, deck, projection);
    const lines = deck.lines.map((_, line) => {
      const points = deck.places.filter(({ channel }) => editor.isOn(line, channel));
      return profileLine(inOrder(points), projection, editor.section === "Lines" && line === editor.line);
    });
    const leaders = sensors.map(({ handle, point, box }) =>
      leader(point, box, handle.id === editor.chosen ? "chosen" : ""),
    );
    return html`${deckFigure(deck, image, projection, [lines, leaders])}
    ${repeat(
      sensors,
      ({ handle }) => handle.id,
      ({ handle, point, box }) =>
        html`<i
            class="deck-grip"
            .style=${placedAt(around(point, 18))}
            @pointerdown=${grabbing(editor, saved, handle)}
          ></i>
          ${button(editor, saved, handle, "deck-tag", placedAt(box))}`,
    )}
    ${handlesOf(editor, deck).map((handle) =>
      button(editor, saved, handle, "deck-handle", placedAt(around(projection.toScreen(handle.at), HANDLE_PIXELS))),
    )}`;
  };
  const unplaced = (editor.read?.sensors ?? []).filter(
    ({ name }) => !saved.places.some(({ channel }) => channel === name),
  );
  const { middle } = boundsOf(reachOf(saved));
  const waiting = (/** @type {{name: string}} */ { name }) => {
    const handle = sensorHandle(editor, name, middle);
    return html`<button
      class="deck-tag"
      data-unplaced=${name}
      aria-label="Put ${name} on the deck"
      @pointerdown=${grabbing(editor, saved, handle, true)}
      @click=${clicked(() => putDown(editor, handle, snapped(middle, saved, shown)))}
    >
      ${name}
    </button>`;
  };
  return html`<div class="deck-map" id="deck-canvas">${sized(draw)}</div>
    <div class="deck-tray" id="deck-unplaced">
      <span class="soft">${trayWords(editor, unplaced.length)}</span>${repeat(unplaced, ({ name }) => name, waiting)}
    </div>`;
}

/** @param {Editor} editor @param {number} unplaced */
function trayWords({ read }, unplaced) {
  if (!read?.sensors.length) {
    return "Add the sensors on the Sensors page, and then place them here.";
  }
  return unplaced ? "Drag onto the deck:" : "Every sensor is placed. Drag one here to take it off the deck.";
}

/** Tags are laid out for the saved places, and the one that is dragged takes its tag along. */
function tagged(
  /** @type {Editor} */ editor,
  /** @type {Deck} */ saved,
  /** @type {Deck} */ deck,
  /** @type {Projection} */ projection,
) {
  const wanted = deck.places.map((place) => ({
    ...projection.toScreen(saved.places.find(({ channel }) => channel === place.channel) ?? place),
    width: Math.ceil(16 + nameWidth(place.channel)),
    height: 24,
  }));
  return placeTags(wanted, projection).map((found, i) => {
    const [place, before] = [deck.places[i], wanted[i]];
    const point = projection.toScreen(place);
    const box = found ?? { ...before, left: before.left + 6 };
    return {
      handle: sensorHandle(editor, place.channel, place),
      point,
      box: { ...box, left: box.left + point.left - before.left, top: box.top + point.top - before.top },
    };
  });
}

/** Along whichever way they spread more, as the station orders a profile. @param {Point[]} points */
function inOrder(points) {
  const { length, breadth } = boundsOf(points);
  return points.toSorted((a, b) => (breadth > length ? a.y - b.y : a.x - b.x));
}

/** @param {Pixel} centre @param {number} size */
function around({ left, top }, size) {
  return { left: left - size / 2, top: top - size / 2, width: size, height: size };
}

/** @param {Editor} editor @param {Deck} saved @param {Handle} handle @param {string} look @param {string} style */
function button(editor, saved, handle, look, style) {
  const isSensor = look === "deck-tag";
  const picksLine = isSensor && editor.section === "Lines" && editor.line < saved.lines.length;
  const place = `${number(handle.at.x, 5)}, ${number(handle.at.y, 5)} ${saved.unit}`;
  return html`<button
    class=${look}
    data-handle=${handle.id}
    aria-label="${handle.name} at ${place}. The arrow keys move it."
    aria-pressed=${picksLine ? editor.isOn(editor.line, handle.name) : handle.id === editor.chosen}
    title="${handle.name} at ${place}"
    .style=${style}
    @pointerdown=${grabbing(editor, saved, handle)}
    @click=${clicked(() => picksLine && editor.edit(() => [editor.toggling(editor.line, handle.name)]))}
    @focus=${() => choose(editor, handle)}
    @keydown=${(/** @type {KeyboardEvent} */ event) => press(editor, handle, isSensor, event)}
  >
    <span>${handle.text}</span>
  </button>`;
}

/** @param {() => unknown} action */
function clicked(action) {
  return (/** @type {MouseEvent} */ { detail }) => (dragged && detail > 0 ? nothing : action());
}

/** @param {Editor} editor @param {Handle} handle */
function choose(editor, { id }) {
  editor.chosen = id;
  redraw();
}

/** @param {Editor} editor @param {Handle} handle @param {Point} to */
function move(editor, handle, to) {
  editor.moved.set(handle.id, to);
  handle.save(to);
  choose(editor, handle);
}

/** From the tray, with the keyboard's place following it. @param {Editor} editor @param {Handle} handle @param {Point} to */
function putDown(editor, handle, to) {
  move(editor, handle, to);
  requestAnimationFrame(() => {
    const tags = /** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll("[data-handle]"));
    [...tags].find(({ dataset }) => dataset.handle === handle.id)?.focus();
  });
}

/** @param {Editor} editor @param {Handle} handle @param {boolean} isSensor @param {KeyboardEvent} event */
function press(editor, handle, isSensor, event) {
  const [right, down] = ARROWS[/** @type {keyof typeof ARROWS} */ (event.key)] ?? [];
  if (right !== undefined) {
    event.preventDefault();
    const pixels = (handle.free ? 1 : gridStep(shown) * shown.scale.x) * (event.shiftKey ? LONG_STEP : 1);
    const { left, top } = shown.toScreen(editor.moved.get(handle.id) ?? handle.at);
    const { x, y } = shown.toDeck({ left: left + right * pixels, top: top + down * pixels });
    move(editor, handle, { x: rounded(x), y: rounded(y) });
  } else if (isSensor && event.key === "Delete") {
    editor.edit(() => editor.placing(handle.name, null));
  }
}

/** @param {Editor} editor @param {Deck} saved @param {Handle} handle */
function grabbing(editor, saved, handle, fromTray = false) {
  return (/** @type {PointerEvent} */ down) => {
    const area = document.getElementById("deck-canvas");
    if (down.button !== 0 || !down.isPrimary || !area) {
      return;
    }
    const pixelOf = (/** @type {PointerEvent} */ { clientX, clientY }) => {
      const box = area.getBoundingClientRect();
      return { left: clientX - box.left, top: clientY - box.top };
    };
    const [from, point] = [pixelOf(down), shown.toScreen(handle.at)];
    const grip = fromTray ? { left: 0, top: 0 } : { left: point.left - from.left, top: point.top - from.top };
    /** @type {NonNullable<typeof drag>} */
    const held = (drag = { handle, from, grip, to: null, began: false });
    const listening = new AbortController();
    dragged = false;
    choose(editor, handle);

    const follow = (/** @type {PointerEvent} */ event) => {
      const { left, top } = pixelOf(event);
      held.began ||= Math.hypot(left - from.left, top - from.top) > DRAG_PIXELS;
      const inside = held.began && left >= 0 && top >= 0 && left <= shown.width && top <= shown.height;
      const to = shown.toDeck({ left: left + grip.left, top: top + grip.top });
      held.to = !inside ? null : handle.free ? to : snapped(to, saved, shown);
      editor.moved.delete(handle.id);
      redraw();
    };
    const end = (/** @type {Event} */ event) => {
      listening.abort();
      [drag, dragged] = [null, held.began];
      editor.moved.delete(handle.id);
      if (event instanceof PointerEvent && event.type === "pointerup" && held.began) {
        const onTray = document.elementFromPoint(event.clientX, event.clientY)?.closest("#deck-unplaced");
        if (held.to) {
          move(editor, handle, held.to);
        } else if (onTray && !fromTray && handle.id === sensorHandle(editor, handle.name, handle.at).id) {
          editor.edit(() => editor.placing(handle.name, null));
        }
      }
      redraw();
    };
    const { signal } = listening;
    addEventListener("pointermove", follow, { signal });
    addEventListener("pointerup", end, { signal });
    addEventListener("pointercancel", end, { signal });
    addEventListener("keydown", (event) => event.key === "Escape" && end(event), { signal });
  };
}
