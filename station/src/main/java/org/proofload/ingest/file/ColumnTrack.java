package org.proofload.ingest.file;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.ImportSettings;
import org.proofload.plan.InputException;

/** Channels that stand in a table's columns, one row a sample. */
final class ColumnTrack implements FileTrack {
    private static final int ROWS_SAMPLED = 10_000;

    private final InputFile input;
    private final List<ChannelColumn> columns;
    private final int timeColumn;
    private final boolean sparse;
    private final String tares;

    private ColumnTrack(InputFile input, List<ChannelColumn> columns, Rate rate, Layout layout) {
        this.input = input;
        this.columns = columns;
        this.timeColumn = rate.timeColumn();
        this.sparse = rate.filledRows() > 0;
        tares = columns.stream().map(each -> layout.tare(each.index())).collect(Collectors.joining());
    }

    /** @param filledRows how many of the first rows a column that is mostly empty fills; 0 for any other */
    private record Rate(int timeColumn, int filledRows) {}

    /** One track for each rate: a slow channel beside fast ones has its own time column, or leaves cells empty. */
    static List<FileTrack> allOf(InputFile input, Table table, List<ChannelColumn> columns) {
        List<Integer> taken = columns.stream().map(ChannelColumn::index).toList();
        int[] filled = new int[columns.size()];
        int rows = 0;
        for (Iterator<Table.Row> each = table.iterator(); rows < ROWS_SAMPLED && each.hasNext(); rows++) {
            Table.Row row = each.next();
            for (int i = 0; i < filled.length; i++) {
                filled[i] += row.text(taken.get(i)).isEmpty() ? 0 : 1;
            }
        }
        int shared = TimeColumn.shared(table, input.settings(), columns);
        Map<Rate, List<ChannelColumn>> byRate = new LinkedHashMap<>();
        for (int i = 0; i < filled.length; i++) {
            int own = table.layout().timeColumn(taken.get(i));
            Rate rate = new Rate(own >= 0 ? own : shared, filled[i] <= 0.6 * rows ? filled[i] : 0);
            byRate.computeIfAbsent(rate, absent -> new ArrayList<>()).add(columns.get(i));
        }
        List<FileTrack> tracks = new ArrayList<>();
        byRate.forEach((rate, group) -> tracks.add(new ColumnTrack(input, group, rate, table.layout())));
        return tracks;
    }

    @Override
    public Path file() {
        return input.path();
    }

    @Override
    public List<String> channels() {
        return ChannelColumn.names(columns);
    }

    @Override
    public String tares() {
        return tares;
    }

    @Override
    public Cursor open() {
        return input.read(Rows::new);
    }

    private final class Rows implements Cursor {
        private final Table table;
        private final ImportSettings settings = input.settings();
        private final TimeColumn times;
        private final Iterator<Table.Row> rows;
        private final double[] markers;
        private @Nullable Sample held;
        private long heldStamp;
        private int lastSize;
        private long repeats;

        Rows(Table table) {
            this.table = table;
            times = new TimeColumn(table, settings, timeColumn, columns.get(0).index());
            rows = table.iterator();
            markers = input.markers();
        }

        /** Each sample is held back until the next row shows that it is not repeated. */
        @Override
        public @Nullable Sample next() {
            while (rows.hasNext()) {
                Table.Row row = rows.next();
                if (isCutShort(row) || ((sparse || times.isEmptyIn(row)) && isEmptyIn(row))) {
                    continue;
                }
                Sample earlier = held;
                long stamp = times.nanos(row);
                long nanos = earlier == null ? stamp : after(earlier.nanos(), stamp, row);
                heldStamp = stamp;
                if (earlier != null && nanos == earlier.nanos()) {
                    merge(earlier.values(), row);
                    continue;
                }
                held = new Sample(nanos, values(row), List.of());
                if (earlier != null) {
                    return earlier;
                }
            }
            Sample last = held;
            held = null;
            return last;
        }

        private boolean isEmptyIn(Table.Row row) {
            return columns.stream().allMatch(each -> row.text(each.index()).isEmpty());
        }

        /** The last number of a row that a power cut ended may have lost digits. */
        private boolean isCutShort(Table.Row row) {
            boolean cut =
                    row.size() < lastSize && !rows.hasNext() && table.sheet().endsAbruptly();
            lastSize = row.size();
            if (cut) {
                table.remark("line " + row.line() + " is cut short and was left out");
            }
            return cut;
        }

        private long after(long earlier, long stamp, Table.Row row) {
            Duration interval = settings.interval();
            if (stamp < heldStamp) {
                throw row.error(
                        "the time goes back", "Sort the rows by time, or split the file where the clock was reset");
            }
            if (stamp == heldStamp) {
                return interval == null ? earlier : earlier + interval.toNanos();
            }
            if (stamp <= earlier) {
                throw row.error(
                        "more rows share a time than the plan's interval allows", "Correct 'interval' under 'import'");
            }
            return stamp;
        }

        private double[] values(Table.Row row) {
            double[] values = new double[columns.size()];
            for (int i = 0; i < values.length; i++) {
                values[i] = columns.get(i).read(row, markers);
            }
            return values;
        }

        /** A row that comes twice counts once, and a valid reading wins over a missing one. */
        private void merge(double[] earlier, Table.Row row) {
            double[] values = values(row);
            for (int i = 0; i < values.length; i++) {
                if (Double.isNaN(earlier[i])) {
                    earlier[i] = values[i];
                } else if (!Double.isNaN(values[i]) && values[i] != earlier[i]) {
                    throw sameTime(row);
                }
            }
            repeats++;
        }

        private InputException sameTime(Table.Row row) {
            return row.error(
                    "the row has the time of the one before, but other readings",
                    "Save the times with all their digits, or give the rows' 'interval' under 'import' in the plan");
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
            List<String> parts = new ArrayList<>(List.of(table.layout().format()
                    + times.assumed()
                    + ChannelColumn.remarks(columns)
                    + ChannelColumn.marked(table.marked())));
            if (repeats > 0) {
                parts.add("rows that repeat the one before count once (" + repeats + ")");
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
