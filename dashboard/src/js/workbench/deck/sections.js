/** @import { Deck, Point } from "../../deck/deck.js" */
/** @import { Editor, Sensor } from "./editor.js" */
import { html, noChange, nothing } from "lit-html";
import { live } from "lit-html/directives/live.js";
import { repeat } from "lit-html/directives/repeat.js";
import { boundsOf } from "../../deck/geometry.js";
import { redraw } from "../../redraw.js";
import { reachOf } from "./canvas.js";
import { isSame, pair, rounded, setting } from "./editor.js";
import { numberField, pointFields, readLength, removeButton, textField } from "./fields.js";
import { PATH_ENDS, endsOf } from "./handles.js";

/** The wheel print of Eurocode load model 1. */
const PATCH_METRES = 0.4;

/** @param {string[]} names */
function heads(...names) {
  return html`<div class="deck-row soft" aria-hidden="true">${names.map((name) => html`<span>${name}</span>`)}</div>`;
}

/** @param {Deck} deck */
function axes({ unit }) {
  return [`Along (${unit})`, `Across (${unit})`];
}

/** @param {Deck} deck */
function boxOf(deck) {
  return boundsOf(deck.outline.length ? deck.outline : reachOf(deck));
}

/** @param {Editor} editor @param {Deck} deck */
export function sensorsSection(editor, deck) {
  const row = (/** @type {Sensor} */ { name, label, position, across }) => {
    const set = (/** @type {string} */ key, /** @type {string} */ text) =>
      editor.edit([{ path: ["channels", name, key], value: text || null }]);
    const length = (/** @type {string} */ text) => text && `${readLength(editor, text)} ${deck.unit}`;
    const setAlong = (/** @type {string} */ text) =>
      text ? set("position", length(text)) : editor.edit(() => editor.placing(name, null));
    return html`<div class="deck-row ${editor.chosen === `sensor ${name}` ? "chosen" : ""}">
      <b title=${name}>${name}</b>${textField(editor, `${name} label`, label, (text) => set("label", text))}
      ${numberField(editor, `${name} along`, position ?? undefined, setAlong)}
      ${numberField(editor, `${name} across`, across ?? undefined, (text) => set("across", length(text)))}
    </div>`;
  };
  return html`<div class="deck-rows sensors">
    ${heads("Channel", "Label", ...axes(deck))} ${repeat(editor.read?.sensors ?? [], ({ name }) => name, row)}
  </div>`;
}

/** @param {Editor} editor @param {Deck} deck */
export function outlineSection(editor, deck) {
  const { outline } = deck;
  const byCorners = Boolean(editor.plan.at(["deck", "outline"]));
  const setCorners = (/** @type {Point[]} */ corners) =>
    editor.edit([setting(["size"], null), setting(["outline"], corners.map(pair))]);
  const setSize = (/** @type {Point} */ size) =>
    editor.edit([setting(["outline"], null), setting(["size"], pair(size))]);
  if (!byCorners) {
    const clear = () => editor.edit([setting(["size"], null)]);
    return html`<p class="soft">A rectangle, with its lower left corner at 0, 0.</p>
      <div class="deck-rows">
        ${heads("", `Length (${deck.unit})`, `Width (${deck.unit})`)}
        <div class="deck-row">
          <b>Size</b>${pointFields(editor, "Deck", outline[2], setSize, { size: true, clear })}
        </div>
      </div>
      <button id="by-corners" ?disabled=${!outline.length} @click=${() => setCorners(outline)}>
        Shape it by its corners
      </button>`;
  }
  const after = (/** @type {number} */ i) => {
    const [a, b] = [outline[i], outline[(i + 1) % outline.length]];
    return setCorners(outline.toSpliced(i + 1, 0, { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 }));
  };
  const { length, breadth } = boundsOf(outline);
  return html`<p class="soft">Drag a corner, or type its place.</p>
    <div class="deck-rows">
      ${heads("", ...axes(deck))}
      ${outline.map(
        (corner, i) =>
          html`<div class="deck-row">
            <span>
              <b>Corner ${i + 1}</b>
              <button
                class="quiet"
                aria-label="Add a corner after corner ${i + 1}"
                title="Add a corner after it"
                @click=${() => after(i)}
              >
                +
              </button>
            </span>
            ${pointFields(editor, `Corner ${i + 1}`, corner, (to) => editor.edit([setting(["outline", i], pair(to))]))}
            ${outline.length > 3 ? removeButton(`corner ${i + 1}`, () => editor.edit([setting(["outline", i], null)])) : nothing}
          </div>`,
      )}
    </div>
    <button @click=${() => setSize({ x: length || 1, y: breadth || 1 })}>Make it a rectangle</button>`;
}

