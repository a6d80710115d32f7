package org.proofload.report.chapter;

import static org.proofload.report.chapter.Phrases.grouped;
import static org.proofload.report.document.Block.Column.number;
import static org.proofload.report.document.Block.Column.text;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.proofload.monitor.LogEntry;
import org.proofload.monitor.LogEntry.Kind;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.State;
import org.proofload.monitor.Verdict;
import org.proofload.plan.Words;
import org.proofload.report.document.Block.Fact;
import org.proofload.report.document.Block.Row;
import org.proofload.report.document.Block.Tone;
import org.proofload.report.document.Document;

/** What happened along the way: gaps, faults, overrides and the log. */
final class EventChapters {
    private static final int MOST_ROWS = 40;
    private static final String WHOLE_LOG = "For the whole log, run: proofload export FILE --log -o log.csv";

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
        gaps();
        faults();
    }

    private void gaps() {
        List<ChannelStatistics> flawed = evidence.collected().sensors().stream()
                .filter(statistics ->
                        statistics.gapCount() > 0 || statistics.invalid() > 0 || !statistics.hasReadings())
                .toList();
        if (flawed.isEmpty()) {
            document.paragraph("Every sensor delivered valid readings without a gap, from its zeroing to the end.");
            return;
        }
        document.table(
                "Missing data by channel",
                flawed.stream()
                        .map(statistics -> Row.of(
                                statistics.name,
                                grouped(statistics.readings.getCount()),
                                grouped(statistics.invalid()),
                                grouped(statistics.gapCount()),
                                statistics.gapCount() == 0 ? "" : Words.duration(statistics.gapNanos() / 1e9)))
                        .toList(),
                text("Channel"),
                number("Valid readings"),
                number("Empty, out of range or spikes"),
                number("Gaps"),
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
        if (log.faultCount() == 0) {
            document.paragraph("The station raised no fault and no alarm.");
            return;
        }
        List<Logbook.Fault> faults = log.faults().stream()
                .sorted(Comparator.comparing(fault -> fault.first().kind() != Kind.ALARM))
                .limit(MOST_ROWS)
                .sorted(Comparator.comparingLong(fault -> fault.first().id()))
                .toList();
        document.table(
                "Faults and alarms",
                faults.stream()
                        .map(fault -> Row.of(
                                evidence.time(fault.first().time()),
                                evidence.elapsed(fault.first().testTime()),
                                grouped(fault.times()),
                                fault.first().kind() == Kind.ALARM ? "Alarm" : "Fault",
                                fault.first().text()))
                        .toList(),
                text("First (station's clock)"),
                number("Elapsed"),
                number("Times"),
                text("Kind"),
                text("What"));
        long more = log.faultCount()
                - faults.stream().mapToLong(Logbook.Fault::times).sum();
        if (more > 0) {
            document.note("There were " + grouped(more) + " more. " + WHOLE_LOG);
        }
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

    void log() {
        document.newPage();
        document.appendix("log", "Log of the test");
        List<Row> rows = Logbook.joined(log.entries()).stream()
                .filter(entry -> (entry.kind() != Kind.VERDICT && entry.kind() != Kind.STEP)
                        || evidence.shows(entry.text().contains(Verdict.PROVEN.name()) ? Verdict.PROVEN : Verdict.HOLD))
                .map(entry -> Row.of(
                        entry.kind() == Kind.OVERRIDE ? Tone.CAUTION : Tone.PLAIN,
                        String.valueOf(entry.id()),
                        evidence.time(entry.time()),
                        evidence.elapsed(entry.testTime()),
                        Phrases.label(entry.kind()),
                        (entry.by() == null ? "" : entry.by() + ": ")
                                + entry.text()
                                + (entry.reason() == null ? "" : " Reason: " + entry.reason())))
                .toList();
        document.paragraph((evidence.isIntact()
                        ? "Every command, note and STOP is listed"
                        : evidence.isCutShort()
                                ? "The log ends where the recording does, and any proof is withheld"
                                : "Steps and verdicts are withheld")
                + "; faults and alarms are in " + Document.ref("gaps") + ". "
                + (log.leftOut() == 0
                        ? ""
                        : "Of the station's own lines, " + grouped(log.leftOut())
                                + " from the middle of the test are left out. ")
                + WHOLE_LOG);
        document.table(
                "Commands, notes, steps and verdicts",
                rows,
                number("No."),
                text("Station's clock"),
                number("Elapsed"),
                text("Kind"),
                text("Entry"));
    }
}
