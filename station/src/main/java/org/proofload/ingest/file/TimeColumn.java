package org.proofload.ingest.file;

import java.time.Duration;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.ImportSettings;
import org.proofload.plan.ImportSettings.DateOrder;
import org.proofload.plan.Spelling;
import org.proofload.plan.Unit;

/** Reads the times of one pass through a table. How they are written is fixed by the first rows. */
final class TimeColumn {
    static final int NONE = -1;

    static final List<String> TIME_NAMES = List.of(
            "timestamp", "datetime", "date/time", "time", "elapsed time", "elapsed", "zeit", "uhrzeit", "tijd", "t");
    private static final List<String> DATE_NAMES = List.of("date", "datum");
    private static final long DAY = 86_400 * Stamps.SECOND;

    private interface Reading {
        long nanos(Table.Row row) throws Stamps.Unreadable;
    }

    private final Table table;
    private final ImportSettings settings;
    private final int column;
    private final int dateColumn;
    private final ZonedTimes zoned;
    private final Reading reading;
    private boolean dated;

    private @Nullable DateOrder order;
    private boolean orderSought;
    private String remark = "";
    private long count;

    /** The names that a table's time may stand under. */
    static List<String> names(ImportSettings settings) {
        return settings.time().isEmpty()
                ? Stream.concat(TIME_NAMES.stream(), DATE_NAMES.stream()).toList()
                : Stream.concat(settings.time().stream(), TIME_NAMES.stream()).toList();
    }

    /** The column whose name says that it holds the times, or {@link #NONE}. It is none of those that are taken. */
    static int find(Table table, ImportSettings settings, List<Integer> taken) {
        List<String> stated = settings.time();
        int found = stated.isEmpty() ? NONE : first(table, List.of(stated.get(stated.size() - 1)), List.of());
        found = found == NONE ? first(table, TIME_NAMES, taken) : found;
        return found == NONE && stated.isEmpty() ? first(table, DATE_NAMES, taken) : found;
    }

    /** The column that times these channels, or {@link #NONE} if the layout gives each its own. */
    static int shared(Table table, ImportSettings settings, List<ChannelColumn> columns) {
        return table.layout().timeColumn(columns.get(0).index()) >= 0
                ? NONE
                : find(
                        table,
                        settings,
                        columns.stream().map(ChannelColumn::index).toList());
    }

    private static int first(Table table, List<String> names, List<Integer> taken) {
        return names.stream()
                .map(table::column)
                .flatMapToInt(OptionalInt::stream)
                .filter(column -> !taken.contains(column))
                .findFirst()
                .orElse(NONE);
    }

    /** @param timed one of the columns that it times, or {@link #NONE} */
    TimeColumn(Table table, ImportSettings settings, int column, int timed) {
        this.table = table;
        this.settings = settings;
        this.column = column;
        order = settings.dates();
        int date = first(table, settings.time().size() == 2 ? settings.time().subList(0, 1) : DATE_NAMES, List.of());
        dateColumn = date == column ? NONE : date;
        ZoneOffset inHeader =
                column == NONE ? null : Stamps.offset(table.unit(column).orElse("none"));
        zoned = inHeader != null ? ZonedTimes.stated(inHeader) : ZonedTimes.assuming(settings.zone());
        reading = column == NONE ? counted() : written(timed);
    }

    /** Whether its times count from 1970, and not from a moment that the file does not state. */
    boolean dated() {
        return dated;
    }

    /** What was assumed, for the user. */
    String assumed() {
        return remark + zoned.assumed();
    }

    boolean isEmptyIn(Table.Row row) {
        return column != NONE && row.text(column).isEmpty();
    }

    /** Whether two rows spell their time alike. */
    boolean sameIn(Table.Row one, Table.Row other) {
        return one.text(column).equals(other.text(column));
    }

    long nanos(Table.Row row) {
        if (column != NONE && CellText.isMissing(row.text(column))) {
            throw row.error("the row has no time", "Give its time, or delete the row");
        }
        try {
            return reading.nanos(row);
        } catch (Stamps.Unreadable e) {
            throw e.at(table.file(), row.line());
        }
    }

    private Reading counted() {
        Duration interval = settings.interval();
        if (interval == null) {
            throw table.error(
                    "there is no column "
                            + Spelling.quote(settings.time().isEmpty() ? "time" : String.join(" and ", settings.time()))
                            + " among " + table.listed(),
                    "Name the column as 'time' under 'import' in the plan, or give the rows' 'interval' there");
        }
        return row -> NumericTimes.nanos((double) count++ * interval.toNanos() / 1e9, NumericTimes.SECONDS);
    }

    private Reading written(int timed) {
        List<Table.Row> first = new ArrayList<>();
        for (Iterator<Table.Row> rows = table.iterator(); first.size() < 2 && rows.hasNext(); ) {
            Table.Row row = rows.next();
            if (!CellText.isMissing(row.text(column)) && (first.isEmpty() || !sameIn(first.get(0), row))) {
                first.add(row);
            }
        }
        String text = first.isEmpty() ? "0" : first.get(0).text(column);
        if (CellText.isNumber(text)) {
            return numeric(first, timed);
        }
        if (dateColumn == NONE && Stamps.isClock(text)) {
            return this::sinceFirstMidnight;
        }
        dated = true;
        int dates = Stamps.isClock(text) ? dateColumn : column;
        return row -> zoned.nanos(Stamps.dateTime(
                dates == column ? row.text(column) : day(row) + " " + row.text(column), () -> order(dates)));
    }

    /** A spreadsheet's date comes as a number of days, or with a time of midnight. */
    private String day(Table.Row row) {
        String text = row.text(dateColumn);
        return text.matches("\\d{5}")
                ? Stamps.spreadsheetDay(Long.parseLong(text)).toString()
                : text.replaceFirst("[T ]0?0:00(:00)?$", "");
    }

    private @Nullable DateOrder order(int dates) {
        if (order == null && !orderSought) {
            orderSought = true;
            order = table.search(line -> Stamps.orderShownBy(line.cell(dates)));
        }
        return order;
    }

    /** A clock that falls back by most of a day has passed midnight. */
    private long sinceFirstMidnight(Table.Row row) throws Stamps.Unreadable {
        long time = Stamps.clock(row.text(column)) + count / DAY * DAY;
        count = time < count - DAY * 3 / 4 ? time + DAY : time;
        return count;
    }

    private Reading numeric(List<Table.Row> first, int timed) {
        double value = first.isEmpty() ? 0 : first.get(0).number(column);
        double unknownStep = table.sheet() instanceof GrowingText ? Double.NaN : 1;
        double step = first.size() < 2 ? unknownStep : first.get(1).number(column) - value;
        Unit stated =
                table.unit(column).filter(label -> Stamps.offset(label) == null).isPresent()
                        ? table.unit(column, NumericTimes.SECONDS)
                        : settings.timeUnit();
        Optional<Layout.Start> start =
                timed == NONE ? Optional.empty() : table.layout().start(timed);
        try {
            NumericTimes times = new NumericTimes(
                    value, step, stated, start.map(this::origin).orElse(null), zoned);
            dated = times.dated();
            remark = times.remark();
            return row -> times.nanos(row.number(column));
        } catch (Stamps.Unreadable e) {
            throw e.at(table.file(), first.get(0).line());
        }
    }

    private long origin(Layout.Start start) {
        try {
            return zoned.nanos(Stamps.dateTime(start.text(), settings::dates))
                    - NumericTimes.nanos(start.seconds(), NumericTimes.SECONDS);
        } catch (Stamps.Unreadable e) {
            throw e.at(table.file(), start.line());
        }
    }
}
