// A node-opcua server on loopback. Each line of input is a list of the station's frames, whose samples it serves.
// Usage: node opcua-server.js PORT KEY_FOLDER CHANNEL...
const readline = require("node:readline");
const { setImmediate } = require("node:timers/promises");
const opcua = require("node-opcua");
const { samplesOf } = require("./frames");

const SLOW_MILLIS = 3000;
const [port, keys, ...channels] = process.argv.slice(2);

const double = (value) => new opcua.Variant({ dataType: opcua.DataType.Double, value });

async function main() {
  const certificates = (name) => new opcua.OPCUACertificateManager({ rootFolder: `${keys}/${name}` });
  const server = new opcua.OPCUAServer({
    host: "127.0.0.1",
    hostname: "127.0.0.1",
    port: Number(port),
    registerServerMethod: opcua.RegisterServerMethod.HIDDEN,
    // Otherwise it merges the changes of each 100 ms, and a simulated test runs faster than the clock.
    serverCapabilities: { minSupportedSampleRate: 0 },
    securityModes: [opcua.MessageSecurityMode.None],
    securityPolicies: [opcua.SecurityPolicy.None],
    serverCertificateManager: certificates("server"),
    userCertificateManager: certificates("users"),
  });
  await server.initialize();
  const space = server.engine.addressSpace;
  const add = (name, more) =>
    space.getOwnNamespace().addVariable({
      organizedBy: space.rootFolder.objects,
      browseName: name,
      nodeId: `s=${name}`,
      dataType: "Double",
      ...more,
    });

  const variables = new Map(channels.map((name) => [name, add(name, { minimumSamplingInterval: 0 })]));
  variables.forEach((variable) => variable.setValueFromSource(double(0), opcua.StatusCodes.Good, new Date(1e12)));
  // It is another value at every look, but the server will look only so often.
  let looks = 0;
  add("Slow", { minimumSamplingInterval: SLOW_MILLIS, value: { get: () => double(++looks) } });
  await server.start();
  console.log("ready");

  for await (const line of readline.createInterface({ input: process.stdin })) {
    for (const { channel, millis, value } of samplesOf(line)) {
      // As node-opcua does when it stamps the nodes of one scan itself: each 0.1 ms after the one before.
      const stamp = Object.assign(new Date(millis), { picoseconds: channels.indexOf(channel) * 1e8 });
      variables.get(channel).setValueFromSource(double(value), opcua.StatusCodes.Good, stamp);
      // Of the values that are set within one turn of its event loop, it reports only the last.
      await setImmediate();
    }
  }
  process.exit();
}

main();
