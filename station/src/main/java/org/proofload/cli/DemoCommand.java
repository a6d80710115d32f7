package org.proofload.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.proofload.ingest.Sources;
import org.proofload.monitor.Json;
import org.proofload.plan.InputException;
import org.proofload.plan.Plan;
import org.proofload.session.Session;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "demo", description = "Run the station and its dashboard on a simulated bridge.", sortOptions = false)
final class DemoCommand implements Callable<Integer> {
    private static final String SCENARIOS = "/org/proofload/sim/scenarios.json";
    private static final int USUAL_MQTT_PORT = 1883;
    private static final String USUAL = "de-beek";
    private static final String GAUGES_BY_OPC_UA = """

            sources:                     # added by the demo: load cells by MQTT, gauges by OPC UA
              - type: endpoint
              - type: opcua
                url: opc.tcp://127.0.0.1:PORT
                repeat: false
                channels: {SG1: "ns=2;s=SG1", LVDT1: "ns=2;s=LVDT1", CW1: "ns=2;s=CW1"}
            """;

    @Spec
    CommandSpec spec;

    @Parameters(arity = "0..1", paramLabel = "NAME", description = "One from --list. Default: de-beek.")
    String name = USUAL;

    @Option(names = "--list", description = "List the demos.")
    boolean list;

    @Option(names = "--speed", paramLabel = "X", description = "Times real time, or max.")
    @Nullable
    String speed;

    @Option(names = "--seed", paramLabel = "N", description = "Fixes the sensors' offsets and noise. Default: 1.")
    long seed = 1;

    @Option(names = "--record", paramLabel = "FILE", description = "A new recording. Default: a temporary one.")
    @Nullable
    Path recording;

    @Option(names = "--mqtt-port", paramLabel = "N", description = "The MQTT port; 0 for any. Default: 1883 if free.")
    @Nullable
    Integer mqttPort;

    @Mixin
    WebOptions web;

    @Override
    public Integer call() throws IOException, InterruptedException {
        PrintWriter out = spec.commandLine().getOut();
        JsonNode scenarios = Json.read(resource(SCENARIOS));
        if (list) {
            scenarios.forEach(each -> out.printf("%-15s %s%n", text(each, "name"), text(each, "shows")));
            return Main.DONE;
        }
        JsonNode scenario = scenarios
                .valueStream()
                .filter(each -> text(each, "name").equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() ->
                        new InputException("There is no demo '" + name + "'. 'proofload demo --list' shows them all."));
        if (speed != null && !speed.matches("(?i)max|(?=.*[1-9])\\d*\\.?\\d+")) {
            throw new InputException("--speed is a number above 0 or max, not '" + speed + "'.");
        }
        if (recording != null && Files.exists(recording)) {
            throw new InputException(recording + " exists, and a demo must not add to it. Choose another --record.");
        }
        if (!spec.commandLine().getParseResult().hasMatchedOption("--port") && !isFree(web.host, web.port)) {
            web.port = 0;
        }
        run(scenario, out);
        return Main.DONE;
    }

    private void run(JsonNode scenario, PrintWriter out) throws IOException, InterruptedException {
        String pace = Objects.requireNonNullElse(speed, text(scenario, "demoSpeed"));
        int port = Objects.requireNonNullElseGet(
                mqttPort, () -> isFree(Sources.Options.LOOPBACK, USUAL_MQTT_PORT) ? USUAL_MQTT_PORT : 0);
        List<String> arguments = new ArrayList<>(
                List.of(text(scenario, "name"), "--speed=" + pace, "--seed=" + seed, "--linger", "--quiet"));
        // The name goes wherever the test does: to the page, the recording and the report.
        String planText =
                resource("/config/" + text(scenario, "plan")).replaceFirst("(?m)^name: (.*)", "name: 'Simulated: $1'");
        if (text(scenario, "name").equals(USUAL)) {
            int opcUaPort = freePort();
            planText += GAUGES_BY_OPC_UA.replace("PORT", Integer.toString(opcUaPort));
            arguments.addAll(List.of("--opcua-port=" + opcUaPort, "--opcua-streams=gauges", "--opcua-wait"));
        }
        Plan plan = Plan.parse(text(scenario, "plan"), planText);
        Path file = recording == null
                ? Files.createTempDirectory("proofload-demo").resolve(text(scenario, "name") + ".proofload")
                : recording;
        Session.Options options =
                new Session.Options(web.forRecording(file), new Sources.Options(port), SessionConsole.STARTER, null);
        try (Session session = Session.open(plan, file, options)) {
            // Only now is the port known to be this station's, and not that of a real test on the same machine.
            arguments.add("--mqtt-port=" + session.mqttPort());
            endWith(SimulateCommand.simulator(arguments).start());
            out.println("Simulated at speed " + pace + ". " + text(scenario, "shows") + ".");
            SessionConsole.runUntilEnded(session, out, spec.commandLine().getErr());
        }
    }

    /** A lingering simulator ends only on Ctrl+C or on a failure, which it has then explained. */
    private static void endWith(Process simulator) {
        var unused = simulator.onExit().thenAccept(ended -> System.exit(ended.exitValue()));
    }

    private static boolean isFree(String host, int port) {
        try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getByName(host))) {
            return socket.isBound();
        } catch (IOException | IllegalArgumentException e) {
            return false;
        }
    }

    @SuppressWarnings("AddressSelection") // A literal address, with nothing to choose from.
    private static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getByName(Sources.Options.LOOPBACK))) {
            return socket.getLocalPort();
        }
    }

    private static String text(JsonNode scenario, String key) {
        return scenario.path(key).asText();
    }

    private static String resource(String path) throws IOException {
        try (InputStream in = Objects.requireNonNull(DemoCommand.class.getResourceAsStream(path), path)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
