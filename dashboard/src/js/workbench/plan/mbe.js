/** @import { Path } from "../plan-types.js" */
/** @import { Form } from "../forms/form.js" */
import { fold, number, tick } from "../forms/controls.js";
import { PERCENT } from "../forms/units.js";

const ADJUSTMENTS = [
  ["one-lane-governs", "+15"],
  ["non-redundant", "+10"],
  ["fracture-critical", "+10"],
  ["poor-condition", "+10"],
  ["in-depth-inspection", "−5"],
  ["rating-above-one", "−5"],
  ["under-1000-trucks-a-day", "−10"],
  ["under-100-trucks-a-day", "−15"],
];

/** What the AASHTO MBE puts on a vehicle's effect. @param {Form} form @param {Path} path the block that holds the keys */
export function mbeRows(form, path) {
  const [lanes, allowance, adjustments] = ["lanes", "dynamicAllowance", "adjustments"].map((key) => [...path, key]);
  const adjustment = (/** @type {string[]} */ [key, percent]) => {
    const isKey = (/** @type {unknown} */ word) => fold(word) === fold(key);
    return tick(
      form,
      key,
      `${key.replaceAll("-", " ")} ${percent} %`,
      form.file.listAt(adjustments).some(isKey),
      (on) => {
        const list = [...form.file.listAt(adjustments).filter((each) => !isKey(each)), ...(on ? [key] : [])];
        return [{ path: adjustments, value: list.length ? list : null }];
      },
    );
  };
  return [
    form.row("Lanes", [lanes], () => number(form, lanes, { optional: !form.has(lanes) }), {
      hint: "that are loaded at once",
    }),
    form.row("Dynamic allowance", [allowance], () => number(form, allowance, { ...PERCENT, usual: "33" })),
    form.row("AASHTO adjustments", [adjustments], () => ADJUSTMENTS.map(adjustment)),
  ];
}
