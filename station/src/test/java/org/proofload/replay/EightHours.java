package org.proofload.replay;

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

/** Records a simulated eight-hour test: 48 load cycles in six rising steps, in frames of half a second. */
final class EightHours {
    private static final long START = 1_778_000_000 * Nanos.SECOND;
    private static final int FRAMES = 8 * 3600 * 2;

    private EightHours() {}

    static void record(Path file, int channels, int hertz) throws InterruptedException {
        StringBuilder text = new StringBuilder("""
                format: 1
                name: Eight hours, simulated
                load: {channels: [C0], unit: kN, steps: [200, 400, 600, 800, 1000, 1200], hold: 2 min, tolerance: 2 %}
                criteria: [{kind: deflection, channel: C1, limit: 20 mm}]
                channels:
                  C0: {kind: load, unit: kN}
                """);
        for (int i = 1; i < channels; i++) {
            text.append("  C" + i + ": {kind: displacement, unit: mm}\n");
        }
        Random noise = new Random(1);
        try (Station station = Station.openOffline(Plan.parse("plan", text.toString()), file, Observer.NONE)) {
            for (Command.Kind kind : List.of(Command.Kind.ZERO_ON_NEXT_DATA, Command.Kind.START)) {
                station.put(List.of(new Command(START, kind, "site engineer", "")), () -> {});
            }
            for (int seq = 0; seq < FRAMES; seq++) {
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
