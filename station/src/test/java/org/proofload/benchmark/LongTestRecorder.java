package org.proofload.benchmark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.proofload.monitor.Command;
import org.proofload.monitor.Frame;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.Observer;
import org.proofload.plan.Plan;
import org.proofload.station.Station;

/** Records a simulated test that is still going on: a load cycle every ten minutes, in rising steps. */
final class LongTestRecorder {
    private static final long START = 1_778_000_000 * Nanos.SECOND;

    private LongTestRecorder() {}

    static String plan(int channels) {
        StringBuilder text = new StringBuilder("""
                format: 1
                name: A long test, simulated
                load: {channels: [C0], unit: kN, steps: [200, 400, 600, 800, 1000, 1200, 1400, 1600, 1800], hold: 2 min, tolerance: 2 %}
                criteria: [{kind: deflection, channel: C1, limit: 20 mm}]
                channels:
                  C0: {kind: load, unit: kN}
                """);
        for (int i = 1; i < channels; i++) {
            text.append("  C" + i + ": {kind: displacement, unit: mm}\n");
        }
        return text.toString();
    }

    /** In frames of half a second. */
    static void record(Path file, int channels, int hertz, int hours) throws InterruptedException {
        Random noise = new Random(1);
        try (Station station = Station.openOffline(Plan.parse("plan", plan(channels)), file, Observer.NONE)) {
            for (Command.Kind kind : List.of(Command.Kind.ZERO_ON_NEXT_DATA, Command.Kind.START)) {
                station.put(List.of(new Command(START, kind, "site engineer", "")), () -> {});
            }
            for (int seq = 0; seq < hours * 3600 * 2; seq++) {
                station.put(List.of(frame(seq, channels, hertz, noise)), () -> {});
            }
        }
    }

    private static Frame frame(int seq, int channels, int hertz, Random noise) {
        long first = START + seq * Nanos.SECOND / 2;
        long[] times = LongStream.range(0, hertz / 2)
                .map(i -> first + i * Nanos.SECOND / hertz)
                .toArray();
        List<Frame.Series> series = new ArrayList<>();
        for (int channel = 0; channel < channels; channel++) {
            double[] values = new double[times.length];
            for (int i = 0; i < times.length; i++) {
                double value = (load((times[i] - START) / 1e9) + noise.nextDouble()) / (channel == 0 ? 1 : 100);
                values[i] = Math.rint(value * 1e4) / 1e4;
            }
            series.add(new Frame.Series("C" + channel, values));
        }
        return new Frame(first + Nanos.SECOND / 2, "rig", seq, Frame.Origin.SOURCE, times, series);
    }

    private static double load(double seconds) {
        double ramp = (240 - Math.abs(seconds % 600 - 300)) / 90;
        return 200 * Math.floor(1 + seconds / 4800) * Math.max(0, Math.min(1, ramp));
    }
}
