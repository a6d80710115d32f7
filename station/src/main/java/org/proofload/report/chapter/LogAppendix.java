package org.proofload.report.chapter;

import static org.proofload.report.chapter.Phrases.count;
import static org.proofload.report.chapter.Phrases.grouped;
import static org.proofload.report.document.Block.Column.number;
import static org.proofload.report.document.Block.Column.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.proofload.monitor.Command;
import org.proofload.monitor.LogEntry;
import org.proofload.monitor.LogEntry.Kind;
import org.proofload.report.chapter.Logbook.Deed;
import org.proofload.report.document.Block.Row;
import org.proofload.report.document.Block.Tone;
import org.proofload.report.document.Document;

/** The log: first what people said and did, then what the station made of the test. */
final class LogAppendix {
    static final String WHOLE_LOG = "For the whole log, run: proofload export FILE --log -o log.csv";
    /** Fewer routine commands in a row than this are listed one by one. */
    private static final int SHORTEST_RUN = 3;

    private final Evidence evidence;
    private final Logbook log;

    LogAppendix(Evidence evidence) {
        this.evidence = evidence;
        log = evidence.collected().log;
    }

    void write(Document document) {
        // The page that is signed ends with its signatures. A part has none, and would leave its seal alone on a page.
        if (!document.isInPart()) {
            document.newPage();
        }
        document.appendix("log", "Log of the test");
        document.paragraph((evidence.isIntact()
                        ? ""
                        : evidence.isCutShort()
                                ? "The log ends where the recording does, and any proof is withheld. "
                                : "Steps and verdicts are withheld. ")
                + "Routine entries that follow each other share a line. Faults and alarms are in "
                + Document.ref("gaps") + ". "
                + (log.station.leftOut() == 0
                        ? ""
                        : "Of the station's own entries, " + grouped(log.station.leftOut())
                                + " from the middle of the test are left out. ")
                + WHOLE_LOG);
        table(document, "What people said and did", people());
        table(
                document,
                "Steps, verdicts and the station's remarks",
                log.station.all().stream()
                        .filter(line -> line.verdict == null || evidence.shows(line.verdict))
                        .map(this::row)
                        .toList());
    }

    private static void table(Document document, String caption, List<Row> rows) {
        document.table(
                caption, rows, number("No."), text("Station's clock"), number("Elapsed"), text("Kind"), text("Entry"));
    }

    private List<Row> people() {
        List<Deed> deeds = log.deeds();
        List<Row> rows = new ArrayList<>();
        for (int from = 0, to; from < deeds.size(); from = to) {
            boolean routine = isRoutine(deeds.get(from));
            to = from + 1;
            while (to < deeds.size() && isRoutine(deeds.get(to)) == routine) {
                to++;
            }
            List<Deed> run = deeds.subList(from, to);
            if (routine && run.size() >= SHORTEST_RUN) {
                rows.add(folded(run));
            } else {
                Logbook.joined(run.stream().map(Deed::entry).toList()).forEach(entry -> rows.add(row(entry)));
            }
        }
        return rows;
    }

    /** An acknowledgement with a reason is something that a person said. */
    private static boolean isRoutine(Deed deed) {
        return deed.kind() == Command.Kind.ENTER
                || (deed.kind() == Command.Kind.ACKNOWLEDGE && deed.entry().reason() == null);
    }

    private Row folded(List<Deed> run) {
        long typed =
                run.stream().filter(deed -> deed.kind() == Command.Kind.ENTER).count();
        List<String> names = run.stream()
                .map(deed -> Objects.toString(deed.entry().by(), ""))
                .distinct()
                .toList();
        return row(
                Tone.PLAIN,
                run.get(0).entry(),
                "Routine",
                Phrases.some(names, ConclusionChapter.MOST_LISTED, ", ") + ", until "
                        + evidence.time(run.get(run.size() - 1).entry().time()) + ":"
                        + (typed == 0 ? "" : " Typed in values " + times(typed) + " (" + Document.ref("sensors") + ").")
                        + (typed == run.size() ? "" : " Acknowledged the alarms " + times(run.size() - typed) + "."));
    }

    private Row row(LogEntry entry) {
        return row(
                entry.kind() == Kind.OVERRIDE ? Tone.CAUTION : Tone.PLAIN,
                entry,
                Phrases.label(entry.kind()),
                entry.by() + ": " + entry.text() + (entry.reason() == null ? "" : " Reason: " + entry.reason()));
    }

    private Row row(StationLines.Line line) {
        if (line.entries <= 1) {
            Tone tone = line.first.kind() == Kind.VERDICT && line.verdict != null && line.entries == 0
                    ? evidence.tone(line.verdict)
                    : Tone.PLAIN;
            return row(tone, line.first, Phrases.label(line.first.kind()), line.text);
        }
        long notices = line.entries - line.holds - line.continues;
        List<String> parts = new ArrayList<>();
        if (line.holds > 0) {
            parts.add("HOLD " + times(line.holds));
        }
        if (line.continues > 0) {
            parts.add("CONTINUE " + times(line.continues));
        }
        if (notices > 0) {
            parts.add(count(notices, "routine notice"));
        }
        return row(
                Tone.PLAIN,
                line.first,
                "Routine",
                "Until " + evidence.time(line.until) + ": " + String.join(", ", parts) + "."
                        + (line.holds > 0 && line.continues > 0 ? " The last verdict was " + line.verdict + "." : ""));
    }

    private Row row(Tone tone, LogEntry entry, String kind, String words) {
        return Row.of(
                tone,
                String.valueOf(entry.id()),
                evidence.time(entry.time()),
                evidence.elapsed(entry.testTime()),
                kind,
                words);
    }

    private static String times(long count) {
        return count == 1 ? "once" : count(count, "time");
    }
}
