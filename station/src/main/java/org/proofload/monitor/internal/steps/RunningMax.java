package org.proofload.monitor.internal.steps;

import java.util.ArrayList;
import java.util.List;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.internal.rules.Bounds;
import org.proofload.monitor.internal.state.Part;

/** The largest value up to any time, in bounded memory, from which a faulty stretch can be taken out again. */
final class RunningMax implements Part {
    private record Peak(long timeNanos, double value) {}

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
            if (peaks.size() == Bounds.PEAKS) {
                thinOlderHalf();
            }
            slotFromNanos = timeNanos;
            peaks.add(new Peak(timeNanos, value));
            return;
        }
        if (value > peaks.get(peaks.size() - 1).value) {
            peaks.set(peaks.size() - 1, new Peak(timeNanos, value));
        }
    }

    /** Of two neighbours the higher stays. */
    private void thinOlderHalf() {
        List<Peak> thinned = new ArrayList<>();
        for (int i = 0; i < Bounds.PEAKS / 2; i += 2) {
            thinned.add(peaks.get(i).value >= peaks.get(i + 1).value ? peaks.get(i) : peaks.get(i + 1));
        }
        thinned.addAll(peaks.subList(Bounds.PEAKS / 2, Bounds.PEAKS));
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
        peaks.replaceAll(peak -> new Peak(Math.min(peak.timeNanos, timeNanos), peak.value));
    }
}
