import assert from "node:assert/strict";
import { test } from "node:test";
import { project } from "../src/js/deck/geometry.js";
import { folded, unfolded } from "../src/js/deck/picture.js";
import { sensorsOf } from "../src/js/deck/standing.js";
import { placeTags } from "../src/js/deck/tags.js";

const SLAB = [
  { x: 0, y: 0 },
  { x: 12, y: 6 },
];

test("a deck keeps its proportions, and is turned but never mirrored on a phone", () => {
  for (const [width, height, along, across] of [
    [900, 450, [1, 0], [0, -1]],
    [340, 700, [0, 1], [1, 0]],
  ]) {
    const { toScreen, toDeck, scale } = project(SLAB, width, height);
    const origin = toScreen({ x: 0, y: 0 });
    const way = ({ left, top }) => [left - origin.left, top - origin.top].map((part) => Math.round(part / scale.x) + 0);
    assert.deepEqual([way(toScreen({ x: 1, y: 0 })), way(toScreen({ x: 0, y: 1 }))], [along, across]);
    const back = toDeck(toScreen({ x: 7, y: 2 }));
    assert.ok(Math.hypot(back.x - 7, back.y - 2) < 1e-9);
  }
});

test("64 tags find room on a laptop, even where four sensors share each point", () => {
  const projection = project(SLAB, 880, 400);
  const wanted = Array.from({ length: 64 }, (_, i) => ({
    ...projection.toScreen({ x: 4 * (i % 4), y: 2 * (Math.floor(i / 4) % 4) }),
    width: 96,
    height: 24,
  }));
  const boxes = placeTags(wanted, projection);
  const covers = (a, b) => a !== b && Math.abs(a.left - b.left) < 96 && Math.abs(a.top - b.top) < 24;
  assert.ok(boxes.every((box) => box && !boxes.some((other) => covers(box, other))));
});

test("a drawing is out of the way while the plan is edited, and comes back whole", () => {
  const saved = `drawing: {image: /9j/${"Ab+/".repeat(500)}==, width: 9}`;
  const shown = folded(saved, saved);
  assert.equal(shown, "drawing: {image: (the drawing as it is), width: 9}");
  assert.equal(unfolded(shown.replace("9}", "12}"), saved), saved.replace("9}", "12}"));
});

function standing(channel, criteria, more = {}) {
  const state = {
    channels: [{ name: "G", health: "SOUND", value: 1, ...channel }],
    criteria: criteria.map(([status, utilisation]) => ({ channels: ["G"], status, utilisation })),
    indicators: [],
    conditions: [],
    ...more,
  };
  const [sensor] = sensorsOf({ sections: [{ name: "midspan", gauges: ["G"] }] }, state);
  return [sensor.standing, sensor.used];
}

test("a sensor shows the nearest of its limits that is judged now", () => {
  const some = [
    ["OK", 0.3],
    ["WAITING", 0.99],
  ];
  assert.deepEqual(standing({}, []), ["sound", null]);
  assert.deepEqual(standing({}, some), ["sound", 0.3]);
  assert.deepEqual(standing({}, [...some, ["WARNING", 0.85]]), ["near", 0.85]);
  assert.deepEqual(standing({}, some, { indicators: [{ section: "midspan", value: 11, top: 10 }] }), ["beyond", 1.1]);
});

test("a sensor that cannot be trusted shows no share, and an exceeded limit outlasts its gauge", () => {
  assert.deepEqual(standing({ health: "FAULTY" }, [["OK", 0.1]]), ["faulty", null]);
  assert.deepEqual(standing({ health: "SILENT", value: null }, [["OK", 0.1]]), ["faulty", null]);
  assert.deepEqual(standing({}, [["OK", 0.1]], { conditions: [{ subject: "G" }] }), ["faulty", null]);
  assert.deepEqual(standing({ health: "DROPPED" }, [["EXCEEDED", 0.1]]), ["beyond", null]);
});