/** The first row of a support, a patch or a path. @param {Editor} editor @param {string} list @param {string} what @param {number} index @param {string} name */
function nameRow(editor, list, what, index, name) {
  const rename = (/** @type {string} */ text) => editor.edit([setting([list, index, "name"], text || null)]);
  return html`<div class="deck-row named">
    <b>${what}</b>${textField(editor, `${what} name`, name, rename)}
    ${removeButton(what.toLowerCase(), () => editor.edit(() => [editor.removing(list, index)]))}
  </div>`;
}

/** @param {Editor} editor @param {Deck} deck */
export function supportsSection(editor, deck) {
  const { low, high, middle } = boxOf(deck);
  // The first two walls go to the ends of the span.
  const x = [low.x, high.x].find((end) => !deck.supports.some(({ from }) => from.x === end)) ?? middle.x;
  const add = (/** @type {object} */ support) => () => editor.edit(() => [editor.appending("supports", support)]);
  return html`<div class="deck-rows">
      ${deck.supports.length ? heads("", ...axes(deck)) : nothing}
      ${deck.supports.map((support, i) => [
        nameRow(editor, "supports", `Support ${i + 1}`, i, support.name),
        endsOf(editor, i).map(
          (end) =>
            html`<div class="deck-row">
              <span>${end}</span>
              ${pointFields(editor, `Support ${i + 1} ${end}`, end === "to" ? support.to : support.from, (to) => editor.edit([setting(["supports", i, end], pair(to))]))}
            </div>`,
        ),
      ])}
    </div>
    <button id="add-wall" @click=${add({ from: pair({ x, y: low.y }), to: pair({ x, y: high.y }) })}>
      Add a wall or bearing line
    </button>
    <button id="add-column" @click=${add({ at: pair(middle) })}>Add a column</button>`;
}

/** @param {Editor} editor @param {Deck} deck */
export function loadsSection(editor, deck) {
  const side = Number((PATCH_METRES / (editor.read?.metresPerUnit ?? 1)).toPrecision(2));
  const last = deck.patches.at(-1);
  const patch = last
    ? {
        at: pair({ x: last.centre.x + 3 * last.length, y: last.centre.y }),
        size: pair({ x: last.length, y: last.width }),
      }
    : { at: pair(boxOf(deck).middle), size: [side, side] };
  const saving = (/** @type {number} */ i, /** @type {string} */ key) => (/** @type {Point} */ to) =>
    editor.edit([setting(["patches", i, key], pair(to))]);
  return html`<p class="soft">
      A patch for each jack, wheel or axle that stands on the deck, and a path for a vehicle that drives across.
    </p>
    <div class="deck-rows">
      ${deck.patches.length ? heads("", ...axes(deck)) : nothing}
      ${deck.patches.map(
        ({ name, centre, length, width }, i) =>
          html`${nameRow(editor, "patches", `Load ${i + 1}`, i, name)}
            <div class="deck-row">
              <span>centre</span>${pointFields(editor, `Load ${i + 1}`, centre, saving(i, "at"))}
            </div>
            <div class="deck-row">
              <span>size</span
              >${pointFields(editor, `Load ${i + 1}`, { x: length, y: width }, saving(i, "size"), { size: true })}
            </div>`,
      )}
    </div>
    <button id="add-patch" @click=${() => editor.edit(() => [editor.appending("patches", patch)])}>
      Add a load patch
    </button>
    ${pathRows(editor, deck)}`;
}

/** @param {Editor} editor @param {Deck} deck */
function pathRows(editor, deck) {
  const { low, high, middle } = boxOf(deck);
  const y = deck.paths.reduce((beside, { from, width }) => Math.max(beside, from.y + width), middle.y);
  const add = () =>
    editor.edit(() => [editor.appending("paths", { from: pair({ x: low.x, y }), to: pair({ x: high.x, y }) })]);
  const row = (/** @type {Deck["paths"][number]} */ path, /** @type {number} */ i) => {
    const move = (/** @type {string} */ end) => (/** @type {Point} */ to) =>
      editor.edit([setting(["paths", i, end], pair(to))]);
    const setWidth = (/** @type {string} */ text) =>
      editor.edit([setting(["paths", i, "width"], readLength(editor, text, true))]);
    return html`${nameRow(editor, "paths", `Path ${i + 1}`, i, path.name)}
      ${PATH_ENDS.map(
        (end) =>
          html`<div class="deck-row">
            <span>${end}</span>${pointFields(editor, `Path ${i + 1} ${end}`, path[end], move(end))}
          </div>`,
      )}
      <div class="deck-row">
        <span>width</span>${numberField(editor, `Path ${i + 1} width`, path.width, setWidth)}
      </div>`;
  };
  return html`<div class="deck-rows">
      ${deck.paths.length ? heads("", ...axes(deck)) : nothing} ${deck.paths.map(row)}
    </div>
    <button id="add-path" @click=${add}>Add a vehicle's path</button>`;
}

