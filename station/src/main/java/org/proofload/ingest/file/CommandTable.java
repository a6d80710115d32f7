package org.proofload.ingest.file;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.proofload.monitor.Command;
import org.proofload.monitor.Command.Kind;
import org.proofload.plan.ImportSettings;
import org.proofload.plan.InputException;
import org.proofload.plan.Spelling;
import org.proofload.plan.Unit;

/** Reads what the crew did during an imported test: a table of times and commands. */
final class CommandTable {
    static final int MOST = 10_000;

    /** A crew may write up a test after the logger is off. Later than this, a date is more likely wrong. */
    private static final long LATEST_AFTER_END = 86_400 * Stamps.SECOND;

    private static final List<String> COLUMNS =
            List.of("time", "command", "by", "reason", "channel", "criterion", "steps", "from", "to");
    private static final Map<String, Kind> KINDS = kinds();

    /** A command, and the line that gave it. */
    record Line(Command command, long number) {}

    private final Table table;
    private final ImportSettings settings;
    private final TrackSpan first;
    private final long endNanos;
    private final Map<String, Times> times = new LinkedHashMap<>();

    private CommandTable(Table table, ImportSettings given, TrackSpan first, long endNanos) {
        this.table = table;
        this.first = first;
        this.endNanos = endNanos;
        // Beside dated files a bare number is seconds from the start, even if the logger counts milliseconds.
        Unit unit = given.timeUnit();
        settings = new ImportSettings(
                List.of(),
                first.dated() && unit != null && unit.inSi() < 1 ? null : unit,
                given.start(),
                null,
                given.zone(),
                given.dates(),
                null,
                null,
                List.of(),
                false,
                Map.of());
    }

    private static Map<String, Kind> kinds() {
        Map<String, Kind> kinds = new LinkedHashMap<>();
        Stream.of(Kind.values())
                .filter(kind -> !List.of(Kind.START, Kind.ENTER, Kind.CORRECT, Kind.AMEND_PLAN, Kind.ALIGN_CLOCKS)
                        .contains(kind))
                .forEach(kind -> kinds.put(kind.label(), kind));
        kinds.put("inspect", Kind.INSPECTION);
        kinds.put("check", Kind.INDEPENDENT_CHECK);
        return Collections.unmodifiableMap(kinds);
    }

    /** @param first the readings that begin the test, whose clock the commands share */
    static List<Line> read(Path file, ImportSettings settings, TrackSpan first, long endNanos, Consumer<String> notes) {
        try (Table table = Table.open(file, COLUMNS)) {
            List<Line> lines = new CommandTable(table, settings, first, endNanos).lines(notes);
            table.remarks().forEach(remark -> notes.accept("Of the commands, " + remark + "."));
            return lines;
        }
    }

    private List<Line> lines(Consumer<String> notes) {
        table.require("command");
        table.require("by");
        int timeColumn = TimeColumn.find(table, settings, List.of());
        Times when = new Times(timeColumn == TimeColumn.NONE ? table.require("time") : timeColumn);
        Stream.of("from", "to").forEach(name -> table.column(name).ifPresent(at -> times.put(name, new Times(at))));
        List<Line> lines = new ArrayList<>();
        long latest = Long.MIN_VALUE;
        for (Table.Row row : table) {
            long nanos = when.of(row);
            if (nanos < latest) {
                throw row.error("the time goes back", "Sort the commands by time");
            }
            if (!lines.isEmpty() && lines.get(lines.size() - 1).command().kind() == Kind.FINISH) {
                throw row.error("the test has been finished by then", "Make finish the last command");
            }
            if (lines.size() == MOST) {
                throw row.error("there are more than " + MOST + " commands", "Check that it is the right file");
            }
            if (nanos > endNanos && latest <= endNanos) {
                notes.accept("The commands from line " + row.line()
                        + " on come after the last reading, and are given at its time.");
            }
            latest = nanos;
            lines.add(new Line(command(row, Math.min(nanos, endNanos)), row.line()));
        }
        if (lines.isEmpty()) {
            throw InputException.in(table.file(), "there are no commands", "Add one, or leave out --commands");
        }
        if (!when.column.assumed().isEmpty()) {
            notes.accept("Of the commands, " + when.column.assumed().substring("; ".length()) + ".");
        }
        return lines;
    }

