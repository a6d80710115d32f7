package org.proofload.report.chapter;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.proofload.monitor.Nanos;

/** A gap, and every channel that has it: a logger that fails takes all its channels along. */
record SharedGap(ChannelStatistics.Gap gap, List<String> channels) {
    private static final long SAME_NANOS = 3 * Nanos.SECOND;

    /** The longest gaps of these channels, in order of time. */
    static List<SharedGap> of(List<ChannelStatistics> channelStatistics) {
        List<SharedGap> single = channelStatistics.stream()
                .flatMap(statistics ->
                        statistics.longestGaps().stream().map(gap -> new SharedGap(gap, List.of(statistics.name))))
                .sorted(Comparator.comparingLong(sharedGap -> sharedGap.gap.fromNanos()))
                .toList();
        List<SharedGap> sharedGaps = new ArrayList<>();
        for (SharedGap next : single) {
            int index = sharedGaps.size() - 1;
            while (index >= 0
                    && sharedGaps.get(index).beginsWith(next)
                    && !sharedGaps.get(index).endsWith(next)) {
                index--;
            }
            if (index >= 0 && sharedGaps.get(index).beginsWith(next)) {
                sharedGaps.get(index).channels.addAll(next.channels);
            } else {
                sharedGaps.add(new SharedGap(next.gap, new ArrayList<>(next.channels)));
            }
        }
        return sharedGaps;
    }

    private boolean beginsWith(SharedGap later) {
        return later.gap.fromNanos() - gap.fromNanos() <= SAME_NANOS;
    }

    private boolean endsWith(SharedGap other) {
        return Math.abs(other.gap.toNanos() - gap.toNanos()) <= Math.min(SAME_NANOS, gap.nanos() / 10);
    }
}
