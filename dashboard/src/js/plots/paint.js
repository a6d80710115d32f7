/** @import uPlot from "uplot" */
/** @import { Mark, Maybe } from "../types.js" */

import { scaleOf } from "./axes.js";

export const FONT = "Inter, system-ui, sans-serif";

/** Paints marks inside a uPlot's axes, in CSS pixels. */
export class Painter {
  #plot;
  #pen;
  #colourOf;
  #box;
  /** That of the mark being painted. */
  #scale = "y";
  /** Where labels already stand. @type {DOMRect[]} */
  #taken = [];
  /** The heights of the levels, which no label may sit on. @type {number[]} */
  #levels = [];

  /** @param {uPlot} plot @param {(name: string) => string} colourOf */
  constructor(plot, colourOf) {
    this.#plot = plot;
    this.#pen = plot.ctx;
    this.#colourOf = colourOf;
    const { left, top, width, height } = plot.bbox;
    this.#box = new DOMRect(...[left, top, width, height].map((length) => length / devicePixelRatio));
  }

  /** @param {Mark[]} marks from back to front @param {boolean} cut whether they may run on beyond the axes */
  paint(marks, cut) {
    const pen = this.#pen;
    const box = this.#box;
    pen.save();
    pen.scale(devicePixelRatio, devicePixelRatio);
    pen.beginPath();
    const rim = cut ? 1 : 6;
    pen.rect(box.x - rim, box.y - 8, box.width + 2 * rim, box.height + 8 + rim);
    pen.clip();
    Object.assign(pen, { lineJoin: "round", lineCap: "round", font: `600 11px ${FONT}` });
    Object.assign(pen, { textAlign: "left", textBaseline: "top" });
    this.#levels = marks.flatMap((mark) => (mark.type === "level" ? [this.#y(mark.at)] : []));
    for (const pass of [this.#shape, this.#labels]) {
      for (const mark of marks) {
        this.#scale = scaleOf(mark.axis ?? 0);
        pen.save();
        pen.strokeStyle = pen.fillStyle = this.#colourOf(mark.colour);
        pen.beginPath();
        pass.call(this, mark);
        pen.restore();
      }
    }
    pen.restore();
  }

  /** @param {Mark} mark */
  #shape(mark) {
    const pen = this.#pen;
    const box = this.#box;
    if (mark.type === "line") {
      this.#line(mark);
    } else if (mark.type === "points") {
      mark.y.forEach((y, i) => y !== null && this.#point(this.#x(mark.x[i]), this.#y(y), mark.shape));
    } else if (mark.type === "band") {
      mark.x.forEach((x, i) => pen.lineTo(this.#x(x), this.#y(mark.high[i])));
      mark.x.toReversed().forEach((x, i) => pen.lineTo(this.#x(x), this.#y(mark.low[mark.x.length - 1 - i])));
      pen.globalAlpha = 0.18;
      pen.fill();
    } else if (mark.type === "span") {
      const [from, to] = [Math.max(box.left, this.#x(mark.from)), Math.min(box.right, this.#x(mark.to))];
      pen.globalAlpha = mark.colour === "soft" ? 0.08 : 0.22;
      pen.fillRect(from, box.top, to < from ? 0 : Math.max(2, to - from), box.height);
    } else if (mark.type !== "labels") {
      const [x, y] = [this.#x(mark.at), this.#y(mark.at)].map((at) => Math.round(at) + 0.5);
      pen.setLineDash([6, 4]);
      pen.lineWidth = 1.25;
      pen.moveTo(mark.type === "level" ? box.left : x, mark.type === "level" ? y : box.top);
      pen.lineTo(mark.type === "level" ? box.right : x, mark.type === "level" ? y : box.bottom);
      pen.stroke();
    }
  }

  /** A null breaks the line, and a reading alone between two gaps shows as a dot. @param {Mark & {type: "line"}} mark */
  #line({ x, y, dashed, thin, filled }) {
    const pen = this.#pen;
    pen.lineWidth = thin || dashed ? 1.4 : 2;
    pen.setLineDash(dashed ? [4, 4] : []);
    for (const [from, to] of runs(y)) {
      pen.beginPath();
      pen.moveTo(this.#x(x[from]) - 0.01, this.#y(y[from] ?? 0));
      for (let i = from; i <= to; i++) {
        pen.lineTo(this.#x(x[i]), this.#y(y[i] ?? 0));
      }
      pen.globalAlpha = 1;
      pen.stroke();
      if (filled) {
        pen.lineTo(this.#x(x[to]), this.#y(0));
        pen.lineTo(this.#x(x[from]), this.#y(0));
        pen.globalAlpha = 0.1;
        pen.fill();
      }
    }
  }

  /** @param {number} x @param {number} y @param {"diamond" | "ring"} [shape] */
  #point(x, y, shape) {
    const pen = this.#pen;
    pen.beginPath();
    if (shape === "diamond") {
      [0, 1, 0, -1].forEach((right, i, round) => pen.lineTo(x + 5 * right, y + 5 * round[(i + 1) % 4]));
      pen.closePath();
    } else {
      pen.arc(x, y, shape ? 4.5 : 3.75, 0, 2 * Math.PI);
    }
    if (shape) {
      pen.fillStyle = this.#colourOf("surface");
      pen.lineWidth = 1.75;
    }
    pen.fill();
    pen.stroke();
  }

  /** @param {Mark} mark */
  #labels(mark) {
    if (mark.type === "level" && mark.label) {
      this.#label(mark.label, this.#box.left + 5, this.#y(mark.at) - 14, 0);
    } else if (mark.type === "limit" && mark.label) {
      this.#label(mark.label, this.#x(mark.at) - 6, this.#box.top + 2, 1);
    } else if ((mark.type === "points" || mark.type === "labels") && mark.labels) {
      // From the last, so that the latest step is the one that finds room.
      for (let i = mark.x.length - 1; i >= 0; i--) {
        const y = mark.y[i];
        if (y !== null && mark.labels[i]) {
          this.#label(mark.labels[i], this.#x(mark.x[i]), this.#clearOfLevels(this.#y(y)), 0.5);
        }
      }
    }
  }

  /** The top of a point's label: just above the point, or as near to that as the levels allow. @param {number} y */
  #clearOfLevels(y) {
    const isClear = (/** @type {number} */ top) => this.#levels.every((level) => level < top - 2 || level > top + 13);
    const tops = [y - 19, y + 9, y - 30];
    return tops.find((top) => top >= this.#box.top - 8 && isClear(top)) ?? y - 19;
  }

  /** @param {string} text @param {number} x @param {number} y @param {number} anchor 0 for its left, 1 for its right */
  #label(text, x, y, anchor) {
    const pen = this.#pen;
    const width = pen.measureText(text).width;
    const left = Math.max(this.#box.left, Math.min(this.#box.right - width, x - anchor * width));
    const place = new DOMRect(left, Math.max(this.#box.top - 8, y), width, 11);
    const overlaps = (/** @type {DOMRect} */ other) =>
      other.left < place.right && place.left < other.right && other.top < place.bottom && place.top < other.bottom;
    if (!this.#taken.some(overlaps)) {
      this.#taken.push(place);
      Object.assign(pen, { strokeStyle: this.#colourOf("surface"), lineWidth: 4 });
      pen.strokeText(text, place.x, place.y);
      pen.fillText(text, place.x, place.y);
    }
  }

  /** @param {number} value */
  #x(value) {
    return this.#plot.valToPos(value, "x", true) / devicePixelRatio;
  }

  /** @param {number} value */
  #y(value) {
    return this.#plot.valToPos(value, this.#scale, true) / devicePixelRatio;
  }
}

/** The first and last index of each stretch without a null. @param {Maybe[]} values */
function runs(values) {
  /** @type {[number, number][]} */
  const found = [];
  values.forEach((value, i) => {
    if (value !== null && (i === 0 || values[i - 1] === null)) {
      found.push([i, i]);
    } else if (value !== null) {
      found[found.length - 1][1] = i;
    }
  });
  return found;
}
