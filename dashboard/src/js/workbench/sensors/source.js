/** @import { Keys } from "./types.js" */
/** @import { Sensors } from "./sensors.js" */
import { html, nothing } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { redraw } from "../../redraw.js";
import { messageOf, request } from "../../station/api.js";
import { panel, problem, submitted, switcher } from "../../views/parts.js";
import { network, networkButton } from "../network.js";
import { fold, isDerived, isLogged, listOf, mapOf } from "./matching.js";

/** @type {[string, string][]} */
const TYPES = [
  ["endpoint", "Sent to this computer"],
  ["mqtt", "MQTT broker"],
  ["opcua", "OPC UA server"],
  ["file", "Growing file"],
  ["manual", "By hand"],
];
const LOGS = "logs";

/** Starts with the plan's own source. A broker or a server is called only when the user asks. @param {Sensors} sensors */
export function chooseFirstSource(sensors) {
  const measured = Object.values(mapOf(sensors.tree.channels)).filter((each) => !isDerived(mapOf(each)));
  const usual = measured.length && !measured.map(mapOf).some(isLogged) ? "manual" : "endpoint";
  const own = fold(listOf(sensors.tree.sources)[0]?.type);
  choose(sensors, TYPES.some(([type]) => type === own) ? own : usual);
}

/** @param {Sensors} sensors @param {string} type */
function choose(sensors, type) {
  sensors.type = type;
  sensors.refused.delete("source");
  const path = planned(sensors).path || LOGS;
  sensors.listen(type === "endpoint" ? { type } : type === "file" ? { type, path } : null);
}

/** The plan's first source of the chosen kind. @param {Sensors} sensors @returns {Keys} */
function planned({ tree, type }) {
  return listOf(tree.sources).find((source) => fold(source?.type) === type) ?? {};
}

/** @param {Sensors} sensors */
export function sourcePanel(sensors) {
  const { type, survey } = sensors;
  const form = { endpoint, mqtt: remote, opcua: remote, file, manual }[type];
  return panel(
    "Where the readings come from",
    html`<div class="source">
      ${keyed(type, form?.(sensors))} ${problem(survey?.error)}
      ${survey?.remarks.length ? html`<p class="soft" id="remarks">${survey.remarks.join(" ")}</p>` : nothing}
    </div>`,
    { tools: switcher("Kind of source", TYPES, type, (chosen) => choose(sensors, chosen)) },
  );
}

/** @param {Sensors} sensors */
function endpoint(sensors) {
  const now = network();
  const again = () => choose(sensors, "endpoint");
  if (!now) {
    return nothing;
  }
  const { loggers, password, mqttPort } = now.choices;
  /** @param {string} term @param {unknown} value @param {string} id */
  const fact = (term, value, id) => html`<span><span class="soft">${term}</span> <code id=${id}>${value}</code></span>`;
  return html`<div class="line">
    <span>Set the logger to publish by MQTT, on any topic:</span>
    ${fact("address", loggers ? now.address : "127.0.0.1", "mqtt-host")}
    ${fact("port", sensors.survey?.port || mqttPort, "mqtt-port")}
    ${
      loggers
        ? html`${fact("user", now.user, "mqtt-user")} ${fact("password", password, "mqtt-password")}`
        : html`<span class="soft">For a logger on another computer, open Network.</span>`
    }
    <div class="actions">
      ${sensors.survey?.state === "ended" ? html`<button id="listen" @click=${again}>Listen again</button>` : nothing}
      ${networkButton(again)}
    </div>
  </div>`;
}

/** @param {Sensors} sensors */
function remote(sensors) {
  const { type, survey, job } = sensors;
  const known = planned(sensors);
  const connect = submitted(async (field, form) => {
    const data = new FormData(form);
    const source = { type, url: field("url"), topics: field("topics"), username: field("username") };
    try {
      sensors.refused.delete("source");
      const trust = (await upload(job.path, /** @type {File} */ (data.get("trust")))) ?? trustFor(source.url, known);
      sensors.listen({ ...source, trust, password: data.get("password") });
    } catch (fault) {
      sensors.refused.set("source", { text: "", why: messageOf(fault) });
      redraw();
    }
  });
  const example = type === "mqtt" ? "192.168.1.20:1883" : "opc.tcp://192.168.1.20:4840";
  return html`<form class="line fields" @submit=${connect}>
    <label class="long">Address<input name="url" required placeholder=${example} .value=${known.url ?? ""} /></label>
    ${type === "mqtt" ? html`<label>Topics<input name="topics" placeholder="all" /></label>` : nothing}
    <label>User name, if any<input name="username" autocomplete="off" .value=${known.username ?? ""} /></label>
    <label>Password<input name="password" type="password" autocomplete="off" /></label>
    <label class="long">
      ${known.trust ? `Certificate, in place of ${known.trust}` : "Its certificate, for encryption"}
      <input name="trust" type="file" accept=".pem,.der,.crt,.cer" />
    </label>
    <button type="submit" class="solid" id="connect">
      ${survey?.state === "connecting" ? "Connecting…" : "Connect"}
    </button>
  </form>`;
}

/** @param {string} url @param {Keys} known */
function trustFor(url, known) {
  return url === known.url ? (known.trust ?? "") : "";
}

/** @param {string} jobPath @param {File} certificate @returns {Promise<string | undefined>} its path in the job */
async function upload(jobPath, certificate) {
  const path = `${jobPath}/certificates/${encodeURIComponent(certificate.name)}`;
  return certificate.name ? (await request(path, { method: "PUT", body: certificate })).path : undefined;
}

/** @param {Sensors} sensors */
function file(sensors) {
  return html`<form
    class="line fields"
    @submit=${submitted((field) => sensors.listen({ type: "file", path: field("path") }))}
  >
    <label class="long"
      >File, folder or pattern<input name="path" required .value=${planned(sensors).path || LOGS}
    /></label>
    <button type="submit" id="connect">Read</button>
    <p class="soft">
      Have the logger's program save into the folder <b>${LOGS}</b> of this job, ${sensors.job.name}. Nothing outside
      the folder of jobs can be read.
    </p>
  </form>`;
}

/** @param {Sensors} sensors */
function manual(sensors) {
  const add = submitted(async (field, form) => {
    const name = field("name");
    try {
      await sensors.change((draft) => {
        if (draft.named(name)) {
          throw new Error(`There is a channel named ${name} already. Choose another name.`);
        }
        draft.set(["channels", name], { kind: "", unit: "", entry: "manual" });
      });
      sensors.refused.delete("source");
      form.reset();
    } catch (fault) {
      sensors.refused.set("source", { text: name, why: messageOf(fault) });
    }
    redraw();
  });
  return html`<form class="line fields" @submit=${add}>
    <label class="long"
      >Name of the load or gauge<input name="name" maxlength="64" autocomplete="off" required
    /></label>
    <button type="submit" class="solid" id="add-by-hand">Add</button>
    <p class="soft">For dial gauges, ballast and weighed trucks. Their values are typed in on the dashboard.</p>
  </form>`;
}
