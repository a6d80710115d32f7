package org.proofload.monitor.internal.signal;

import org.proofload.monitor.internal.rules.SampleRules;

/**
 * The monitor's fast path. Nearly all samples of a fast sensor are quiet: in time, in range, no jump, and short of any
 * warning. A run of them raises nothing and logs nothing, so each part can take the whole run in its turn, which is
 * several times faster than a sample's way through all the parts. The state and the readings are the same either way,
 * to the last bit. All sensors of a rig share one of these, and it holds nothing between two runs.
 */
final class QuietRun {
    /** A shorter run is not worth looking for. */
    static final int SHORTEST = 3;

    private static final int LONGEST = 256;

    final long[] timesNanos = new long[LONGEST];
    final double[] calibrated = new double[LONGEST];
    /** Calibrated and zeroed. */
    final double[] readings = new double[LONGEST];

    int length;
    /** The first reading of the largest size. */
    double extreme;

    private final long longestPauseNanos;

    /** @param slotNanos no sensor that gives a sample in every slot is slow, or has a gap */
    QuietRun(long slotNanos) {
        longestPauseNanos = slotNanos;
    }

    /** Becomes the quiet samples at the start of this part of a series, and says whether there are any. */
    boolean find(Sensor sensor, long[] stampsNanos, double[] values, int from, int to, long offsetNanos) {
        if (!isAtEase(sensor)) {
            return false;
        }
        RangeCheck range = sensor.range;
        double zero = sensor.zeroing.zero();
        double quietBelow = sensor.signal.quietBelow();
        double sd = sensor.noise.sd();
        int most = Math.min(Math.min(to - from, LONGEST), sensor.noise.samplesBeforeAnEstimate());
        long beforeNanos = sensor.clock.seenNanos();
        double before = sensor.despiker.last();
        double changeBefore = sensor.despiker.lastStep();
        double sizeBefore = Math.abs(sensor.signal.value());
        double largest = 0;
        int count = 0;
        for (; count < most; count++) {
            long time = stampsNanos[from + count] + offsetNanos;
            double value = range.calibrated(values[from + count]);
            double reading = value - zero;
            double size = Math.abs(reading);
            boolean quiet = time > beforeNanos
                    && time - beforeNanos <= longestPauseNanos
                    && size < quietBelow
                    && !SampleRules.isJump(value - before, SampleRules.spikeThreshold(sd, sizeBefore), changeBefore);
            if (!quiet) {
                break;
            }
            timesNanos[count] = time;
            calibrated[count] = value;
            readings[count] = reading;
            largest = size > Math.abs(largest) ? reading : largest;
            changeBefore = Math.abs(value - before);
            beforeNanos = time;
            before = value;
            sizeBefore = size;
        }
        length = count;
        extreme = largest;
        return count > 0;
    }

    /** Whether its latest sample has gone all the way, and nothing is pending. */
    private boolean isAtEase(Sensor sensor) {
        long seenNanos = sensor.clock.seenNanos();
        return sensor.clock.intervalNanos() <= longestPauseNanos
                && sensor.signal.seenNanos() == seenNanos
                && sensor.range.isSettledAt(seenNanos)
                && sensor.despiker.isIdle()
                && !sensor.channel.manual()
                && sensor.isZeroed()
                && !sensor.zeroing.isArmed()
                && !sensor.signal.dropped()
                && !Double.isNaN(sensor.signal.value());
    }

    long lastNanos() {
        return timesNanos[length - 1];
    }

    double last() {
        return readings[length - 1];
    }
}
