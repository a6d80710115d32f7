package org.proofload.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.proofload.monitor.Json;
import org.proofload.testing.TdmsSegment;

/** One simulated test imported from CSV and from TDMS, each by the whole command in a small heap. */
final class ImportSpeed {
    private static final int CHANNELS = 20;
    private static final int HERTZ = 500;
    private static final int ROWS_PER_SEGMENT = 50;
    /** Ten million samples. */
    private static final int SECONDS = 1000;

    private static final int LONGER = 4;
    private static final int ROUNDS = 3;
    private static final int HEAP_MEGABYTES = 96;
    private static final Instant START = Instant.parse("2026-05-06T10:00:00Z");

    private record Run(double seconds, JsonNode state) {}

    private ImportSpeed() {}

    static void run(Path folder) throws IOException, InterruptedException {
        Path plan = Files.writeString(folder.resolve("import.yaml"), new Workload(CHANNELS, HERTZ, 1).bridgePlan());
        Path csv = writeCsv(folder.resolve("log.csv"));
        Path tdms = writeTdms(folder.resolve("log.tdms"), SECONDS);
        double[][] seconds = new double[2][ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            Run text = imported(plan, csv, SECONDS);
            Run own = imported(plan, tdms, SECONDS);
            Benchmarks.check(
                    own.state.get("steps").size() == 3 && own.state.get("steps").equals(text.state.get("steps")),
                    "both files must give the same three steps");
            seconds[0][round] = text.seconds;
            seconds[1][round] = own.seconds;
        }
        Arrays.stream(seconds).forEach(Arrays::sort);
        Benchmarks.row(
                "Import of 10 million samples",
                "TDMS %.1f s; CSV %.1f s; heap %d MB",
                seconds[1][ROUNDS / 2],
                seconds[0][ROUNDS / 2],
                HEAP_MEGABYTES);
        Run longer = imported(plan, writeTdms(tdms, LONGER * SECONDS), LONGER * SECONDS);
        Benchmarks.row(
                "Import of 40 million samples",
                "TDMS %.1f s, from %d MB in the same heap",
                longer.seconds,
                Files.size(tdms) >> 20);
    }

    private static Run imported(Path plan, Path file, int testSeconds) throws IOException, InterruptedException {
        Path recording = plan.resolveSibling("import.proofload");
        Path state = plan.resolveSibling("import.json");
        Path messages = plan.resolveSibling("import.txt");
        ProcessBuilder builder = Build.OURS
                .launcher("import", plan, file, "--record", recording, "--json")
                .redirectOutput(state.toFile())
                .redirectError(messages.toFile());
        builder.environment().merge("JAVA_OPTS", "-Xmx" + HEAP_MEGABYTES + "m", (given, heap) -> given + " " + heap);
        long start = System.nanoTime();
        int status = builder.start().waitFor();
        double seconds = Benchmarks.secondsSince(start);
        Benchmarks.check(status == 0, Files.readString(messages));
        Files.delete(recording);
        Run run = new Run(seconds, Json.read(Files.readString(state)));
        Benchmarks.check(
                run.state.get("samples").asLong() == (long) testSeconds * HERTZ * CHANNELS,
                "every sample must be recorded");
        return run;
    }

    private static String name(int channel) {
        return channel == 0 ? "F" : "D" + channel;
    }

    /** Three steps of 250 s from 50 s on, each with a ramp of 40 s, and noise in the third decimal. */
    private static double value(int channel, long row) {
        double seconds = (double) row / HERTZ;
        double load = 0;
        for (int step = 0; step < 3; step++) {
            load += (step == 0 ? 600 : 400) * Math.min(1, Math.max(0, (seconds - 50 - 250 * step) / 40));
        }
        long noise = new SplittableRandom(row * CHANNELS + channel).nextInt(-5, 6);
        return (Math.round(1000 * (channel == 0 ? load : load / 500)) + noise) / 1000.0;
    }

    private static Path writeCsv(Path file) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(IntStream.range(0, CHANNELS)
                    .mapToObj(ImportSpeed::name)
                    .collect(Collectors.joining(",", "time,", "\n")));
            for (long row = 0; row < (long) SECONDS * HERTZ; row++) {
                StringBuilder line = new StringBuilder().append(START.toEpochMilli() + row * 1000 / HERTZ);
                for (int channel = 0; channel < CHANNELS; channel++) {
                    line.append(',').append(value(channel, row));
                }
                out.append(line).append('\n');
            }
        }
        return file;
    }

    private static Path writeTdms(Path file, int seconds) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
            for (long from = 0; from < (long) seconds * HERTZ; from += ROWS_PER_SEGMENT) {
                TdmsSegment segment = new TdmsSegment(TdmsSegment.NEW_LIST);
                for (int channel = 0; channel < CHANNELS; channel++) {
                    Map<String, Object> properties =
                            from == 0 ? TdmsSegment.waveform(START, 1.0 / HERTZ, "") : Map.of();
                    segment.channel(
                            TdmsSegment.path("Rig", name(channel)), TdmsSegment.F64, ROWS_PER_SEGMENT, properties);
                    for (int row = 0; row < ROWS_PER_SEGMENT; row++) {
                        segment.values(value(channel, from + row));
                    }
                }
                out.write(segment.bytes());
            }
        }
        return file;
    }
}
