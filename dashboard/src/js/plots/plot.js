/** @import { Axis, Chart, Mark } from "../types.js" */
import { html, nothing, render } from "lit-html";
import uPlot from "uplot";
import { listen } from "../charts/gestures.js";
import { extent, readout, scaleOf, tickLabels, tickSpace, title, yAxes } from "./axes.js";
import { roundTimes } from "./breaks.js";
import { FONT, Painter } from "./paint.js";

const REACH_PIXELS = 40;
const TICK_PIXELS = 13;
/** From a tenth of a second to a year; the last few are for a logger whose clock has jumped. */
const TIME_STEPS = [0.1, 0.2, 0.5, 1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10800, 21600, 43200]
  .concat([1, 2, 7, 30, 365, 3650, 36500].map((days) => days * 86400))
  .map((seconds) => 1000 * seconds);

/** @param {Chart} chart */
export function plot(chart) {
  return html`<proofload-plot role="img" aria-label=${chart.summary} .chart=${chart}></proofload-plot>`;
}

/** uPlot gives the axes, the sizing and the pointer; the marks are ours, since few of them are series over one x. */
class Plot extends HTMLElement {
  /** @type {Chart | null} */
  #chart = null;
  /** @type {uPlot | null} */
  #plot = null;
  #kind = "";
  #key = document.createElement("div");
  #area = document.createElement("div");
  #tip = document.createElement("div");
  #sizes = new ResizeObserver(() => this.#update());

  /** @param {Chart} chart */
  set chart(chart) {
    this.#chart = chart;
    this.#update();
  }

