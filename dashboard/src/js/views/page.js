/** @import { Link } from "../station/link.js" */
/** @import { Scene } from "../types.js" */
import { html, nothing } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { choices, choose, isDark, operatorName, theme } from "../choices.js";
import { isSuspended } from "../course.js";
import { age, clock, zone } from "../format.js";
import { canSound } from "../sound.js";
import { token } from "../station/access.js";
import { alarmBar } from "./alarms.js";
import { chartsTab } from "./charts.js";
import { commandButton, openCommandMenu, stepsCommand } from "./commands.js";
import { deckTab } from "./deck.js";
import { dialog } from "./dialog.js";
import { downloadButton } from "./downloads.js";
import { entriesTab } from "./entries.js";
import { entryPanel } from "./entry-form.js";
import { glance, pinnedVerdict, verdict } from "./glance.js";
import { glyph } from "./icons.js";
import { influxStatus } from "./influx.js";
import { latestNote, logTab } from "./log.js";
import { isLoad, manualChannels } from "./manual.js";
import { newObservations, observationBar, observationsTab } from "./observations.js";
import { mayObserve, observeButton, outboxBar } from "./observe.js";
import { overviewTab } from "./overview.js";
import { proofCount, proofTab } from "./proof.js";
import { receiptsButton, receiptsLeft, saveReceiptsButton } from "./receipts.js";
import { reliabilityTab } from "./reliability.js";
import { zeroAfterBreak } from "./remedies.js";
import { replayBar } from "./replay.js";
import { awaitsZero, faultyChannels, sensorsTab } from "./sensors.js";
import { storageStatus } from "./storage.js";
import { hasStructure, structureTab } from "./structure.js";
import { supervisorsTab } from "./supervisors.js";
import { simulationTools } from "./trainer.js";
import { backLink } from "./way-back.js";
import { openWhatIf } from "./what-if.js";

const PHASES = { SETUP: "Setting up", RUNNING: "Running", FINISHED: "Finished" };

/** @param {Link} link */
export function page(link) {
  const scene = link.scene;
  if (!scene) {
    return doorstep(link);
  }
  if (scene.session.role === "READER") {
    return readerPage(scene, link);
  }
  if (scene.session.role === "CREW") {
    return crewPage(scene, link);
  }
  const tabs = tabsFor(scene, link);
  const wanted = choices.tab || (scene.state.phase === "SETUP" && !scene.state.replay ? "Sensors" : "Overview");
  const shown = tabs.find(({ name }) => name === wanted) ?? tabs[0];
  return html`<div class="page ${looks(scene)}">
    ${replayBar(scene)} ${masthead(scene, link)}
    <main>
      ${glance(scene, link.ageMs)} ${entryPanel(scene)} ${seal(scene)}
      <div class="toolbar">
        <nav aria-label="Views">
          ${tabs.map(
            ({ name, count }) =>
              html`<button data-tab=${name} aria-current=${name === shown.name} @click=${() => choose({ tab: name })}>
                ${name}${count ? html`<span class="tag warning">${count}</span>` : nothing}
              </button>`,
          )}
        </nav>
        ${newObservations(scene).length ? nothing : latestNote()}
        <div class="commands">${downloadButton(scene)}${commands(scene)}</div>
      </div>
      ${alarmBar(scene)} ${observationBar(scene)} ${outboxBar(scene)}
      <div class="view aged">${keyed(shown.name, shown.view(scene))}</div>
    </main>
    ${dialog(scene)} ${pinnedVerdict(scene)}
  </div>`;
}

/** @param {Scene} scene */
function looks({ live, state }) {
  return `${live ? "" : "lost"} ${state.replay ? "replayed" : ""} ${state.simulated ? "simulated" : ""}`;
}

/** All that a reader's link shows. @param {Scene} scene @param {Link} link */
function readerPage(scene, link) {
  const form = entryPanel(scene);
  const why = scene.state.phase === "FINISHED" ? "The test is finished." : "There is no gauge to type in.";
  return html`<div class="page reader ${looks(scene)}">
    ${masthead(scene, link)}
    <main>
      ${verdict(scene, link.ageMs)} ${alarmBar(scene)} ${form === nothing ? html`<p class="soft">${why}</p>` : form}
    </main>
    ${dialog(scene)} ${pinnedVerdict(scene)}
  </div>`;
}

/** What the crew needs on the structure: the verdict, a way to ask for a stop, and the observations. @param {Scene} scene @param {Link} link */
function crewPage(scene, link) {
  return html`<div class="page crew ${looks(scene)}">
    ${replayBar(scene)} ${masthead(scene, link)}
    <main>
      ${verdict(scene, link.ageMs)} ${alarmBar(scene)}
      ${mayObserve(scene) ? html`<div class="commands">${observeButton(scene, "solid")}${commandButton("request-stop", { look: "grave" })}</div>` : nothing}
      ${outboxBar(scene)}
      <div class="view aged">${observationsTab(scene)}</div>
    </main>
    ${dialog(scene)} ${pinnedVerdict(scene)}
  </div>`;
}

/** @param {Scene} scene */
function seal(scene) {
  const { state } = scene;
  return state.phase === "FINISHED" && state.seal
    ? html`<p id="seal">
        <b>Seal</b> <code>${state.seal}</code>
        <span class="soft">Write it in the site log, or send it to the owner.</span>
        ${saveReceiptsButton(scene)}
      </p>`
    : nothing;
}

