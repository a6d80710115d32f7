package org.proofload.report.chapter;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.internal.rules.LoadRules;
import org.proofload.plan.Loading;

/** What the load was at chosen moments, and what it did between them. It keeps no readings. */
final class LoadMarks {
    private static final long LATELY_NANOS = 5 * Nanos.SECOND;

    /** A moment in test time, and the load from there to the next one. A load that is not known is NaN. */
    static final class Mark {
        private final long nanos;
        private double before = Double.NaN;
        private double lately = Double.NaN;
        private double first = Double.NaN;
        private double lowest = Double.POSITIVE_INFINITY;
        private double highest = Double.NEGATIVE_INFINITY;
        private double risenTo = Double.NEGATIVE_INFINITY;

        private Mark(long nanos) {
            this.nanos = nanos;
        }
    }

    private final List<Mark> marks = new ArrayList<>();
    private Loading loading;
    private int passed;
    private double latest = Double.NaN;
    private long latestNanos;
    /** The highest loads in this stretch of five seconds and in the one before. */
    private double highestNow = Double.NEGATIVE_INFINITY;

    private double highestBefore = Double.NEGATIVE_INFINITY;

    LoadMarks(Loading loading) {
        this.loading = loading;
    }

    /** The readings come again from the start, and the marks stay where they are. */
    void again(Loading amended) {
        loading = amended;
        passed = 0;
        latest = Double.NaN;
    }

    /** Marks the moment that is so long after the latest reading. */
    Mark mark(long laterNanos) {
        Mark mark = new Mark(latestNanos + laterNanos);
        int at = marks.size();
        while (at > passed && marks.get(at - 1).nanos > mark.nanos) {
            at--;
        }
        marks.add(at, mark);
        return mark;
    }

    void add(long timeNanos, double load) {
        while (passed < marks.size() && marks.get(passed).nanos < timeNanos) {
            Mark mark = marks.get(passed++);
            mark.before = latest;
            mark.lately = Math.max(highestNow, highestBefore);
            mark.first = load;
            mark.lowest = Double.POSITIVE_INFINITY;
            mark.highest = Double.NEGATIVE_INFINITY;
            mark.risenTo = Double.NEGATIVE_INFINITY;
        }
        if (passed > 0) {
            Mark mark = marks.get(passed - 1);
            mark.lowest = Math.min(mark.lowest, load);
            mark.highest = Math.max(mark.highest, load);
            mark.risenTo = isRise(mark.lowest, load) ? Math.max(mark.risenTo, load) : mark.risenTo;
        }
        if (timeNanos / LATELY_NANOS != latestNanos / LATELY_NANOS) {
            highestBefore = highestNow;
            highestNow = load;
        }
        highestNow = Math.max(highestNow, load);
        latest = load;
        latestNanos = timeNanos;
    }

    /** More than a held load wanders within its tolerance, and more than noise without load. */
    boolean isRise(double from, double to) {
        return to - from > Math.max(2 * loading.tolerance() * to, LoadRules.loadedAbove(loading) - loading.baseline());
    }

    boolean isLoaded(double load) {
        return load > LoadRules.loadedAbove(loading);
    }

    double latest() {
        return latest;
    }

    /** The last reading up to a mark. */
    double at(Mark mark) {
        return marks.indexOf(mark) < passed ? mark.before : latest;
    }

    /** The highest load in the five to ten seconds up to a mark. */
    double lately(Mark mark) {
        return marks.indexOf(mark) < passed ? mark.lately : Math.max(highestNow, highestBefore);
    }

    /** The first reading after a mark. */
    double after(Mark mark) {
        return mark.first;
    }

    /** From one mark up to another, or to the end. */
    double highest(Mark from, @Nullable Mark to) {
        double start = at(from);
        return between(from, to).stream()
                .mapToDouble(mark -> mark.highest)
                .reduce(Double.isNaN(start) ? Double.NEGATIVE_INFINITY : start, Math::max);
    }

    /** The highest load that was reached by loading between two marks; null if the load only stayed or fell. */
    @Nullable
    Double risenTo(Mark from, @Nullable Mark to) {
        double lowest = Double.isNaN(at(from)) ? Double.POSITIVE_INFINITY : at(from);
        double risen = Double.NEGATIVE_INFINITY;
        for (Mark mark : between(from, to)) {
            risen = Math.max(risen, isRise(lowest, mark.highest) ? mark.highest : mark.risenTo);
            lowest = Math.min(lowest, mark.lowest);
        }
        return Double.isFinite(risen) ? risen : null;
    }

    private List<Mark> between(Mark from, @Nullable Mark to) {
        int end = to == null ? passed : Math.min(passed, marks.indexOf(to));
        return marks.subList(Math.min(end, marks.indexOf(from)), end);
    }
}
