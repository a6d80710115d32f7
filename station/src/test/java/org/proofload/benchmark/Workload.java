package org.proofload.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.proofload.plan.Plan;

/** Simulated frames of a load cell F and displacement gauges D1, D2…, each with a limit, and noise in its last digit. */
final class Workload {
    private static final int VARIANTS = 67;

    final int channels;
    final int samplesPerChannel;
    private final long intervalNanos;
    private final Instant start = Instant.now();
    private final Map<Double, byte[][]> bodies = new HashMap<>();
    private final SplittableRandom random = new SplittableRandom(1);
    private long seq;

    Workload(int channels, int hertz, int samplesPerChannel) {
        this.channels = channels;
        this.samplesPerChannel = samplesPerChannel;
        this.intervalNanos = 1_000_000_000L / hertz;
    }

    int samplesPerFrame() {
        return channels * samplesPerChannel;
    }

    /** The channels and criteria of a plan. */
    String planStart() {
        String gauges = IntStream.range(1, channels).mapToObj(i -> "D" + i).collect(Collectors.joining(", "));
        return "format: 1\nname: Benchmark\nchannels:\n  F: {kind: load, unit: kN}\n"
                + IntStream.range(1, channels)
                        .mapToObj(i -> "  D" + i + ": {kind: displacement, unit: mm}\n")
                        .collect(Collectors.joining())
                + "criteria: [{kind: deflection, channels: [" + gauges + "], limit: 20 mm}]\n";
    }

    /** With De Beek's section, on its lower bound. */
    String bridgePlan() {
        String deBeek = Plan.read(Path.of("config", "de-beek.yaml")).text();
        return planStart() + "target: {beta: 4}\nrisk: {minBeta: 1.5}\n"
                + "load: {channels: [F], unit: kN, steps: [600, 1000, 1400], hold: 2 min, tolerance: 2 %}\n"
                + deBeek.substring(deBeek.indexOf("sections:"), deBeek.indexOf("    indicator:"));
    }

    /** The time of the next frame. */
    Instant time() {
        return start.plusNanos(seq * samplesPerChannel * intervalNanos);
    }

    double seconds() {
        return seq * samplesPerChannel * (intervalNanos / 1e9);
    }

    /** The text is made ahead, so that sending leaves the two cores to the station. */
    byte[] next(double load) {
        byte[][] variants = bodies.computeIfAbsent(
                load,
                key -> IntStream.range(0, VARIANTS).mapToObj(i -> body(load, 0)).toArray(byte[][]::new));
        return frame(variants[(int) (seq % VARIANTS)]);
    }

    /** What D1 reads beyond its limit, for {@link #frame}. */
    byte[] offence(double load) {
        return body(load, 30);
    }

    byte[] frame(byte[] body) {
        byte[] head = ("{\"time\":\"" + time() + "\",\"interval\":" + intervalNanos / 1e9 + ",\"seq\":" + seq++)
                .getBytes(UTF_8);
        byte[] frame = Arrays.copyOf(head, head.length + body.length);
        System.arraycopy(body, 0, frame, head.length, body.length);
        return frame;
    }

    private byte[] body(double load, double addedToFirst) {
        StringJoiner values = new StringJoiner(",", ",\"values\":{", "}}");
        for (int channel = 0; channel < channels; channel++) {
            double level = channel == 0 ? load : channel % 7 + load / 100 + (channel == 1 ? addedToFirst : 0);
            StringJoiner series = new StringJoiner(",", channel == 0 ? "\"F\":[" : "\"D" + channel + "\":[", "]");
            for (int i = 0; i < samplesPerChannel; i++) {
                series.add(Double.toString(Math.rint(1000 * level + 5 * random.nextGaussian()) / 1000));
            }
            values.add(series.toString());
        }
        return values.toString().getBytes(UTF_8);
    }
}
