package org.proofload.cli;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.proofload.ingest.Sources;
import org.proofload.plan.InputException;
import org.proofload.plan.Plan;
import org.proofload.rehearsal.Demo;
import org.proofload.rehearsal.Rehearsal;
import org.proofload.session.Session;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "demo",
        description = "Run the station and its dashboard on a simulated bridge, or rehearse a plan.",
        sortOptions = false)
final class DemoCommand implements Callable<Integer> {
    private static final int USUAL_MQTT_PORT = 1883;

    @Spec
    CommandSpec spec;

    @Parameters(
            arity = "0..1",
            paramLabel = "NAME|PLAN",
            description = "One from --list, or a plan file to rehearse. Default: de-beek.")
    String name = Demo.USUAL;

    @Option(names = "--list", description = "List the demos.")
    boolean list;

    @Option(names = "--speed", paramLabel = "X", description = "Times real time, or max.")
    @Nullable
    String speed;

    @Option(names = "--seed", paramLabel = "N", description = "Fixes the sensors' offsets and noise. Default: 1.")
    long seed = 1;

    @Option(names = "--fault", paramLabel = "FAULT", description = "As in frozen:SG1,load=620. May repeat.")
    List<String> faults = new ArrayList<>();

    @Option(names = "--weak", paramLabel = "KIND:LOAD", description = "A failure above a load, as in yielding:800.")
    @Nullable
    String weakness;

    @Option(names = "--field", paramLabel = "CONDITIONS", description = "As in lorries,sun; or random, or all.")
    List<String> conditions = new ArrayList<>();

    @Option(names = "--rate", paramLabel = "HZ", description = "Samples a second.")
    @Nullable
    Double rate;

    @Option(names = "--dwell", paramLabel = "S", description = "Run in real time for this long when a fault sets in.")
    @Nullable
    Double dwell;

    @Option(names = "--record", paramLabel = "FILE", description = "A new recording. Default: a temporary one.")
    @Nullable
    Path recording;

    @Option(
            names = "--mqtt-port",
            paramLabel = "N",
            description = "The MQTT port; 0 for any. Default: 1883 if free; for a plan, any.")
    @Nullable
    Integer mqttPort;

    @Mixin
    WebOptions web;

    @Override
    public Integer call() throws IOException, InterruptedException {
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        if (list) {
            Demo.all().forEach(each -> out.printf("%-15s %s%n", each.name(), each.shows()));
            return Main.DONE;
        }
        if (speed != null && !speed.matches("(?i)max|(?=.*[1-9])\\d*\\.?\\d+")) {
            throw new InputException("--speed is a number above 0 or max, not '" + speed + "'.");
        }
        if (!spec.commandLine().getParseResult().hasMatchedOption("--port")) {
            web.port = Rehearsal.freePort(web.host, web.port);
        }
        try (Rehearsal rehearsal = namesPlan() ? rehearsePlan(out, err) : runDemo(out)) {
            var unused = rehearsal.failure().thenAccept(why -> {
                // Ctrl+C reaches the simulator too, which then has nothing to explain.
                if (!why.isEmpty()) {
                    err.println(why);
                    System.exit(Main.BAD_INPUT);
                }
            });
            SessionConsole.runUntilEnded(rehearsal.session(), out, err);
        }
        return Main.DONE;
    }

    private boolean namesPlan() {
        return Demo.find(name).isEmpty() && (name.matches(".*[./\\\\].*") || new File(name).isFile());
    }

    private Rehearsal rehearsePlan(PrintWriter out, PrintWriter err) throws IOException {
        Plan plan = Plan.read(Path.of(name));
        CheckCommand.printCautions(plan, err);
        Path file = recordingOr("rehearsal");
        Rehearsal rehearsal = Rehearsal.ofPlan(plan, file, options(file, 0), settings());
        out.println("Simulated at speed " + Objects.requireNonNullElse(speed, Rehearsal.USUAL_SPEED)
                + ". A rehearsal of " + name + ".");
        return rehearsal;
    }

    private Rehearsal runDemo(PrintWriter out) throws IOException {
        Demo demo = Demo.named(name);
        Path file = recordingOr(demo.name());
        Rehearsal rehearsal =
                Rehearsal.ofDemo(demo, file, options(file, Rehearsal.freePort(USUAL_MQTT_PORT)), settings());
        out.println(
                "Simulated at speed " + Objects.requireNonNullElse(speed, demo.speed()) + ". " + demo.shows() + ".");
        return rehearsal;
    }

    private Path recordingOr(String temporaryName) throws IOException {
        return recording != null
                ? recording
                : Files.createTempDirectory("proofload-demo").resolve(temporaryName + ".proofload");
    }

    private Session.Options options(Path file, int usualMqttPort) {
        Sources.Options sources = new Sources.Options(Objects.requireNonNullElse(mqttPort, usualMqttPort));
        return new Session.Options(web.forRecording(file), sources, SessionConsole.STARTER, null);
    }

    private Rehearsal.Settings settings() {
        List<String> passed = new ArrayList<>(List.of("--seed=" + seed));
        faults.forEach(fault -> passed.add("--fault=" + fault));
        conditions.forEach(condition -> passed.add("--field=" + condition));
        if (weakness != null) {
            passed.add("--weak=" + weakness);
        }
        if (rate != null) {
            passed.add("--rate=" + rate);
        }
        if (dwell != null) {
            passed.add("--dwell=" + dwell);
        }
        return new Rehearsal.Settings(speed, passed);
    }
}
