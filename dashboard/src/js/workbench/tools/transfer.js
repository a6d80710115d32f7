/** @import { Tool } from "./types.js" */
import { adder, choice, number, remover } from "../forms/controls.js";

/** @type {Tool} */
export const transferTool = {
  id: "transfer",
  title: "Transfer factors",
  button: "Transfer factors",
  about:
    "Says how much heavier a test must be to speak for like spans that it leaves untested, at the plan's target. " +
    "A span has one component in bending and two in shear.",
  standsAlone: true,
  rows: ({ form }) => [
    form
      .items(["cases"])
      .map((path, i) =>
        form.row(`Case ${i + 1}`, [path], () => [
          choice(form, [...path, "mode"], ["bending", "shear"], { name: "mode" }),
          number(form, [...path, "tested"], { caption: "tested" }),
          number(form, [...path, "components"], { caption: "of", name: "components" }),
          remover(form, path, `case ${i + 1}`),
        ]),
      ),
    form.row("", [["cases"]], () =>
      adder("a case", () => form.append(["cases"], { mode: "", components: "", tested: "" })),
    ),
  ],
};
