/** @import { Scene } from "../types.js" */
import { html, nothing } from "lit-html";
import { beta, quantity, riskTaken } from "../format.js";
import { commandButton } from "./commands.js";
import { expectedPanels, outsideNow } from "./expected.js";
import { panel, scrolling } from "./parts.js";
import { mayRemedy, remedies } from "./remedies.js";

/** @param {Scene} scene */
export function proofTab(scene) {
  return html`<div class="board proof">${proofPanel(scene)} ${expectedPanels(scene)}</div>`;
}

/** How many things in the view ask for attention. @param {Scene} scene */
export function proofCount({ state: { trust } }) {
  return trust.outstanding.length + outsideNow(trust.comparisons).length;
}

/** @param {Scene} scene */
export function isAtTarget({ state: { trust } }) {
  return trust.outstanding.length > 0 || trust.firmness.length > 0;
}

/** What is left to do, how firm the proof is, and the risk taken. @param {Scene} scene */
export function proofPanel(scene) {
  const { state, plan } = scene;
  const { waived } = state.trust;
  const targets = targetLines(scene);
  const tools = mayRemedy(scene)
    ? html`<div class="switcher">
        ${commandButton("inspection", { label: "Inspection…" })}
        ${commandButton("independent-check", { label: "Independent check…" })}
      </div>`
    : nothing;
  const body = html`<div class="standing">
    ${part("outstanding", "Still to do before the proof", outstanding(scene))} ${remedies(scene)}
    ${targets.length ? part("targets", "Targets", targets) : nothing}
    ${waived.length ? part("waived", "Waived criteria", waived) : nothing}
    ${plan.goal ? part("firmness", firmnessTitle(scene), firmness(scene)) : nothing}
    ${plan.goal ? part("risk-taken", "Risk taken so far", [riskTaken(state.trust, state.load.unit)]) : nothing}
  </div>`;
  return panel("Proof", scrolling("How far the proof can be relied on", body), { tools });
}

/** The named targets, and the load that the test goes on to. @param {Scene} scene */
function targetLines({ state: { course, load, verdict } }) {
  const lines = course.targets.map(({ name, beta: target, reachedAt }) => {
    const standing = reachedAt === null ? "not met" : `met from ${quantity(reachedAt, load.unit)} on`;
    return `${name}, β ${beta(target)}: ${standing}.`;
  });
  const goesOn = course.goingOnTo !== null && verdict !== "PROVEN" && verdict !== "STOP";
  return goesOn ? [...lines, `The test goes on to ${quantity(course.goingOnTo, load.unit)}.`] : lines;
}

/** @param {string} id @param {string} title @param {string[]} lines */
function part(id, title, lines) {
  return html`<div id=${id}>
    <h3>${title}</h3>
    ${lines.map((line) => html`<p>${line}</p>`)}
  </div>`;
}

/** @param {Scene} scene */
function outstanding(scene) {
  const { verdict, trust } = scene.state;
  if (verdict === "PROVEN") {
    return ["Nothing."];
  }
  if (trust.outstanding.length) {
    return trust.outstanding;
  }
  if (verdict === "STOP") {
    return ["The test has stopped without a proof."];
  }
  return [isAtTarget(scene) ? "See the reasons under the verdict." : "Reach the target on trusted readings."];
}

/** @param {Scene} scene */
function firmnessTitle({ state }) {
  return state.verdict === "PROVEN" ? "How firm the proof is" : "How firm the proof will be";
}

/** The weakest section comes first. @param {Scene} scene */
function firmness({ state: { trust } }) {
  const texts = trust.firmness.toSorted((a, b) => (a.lowBy ?? 1) - (b.lowBy ?? 1)).map(({ text }) => text);
  return texts.length ? texts : ["This is known once the target is reached."];
}
