package org.proofload.report.chapter;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.proofload.ingest.file.FileImport;
import org.proofload.monitor.Command;
import org.proofload.monitor.LogEntry;
import org.proofload.monitor.LogEntry.Kind;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.internal.log.CommandGiven;
import org.proofload.monitor.internal.log.LogEvent;
import org.proofload.monitor.internal.log.RecordCut;

/** The event log for a report. All that people did is kept, and what the station wrote is folded and counted. */
public final class Logbook {
    private static final int MOST_CUTS = 200;

    /** What a person said or did. */
    record Deed(LogEntry entry, Command.Kind kind) {}

    /** A stretch of a channel that an operator set aside. */
    record Voided(String channel, long fromNanos, long toNanos) {}

    /** A new zero in test time, of one channel or, with no name, of all. */
    record Zeroing(String channel, long nanos) {}

    /** A criterion that an operator set aside, with who and why. */
    record Waiver(String criterion, LogEntry entry) {}

    final EntryBook typed = new EntryBook();
    final List<Zeroing> zeroings = new ArrayList<>();
    final FaultTally faults = new FaultTally();
    final StationLines station = new StationLines();

    /** When each dropped channel was dropped, in test time. */
    final Map<String, Long> droppedNanos = new LinkedHashMap<>();

    /** The moment that stands in for the zero of imported files without a date; null if the test has one. */
    @Nullable
    Instant undatedZero;

    private final List<Deed> deeds = new ArrayList<>();
    private final List<LogEntry> refusals = new ArrayList<>();
    private final List<Voided> voided = new ArrayList<>();
    private final List<Waiver> waivers = new ArrayList<>();
    private final List<String> cuts = new ArrayList<>();

    public void add(LogEntry entry, LogEvent event) {
        if (event instanceof LogEvent.FaultCleared) {
            return;
        }
        if (event instanceof LogEvent.Reported reported) {
            FileImport.standInForADate(reported.notice()).ifPresent(zero -> undatedZero = zero);
            if (RecordCut.is(reported.notice()) && cuts.size() < MOST_CUTS) {
                cuts.add(entry.text());
            }
        } else if (event instanceof LogEvent.AlarmRaised raised) {
            station.alarm(raised);
        } else if (event instanceof LogEvent.CommandRefused) {
            refusals.add(entry);
        }
        Kind kind = entry.kind();
        if (event instanceof CommandGiven given) {
            take(entry, given);
        } else if (kind == Kind.ALARM || kind == Kind.CONDITION || kind == Kind.GAP) {
            faults.add(entry, event);
        } else {
            station.add(entry, event);
        }
    }

    private void take(LogEntry entry, CommandGiven given) {
        Command command = given.command();
        deeds.add(new Deed(entry, command.kind()));
        typed.take(command);
        switch (command.kind()) {
            case DROP ->
                droppedNanos.put(given.channel(), Nanos.of(Objects.requireNonNullElse(entry.testTime(), entry.time())));
            case ZERO, ZERO_ON_NEXT_DATA -> {
                if (entry.testTime() != null) {
                    zeroings.add(new Zeroing(given.channel(), Nanos.of(entry.testTime())));
                }
            }
            case VOID -> voided.add(new Voided(given.channel(), command.fromNanos(), command.toNanos()));
            case WAIVE -> waivers.add(new Waiver(given.channel(), entry));
            default -> {}
        }
    }

    List<Deed> deeds() {
        return deeds;
    }

    List<LogEntry> given(Command.Kind kind) {
        return deeds.stream().filter(deed -> deed.kind == kind).map(Deed::entry).toList();
    }

    /** Each stretch of the test that the recording lacks. */
    List<String> cuts() {
        return List.copyOf(cuts);
    }

    public List<LogEntry> overrides() {
        return deeds.stream()
                .map(Deed::entry)
                .filter(entry -> entry.kind() == Kind.OVERRIDE)
                .toList();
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