  connectedCallback() {
    this.#area.className = "plot-area";
    this.#tip.className = "plot-tip";
    this.append(this.#key, this.#area);
    this.#sizes.observe(this.#area);
  }

  disconnectedCallback() {
    this.#sizes.disconnect();
    this.#plot?.destroy();
    this.#plot = null;
  }

  #update() {
    const chart = this.#chart;
    if (!chart || this.clientWidth === 0) {
      return;
    }
    render(key(chart), this.#key);
    const size = { width: this.#area.clientWidth, height: this.#area.clientHeight };
    const kind = JSON.stringify([
      title(chart.x),
      yAxes(chart).map((axis) => [title(axis), axis.colour]),
      chart.y.downwards,
      chart.y.ticks,
      chart.x.breaks?.length,
    ]);
    /** @type {uPlot.AlignedData} */
    const ends = [extent(chart, "x"), ...yAxes(chart).map((_, index) => extent(chart, "y", index))];
    if (this.#plot && kind === this.#kind) {
      if (size.width !== this.#plot.width || size.height !== this.#plot.height) {
        this.#plot.setSize(size);
      }
      this.#plot.setData(ends);
    } else {
      this.#kind = kind;
      this.#plot?.destroy();
      this.#plot = new uPlot({ ...size, ...this.#options(chart) }, ends, this.#area);
      this.#plot.over.append(this.#tip);
      if (chart.explorer) {
        listen(this.#plot.over, () => this.#chart?.explorer);
      }
    }
  }

  /** @param {Chart} first @returns {Omit<uPlot.Options, "width" | "height">} */
  #options(first) {
    const chart = () => this.#chart ?? first;
    const style = getComputedStyle(this);
    const colourOf = (/** @type {string} */ name) => style.getPropertyValue(`--${name}`);
    /** @param {(chart: Chart) => Axis} of @returns {uPlot.Axis} */
    const axis = (of) => ({
      label: title(of(first)),
      labelSize: 15,
      labelFont: `500 11px ${FONT}`,
      font: `11px ${FONT}`,
      gap: 5,
      stroke: () => colourOf(of(first).colour ?? "soft"),
      grid: { stroke: () => colourOf("grid"), width: 1 },
      ticks: { show: false },
      ...(of(first).time && { incrs: TIME_STEPS }),
      ...(of(first).breaks?.length && {
        splits: (_plot, _index, from, to, step) => roundTimes(of(chart()).breaks ?? [], from, to, step),
      }),
      ...(of(first).names && { incrs: [1, 2, 5, 10, 20, 50, 100, 200, 500] }),
      ...(of(first).ticks && { splits: (drawn) => spaced(drawn, of(first).ticks ?? []) }),
      values: (_plot, values, _index, _space, step) => tickLabels(of(chart()), values, step),
    });
    return {
      ms: 1,
      padding: [8, first.more?.length ? 0 : 16, 0, 0],
      legend: { show: false },
      cursor: { y: false, points: { show: false }, drag: { x: false, y: false } },
      scales: {
        x: { time: Boolean(first.x.time), range: ({ data }) => [data[0][0], data[0][1]] },
        ...Object.fromEntries(yAxes(first).map((each, index) => [scaleOf(index), yScale(each, index)])),
      },
      axes: [
        { ...axis(({ x }) => x), size: 20, space: (_plot, _index, from, to) => tickSpace(chart().x, to - from) },
        ...yAxes(first).map((_, index) =>
          upright(
            axis((drawn) => yAxes(drawn)[index]),
            index,
          ),
        ),
      ],
      series: [
        {},
        ...yAxes(first).map((_, index) => ({ scale: scaleOf(index), paths: () => null, points: { show: false } })),
      ],
      hooks: {
        draw: [(drawn) => new Painter(drawn, colourOf).paint(chart().marks, Boolean(first.explorer))],
        setCursor: [(pointed) => this.#showNearest(pointed, chart())],
      },
    };
  }

  /** @param {uPlot} pointed @param {Chart} chart */
  #showNearest(pointed, chart) {
    const { left = -1, top = -1 } = pointed.cursor;
    let nearest = { distance: REACH_PIXELS, text: "" };
    for (const mark of left < 0 ? [] : chart.marks) {
      if (mark.type === "line" || mark.type === "points") {
        const [axis, scale] = [yAxes(chart)[mark.axis ?? 0], scaleOf(mark.axis ?? 0)];
        mark.y.forEach((y, i) => {
          const across = pointed.valToPos(mark.x[i], "x") - left;
          const distance = y === null ? Infinity : Math.hypot(across, (pointed.valToPos(y, scale) - top) / 4);
          if (y !== null && distance < nearest.distance) {
            const text = `${mark.name ?? axis.label}: ${readout(axis, y)} at ${readout(chart.x, mark.x[i])}`;
            nearest = { distance, text };
          }
        });
      }
    }
    this.#tip.textContent = nearest.text;
  }
}

/** Its ends come as the data of its series. @param {Axis} axis @param {number} index @returns {uPlot.Scale} */
function yScale({ downwards }, index) {
  return { dir: downwards ? -1 : 1, range: ({ data }) => [data[index + 1][0] ?? 0, data[index + 1][1] ?? 1] };
}

/** Only the first y axis has a grid. @param {uPlot.Axis} axis @param {number} index @returns {uPlot.Axis} */
function upright(axis, index) {
  return {
    ...axis,
    scale: scaleOf(index),
    side: index % 2 ? 1 : 3,
    grid: { ...axis.grid, show: index === 0 },
    space: (_plot, _index, _min, _max, height) => Math.max(24, height / 10),
    size: (_plot, labels) => 12 + 7 * Math.max(2, ...(labels ?? []).map(width)),
  };
}

/** The rising ticks that have room for a label; the highest always has. @param {uPlot} drawn @param {number[]} ticks */
function spaced(drawn, ticks) {
  const { min = 0, max = 1 } = drawn.scales.y;
  const least = (TICK_PIXELS * (max - min)) / Math.max(1, drawn.height - 43);
  return ticks.reduceRight((kept, at) => (kept[0] - at < least ? kept : [at, ...kept]), /** @type {number[]} */ ([]));
}

/** @param {string} label */
function width(label) {
  return label.length;
}

/** @param {Chart} chart */
function key({ marks, empty, explorer }) {
  // The traces of a picked chart are named in the table beside it.
  const named = marks.filter(
    (mark, i) =>
      mark.name && (!explorer || mark.type === "span") && marks.findIndex(({ name }) => name === mark.name) === i,
  );
  return html`<div class="plot-key">
      ${named.map((mark) => html`<span><i class="${look(mark)} ${mark.colour}"></i>${mark.name}</span>`)}
    </div>
    ${empty ? html`<p class="plot-empty">${empty}</p>` : nothing}`;
}

/** @param {Mark} mark */
function look(mark) {
  if (mark.type === "points") {
    return mark.shape ?? "dot";
  }
  if (mark.type === "line") {
    return mark.dashed ? "dashed" : "solid";
  }
  return mark.type === "band" || mark.type === "span" ? "area" : "dashed";
}

customElements.define("proofload-plot", Plot);