/** @param {Editor} editor @param {Deck} deck */
export function linesSection(editor, deck) {
  const isTaken = (/** @type {string} */ name, except = -1) =>
    deck.lines.some((line, i) => i !== except && isSame(line.name, name));
  const add = () => {
    const names = Array.from({ length: deck.lines.length + 1 }, (_, i) => `Line ${i + 1}`);
    editor.line = deck.lines.length;
    editor.edit(() => [editor.appending("lines", { name: names.find((name) => !isTaken(name)), channels: [] })]);
  };
  const line = (/** @type {{name: string}} */ { name }, /** @type {number} */ i) => {
    const rename = (/** @type {string} */ text) => {
      if (!text || isTaken(text, i)) {
        throw new Error("This name is not saved. Give each line a name of its own.");
      }
      editor.edit([setting(["lines", i, "name"], text)]);
    };
    const open = () => {
      editor.line = i;
      redraw();
    };
    return html`<div
      class="deck-line ${i === editor.line ? "chosen" : ""}"
      role="group"
      aria-label="Line ${i + 1}"
      @focusin=${open}
    >
      <div class="deck-row named">
        <b>Line ${i + 1}</b>${textField(editor, `Line ${i + 1} name`, name, rename)}
        ${removeButton(`line ${i + 1}`, () => editor.edit(() => [editor.removing("lines", i)]))}
      </div>
      ${gauges(editor, deck, i)}
    </div>`;
  };
  return html`<p class="soft">Each line is drawn as one profile. Tick its gauges, or click them on the deck.</p>
    <div class="deck-rows">${deck.lines.map(line)}</div>
    <button id="add-line" @click=${add}>Add a line</button>`;
}

/** The placed sensors that a line can take: once it has one, those of the same kind and unit. @param {Editor} editor @param {Deck} deck @param {number} line */
function gauges(editor, deck, line) {
  const sensors = editor.read?.sensors ?? [];
  const first = sensors.find(({ name }) => editor.isOn(line, name));
  const offered = sensors.filter(
    ({ name, kind, unit }) =>
      editor.isOn(line, name) ||
      (deck.places.some(({ channel }) => channel === name) &&
        (!first || (isSame(kind, first.kind) && isSame(unit, first.unit)))),
  );
  const box = (/** @type {{name: string}} */ { name }) =>
    html`<label>
      <input
        type="checkbox"
        name=${name}
        .checked=${editor.busy ? noChange : live(editor.isOn(line, name))}
        @change=${() => editor.edit(() => [editor.toggling(line, name)])}
      />${name}
    </label>`;
  return html`<div class="deck-gauges">
    ${offered.length ? repeat(offered, ({ name }) => name, box) : html`<span class="soft">Place some sensors first.</span>`}
  </div>`;
}

/** The edits that state the same deck in another unit. @param {Editor} editor @param {Deck} deck @param {string} unit @param {number} factor */
export function inUnit(editor, deck, unit, factor) {
  const point = (/** @type {Point} */ { x, y }) => pair({ x: x * factor, y: y * factor });
  const { outline, supports, patches, paths, drawing } = deck;
  return [
    setting(["unit"], unit),
    ...(editor.plan.at(["deck", "size"])
      ? [setting(["size"], point(outline[2]))]
      : outline.map((corner, i) => setting(["outline", i], point(corner)))),
    ...supports.flatMap((support, i) =>
      endsOf(editor, i).map((end) => setting(["supports", i, end], point(end === "to" ? support.to : support.from))),
    ),
    ...patches.flatMap(({ centre, length, width }, i) => [
      setting(["patches", i, "at"], point(centre)),
      setting(["patches", i, "size"], point({ x: length, y: width })),
    ]),
    ...paths.flatMap((path, i) => [
      ...PATH_ENDS.map((end) => setting(["paths", i, end], point(path[end]))),
      setting(["paths", i, "width"], rounded(path.width * factor)),
    ]),
    ...(drawing
      ? [
          setting(["drawing", "corner"], point(drawing.corner)),
          setting(["drawing", "width"], rounded(drawing.width * factor)),
        ]
      : []),
  ];
}
