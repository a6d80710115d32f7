package org.proofload.report;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.proofload.monitor.LogEntry;
import org.proofload.monitor.LogEntry.Kind;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.Verdict;

/** The event log for a report: all that people did, every STOP, and the start and end of the station's own lines. */
final class Logbook {
    static final int KEPT_AT_EACH_END = 200;
    private static final Pattern VOIDED = Pattern.compile("Voided (.+) from (\\S+) to (\\S+)\\.");

    /** A stretch of a channel that an operator set aside. */
    record Voided(String channel, long fromNanos, long toNanos) {}

    private final List<LogEntry> kept = new ArrayList<>();
    private final Deque<LogEntry> latest = new ArrayDeque<>();
    private long routine;

    void add(LogEntry entry) {
        if (entry.by() != null || isStop(entry) || isRefusal(entry) || routine++ < KEPT_AT_EACH_END) {
            kept.add(entry);
        } else {
            latest.add(entry);
            if (latest.size() > KEPT_AT_EACH_END) {
                latest.removeFirst();
            }
        }
    }

    List<LogEntry> entries() {
        return Stream.concat(kept.stream(), latest.stream())
                .sorted(Comparator.comparingLong(LogEntry::id))
                .toList();
    }

    List<LogEntry> of(Kind... kinds) {
        Set<Kind> wanted = Set.of(kinds);
        return entries().stream().filter(entry -> wanted.contains(entry.kind())).toList();
    }

    long leftOut() {
        return Math.max(0, routine - 2 * KEPT_AT_EACH_END);
    }

    List<LogEntry> stops() {
        return kept.stream().filter(Logbook::isStop).toList();
    }

    /** Recorded commands that the monitor would not carry out. */
    List<LogEntry> refusals() {
        return kept.stream().filter(Logbook::isRefusal).toList();
    }

    List<Voided> voided() {
        return of(Kind.OVERRIDE).stream()
                .map(entry -> VOIDED.matcher(entry.text()))
                .filter(Matcher::matches)
                .map(words -> new Voided(words.group(1), nanos(words.group(2)), nanos(words.group(3))))
                .toList();
    }

    private static long nanos(String time) {
        return Nanos.of(Instant.parse(time));
    }

    private static boolean isStop(LogEntry entry) {
        return entry.kind() == Kind.VERDICT && entry.text().startsWith(Verdict.STOP.name());
    }

    private static boolean isRefusal(LogEntry entry) {
        return entry.kind() == Kind.INFO && entry.text().startsWith("Not carried out");
    }
}
