package org.proofload.report.chapter;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.LogEntry;
import org.proofload.monitor.internal.log.AlarmKey;
import org.proofload.monitor.internal.log.Fault;
import org.proofload.monitor.internal.log.LogEvent;

/** Counts the faults and alarms. Routine ones of a kind make one line, whichever channels they struck. */
final class FaultTally {
    private static final int MOST_LINES = 200;
    private static final int MOST_SUBJECTS = 1000;

    /** A fault or alarm, and how often it came. */
    static final class Line {
        final LogEntry first;
        /** The channels, streams or links of a routine fault. */
        final Set<String> subjects = new LinkedHashSet<>();

        long times;
        boolean alarm;

        private Line(LogEntry first) {
            this.first = first;
        }
    }

    private final Map<Object, Line> lines = new LinkedHashMap<>();
    private long count;

    void add(LogEntry entry, LogEvent event) {
        count++;
        Fault.Key fault = faultOf(event);
        if (event instanceof LogEvent.SamplesMissing missing) {
            add(LogEvent.SamplesMissing.class, missing.channel(), entry);
        } else if (event instanceof LogEvent.FramesMissing missing) {
            add(LogEvent.FramesMissing.class, missing.stream(), entry);
        } else if (fault != null && isRoutine(fault.kind())) {
            add(fault.kind(), fault.subject(), entry);
        } else {
            add(entry.text(), "", entry);
        }
    }

    private void add(Object key, String subject, LogEntry entry) {
        boolean alarm = entry.kind() == LogEntry.Kind.ALARM;
        // Chatter must not crowd out the alarms.
        if (lines.size() < (alarm ? 2 : 1) * MOST_LINES || lines.containsKey(key)) {
            Line line = lines.computeIfAbsent(key, none -> new Line(entry));
            line.times++;
            line.alarm |= alarm;
            if (line.subjects.size() < MOST_SUBJECTS) {
                line.subjects.add(subject);
            }
        }
    }

    /** Whether it tends to strike many channels at once, and its words say no more than its kind. */
    private static boolean isRoutine(Fault.Kind kind) {
        return switch (kind) {
            case STALE,
                    MISSING,
                    SPIKING,
                    SEQUENCE_GAP,
                    LATE,
                    DUPLICATE,
                    RETAINED,
                    UNKNOWN_CHANNEL,
                    CLOCK_JUMP,
                    CLOCK_DIFFERS -> true;
            default -> false;
        };
    }

    /** The fault that has appeared, with or without an alarm; null for any other event. */
    static Fault.@Nullable Key faultOf(LogEvent event) {
        if (event instanceof LogEvent.FaultAppeared appeared) {
            return appeared.fault().key();
        }
        if (!(event instanceof LogEvent.AlarmRaised raised)
                || (raised.key().cause() != AlarmKey.Cause.FAULT && raised.key().cause() != AlarmKey.Cause.WARNING)) {
            return null;
        }
        // Such an alarm's key is the label of the fault's key.
        String label = raised.key().subject();
        return Arrays.stream(Fault.Kind.values())
                .map(kind -> new Fault.Key(kind, label.substring(label.indexOf(' ') + 1)))
                .filter(key -> key.label().equals(label))
                .findFirst()
                .orElse(null);
    }

    List<Line> lines() {
        return List.copyOf(lines.values());
    }

    long count() {
        return count;
    }
}
