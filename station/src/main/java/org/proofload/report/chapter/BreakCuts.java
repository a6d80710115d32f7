package org.proofload.report.chapter;

import java.util.List;
import org.proofload.monitor.Course;
import org.proofload.monitor.Nanos;

/** Test time with the breaks cut out. */
record BreakCuts(List<Cut> all) {
    static final BreakCuts NONE = new BreakCuts(List.of());

    /** A break that was never ended lasts for ever. */
    record Cut(long fromNanos, long toNanos) {}

    static BreakCuts of(List<Course.Break> breaks) {
        return new BreakCuts(breaks.stream()
                .map(each -> new Cut(Nanos.of(each.from()), each.to() == null ? Long.MAX_VALUE : Nanos.of(each.to())))
                .toList());
    }

    /** A time within a break becomes that of its beginning. */
    long at(long timeNanos) {
        long cut = 0;
        for (Cut each : all) {
            cut += Math.max(0, Math.min(timeNanos, each.toNanos) - each.fromNanos);
        }
        return timeNanos - cut;
    }

    /** Whether any of this stretch lies in a break. */
    boolean touch(long fromNanos, long toNanos) {
        for (Cut each : all) {
            if (each.fromNanos <= toNanos && fromNanos <= each.toNanos) {
                return true;
            }
        }
        return false;
    }

    /** The part of a silence that began before a break, and outside it. What follows a break is the zero check's. */
    long silence(long fromNanos, long toNanos) {
        for (Cut each : all) {
            if (each.fromNanos <= toNanos && fromNanos < each.toNanos) {
                return Math.max(0, each.fromNanos - fromNanos);
            }
        }
        return toNanos - fromNanos;
    }
}
