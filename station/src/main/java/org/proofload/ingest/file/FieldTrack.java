package org.proofload.ingest.file;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.proofload.ingest.dic.Field;
import org.proofload.ingest.dic.VirtualGauges;
import org.proofload.monitor.Notice;
import org.proofload.plan.DicLine;
import org.proofload.plan.InputException;
import org.proofload.plan.Plan;
import org.proofload.plan.Spelling;

/** Virtual gauges from exported fields: one table with a time in every row, or a list of files with their times. */
final class FieldTrack implements FileTrack {
    private final InputFile input;
    private final List<DicLine> lines;
    private final int timeColumn;
    private final int fileColumn;

    FieldTrack(InputFile input, Table table) {
        this.input = input;
        lines = linesOf(input);
        fileColumn = hasPoints(table, input.plan()) ? -1 : table.require(FieldColumns.FILE);
        timeColumn = TimeColumn.find(table, input.settings(), List.of());
        if (timeColumn == TimeColumn.NONE) {
            throw table.error(
                    "the DIC field has no time",
                    "List the fields in a table with the columns 'time' and 'file', and import that table");
        }
    }

    static boolean isIn(Table table, Plan plan) {
        return !plan.dic().isEmpty()
                && (hasPoints(table, plan) || table.column(FieldColumns.FILE).isPresent())
                && plan.load().cells().stream()
                        .map(cell -> plan.importing().column(plan.channels().get(cell.channel())))
                        .noneMatch(column -> table.column(column.name()).isPresent());
    }

    private static boolean hasPoints(Table table, Plan plan) {
        return plan.dic().stream().anyMatch(line -> FieldColumns.areIn(table, line));
    }

    /** Two cameras' fields look alike, so with several lines only the file's name can tell them apart. */
    private static List<DicLine> linesOf(InputFile input) {
        List<DicLine> all = input.plan().dic();
        List<DicLine> lines = all.stream()
                .filter(line ->
                        line.files().isEmpty() ? all.size() == 1 : FilePattern.matches(line.files(), input.name()))
                .toList();
        if (lines.isEmpty()) {
            throw InputException.in(
                    input.path().toString(),
                    "the plan does not say which DIC line this file shows",
                    "Give that line a pattern that matches the name, like files: \"north*\"");
        }
        if (!lines.stream().allMatch(lines.get(0)::readsLike)) {
            throw InputException.in(
                    input.path().toString(),
                    "the DIC lines that share this file differ in their 'unit', 'columns' or 'coordinates'",
                    "Make them the same");
        }
        return lines;
    }

    @Override
    public Path file() {
        return input.path();
    }

    @Override
    public List<String> channels() {
        return lines.stream().flatMap(line -> line.channels().stream()).toList();
    }

    @Override
    public Cursor open() {
        return input.read(Fields::new);
    }

    private FieldColumns columnsOf(Table table) {
        return new FieldColumns(table, lines.get(0), input.settings().missing());
    }

    private final class Fields implements Cursor {
        private final Table table;
        private final TimeColumn times;
        private final Iterator<Table.Row> rows;
        private final @Nullable FieldColumns columns;
        private Table.@Nullable Row ahead;
        private long latest = Long.MIN_VALUE;
        private long read;
        private long missing;

        Fields(Table table) {
            this.table = table;
            times = new TimeColumn(table, input.settings(), timeColumn, TimeColumn.NONE);
            columns = fileColumn < 0 ? columnsOf(table) : null;
            rows = table.iterator();
            ahead = nextRow();
        }

        private Table.@Nullable Row nextRow() {
            return rows.hasNext() ? rows.next() : null;
        }

        @Override
        public @Nullable Sample next() {
            Table.Row first = ahead;
            if (first == null) {
                refuseBlindLine();
                return null;
            }
            long nanos = times.nanos(first);
            if (nanos <= latest) {
                throw first.error("the time is not after that of the field before", "Sort the rows by time");
            }
            latest = nanos;
            Field field = new Field();
            List<Notice> evidence = new ArrayList<>();
            String subject = input.name();
            if (columns == null) {
                InputFile listed = listed(first);
                subject = listed.name();
                readFile(listed, field);
                evidence.add(new Notice(0, Notice.Kind.EVIDENCE, subject, "SHA-256 " + listed.sha256()));
                ahead = nextRow();
            } else {
                for (; ahead != null && times.sameIn(first, ahead); ahead = nextRow()) {
                    columns.add(ahead, field);
                }
            }
            VirtualGauges gauges = new VirtualGauges(lines, field);
            evidence.add(gauges.evidence(0, subject));
            double[] widths = gauges.widths();
            read += widths.length;
            missing += Arrays.stream(widths).filter(Double::isNaN).count();
            return new Sample(nanos, widths, evidence);
        }

        private InputFile listed(Table.Row row) {
            String name = row.text(fileColumn).replace('\\', '/');
            try {
                Path file = input.scope().require(input.path().resolveSibling(name));
                if (Files.isRegularFile(file)) {
                    return input.other(file);
                }
            } catch (InvalidPathException e) {
                throw row.error(Spelling.quote(name) + " cannot name a file", "Correct it");
            }
            throw row.error("there is no file " + Spelling.quote(name), "Give its path from the folder of this list");
        }

        private void readFile(InputFile file, Field field) {
            try (Table points = file.open()) {
                FieldColumns own = columnsOf(points);
                points.forEach(row -> own.add(row, field));
            }
        }

        private void refuseBlindLine() {
            if (read > 0 && missing == read) {
                throw InputException.in(
                        input.path().toString(),
                        "no gauge of DIC line "
                                + lines.stream().map(DicLine::name).collect(Collectors.joining(" or "))
                                + " has enough points near its ends in any field",
                        "Check the line's scale, origin, axes, radius and minPoints");
            }
        }

        @Override
        public boolean dated() {
            return times.dated();
        }

        @Override
        public double progress() {
            return table.progress();
        }

        @Override
        public String account() {
            List<String> parts = new ArrayList<>(List.of("DIC fields" + times.assumed()));
            if (missing > 0) {
                parts.add(missing + " of " + read + " gauge readings are missing for lack of points");
            }
            parts.addAll(table.remarks());
            return String.join("; ", parts);
        }

        @Override
        public void close() {
            table.close();
        }
    }
}
