package org.proofload.monitor.internal.signal;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.internal.state.Part;

/** Works out a signal from readings of its sensors that came out of their turn. */
final class LateReadings implements Part {
    private long lastNanos = Nanos.NEVER;
    private double last;

    /** Without lone spikes; null unless all of the signal's sensors have late readings. */
    double @Nullable [] of(Signal signal, long[] timesNanos, Map<Sensor, double[]> readings) {
        double[] sum = new double[timesNanos.length];
        for (Signal.Term part : signal.parts()) {
            double[] late = readings.get(part.sensor());
            if (late == null) {
                return null;
            }
            for (int i = 0; i < sum.length; i++) {
                sum[i] += i < late.length ? part.factor() * late[i] : Double.NaN;
            }
        }
        boolean adjoins = Math.abs(timesNanos[0] - lastNanos) <= signal.maxGapNanos() && !Double.isNaN(last);
        double[] despiked = Despiker.withoutSpikes(sum, adjoins ? last : signal.value(), signal.value());
        lastNanos = timesNanos[sum.length - 1];
        last = sum[sum.length - 1];
        return despiked;
    }
}
