package org.proofload.ingest.file;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.Spelling;
import org.proofload.plan.Unit;
import org.proofload.plan.Unit.Dimension;

/** HBK catman's ASCII and Excel exports. Channels of different rates stand side by side, each rate with its own times. */
final class CatmanLayout implements Layout {
    private static final Pattern CONNECTOR = Pattern.compile("(.+) CH=\\d+");
    private static final Pattern INTERVAL = Pattern.compile("dt ?= ?([\\d.,]+) ?(\\S+)");
    private static final Pattern INTERVAL_AND_RATE = Pattern.compile("([\\d.,]+) ?ms ?\\(([\\d.,]+) ?Hz\\)");
    /** The rows of notes under the names. */
    private static final int WORKBOOK_NOTES = 47;

    private static final Pattern FULL_DATE = Pattern.compile("(\\d\\d?)\\.(\\d\\d?)\\.(\\d{4})");
    private static final Pattern SHORT_DATE = Pattern.compile("(\\d\\d)\\.(\\d\\d)\\.(\\d\\d)( .*)");
    private static final Pattern DATE_AND_TIME = Pattern.compile("\\d+[-./]\\d+[-./]\\d+[ T]\\d+:\\d\\d.*");
    private static final String ASCII = "HBK catman ASCII";
    private static final double OVERFLOW = -1e6;

    private final String format;
    private final long headerLine;
    private final long firstDataLine;
    private final List<ColumnHeading> headings = new ArrayList<>();
    private final @Nullable RawRow starts;
    private final @Nullable LocalDate saved;
    private final @Nullable RawRow tares;
    private final int[] timeColumns;
    private final int written;
    /** The seconds between rows, by time column. */
    private final Map<Integer, Double> intervals = new HashMap<>();

    private CatmanLayout(String format, List<RawRow> header, long firstDataLine, @Nullable LocalDate saved) {
        this.format = format;

        this.saved = saved;
        RawRow names = header.get(0);
        this.headerLine = names.number();
        this.firstDataLine = firstDataLine;
        written = names.width();
        for (int i = 0; i < written; i++) {
            ColumnHeading whole =
                    ColumnHeading.named(names.cell(i), header.get(1).cell(i));
            Matcher name = CONNECTOR.matcher(whole.text());
            headings.add(name.matches() ? new ColumnHeading(whole.text(), name.group(1), whole.unit()) : whole);
        }
        starts = row(
                header,
                cell -> cell.startsWith("T0")
                        || (!format.equals(ASCII) && DATE_AND_TIME.matcher(cell).matches()));
        tares = row(header, cell -> cell.matches(".* Tar[ae]"));
        RawRow steps = row(
                header,
                cell -> cell.matches("dt ?=.*")
                        || INTERVAL_AND_RATE.matcher(cell).matches());
        timeColumns = new int[written];
        Map<String, Integer> byRate = new HashMap<>();
        int latest = -1;
        for (int i = 0; i < written; i++) {
            latest = isTime(i) ? i : latest;
            timeColumns[i] = latest;
            if (isTime(i) && steps != null) {
                byRate.putIfAbsent(steps.cell(i), i);
            }
        }
        for (int i = 0; steps != null && i < written; i++) {
            double interval = interval(steps.cell(i));
            if (interval > 0) {
                timeColumns[i] = byRate.computeIfAbsent(steps.cell(i), rate -> addTimeColumn());
                intervals.put(timeColumns[i], interval);
            }
        }
    }

    static Optional<Layout> find(List<RawRow> top) {
        int names = 1;
        while (names < top.size() && top.get(names).width() < 2) {
            names++;
        }
        int data = names + 1;
        while (data < top.size() && top.get(data).count(cell -> !CellText.isNumber(cell)) > 0) {
            data++;
        }
        boolean counted =
                top.subList(0, names).stream().anyMatch(line -> line.cell(0).startsWith("CHANNELS"));
        return !counted || data < names + 2
                ? Optional.empty()
                : Optional.of(new CatmanLayout(
                        ASCII,
                        top.subList(names, data),
                        top.get(data - 1).number() + 1,
                        savedOn(top.subList(0, names))));
    }

    /** The Excel export has no signature. It is known by its row of intervals, such as "500.00 ms (2 Hz)". */
    static Optional<Layout> findInWorkbook(List<RawRow> top) {
        Predicate<String> isRate = INTERVAL_AND_RATE.asMatchPredicate();
        RawRow rates = top.stream()
                .limit(10)
                .filter(line -> 2 * line.count(isRate) > line.filled())
                .findFirst()
                .orElse(null);
        int[] columns = rates == null
                ? new int[0]
                : IntStream.range(0, rates.size())
                        .filter(i -> isRate.test(rates.cell(i)))
                        .toArray();
        List<RawRow> rest = top.stream()
                .dropWhile(line -> line.filled() < Math.max(2, columns.length))
                .toList();
        if (rates == null || rest.indexOf(rates) < 2) {
            return Optional.empty();
        }
        int end = 0;
        for (int i = 0; i < rest.size() && rest.get(i).number() - rest.get(0).number() <= WORKBOOK_NOTES; i++) {
            RawRow line = rest.get(i);
            boolean words = Arrays.stream(columns)
                    .mapToObj(line::cell)
                    .anyMatch(cell -> !CellText.isNumber(cell) && !CellText.isMissing(cell));
            end = words ? i + 1 : end;
        }
        return end < 3
                ? Optional.empty()
                : Optional.of(new CatmanLayout(
                        "HBK catman Excel",
                        rest.subList(0, end),
                        rest.get(end - 1).number() + 1,
                        null));
    }

