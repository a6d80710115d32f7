package org.proofload.rehearsal;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.proofload.Internal;
import org.proofload.ingest.Sources;
import org.proofload.monitor.Notice;
import org.proofload.monitor.State;
import org.proofload.plan.InputException;
import org.proofload.plan.Plan;
import org.proofload.plan.Source;
import org.proofload.session.Session;
import org.proofload.session.Simulation;
import org.proofload.station.Station;

/**
 * A station with a simulated rig and crew. It starts the test by itself, and never uses the plan's own sources. Opening
 * and closing block, and opening throws {@link InputException} if it is refused.
 */
@Internal
public final class Rehearsal implements AutoCloseable {
    public static final String USUAL_SPEED = "20";

    /** Where a real test's loggers would look for it. */
    private static final int USUAL_MQTT_PORT = 1883;

    private static final String GAUGES_BY_OPC_UA = """
            sources:                     # added by the demo: load cells by MQTT, gauges by OPC UA
              - type: endpoint
              - type: opcua
                url: opc.tcp://127.0.0.1:PORT
                repeat: false
                channels: {SG1: "ns=2;s=SG1", LVDT1: "ns=2;s=LVDT1", CW1: "ns=2;s=CW1"}
            """;

    /**
     * How the simulator runs.
     *
     * @param speed times real time, or "max"; null for one that suits the test
     * @param simulatorOptions further options of {@code simulate}, such as {@code --fault=frozen:SG1}
     */
    public record Settings(@Nullable String speed, List<String> simulatorOptions) {
        public Settings(@Nullable String speed) {
            this(speed, List.of());
        }

        private List<String> arguments(String usualSpeed) {
            List<String> arguments = new ArrayList<>(simulatorOptions);
            arguments.add("--speed=" + Objects.requireNonNullElse(speed, usualSpeed));
            return arguments;
        }
    }

    private final SimulatorProcess simulator;
    private final Session session;
    private final CompletableFuture<Station> station = new CompletableFuture<>();
    private final CompletableFuture<String> failure = new CompletableFuture<>();
    private volatile boolean closed;

    private Rehearsal(
            SimulatorProcess simulator, Plan plan, List<Source> sources, Path recording, Session.Options options) {
        this.simulator = simulator;
        try {
            session = Session.openRehearsal(plan, recording, options, new Simulation(sources, this::train), null);
        } catch (RuntimeException e) {
            simulator.close();
            throw e;
        }
        station.complete(session.station());
        // Only now is the port known to be this station's, and not that of a real test on the same machine.
        simulator.begin(session.mqttPort());
        var unused = simulator.ended().thenAccept(why -> {
            // A finished test takes no more readings, so the simulator gives up a minute later.
            if (!closed && session.station().state().phase() != State.Phase.FINISHED) {
                failure.complete(why);
            }
        });
    }

    /** Rehearses a plan into a new recording. It keeps off port 1883, where the plan's real loggers may be sending. */
    public static Rehearsal ofPlan(Plan plan, Path recording, Session.Options options, Settings settings) {
        requireNew(recording);
        int port = options.sources().port();
        return new Rehearsal(
                SimulatorProcess.prepare(settings.arguments(USUAL_SPEED), plan),
                plan,
                Simulation.UNATTENDED.sources(),
                recording,
                onLoopback(options, port == USUAL_MQTT_PORT ? 0 : port));
    }

    /** Runs a demo into a new recording. */
    public static Rehearsal ofDemo(Demo demo, Path recording, Session.Options options, Settings settings) {
        requireNew(recording);
        List<String> arguments = settings.arguments(demo.speed());
        arguments.add(0, demo.name());
        String text = demo.planText();
        if (demo.name().equals(Demo.USUAL)) {
            int opcUaPort = freePort(0);
            text += GAUGES_BY_OPC_UA.replace("PORT", Integer.toString(opcUaPort));
            arguments.addAll(List.of("--opcua-port=" + opcUaPort, "--opcua-streams=gauges", "--opcua-wait"));
        }
        Plan plan = Plan.parse(demo.planFile(), text);
        return new Rehearsal(
                SimulatorProcess.prepare(arguments, null),
                plan,
                plan.sources(),
                recording,
                onLoopback(options, options.sources().port()));
    }

    private static void requireNew(Path recording) {
        if (Files.exists(recording)) {
            throw new InputException(recording + " exists, and a demo must not add to it. Choose another --record.");
        }
    }

    private static Session.Options onLoopback(Session.Options given, int mqttPort) {
        return given.with(
                new Sources.Options(mqttPort), Objects.requireNonNullElse(given.startedBy(), Simulation.CREW));
    }

    /** This port on loopback if it is free, or any if it is 0; else 0. */
    public static int freePort(int wanted) {
        return freePort(Sources.Options.LOOPBACK, wanted);
    }

    @SuppressWarnings("AddressSelection") // The address that a server would take.
    public static int freePort(String host, int wanted) {
        try (ServerSocket socket = new ServerSocket(wanted, 1, InetAddress.getByName(host))) {
            return socket.getLocalPort();
        } catch (IOException | IllegalArgumentException taken) {
            return 0;
        }
    }

    /** What the trainer does is recorded. It stays out of the log, where the crew in training would read it. */
    private JsonNode train(JsonNode request) {
        JsonNode answer = simulator.ask(request);
        if (!request.path("action").asText().equals("status")) {
            Station open = station.join();
            open.offer(List.of(new Notice(open.now(), Notice.Kind.EVIDENCE, "trainer", request.toString())), () -> {});
        }
        return answer;
    }

    public Session session() {
        return session;
    }

    /** Completes if the simulator ends while the test goes on: with its reason, or empty if it gave none. */
    public CompletableFuture<String> failure() {
        return failure;
    }

    /** The station goes first, so that the recording does not end with the loss of the sensors. */
    @Override
    public void close() {
        closed = true;
        try (simulator) {
            session.close();
        }
    }
}
