package org.proofload.report.chapter;

import static org.proofload.report.chapter.Phrases.grouped;
import static org.proofload.report.document.Block.Column.number;
import static org.proofload.report.document.Block.Column.text;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.proofload.monitor.LogEntry;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.State;
import org.proofload.plan.Words;
import org.proofload.report.document.Block.Fact;
import org.proofload.report.document.Block.Row;
import org.proofload.report.document.Document;

/** What happened along the way: gaps, faults and overrides. */
final class EventChapters {
    private static final int MOST_ROWS = 40;

    private final Evidence evidence;
    private final Document document;
    private final Logbook log;

    EventChapters(Evidence evidence, Document document) {
        this.evidence = evidence;
        this.document = document;
        log = evidence.collected().log;
    }

    void gapsAndFaults() {
        document.chapter("gaps", "Gaps and faults");
        State.Counts counts = evidence.state().counts();
        document.facts(List.of(new Fact(
                "Messages",
                Phrases.count(counts.frames(), "frame") + " recorded, of which " + grouped(counts.late())
                        + " out of order and "
                        + grouped(counts.retained()) + " too old to use; " + grouped(counts.lostFrames()) + " lost, "
                        + grouped(counts.malformed()) + " unreadable and " + grouped(counts.duplicates())
                        + " repeated.")));
        new ReadingCountsTable(evidence).write(document);
        gaps();
        faults();
    }

    private void gaps() {
        List<ChannelStatistics> flawed = evidence.collected().sensors().stream()
                .filter(statistics -> statistics.gapCount() > 0 || !statistics.hasReadings())
                .toList();
        if (flawed.isEmpty()) {
            document.paragraph("Every sensor delivered valid readings without a gap, from its zeroing to the end.");
            return;
        }
        document.table(
                "Gaps by channel",
                flawed.stream()
                        .filter(statistics -> statistics.gapCount() > 0)
                        .collect(Collectors.groupingBy(
                                statistics -> List.of(
                                        grouped(statistics.gapCount()), Words.duration(statistics.gapNanos() / 1e9)),
                                LinkedHashMap::new,
                                Collectors.mapping(statistics -> statistics.name, Collectors.joining(", "))))
                        .entrySet()
                        .stream()
                        .map(alike -> Row.of(
                                alike.getValue(),
                                alike.getKey().get(0),
                                alike.getKey().get(1)))
                        .toList(),
                text("Channels"),
                number("Gaps of each"),
                number("Time in gaps"));
        List<SharedGap> longest = SharedGap.of(flawed).stream()
                .sorted(Comparator.comparingLong(sharedGap -> -sharedGap.gap().nanos()))
                .limit(MOST_ROWS)
                .sorted(Comparator.comparingLong(sharedGap -> sharedGap.gap().fromNanos()))
                .toList();
        long listed = longest.stream()
                .mapToLong(sharedGap -> sharedGap.channels().size())
                .sum();
        document.table(
                listed == flawed.stream().mapToLong(ChannelStatistics::gapCount).sum() ? "Gaps" : "The longest gaps",
                longest.stream()
                        .map(sharedGap -> Row.of(
                                evidence.time(Nanos.instant(sharedGap.gap().fromNanos())),
                                evidence.elapsed(Nanos.instant(sharedGap.gap().fromNanos())),
                                Words.duration(sharedGap.gap().nanos() / 1e9),
                                Phrases.some(sharedGap.channels(), MOST_ROWS, ", ")))
                        .toList(),
                text("From"),
                number("Elapsed"),
                number("Lasted"),
                text("Channels"));
        document.note(
                "A gap is a stretch without a valid reading, longer than a second and than three sampling intervals"
                        + " (or the channel's staleAfter). Missing data is never filled in.");
    }

    private void faults() {
        if (log.faults.count() == 0) {
            document.paragraph("The station raised no fault and no alarm.");
            return;
        }
        List<FaultTally.Line> faults = log.faults.lines().stream()
                .sorted(Comparator.comparing(fault -> !fault.alarm))
                .limit(MOST_ROWS)
                .sorted(Comparator.comparingLong(fault -> fault.first.id()))
                .toList();
        document.table(
                "Faults and alarms",
                faults.stream()
                        .map(fault -> Row.of(
                                evidence.time(fault.first.time()),
                                evidence.elapsed(fault.first.testTime()),
                                grouped(fault.times),
                                fault.alarm ? "Alarm" : "Fault",
                                fault.first.text() + others(fault)))
                        .toList(),
                text("First (station's clock)"),
                number("Elapsed"),
                number("Times"),
                text("Kind"),
                text("What"));
        long more = log.faults.count()
                - faults.stream().mapToLong(fault -> fault.times).sum();
        if (more > 0) {
            document.note("There were " + grouped(more) + " more. " + LogAppendix.WHOLE_LOG);
        }
    }

    private static String others(FaultTally.Line fault) {
        List<String> others = fault.subjects.stream().skip(1).toList();
        return others.isEmpty() ? "" : " Also struck: " + Phrases.some(others, MOST_ROWS, ", ") + ".";
    }

    void overrides() {
        document.chapter("overrides", "Overrides");
        List<LogEntry> overrides = Logbook.joined(log.overrides());
        document.paragraph(
                overrides.isEmpty()
                        ? "No one set the plan or the station's judgement aside."
                        : "These commands set the plan or the station's judgement aside, and the conclusion rests on"
                                + " them. Names and reasons are as the operators typed them.");
        document.table(
                "Every override",
                overrides.stream()
                        .map(entry -> Row.of(
                                evidence.time(entry.time()),
                                entry.text(),
                                Objects.toString(entry.by(), ""),
                                Objects.toString(entry.reason(), "")))
                        .toList(),
                text("Station's clock"),
                text("What"),
                text("Who"),
                text("Why"));
    }
}