    /** The day on which the file was saved, which its first lines give with a four-digit year. */
    private static @Nullable LocalDate savedOn(List<RawRow> lines) {
        return lines.stream()
                .map(line -> FULL_DATE.matcher(line.cell(0).strip()))
                .filter(Matcher::matches)
                .flatMap(date -> day(date.group(3), date.group(2), date.group(1)).stream())
                .findFirst()
                .orElse(null);
    }

    private static Optional<LocalDate> day(String year, String month, String day) {
        try {
            return Optional.of(LocalDate.of(Integer.parseInt(year), Integer.parseInt(month), Integer.parseInt(day)));
        } catch (DateTimeException impossible) {
            return Optional.empty();
        }
    }

    /** catman writes T0 as dd.mm.yy or as yy.mm.dd. The reading that is nearer to the day of saving is the right one. */
    private String withFullYear(String start) {
        Matcher date = SHORT_DATE.matcher(start);
        LocalDate end = saved;
        if (end == null || !date.matches()) {
            return start;
        }
        String century = String.valueOf(end.getYear() / 100);
        return Stream.of(
                        day(century + date.group(3), date.group(2), date.group(1)),
                        day(century + date.group(1), date.group(2), date.group(3)))
                .flatMap(Optional::stream)
                .min(Comparator.comparingLong(day -> Math.abs(day.toEpochDay() - end.toEpochDay())))
                .map(day -> day + date.group(4))
                .orElse(start);
    }

    private static @Nullable RawRow row(List<RawRow> header, Predicate<String> mark) {
        return header.stream()
                .skip(2)
                .filter(line -> line.count(mark) > 0)
                .findFirst()
                .orElse(null);
    }

    private boolean isTime(int column) {
        return Unit.parse(headings.get(column).unit())
                .filter(unit -> unit.dimension() == Dimension.TIME)
                .isPresent();
    }

    private int addTimeColumn() {
        headings.add(ColumnHeading.named("", "s"));
        return headings.size() - 1;
    }

    private static double interval(String cell) {
        Matcher both = INTERVAL_AND_RATE.matcher(cell);
        if (both.matches()) {
            // Both are rounded, and the larger number has lost less.
            double millis = CellText.ungrouped(both.group(1));
            double hertz = CellText.ungrouped(both.group(2));
            return millis >= hertz ? millis / 1000 : 1 / hertz;
        }
        Matcher parts = INTERVAL.matcher(cell);
        return !parts.matches()
                ? Double.NaN
                : Unit.parse(parts.group(2))
                        .filter(unit -> unit.dimension() == Dimension.TIME)
                        .map(unit -> CellText.ungrouped(parts.group(1)) * unit.inSi())
                        .orElse(Double.NaN);
    }

    @Override
    public String format() {
        return format;
    }

    @Override
    public long headerLine() {
        return headerLine;
    }

    @Override
    public List<ColumnHeading> headings() {
        return headings;
    }

    /** A computed channel adds up the marks of its inputs. */
    @Override
    public boolean marksMissing(double value) {
        return value <= OVERFLOW && value % OVERFLOW == 0;
    }

    @Override
    public int timeColumn(int column) {
        return column < written ? timeColumns[column] : column;
    }

    @Override
    public Optional<Start> start(int column) {
        String text = starts == null ? "" : starts.cell(column).replaceFirst("^T0 ?=", "");
        return starts == null || !CellText.isValue(text.strip())
                ? Optional.empty()
                : Optional.of(new Start(withFullYear(text.strip()), 0, starts.number()));
    }

    @Override
    public String tare(int column) {
        return tares == null ? "" : tares.cell(column);
    }

    /** The written times are rounded, so row · dt stands in for as long as it agrees with them. */
    @Override
    public Body body(Consumer<String> remarks) {
        Map<Integer, Double> agreeing = new HashMap<>(intervals);
        long[] rows = {0};
        IntStream.range(0, written)
                .mapToObj(this::start)
                .flatMap(Optional::stream)
                .filter(start -> SHORT_DATE.matcher(start.text()).matches())
                .findFirst()
                .ifPresent(start ->
                        remarks.accept("its start, " + Spelling.quote(start.text()) + ", is read with the day first"));
        return line -> {
            if (line.number() < firstDataLine) {
                return null;
            }
            long row = rows[0]++;
            agreeing.entrySet().removeIf(each -> !agrees(line, each.getKey(), row * each.getValue()));
            RawRow timed = line;
            for (Map.Entry<Integer, Double> each : agreeing.entrySet()) {
                if (hasData(line, each.getKey())) {
                    timed = timed.with(each.getKey(), row * each.getValue());
                }
            }
            return timed;
        };
    }

    private boolean hasData(RawRow line, int timeColumn) {
        return IntStream.range(0, written)
                .anyMatch(i -> timeColumns[i] == timeColumn && !line.cell(i).isEmpty());
    }

    private boolean agrees(RawRow line, int column, double seconds) {
        String text = line.cell(column);
        if (column >= written || text.isEmpty()) {
            return true;
        }
        int mark = Math.max(text.indexOf('.'), text.indexOf(','));
        double lastDigit = mark < 0 ? 1 : StrictMath.pow(10, mark + 1 - text.length());
        return headings.get(column).unit().equals("s")
                && Math.abs(CellText.ungrouped(text) - seconds) <= 0.51 * lastDigit;
    }
}