    private Command command(Table.Row row, long nanos) {
        Kind kind = kind(row);
        String criterion = kind == Kind.WAIVE ? text(row, "criterion") : "";
        return new Command(
                nanos,
                kind,
                text(row, "by"),
                text(row, "reason"),
                criterion.isEmpty() ? text(row, "channel") : criterion,
                kind == Kind.AMEND_STEPS || kind == Kind.GO_ON ? steps(row) : List.of(),
                kind == Kind.VOID ? stretch(row, "from") : 0,
                kind == Kind.VOID ? stretch(row, "to") : 0);
    }

    private Kind kind(Table.Row row) {
        String word = text(row, "command");
        return KINDS.entrySet().stream()
                .filter(known -> Spelling.fold(known.getKey()).equals(Spelling.fold(word)))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElseThrow(() -> row.error(
                        Spelling.quote(word) + " is no command that an import takes",
                        "Use one of: " + String.join(", ", KINDS.keySet())));
    }

    /** On one line, so that no cell can pass for another line of the log. */
    private String text(Table.Row row, String name) {
        OptionalInt column = table.column(name);
        return column.isEmpty()
                ? ""
                : row.text(column.getAsInt())
                        .replaceAll("[\\p{Cc}\\u2028-\\u202E\\u2066-\\u2069]+", " ")
                        .strip();
    }

    private long stretch(Table.Row row, String name) {
        Times column = times.get(name);
        if (column == null || text(row, name).isEmpty()) {
            throw row.error("void has no '" + name + "'", "Give the stretch in the columns 'from' and 'to'");
        }
        return column.of(row);
    }

    private List<Double> steps(Table.Row row) {
        String cell = text(row, "steps");
        if (cell.matches("\\d+[.,]\\d{1,2}")) {
            return List.of(row.number(table.require("steps")));
        }
        List<Double> steps = new ArrayList<>();
        for (String load : cell.isEmpty() ? new String[0] : cell.split("[,;]?\\h+|;", -1)) {
            // 600,1000 could be one load or two, and 1.100 or 1 050 could have grouped thousands.
            if (!load.matches("(0|[1-9]\\d{0,11})(\\.(\\d{1,2}|\\d{4,12}))?")) {
                throw row.error(
                        "the steps " + Spelling.quote(cell) + " cannot be read in one way",
                        "Write them with spaces between and without thousands separators, such as 1100 1250.5");
            }
            steps.add(Double.valueOf(load));
        }
        return steps;
    }

    /** One column of times, on the test's time axis. */
    private final class Times {
        final TimeColumn column;
        private final int index;

        Times(int index) {
            this.index = index;
            column = new TimeColumn(table, settings, index, TimeColumn.NONE);
        }

        long of(Table.Row row) {
            long nanos = column.nanos(row);
            if (!column.dated() && first.dated() && Stamps.isClock(row.text(index))) {
                throw row.error(
                        Spelling.quote(row.text(index)) + " could be a time of day or a time since the start",
                        "Add the date, or give seconds from the start");
            }
            nanos += column.dated() ? 0 : first.dated() ? first.from() : first.shift();
            if (nanos < first.from() || nanos - endNanos > LATEST_AFTER_END) {
                throw row.error(
                        Spelling.quote(row.text(index)) + " is outside the readings, which run from "
                                + ImportTimeAxis.instant(first.from()) + " to " + ImportTimeAxis.instant(endNanos),
                        "Check its date and its zone");
            }
            return nanos;
        }
    }
}
