package org.proofload.sim;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.proofload.sim.Cells.Decimal;
import picocli.CommandLine.Option;

/** A logger's readings. Opening checks the whole file, so that playback never stops half way at a bad row. */
final class LoggerFile {
    /** HBK catman writes this for a failed reading, and multiples of it in sums of such channels. */
    private static final double MISSING_AT_OR_BELOW = -1_000_000;

    private static final int ROWS_FOR_INTERVAL = 1001;
    private static final Pattern ANY_MARK = Pattern.compile("[.,]");

    /** The options that say how to read the file. */
    static final class Reading {
        @Option(
                names = "--column",
                paramLabel = "CHANNEL=COLUMN",
                description = "Send a column, given by name or number from 1, as this channel. May repeat."
                        + " Default: every column under its own name.")
        private List<String> columns = new ArrayList<>();

        @Option(names = "--time", paramLabel = "COLUMN", description = "Default: the first one named like a time.")
        private @Nullable String time;

        @Option(
                names = "--time-unit",
                paramLabel = "UNIT",
                description = "us, ms, s, min, h or d (default: the header's, or s).")
        private Timeline.@Nullable Unit timeUnit;

        @Option(names = "--interval", paramLabel = "S", description = "The time between rows, in place of a column.")
        private @Nullable Double intervalSeconds;

        @Option(names = "--missing", paramLabel = "X", description = "One more marker of a failed reading. May repeat.")
        private List<String> markers = new ArrayList<>();

        @Option(names = "--decimal", paramLabel = "MARK", description = "point or comma, if the file leaves it open.")
        private @Nullable Decimal decimal;

        @Option(names = "--encoding", paramLabel = "NAME", description = "If not UTF-8, UTF-16 or Windows-1252.")
        private @Nullable Charset charset;
    }

    /** One row: seconds since the first, and a value for each channel, NaN if missing. */
    static final class Row {
        private final double seconds;
        private final double[] values;

        Row(double seconds, double[] values) {
            this.seconds = seconds;
            this.values = values;
        }

        double seconds() {
            return seconds;
        }

        double value(int channel) {
            return values[channel];
        }
    }

    interface Sink {
        void accept(Row row) throws IOException;
    }

    private final Path file;
    private final Reading reading;
    private final Table table;
    private final int timeColumn;
    private final Map<String, Integer> columns;
    private final Decimal decimal;
    private final List<Double> firstSteps = new ArrayList<>();
    private long rows;
    private double lastSeconds;

    private LoggerFile(Path file, Reading reading) throws IOException {
        this.file = file;
        this.reading = reading;
        this.table = Table.open(file, reading.charset);
        this.timeColumn = reading.time == null ? table.timeColumn() : Columns.find(table, reading.time);
        if (reading.intervalSeconds == null ? timeColumn < 0 : !(reading.intervalSeconds >= 1e-6)) {
            throw new IllegalArgumentException(
                    "it needs a column named time, --time COLUMN, or an --interval of a microsecond or more.");
        }
        this.columns = Columns.of(table, reading.columns, timeColumn);
        this.decimal = reading.decimal == null ? decimalOf(table, file) : reading.decimal;
    }

    static LoggerFile open(Path file, Reading reading) throws IOException {
        LoggerFile opened;
        try {
            opened = new LoggerFile(file, reading);
        } catch (IllegalArgumentException e) {
            throw new IOException(file + ": " + e.getMessage(), e);
        }
        opened.read(opened::count);
        return opened;
    }

    /** One mark holds for the whole file. The first number that only one mark can explain settles it. */
    private static Decimal decimalOf(Table table, Path file) throws IOException {
        Set<Decimal> possible = EnumSet.allOf(Decimal.class);
        List<String> doubts = new ArrayList<>();
        table.rows(line -> {
            for (String cell : line.cells()) {
                if (possible.size() > 1 && ANY_MARK.matcher(cell).find() && Cells.number(cell)) {
                    possible.removeIf(each -> !each.reads(cell));
                    if (doubts.isEmpty()) {
                        doubts.add("line " + line.number() + ": '" + cell + "'");
                    }
                }
            }
            return possible.size() > 1;
        });
        if (possible.size() > 1 && !doubts.isEmpty()) {
            throw new IOException(file + ", " + doubts.get(0)
                    + " may have a decimal mark or a thousands separator. Give --decimal point or --decimal comma.");
        }
        return possible.iterator().next();
    }

    private void count(Row row) {
        if (rows > 0 && firstSteps.size() < ROWS_FOR_INTERVAL) {
            firstSteps.add(row.seconds - lastSeconds);
        }
        rows++;
        lastSeconds = row.seconds;
    }

    List<String> channels() {
        return List.copyOf(columns.keySet());
    }

    /** The median step between the first rows. */
    double usualIntervalSeconds() {
        double median = firstSteps.stream()
                .sorted()
                .skip(firstSteps.size() / 2)
                .findFirst()
                .orElse(1.0);
        return Math.max(1, Math.round(median * 1e6)) / 1e6;
    }

    String summary() {
        return String.format(Locale.ROOT, "%d rows over %.1f s: ", rows, lastSeconds)
                + columns.entrySet().stream()
                        .map(each -> each.getKey() + " from column " + (each.getValue() + 1))
                        .collect(Collectors.joining(", "));
    }

    void read(Sink sink) throws IOException {
        Timeline timeline = new Timeline(
                reading.timeUnit != null || timeColumn < 0
                        ? reading.timeUnit
                        : Timeline.Unit.namedIn(table.caption(timeColumn)),
                decimal);
        long[] index = {0};
        table.rows(line -> {
            Row row;
            try {
                List<String> cells = line.cells();
                checkWidth(cells);
                double seconds = reading.intervalSeconds == null
                        ? timeline.next(cell(cells, timeColumn))
                        : reading.intervalSeconds * index[0]++;
                row = new Row(
                        seconds,
                        columns.values().stream()
                                .mapToDouble(column -> value(cell(cells, column), column))
                                .toArray());
            } catch (IllegalArgumentException e) {
                throw new IOException(file + ", line " + line.number() + ": " + e.getMessage(), e);
            }
            sink.accept(row);
            return true;
        });
    }

    private void checkWidth(List<String> cells) {
        int width = table.names().isEmpty() ? table.width() : table.names().size();
        if (!cells.stream().skip(width).allMatch(String::isEmpty)) {
            throw new IllegalArgumentException("it has " + cells.size() + " cells where the table has " + width
                    + ". A comma cannot be both separator and decimal mark; save the file with semicolons or tabs.");
        }
    }

    private static String cell(List<String> cells, int column) {
        if (column >= cells.size()) {
            throw new IllegalArgumentException(
                    "it ends before column " + (column + 1) + ". Remove the row if it is cut short or is no reading.");
        }
        return cells.get(column);
    }

    private double value(String cell, int column) {
        if (Cells.missing(cell) || reading.markers.contains(cell)) {
            return Double.NaN;
        }
        if (!decimal.reads(cell)) {
            throw new IllegalArgumentException("'" + cell + "' in column " + (column + 1) + " is not a number with a"
                    + " decimal " + Words.spelling(decimal) + ". Correct it, declare it with --missing, or choose"
                    + " columns with --column.");
        }
        double value = decimal.parse(cell);
        boolean marked = reading.markers.stream()
                .map(marker -> marker.replace(',', '.'))
                .anyMatch(marker -> Decimal.POINT.reads(marker) && Decimal.POINT.parse(marker) == value);
        return marked || value <= MISSING_AT_OR_BELOW ? Double.NaN : value;
    }
}
