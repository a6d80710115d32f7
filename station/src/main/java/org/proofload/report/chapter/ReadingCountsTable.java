package org.proofload.report.chapter;

import static org.proofload.report.chapter.Phrases.grouped;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;
import org.proofload.plan.Channel;
import org.proofload.report.chapter.ReadingCounts.Fate;
import org.proofload.report.document.Block.Column;
import org.proofload.report.document.Block.Row;
import org.proofload.report.document.Block.Tone;
import org.proofload.report.document.Document;

/** Accounts for every recorded reading, in a sentence and by sensor. */
final class ReadingCountsTable {
    private final ReadingCounts counts;
    private final List<Channel> sensors;
    private final long all;
    private final long typed;

    ReadingCountsTable(Evidence evidence) {
        counts = evidence.collected().counts;
        sensors = evidence.plan().channels().all().stream()
                .filter(channel -> !channel.derived() && (!channel.manual() || counts.recorded(channel) > 0))
                .toList();
        all = evidence.state().samples();
        typed = all
                - counts.strangers()
                - sensors.stream().mapToLong(counts::recorded).sum();
    }

    private long total(Fate fate) {
        return (fate == Fate.USED ? typed : 0)
                + sensors.stream()
                        .mapToLong(sensor -> counts.count(sensor, fate))
                        .sum();
    }

    Qualification summary() {
        List<String> rest = new ArrayList<>();
        for (Fate fate : Fate.values()) {
            if (fate != Fate.USED && total(fate) > 0) {
                rest.add(grouped(total(fate)) + " " + fate.words);
            }
        }
        if (counts.strangers() > 0) {
            rest.add(grouped(counts.strangers()) + " of no sensor in the plan");
        }
        String used = grouped(total(Fate.USED)) + " of " + grouped(all) + " used.";
        return new Qualification(
                "Readings",
                used,
                used + (rest.isEmpty() ? "" : " Left out: " + String.join("; ", rest) + "."),
                Tone.PLAIN);
    }

    void write(Document document) {
        if (all == 0) {
            return;
        }
        List<Row> rows = new ArrayList<>();
        sensors.forEach(
                sensor -> rows.add(row(sensor.name(), counts.recorded(sensor), fate -> counts.count(sensor, fate), 0)));
        if (typed > 0) {
            rows.add(row("Typed in", typed, fate -> fate == Fate.USED ? typed : 0, 0));
        }
        if (counts.strangers() > 0) {
            rows.add(row("Others", counts.strangers(), fate -> 0, counts.strangers()));
        }
        rows.add(row("All", all, this::total, counts.strangers()));
        List<Column> columns = new ArrayList<>(List.of(Column.text("Channel"), Column.number("Recorded")));
        for (Fate fate : Fate.values()) {
            columns.add(Column.number(fate.title));
        }
        columns.add(Column.number("Not in the plan"));
        document.table("What became of the readings", rows, columns.toArray(Column[]::new));
        if (total(Fate.WITHHELD) > 0) {
            document.note("A sample is withheld until the next ones show whether it is a spike or a leap of the clock."
                    + " These were still waiting at a zeroing, an aligning of the clocks or the end of the recording,"
                    + " or came without a time before the load's first sample.");
        }
    }

    private static Row row(String name, long recorded, ToLongFunction<Fate> count, long strangers) {
        List<String> cells = new ArrayList<>(List.of(name, grouped(recorded)));
        for (Fate fate : Fate.values()) {
            cells.add(cell(count.applyAsLong(fate)));
        }
        cells.add(cell(strangers));
        return new Row(Tone.PLAIN, cells);
    }

    private static String cell(long count) {
        return count == 0 ? "" : grouped(count);
    }
}
