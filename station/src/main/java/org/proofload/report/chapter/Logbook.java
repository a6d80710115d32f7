package org.proofload.report.chapter;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proofload.ingest.file.FileImport;
import org.proofload.monitor.Command;
import org.proofload.monitor.LogEntry;
import org.proofload.monitor.LogEntry.Kind;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.Verdict;
import org.proofload.monitor.internal.log.CommandGiven;
import org.proofload.monitor.internal.log.LogEvent;
import org.proofload.monitor.internal.log.RecordCut;

/**
 * The event log for a report. All that people did and every STOP is kept. The station can write without end, so its
 * faults are counted, and of its other lines the first and last of each kind are kept.
 */
public final class Logbook {
    private static final int KEPT_AT_EACH_END = 30;
    private static final int MOST_FAULTS = 200;

    /** A stretch of a channel that an operator set aside. */
    record Voided(String channel, long fromNanos, long toNanos) {}

    /** A criterion that an operator set aside, with who and why. */
    record Waiver(String criterion, LogEntry entry) {}

    /** A fault or alarm, and how often it came. */
    record Fault(LogEntry first, long times) {}

    final EntryBook typed = new EntryBook();

    /** When each dropped channel was dropped, in test time. */
    final Map<String, Long> droppedNanos = new LinkedHashMap<>();

    /** The moment that stands in for the zero of imported files without a date; null if the test has one. */
    @Nullable
    Instant undatedZero;

    private final List<LogEntry> kept = new ArrayList<>();
    private final Map<Kind, Long> counts = new EnumMap<>(Kind.class);
    private final Map<Kind, Deque<LogEntry>> latest = new EnumMap<>(Kind.class);
    private final Map<String, Fault> faults = new LinkedHashMap<>();
    private final List<LogEntry> stops = new ArrayList<>();
    private final List<LogEntry> refusals = new ArrayList<>();
    private final List<Voided> voided = new ArrayList<>();
    private final List<Waiver> waivers = new ArrayList<>();
    private final List<String> cuts = new ArrayList<>();
    private long faultCount;
    private long leftOut;

    public void add(LogEntry entry, LogEvent event) {
        Kind kind = entry.kind();
        if (event instanceof LogEvent.FaultCleared) {
            return;
        }
        if (event instanceof LogEvent.Reported reported) {
            FileImport.standInForADate(reported.notice()).ifPresent(zero -> undatedZero = zero);
        }
        if (event instanceof CommandGiven given) {
            typed.take(given.command());
            if (given.command().kind() == Command.Kind.DROP) {
                droppedNanos.put(given.channel(), Nanos.of(Objects.requireNonNullElse(entry.testTime(), entry.time())));
            }
        }
        if (event instanceof CommandGiven given && given.command().kind() == Command.Kind.VOID) {
            voided.add(new Voided(
                    given.channel(),
                    given.command().fromNanos(),
                    given.command().toNanos()));
        }
        if (event instanceof CommandGiven given && given.command().kind() == Command.Kind.WAIVE) {
            waivers.add(new Waiver(given.channel(), entry));
        }
        if (event instanceof LogEvent.Reported reported
                && RecordCut.is(reported.notice())
                && cuts.size() < MOST_FAULTS) {
            cuts.add(entry.text());
        }
        if (kind == Kind.ALARM || kind == Kind.CONDITION || kind == Kind.GAP) {
            count(entry);
        } else if (event instanceof LogEvent.VerdictChanged changed && changed.verdict() == Verdict.STOP) {
            stops.add(entry);
            kept.add(entry);
        } else if (event instanceof LogEvent.CommandRefused) {
            refusals.add(entry);
            kept.add(entry);
        } else if (entry.by() != null
                || event instanceof LogEvent.MethodChanged
                || counts.merge(kind, 1L, Long::sum) <= KEPT_AT_EACH_END) {
            kept.add(entry);
        } else {
            Deque<LogEntry> last = latest.computeIfAbsent(kind, same -> new ArrayDeque<>());
            last.add(entry);
            if (last.size() > KEPT_AT_EACH_END) {
                last.removeFirst();
                leftOut++;
            }
        }
    }

    private void count(LogEntry entry) {

        faultCount++;
        // Chatter must not crowd out the alarms.
        int room = entry.kind() == Kind.ALARM ? 2 * MOST_FAULTS : MOST_FAULTS;
        if (faults.size() < room || faults.containsKey(entry.text())) {
            faults.merge(entry.text(), new Fault(entry, 1), (known, one) -> new Fault(known.first, known.times + 1));
        }
    }

    /** Without the faults. */
    List<LogEntry> entries() {
        return Stream.concat(kept.stream(), latest.values().stream().flatMap(Deque::stream))
                .sorted(Comparator.comparingLong(LogEntry::id))
                .toList();
    }

    /** Each stretch of the test that the recording lacks. */
    List<String> cuts() {
        return List.copyOf(cuts);
    }

    long leftOut() {
        return leftOut;
    }

    List<Fault> faults() {
        return List.copyOf(faults.values());
    }

    long faultCount() {
        return faultCount;
    }

    public List<LogEntry> overrides() {
        return kept.stream().filter(entry -> entry.kind() == Kind.OVERRIDE).toList();
    }

    List<LogEntry> stops() {
        return stops;
    }

    /** Recorded commands that the monitor would not carry out. */
    public List<LogEntry> refusals() {
        return refusals;
    }

    List<Waiver> waivers() {
        return waivers;
    }

    List<Voided> voided() {
        return voided;
    }

    /** Makes one entry of overrides that one person gave at once for one reason, such as the zeroing of ten gauges. */
    static List<LogEntry> joined(List<LogEntry> entries) {
        List<LogEntry> joined = new ArrayList<>();
        for (int from = 0, to; from < entries.size(); from = to) {
            LogEntry first = entries.get(from);
            to = from + 1;
            while (to < entries.size() && belongTogether(first, entries.get(to))) {
                to++;
            }
            String text = Phrases.merged(
                    entries.subList(from, to).stream().map(LogEntry::text).toList());
            joined.add(new LogEntry(
                    first.id(), first.time(), first.testTime(), first.kind(), text, first.by(), first.reason()));
        }
        return joined;
    }

    private static boolean belongTogether(LogEntry one, LogEntry other) {
        return one.kind() == Kind.OVERRIDE
                && other.kind() == Kind.OVERRIDE
                && Objects.equals(one.by(), other.by())
                && Objects.equals(one.reason(), other.reason())
                && Duration.between(one.time(), other.time()).toSeconds() == 0;
    }
}
