package org.proofload.benchmark;

import static org.proofload.benchmark.Benchmarks.check;
import static org.proofload.benchmark.Benchmarks.row;
import static org.proofload.benchmark.Benchmarks.secondsSince;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.proofload.history.ReplayControls;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.internal.signal.ChannelId;
import org.proofload.recording.Verification;
import org.proofload.replay.internal.Replayer;

/** Times a fresh start, a resumed one and the opening of a replay, on simulated tests of one hour and of ten. */
final class ResumeSpeed {
    private static final int CHANNELS = 64;
    private static final int HERTZ = 100;
    private static final int RUNS = 5;
    private static final int SEEKS = 100;

    private ResumeSpeed() {}

    static void run(Path folder) throws Exception {
        Path plan = Files.writeString(folder.resolve("long.yaml"), LongTestRecorder.plan(CHANNELS));
        double[] fresh = new double[RUNS];
        for (int i = 0; i < RUNS; i++) {
            fresh[i] = secondsToReady("run", plan, "--record", folder.resolve("fresh-" + i), "--mqtt-port", 0);
        }
        row("Fresh start, 64 channels", "median %.2f s", median(fresh));
        for (int hours : new int[] {1, 10}) {
            Path file = folder.resolve(hours + ".proofload");
            LongTestRecorder.record(file, CHANNELS, HERTZ, hours);
            double[] replays = new double[RUNS];
            double[] resumes = new double[RUNS];
            for (int i = 0; i < RUNS; i++) {
                replays[i] = secondsToReady("replay", file);
            }
            double[] seeks = seekMillis(file);
            for (int i = 0; i < RUNS; i++) {
                resumes[i] = secondsToReady("run", plan, "--record", file, "--mqtt-port", 0);
            }
            row(
                    hours + " h at 100 Hz, " + (Files.size(file) >> 20) + " MB",
                    "resume %.2f s; replay opens in %.2f s; a seek: median %.0f ms, worst %.0f ms",
                    median(resumes),
                    median(replays),
                    median(seeks),
                    seeks[SEEKS - 1]);
        }
    }

    /** Each process is killed, so the next one finds what a crash leaves. */
    private static double secondsToReady(Object... arguments) throws Exception {
        long start = System.nanoTime();
        Process process = Build.OURS
                .launcher(Stream.concat(Stream.of(arguments), Stream.of("--port", 0))
                        .toArray())
                .start();
        boolean ready = process.errorReader(StandardCharsets.UTF_8).lines().anyMatch(line -> line.startsWith("Ready."));
        double seconds = secondsSince(start);
        process.destroyForcibly().waitFor();
        check(ready, "the station did not start");
        return seconds;
    }

    /** Random ones, each with the log and four whole traces, once the recording has been verified. */
    private static double[] seekMillis(Path file) {
        try (Replayer replay = Replayer.open(file, done -> {})) {
            Verification found = replay.verification().join();
            check(found.outcome() == Verification.Outcome.VERIFIED, found.message());
            return new Random(1)
                    .longs(SEEKS, replay.now(), Nanos.of(replay.playhead().to()))
                    .mapToDouble(nanos -> {
                        long start = System.nanoTime();
                        replay.control(new ReplayControls.Request(nanos, null, null, null))
                                .join();
                        replay.ask(() -> replay.log(0, Long.MAX_VALUE, 500)).join();
                        IntStream.range(0, 4)
                                .forEach(number -> replay.ask(() ->
                                                replay.trace(new ChannelId(number), Long.MIN_VALUE, Long.MAX_VALUE))
                                        .join());
                        return 1000 * secondsSince(start);
                    })
                    .sorted()
                    .toArray();
        }
    }

    private static double median(double[] values) {
        return DoubleStream.of(values).sorted().toArray()[values.length / 2];
    }
}
