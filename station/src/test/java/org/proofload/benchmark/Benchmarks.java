package org.proofload.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.proofload.monitor.Json;

/**
 * What bench/run starts, from the project's root: a scratch folder, a jar to measure beside ours or an empty word, then
 * the parts to run, or none for all.
 */
public final class Benchmarks {
    private static final List<String> PARTS =
            List.of("assessment", "start", "intake", "stop", "import", "resume", "endurance");

    private Benchmarks() {}

    public static void main(String[] args) throws Exception {
        Path folder = Path.of(args[0]);
        Build beside = args[1].isEmpty() ? null : Build.of(Path.of(args[1]));
        List<String> parts = args.length == 2 ? PARTS : List.of(args).subList(2, args.length);
        check(PARTS.containsAll(parts), "the parts are " + PARTS);
        row("Machine", "%d cores, Java %s", Runtime.getRuntime().availableProcessors(), Runtime.version());
        for (String part : parts) {
            switch (part) {
                case "assessment" -> assessment();
                case "start" -> start(folder);
                case "intake" -> Throughput.run(folder, beside);
                case "stop" -> StopLatency.run(folder, beside);
                case "import" -> ImportSpeed.run(folder);
                case "resume" -> ResumeSpeed.run(folder);
                default -> Endurance.run(folder);
            }
        }
        System.exit(0);
    }

    private static void assessment() throws Exception {
        String python = System.getenv().getOrDefault("OPENTURNS_PYTHON", "/usr/bin/python3");
        Process peer = new ProcessBuilder(python, "bench/openturns_peer.py").start();
        String answer = String.join("", peer.inputReader().lines().toList());
        check(peer.waitFor() == 0, "the peer needs OpenTURNS (Debian: python3-openturns)");
        Map<String, Double> peerMillis = new HashMap<>();
        for (JsonNode step : Json.read(answer).get("steps")) {
            peerMillis.put(step.get("step").asText(), step.get("cpuMillis").asDouble());
        }
        Runner jmh = new Runner(new OptionsBuilder()
                .include(AssessmentBenchmark.class.getName())
                .verbosity(VerboseMode.SILENT)
                .build());
        for (RunResult result : jmh.run()) {
            String step = result.getParams().getParam("step");
            double millis = result.getPrimaryResult().getScore();
            Double theirs = peerMillis.get(step);
            String beside = theirs == null
                    ? ""
                    : String.format(Locale.ROOT, "; OpenTURNS %.0f ms, %.0f times as long", theirs, theirs / millis);
            row("Assessment, " + step, "%.2f ms%s", millis, beside);
        }
    }

    private static void start(Path folder) throws Exception {
        double[] seconds = new double[5];
        for (int i = 0; i < seconds.length; i++) {
            try (StationProcess station =
                    new StationProcess(folder, Files.readString(Path.of("config", "de-beek.yaml")))) {
                seconds[i] = station.secondsToReady;
            }
        }
        Arrays.sort(seconds);
        row("Start to ready", "median %.2f s, worst %.2f s", seconds[2], seconds[4]);
    }

    @SuppressWarnings("AnnotateFormatMethod")
    static void row(String what, String format, Object... values) {
        System.out.printf(Locale.ROOT, "%-44s %s%n", what, String.format(Locale.ROOT, format, values));
    }

    static void check(boolean holds, String otherwise) {
        if (!holds) {
            System.err.println("The benchmark failed: " + otherwise);
            ProcessHandle.current().descendants().forEach(ProcessHandle::destroy);
            System.exit(1);
        }
    }

    static double secondsSince(long startNanos) {
        return (System.nanoTime() - startNanos) / 1e9;
    }
}
