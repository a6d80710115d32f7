/** @import { Alarm, Scene } from "./types.js" */
import { redraw } from "./redraw.js";
import { sound } from "./sound.js";

/** What this viewer has silenced: a lost link, and for a supervisor, who cannot acknowledge, the alarms so far. */
const silenced = { link: false, upToAlarm: 0 };
let awake = false;

/** The verdict that may be shown. A STOP stands without a link; nothing else does. @param {Scene} scene */
export function shownVerdict({ state, live }) {
  return live || state.verdict === "STOP" ? state.verdict : "NO LINK";
}

/** A replay is silent. @param {Scene} scene */
export function soundingAlarms(scene) {
  return scene.state.replay ? [] : unansweredAlarms(scene);
}

/** A finished test is sealed, so nothing waits for an answer. @param {Scene} scene @returns {Alarm[]} */
export function unansweredAlarms({ state }) {
  const alarms = state.phase === "FINISHED" ? [] : state.alarms;
  return alarms.filter((alarm) => alarm.acknowledgedBy === null && alarm.id > silenced.upToAlarm);
}

/** @param {Scene} scene */
export function linkAlarmSounds({ state, live }) {
  return !live && !state.replay && state.phase === "RUNNING" && !silenced.link;
}

/** @param {Scene} scene */
export function silence({ state, live, session }) {
  silenced.link = !live;
  if (session.role !== "OPERATOR") {
    silenced.upToAlarm = Math.max(0, ...state.alarms.map((alarm) => alarm.id));
  }
  redraw();
}

/** Does what must happen even while the page is hidden and not drawn: the sound and the tab's title. */
export function callAttention(/** @type {Scene | null} */ scene) {
  if (!scene) {
    document.title = "Proofload";
    sound(null);
    return;
  }
  const { name } = scene.plan;
  const title = scene.state.simulated && !name.startsWith("Simulated") ? `Simulated: ${name}` : name;
  if (scene.state.replay) {
    document.title = `Replay · ${title} · Proofload`;
    sound(null);
    return;
  }
  document.title = `${shownVerdict(scene)} · ${title} · Proofload`;
  silenced.link &&= !scene.live;
  const alarms = scene.live || !silenced.link ? soundingAlarms(scene) : [];
  if (alarms.some(({ level }) => level === "STOP" || level === "REQUEST")) {
    sound("urgent");
  } else {
    sound(alarms.length > 0 || linkAlarmSounds(scene) ? "calm" : null);
  }
  keepScreenOn();
}

/** A tablet that dozes off in a long hold would sound no alarm. Browsers offer this over HTTPS and on loopback. */
function keepScreenOn() {
  if (!awake && !document.hidden && "wakeLock" in navigator) {
    awake = true;
    navigator.wakeLock.request("screen").then(
      (lock) => lock.addEventListener("release", () => (awake = false)),
      () => {},
    );
  }
}
