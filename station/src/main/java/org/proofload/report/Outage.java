package org.proofload.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.proofload.monitor.Nanos;

/** A gap, and every channel that has it: a logger that fails takes all its channels along. */
record Outage(Course.Gap gap, List<String> channels) {
    private static final long SAME_NANOS = 3 * Nanos.SECOND;

    /** The longest gaps of these channels, in order of time. */
    static List<Outage> of(List<Course> courses) {
        List<Outage> single = courses.stream()
                .flatMap(course -> course.longestGaps().stream().map(gap -> new Outage(gap, List.of(course.name))))
                .sorted(Comparator.comparingLong(outage -> outage.gap.fromNanos()))
                .toList();
        List<Outage> outages = new ArrayList<>();
        for (Outage next : single) {
            int index = outages.size() - 1;
            while (index >= 0
                    && outages.get(index).beginsWith(next)
                    && !outages.get(index).endsWith(next)) {
                index--;
            }
            if (index >= 0 && outages.get(index).beginsWith(next)) {
                outages.get(index).channels.addAll(next.channels);
            } else {
                outages.add(new Outage(next.gap, new ArrayList<>(next.channels)));
            }
        }
        return outages;
    }

    private boolean beginsWith(Outage later) {
        return later.gap.fromNanos() - gap.fromNanos() <= SAME_NANOS;
    }

    private boolean endsWith(Outage other) {
        return Math.abs(other.gap.toNanos() - gap.toNanos()) <= Math.min(SAME_NANOS, gap.nanos() / 10);
    }
}
