// Connects with MQTT.js by MQTT 5 and no client id, subscribes, unsubscribes, and prints what the server answered.
// Usage: node mqtt5-client.js PORT PASSWORD
const mqtt = require("mqtt");

const [port, password] = process.argv.slice(2);
const connect = (more) =>
  mqtt.connect(`mqtt://127.0.0.1:${port}`, { protocolVersion: 5, reconnectPeriod: 0, username: "proofload", ...more });
const next = (client, event) => new Promise((resolve) => client.once(event, resolve));

async function main() {
  const refusal = await next(connect({ password: "wrong" }), "error");
  const client = connect({ password, clientId: "" });
  const { properties } = await next(client, "connect");
  await client.subscribeAsync("proofload/verdict");
  const frame = { time: "2026-05-06T10:00:00Z", values: { F1: 5 } };
  await client.publishAsync("proofload/data/rig", JSON.stringify(frame), { qos: 1 });
  const { granted } = await client.unsubscribeAsync(["proofload/verdict", "never/subscribed"]);
  console.log(JSON.stringify({ refusal: refusal.code, id: properties?.assignedClientIdentifier, granted }));
  await client.endAsync();
}

main();
