package org.proofload.monitor;

import java.util.ArrayList;
import java.util.List;

/** The largest value up to any time, in bounded memory, from which a faulty stretch can be taken out again. */
final class RunningMax {
    private static final int MOST_PEAKS = 4096;

    private static final class Peak {
        long timeNanos;
        double value;

        Peak(long timeNanos, double value) {
            this.timeNanos = timeNanos;
            this.value = value;
        }
    }

    private final long slotNanos;
    private List<Peak> peaks = new ArrayList<>();
    private long slotFromNanos = Nanos.NEVER;
    private double overall;

    RunningMax(long slotNanos) {
        this.slotNanos = slotNanos;
    }

    void add(long timeNanos, double value) {
        overall = Math.max(overall, value);
        if (peaks.isEmpty() || timeNanos < slotFromNanos || timeNanos - slotFromNanos >= slotNanos) {
            if (peaks.size() == MOST_PEAKS) {
                thinOlderHalf();
            }
            slotFromNanos = timeNanos;
            peaks.add(new Peak(timeNanos, value));
            return;
        }
        Peak open = peaks.get(peaks.size() - 1);
        if (value > open.value) {
            open.value = value;
            open.timeNanos = timeNanos;
        }
    }

    /** Of two neighbours the higher stays. */
    private void thinOlderHalf() {
        List<Peak> thinned = new ArrayList<>();
        for (int i = 0; i < MOST_PEAKS / 2; i += 2) {
            thinned.add(peaks.get(i).value >= peaks.get(i + 1).value ? peaks.get(i) : peaks.get(i + 1));
        }
        thinned.addAll(peaks.subList(MOST_PEAKS / 2, MOST_PEAKS));
        peaks = thinned;
    }

    /** Never below 0, the reading at zeroing. */
    double upTo(long timeNanos) {
        double largest = 0;
        for (Peak peak : peaks) {
            largest = peak.timeNanos <= timeNanos ? Math.max(largest, peak.value) : largest;
        }
        return largest;
    }

    double overall() {
        return overall;
    }

    void forget(long fromNanos, long toNanos) {
        peaks.removeIf(peak -> peak.timeNanos >= fromNanos && peak.timeNanos <= toNanos);
        slotFromNanos = Nanos.NEVER;
        overall = upTo(Long.MAX_VALUE);
    }

    /** Whatever has been seen, has been seen by now. */
    void rewind(long timeNanos) {
        peaks.forEach(peak -> peak.timeNanos = Math.min(peak.timeNanos, timeNanos));
    }
}
