package org.proofload.report;

import static org.proofload.report.Block.Column.number;
import static org.proofload.report.Block.Column.text;
import static org.proofload.report.Phrases.grouped;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.proofload.monitor.LogEntry;
import org.proofload.monitor.LogEntry.Kind;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.State;
import org.proofload.plan.Words;
import org.proofload.report.Block.Fact;
import org.proofload.report.Block.Row;
import org.proofload.report.Block.Tone;

/** What happened along the way: gaps, faults, overrides and the log. */
final class EventChapters {
    private static final int MOST_ROWS = 40;

    private record ChannelGap(String channel, Course.Gap gap) {}

    private final Evidence evidence;
    private final Document document;
    private final Logbook log;

    EventChapters(Evidence evidence, Document document) {
        this.evidence = evidence;
        this.document = document;
        log = evidence.survey().log;
    }

    void gapsAndFaults() {
        document.add(new Block.Chapter("7", "Gaps and faults", false));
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
        List<Course> flawed = evidence.survey().sensors().stream()
                .filter(course -> course.gapCount() > 0 || course.invalid() > 0 || !course.hasReadings())
                .toList();
        if (flawed.isEmpty()) {
            document.paragraph("Every sensor delivered valid readings without a gap, from its zeroing to the end.");
            return;
        }
        document.table(
                "Missing data by channel",
                flawed.stream()
                        .map(course -> Row.of(
                                course.name,
                                grouped(course.readings.getCount()),
                                grouped(course.invalid()),
                                grouped(course.gapCount()),
                                course.gapCount() == 0 ? "" : Words.duration(course.gapNanos() / 1e9)))
                        .toList(),
                text("Channel"),
                number("Valid readings"),
                number("Empty, out of range or spikes"),
                number("Gaps"),
                number("Time in gaps"));
        List<ChannelGap> longest = flawed.stream()
                .flatMap(course -> course.longestGaps().stream().map(gap -> new ChannelGap(course.name, gap)))
                .sorted(Comparator.comparingLong(each -> -each.gap.nanos()))
                .limit(MOST_ROWS)
                .sorted(Comparator.comparingLong(each -> each.gap.fromNanos()))
                .toList();
        long all = flawed.stream().mapToLong(Course::gapCount).sum();
        document.table(
                all == longest.size() ? "Gaps" : longest.size() + " long gaps, of " + grouped(all) + " in all",
                longest.stream()
                        .map(each -> Row.of(
                                each.channel,
                                evidence.time(Nanos.instant(each.gap.fromNanos())),
                                evidence.elapsed(Nanos.instant(each.gap.fromNanos())),
                                Words.duration(each.gap.nanos() / 1e9)))
                        .toList(),
                text("Channel"),
                text("From"),
                number("Elapsed"),
                number("Lasted"));
        document.note(
                "A gap is a stretch without a valid reading, longer than a second and than three sampling intervals"
                        + " (or the channel's staleAfter). Missing data is never filled in.");
    }

    private void faults() {
        List<LogEntry> faults = log.of(Kind.ALARM, Kind.CONDITION, Kind.GAP).stream()
                .filter(entry -> !entry.text().startsWith("Cleared"))
                .toList();
        if (faults.isEmpty()) {
            document.paragraph("The station raised no fault and no alarm.");
            return;
        }
        List<String> texts = faults.stream().map(LogEntry::text).toList();
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < faults.size() && rows.size() < MOST_ROWS; i++) {
            LogEntry entry = faults.get(i);
            if (texts.indexOf(entry.text()) == i) {
                rows.add(Row.of(
                        evidence.time(entry.time()),
                        evidence.elapsed(entry.testTime()),
                        grouped(texts.stream().filter(entry.text()::equals).count()),
                        entry.text()));
            }
        }
        document.table(
                "Faults and alarms",
                rows,
                text("First, by the station's clock"),
                number("Elapsed"),
                number("Times"),
                text("What"));
        if (rows.size() == MOST_ROWS || log.leftOut() > 0) {
            document.note("This table is not complete; the exported log is (see appendix A).");
        }
    }

    void overrides() {
        document.add(new Block.Chapter("8", "Overrides", false));
        List<LogEntry> overrides = log.of(Kind.OVERRIDE);
        document.paragraph(
                overrides.isEmpty()
                        ? "No one set the plan or the station's judgement aside."
                        : "These commands set the plan or the station's judgement aside, and the conclusion rests on"
                                + " them. Names and reasons are as the operators typed them.");
        document.table(
                "Every override",
                overrides.stream()
                        .map(entry -> Row.of(
                                evidence.time(entry.time()) + "\n" + evidence.elapsed(entry.testTime()),
                                entry.text(),
                                Objects.toString(entry.by(), ""),
                                Objects.toString(entry.reason(), "")))
                        .toList(),
                text("Station's clock, elapsed"),
                text("What"),
                text("Who"),
                text("Why"));
    }

    void log() {
        document.add(new Block.Chapter("A", "Log of the test", true));
        List<Row> rows = log.entries().stream()
                .filter(entry -> evidence.isIntact() || (entry.kind() != Kind.VERDICT && entry.kind() != Kind.STEP))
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
        if (log.leftOut() > 0) {
            document.paragraph(
                    "Every command, note and STOP is listed, with the first and last " + Logbook.KEPT_AT_EACH_END
                            + " of the station's other lines. For the " + grouped(log.leftOut())
                            + " between them, run: proofload export FILE --log -o log.csv");
        }
        if (rows.isEmpty()) {
            document.paragraph("The log is empty.");
        }
        document.table(
                "Commands, notes, verdicts and faults",
                rows,
                number("No."),
                text("Station's clock"),
                number("Elapsed"),
                text("Kind"),
                text("Entry"));
    }
}
