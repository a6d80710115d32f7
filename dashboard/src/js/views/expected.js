/** @import { Comparison, Plan, Scene } from "../types.js" */
import { html, nothing } from "lit-html";
import { choices, choose } from "../choices.js";
import { deviation, number, quantity } from "../format.js";
import { titleOf } from "../labels.js";
import { bandOf, measuredAgainstExpected } from "../plots/expected.js";
import { plot } from "../plots/plot.js";
import { panel, picker, scrolling } from "./parts.js";

const TITLE = "Measured against expected";
const MOST_ROWS = 300;

/** The channels' latest comparisons that are outside their band. @param {Comparison[]} comparisons */
export function outsideNow(comparisons) {
  return [...new Map(comparisons.map((each) => [each.channel, each])).values()].filter(({ inside }) => !inside);
}

/** A plot of one channel, and a table of all. @param {Scene} scene */
export function expectedPanels({ plan, state: { trust, load } }) {
  const { comparisons } = trust;
  if (!comparisons.length) {
    const none = html`<p class="soft">
      Nothing has been compared yet. A channel appears here after the first step, if the plan gives its expected
      readings.
    </p>`;
    return panel(TITLE, none, { tall: true });
  }
  const names = [...new Set(comparisons.map(({ channel }) => channel))];
  const chosen = names.find((name) => name === choices.compared) ?? outsideNow(comparisons)[0]?.channel ?? names[0];
  const tools = picker("Compared channel", names, chosen, (compared) => choose({ compared }));
  const own = comparisons.filter(({ channel }) => channel === chosen);
  return [
    panel(TITLE, plot(measuredAgainstExpected(own, titleOf(plan, chosen), load.unit)), { tools }),
    panel(
      "Each step against the model",
      scrolling("Comparisons, the latest first", table(plan, comparisons, load.unit)),
    ),
  ];
}

/** @param {Plan} plan @param {Comparison[]} comparisons @param {string} loadUnit */
function table(plan, comparisons, loadUnit) {
  const ordered = comparisons.toSorted((a, b) => b.load - a.load || Number(a.inside) - Number(b.inside));
  const rows = ordered.slice(0, MOST_ROWS).map((comparison) => {
    const { channel, unit, load, measured, expected, inside } = comparison;
    const [low, high] = bandOf(comparison);
    return html`<tr>
      <th scope="row">${titleOf(plan, channel)}</th>
      <td><span class="tag ${inside ? "" : "warning"}">${inside ? "Inside" : "Outside"}</span></td>
      <td class="number">${quantity(load, loadUnit)}</td>
      <td class="number"><b>${quantity(measured, unit === "microstrain" ? "µε" : unit)}</b></td>
      <td class="number">${number(expected)}</td>
      <td class="number">${deviation(measured, expected)}</td>
      <td class="number">${number(low, 3)} to ${number(high, 3)}</td>
    </tr>`;
  });
  return html`<table id="comparisons">
      <thead>
        <tr>
          <th>Channel</th>
          <th>Result</th>
          ${["Load", "Measured", "Expected", "Difference", "Band"].map((name) => html`<th class="number">${name}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${rows}
      </tbody>
    </table>
    ${ordered.length > rows.length ? html`<p class="soft">The plot has the earlier steps of each channel.</p>` : nothing}`;
}
