/** @import { Chart, Mark } from "../types.js" */
import { html, nothing, render } from "lit-html";
import uPlot from "uplot";
import { extent, readout, tickLabels, tickSpace, title } from "./axes.js";
import { roundTimes } from "./breaks.js";
import { FONT, Painter } from "./paint.js";

const REACH_PIXELS = 40;
const TICK_PIXELS = 13;
/** From a second to a year; the last few are for a logger whose clock has jumped. */
const TIME_STEPS = [1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10800, 21600, 43200]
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
      title(chart.y),
      chart.y.downwards,
      chart.y.ticks,
      chart.x.breaks?.length,
    ]);
    if (this.#plot && kind === this.#kind) {
      if (size.width !== this.#plot.width || size.height !== this.#plot.height) {
        this.#plot.setSize(size);
      }
      this.#plot.setData([extent(chart, "x"), extent(chart, "y")]);
    } else {
      this.#kind = kind;
      this.#plot?.destroy();
      this.#plot = new uPlot(
        { ...size, ...this.#options(chart) },
        [extent(chart, "x"), extent(chart, "y")],
        this.#area,
      );
      this.#plot.over.append(this.#tip);
    }
  }

  /** @param {Chart} first @returns {Omit<uPlot.Options, "width" | "height">} */
  #options(first) {
    const chart = () => this.#chart ?? first;
    const style = getComputedStyle(this);
    const colourOf = (/** @type {string} */ name) => style.getPropertyValue(`--${name}`);
    /** @param {"x" | "y"} which @returns {uPlot.Axis} */
    const axis = (which) => ({
      label: title(first[which]),
      labelSize: 15,
      labelFont: `500 11px ${FONT}`,
      font: `11px ${FONT}`,
      gap: 5,
      stroke: () => colourOf("soft"),
      grid: { stroke: () => colourOf("grid"), width: 1 },
      ticks: { show: false },
      ...(first[which].time && { incrs: TIME_STEPS }),
      ...(first[which].breaks?.length && {
        splits: (_plot, _index, from, to, step) => roundTimes(chart()[which].breaks ?? [], from, to, step),
      }),
      ...(first[which].names && { incrs: [1, 2, 5, 10, 20, 50, 100, 200, 500] }),
      ...(first[which].ticks && { splits: (drawn) => spaced(drawn, first[which].ticks ?? []) }),
      values: (_plot, values, _index, _space, step) => tickLabels(chart()[which], values, step),
    });
    return {
      ms: 1,
      padding: [8, 16, 0, 0],
      legend: { show: false },
      cursor: { y: false, points: { show: false }, drag: { x: false, y: false } },
      scales: {
        x: { time: Boolean(first.x.time), range: ({ data }) => [data[0][0], data[0][1]] },
        y: { dir: first.y.downwards ? -1 : 1, range: ({ data }) => [data[1][0] ?? 0, data[1][1] ?? 1] },
      },
      axes: [
        { ...axis("x"), size: 20, space: (_plot, _index, from, to) => tickSpace(chart().x, to - from) },
        {
          ...axis("y"),
          space: (_plot, _index, _min, _max, height) => Math.max(24, height / 10),
          size: (_plot, labels) => 12 + 7 * Math.max(2, ...(labels ?? []).map(width)),
        },
      ],
      series: [{}, { paths: () => null, points: { show: false } }],
      hooks: {
        draw: [(drawn) => new Painter(drawn, colourOf).paint(chart().marks)],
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
        mark.y.forEach((y, i) => {
          const across = pointed.valToPos(mark.x[i], "x") - left;
          const distance = y === null ? Infinity : Math.hypot(across, (pointed.valToPos(y, "y") - top) / 4);
          if (y !== null && distance < nearest.distance) {
            const text = `${mark.name ?? chart.y.label}: ${readout(chart.y, y)} at ${readout(chart.x, mark.x[i])}`;
            nearest = { distance, text };
          }
        });
      }
    }
    this.#tip.textContent = nearest.text;
  }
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
function key({ marks, empty }) {
  const named = marks.filter((mark, i) => mark.name && marks.findIndex(({ name }) => name === mark.name) === i);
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