/** @param {Scene} scene @param {Link} link @returns {{name: string, view: (scene: Scene) => unknown, count?: number}[]} */
function tabsFor(scene, link) {
  const hasDials = manualChannels(scene).some((each) => !isLoad(each));
  return [
    { name: "Overview", view: overviewTab },
    ...(scene.plan.goal ? [{ name: "Reliability", view: reliabilityTab }] : []),
    ...(hasStructure(scene) ? [{ name: "Structure", view: structureTab }] : []),
    ...(scene.plan.deck?.places.length ? [{ name: "Deck", view: deckTab }] : []),
    { name: "Charts", view: chartsTab },
    { name: "Proof", view: proofTab, count: proofCount(scene) },
    { name: "Sensors", view: sensorsTab, count: faultyChannels(scene.state).length },
    ...(manualChannels(scene).length || scene.state.course.entries.length
      ? [{ name: "Entries", view: entriesTab }]
      : []),
    { name: "Observations", view: observationsTab },
    { name: "Log", view: logTab },
    ...(scene.session.role === "OPERATOR"
      ? [{ name: "Supervisors", view: () => supervisorsTab(link.watching, hasDials) }]
      : []),
  ];
}

/** @param {Scene} scene */
function commands(scene) {
  const { phase, channels } = scene.state;
  if (phase === "FINISHED" || scene.state.replay) {
    return nothing;
  }
  const note = commandButton("note");
  const whatIf = scene.plan.goal
    ? html`<button id="what-if" @click=${() => openWhatIf(scene)}>What if…</button>`
    : nothing;
  if (scene.session.role === "SUPERVISOR") {
    return html`${whatIf}${note}${commandButton("request-stop", { look: "grave" })}`;
  }
  const more = html`<button id="more" @click=${openCommandMenu}>Commands…</button>`;
  if (phase === "SETUP") {
    const zeroed = channels.every((each) => !each.needed || !(awaitsZero(each) || each.status === "no-data"));
    return html`${note}${more}${commandButton("zero", { look: zeroed ? "" : "solid" })}
    ${commandButton("start", { look: zeroed ? "solid" : "" })}`;
  }
  return html`${nextCommands(scene, whatIf)}${note}${more}${commandButton("stop", { look: "grave", label: html`${glyph("stop")} Stop test` })}`;
}

/** What a running test calls for now. @param {Scene} scene @param {unknown} whatIf */
function nextCommands(scene, whatIf) {
  const { state } = scene;
  if (state.course.stopCanBeLifted) {
    return commandButton("lift-stop", { label: "Lift STOP…" });
  }
  if (isSuspended(state)) {
    return commandButton("resume", { look: "solid" });
  }
  if (state.verdict === "PROVEN") {
    const goOn = stepsCommand(scene) === "go-on" ? commandButton("go-on", { label: "Go on…" }) : nothing;
    return html`${whatIf}${goOn}${commandButton("finish", { look: "solid" })}`;
  }
  const drifted = state.conditions.find(({ name }) => name === "zero-drift");
  return drifted ? zeroAfterBreak(drifted.subject, "solid") : whatIf;
}

/** @param {Scene} scene @param {Link} link */
function masthead(scene, { watching, ageMs }) {
  const { plan, state, session, live } = scene;
  const who = {
    OPERATOR: operatorName.get() || "Operator",
    SUPERVISOR: `${session.name}, watching`,
    READER: `${session.name}, reading`,
    CREW: `${session.name}, crew`,
  }[session.role];
  const phase = state.phase === "RUNNING" && isSuspended(state) ? "Suspended" : PHASES[state.phase];
  const [look, other] = isDark() ? /** @type {const} */ (["sun", "light"]) : /** @type {const} */ (["moon", "dark"]);
  return html`<header class="masthead">
    <img src="icon.svg" alt="Proofload" width="26" height="26" />
    ${backLink(state.phase === "RUNNING" && !state.simulated && !state.replay)}
    <h1 title=${plan.name}>${plan.name}</h1>
    <span class="tag roomy">${phase}</span>
    ${simulationTools(scene)}
    <div class="status">
      ${storageStatus(scene)} ${influxStatus(state)}
      ${canSound() || state.replay ? nothing : html`<button class="quiet" id="sound">${glyph("muted")} Turn sound on</button>`}
      ${
        watching.length
          ? html`<span id="watching" class="soft" title="Watching now">${glyph("eye")} ${watching.join(", ")}</span>`
          : nothing
      }
      <span id="who" class="soft roomy">${glyph("person")} ${who}</span>
      <span id="link" class=${live ? (state.replay ? "" : "live") : "tag warning"}>
        ${live ? html`${state.replay ? "Recorded" : "Live"} <span class="soft">${clock(state.time)} ${zone(state.time)}</span>` : `${age(ageMs / 1000)} old`}
      </span>
    </div>
    ${session.role === "READER" ? nothing : receiptsButton()}
    <button class="quiet" id="theme" aria-label="Use the ${other} theme" @click=${() => theme.set(other)}>
      ${glyph(look)}
    </button>
  </header>`;
}

/** What shows before there is a test to show. @param {Link} link */
function doorstep({ refused, stopped }) {
  const why = token.get() ? "This link is no longer valid" : "This page needs a link";
  return html`<main class="doorstep">
    <img src="icon.svg" alt="Proofload" width="56" height="56" />
    <h1>${refused ? why : "Connecting to the station…"}</h1>
    ${refused && stopped ? html`<p class="problem" role="alert">The last verdict was STOP. Do not raise the load.</p>` : nothing}
    <p class="soft">
      ${
        refused
          ? "The operator's link is printed when the station starts. Supervisors get theirs from the operator."
          : "There is no verdict yet. Do not raise the load."
      }
    </p>
    ${receiptsLeft()} ${backLink(false)}
  </main>`;
}
