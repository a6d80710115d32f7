// An edge node on Eclipse Tahu's JavaScript client. It waits for its primary host, compresses what it sends, and
// reports by exception. Each line of input is a list of the station's frames, whose samples it publishes: the load
// cells as members of a template, the strain as a data set, and the rest as plain metrics.
// Usage: node sparkplug-node.js PORT HOST_ID
const readline = require("node:readline");
const mqtt = require("mqtt");
const sparkplug = require("sparkplug-client");
const { samplesOf } = require("./frames");

const url = `mqtt://127.0.0.1:${process.argv[2]}`;
const hostId = process.argv[3];
const latest = { F1: 0, F2: 0, LVDT1: 0, CW1: 0 };
/** The time of the latest sample, and when it was sent. Before the first, the node has no values. */
let now;
let sentAt;

const number = (name, value, timestamp) => ({ name, type: "Double", value, timestamp });
const jack = (metrics, timestamp) => ({
  name: "Jack",
  type: "Template",
  timestamp,
  value: { templateRef: "LoadCells", isDefinition: false, metrics },
});
const strains = (rows) => ({
  name: "Strain",
  type: "DataSet",
  value: { numOfColumns: 2, columns: ["time", "SG1"], types: ["DateTime", "Double"], rows },
});
const metric = ({ channel, value, millis }) =>
  channel.startsWith("F") ? jack([number(channel, value)], millis) : number(channel, value, millis);

function births(node, timestamp) {
  const cells = ["F1", "F2"].map((name) => number(name, latest[name]));
  const definition = { name: "LoadCells", type: "Template", value: { isDefinition: true, metrics: cells } };
  const rebirth = { name: "Node Control/Rebirth", type: "Boolean", value: false };
  node.publishNodeBirth({ timestamp, metrics: [definition, rebirth] }, { compress: true });
  if (now !== undefined) {
    const plain = ["LVDT1", "CW1"].map((name) => number(name, latest[name]));
    const metrics = [jack(cells), strains([]), ...plain, { name: "Serial", type: "String", value: "A-17" }];
    node.publishDeviceBirth("rig", { timestamp, metrics }, { compress: true, algorithm: "GZIP" });
  }
}

function publish(node, samples) {
  const born = now !== undefined;
  const rows = samples.filter(({ channel }) => channel === "SG1").map(({ millis, value }) => [millis, value]);
  const changes = samples.filter(({ channel, value }) => channel in latest && value !== latest[channel]);
  changes.forEach(({ channel, value }) => (latest[channel] = value));
  now = samples[0].millis;
  sentAt = Date.now();
  if (!born) {
    births(node, now);
  }
  const metrics = [...(born ? changes.map(metric) : []), ...(rows.length ? [strains(rows)] : [])];
  if (metrics.length) {
    node.publishDeviceData("rig", { timestamp: now, metrics }, { compress: true, algorithm: "DEFLATE" });
  }
}

async function main() {
  // Tahu's client reads every message as protobuf, so STATE needs a connection of its own.
  const watcher = await mqtt.connectAsync(url);
  await new Promise((resolve) => {
    watcher.on("message", (_, state) => JSON.parse(state).online && resolve());
    watcher.subscribe(`spBv1.0/STATE/${hostId}`, { qos: 1 });
  });
  const node = sparkplug.newClient({
    serverUrl: url,
    username: "edge",
    password: "unchecked",
    groupId: "site",
    edgeNode: "edge",
    clientId: "edge",
    keepalive: 60,
  });
  // A simulated test runs on a clock of its own, which goes on only slowly between its samples.
  node.on("ncmd", () => births(node, now === undefined ? Date.now() : now + Math.ceil((Date.now() - sentAt) / 1000)));
  await new Promise((resolve) => node.once("birth", resolve));
  births(node, Date.now());
  console.log("ready");

  for await (const line of readline.createInterface({ input: process.stdin })) {
    const samples = samplesOf(line);
    for (const time of new Set(samples.map(({ millis }) => millis))) {
      publish(
        node,
        samples.filter(({ millis }) => millis === time),
      );
    }
  }
  process.exit();
}

main();
