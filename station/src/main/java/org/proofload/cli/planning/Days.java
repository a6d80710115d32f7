package org.proofload.cli.planning;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.proofload.ingest.file.Table;
import org.proofload.plan.Spelling;
import org.proofload.plan.YamlNode;

/** Reads the day from a column of dates or times. What follows the date is of no use to block maxima. */
final class Days implements Function<Table.Row, LocalDate> {
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-./](\\d\\d?)[-./](\\d\\d?)(?!\\d)");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d\\d?)([-./])(\\d\\d?)\\2(\\d{4})(?!\\d)");

    private static final Pattern NAMED = Pattern.compile("(\\d\\d?)[-. ]+(\\p{L}{3})\\p{L}*[-., ]+(\\d{4})(?!\\d)");
    private static final List<String> MONTHS =
            List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");

    /** Days from a spreadsheet's epoch, for the years from 1982 to 2064. */
    private static final Pattern SPREADSHEET = Pattern.compile("([345]\\d{4})([.,]\\d+)?");

    private static final LocalDate SPREADSHEET_EPOCH = LocalDate.of(1899, 12, 30);

    private final int column;
    private final String order;

    Days(YamlNode source, int column) {
        this.column = column;
        order = source.find("dates")
                .map(given -> given.choice(List.of("day-first", "month-first")))
                .orElse("");
    }

    @Override
    public LocalDate apply(Table.Row row) {
        String text = row.text(column);
        Matcher parts = YEAR_FIRST.matcher(text);
        if (parts.lookingAt()) {
            return date(row, parts.group(1), parts.group(2), parts.group(3));
        }
        if (parts.usePattern(NAMED).lookingAt()) {
            int month = MONTHS.indexOf(parts.group(2).toLowerCase(Locale.ROOT)) + 1;
            return date(row, parts.group(3), String.valueOf(month), parts.group(1));
        }
        if (parts.usePattern(SPREADSHEET).matches()) {
            return SPREADSHEET_EPOCH.plusDays(Integer.parseInt(parts.group(1)));
        }
        if (!parts.usePattern(YEAR_LAST).lookingAt()) {
            throw row.error(Spelling.quote(text) + " does not start with a date", "Write it like 2026-05-06 10:00");
        }
        if (order.isEmpty() && !parts.group(2).equals(".")) {
            throw row.error(
                    "the order of day and month in " + Spelling.quote(text) + " is not certain",
                    "Add 'dates: day-first' or 'dates: month-first' under vehicles");
        }
        return order.equals("month-first")
                ? date(row, parts.group(4), parts.group(1), parts.group(3))
                : date(row, parts.group(4), parts.group(3), parts.group(1));
    }

    private LocalDate date(Table.Row row, String year, String month, String day) {
        try {
            return LocalDate.of(Integer.parseInt(year), Integer.parseInt(month), Integer.parseInt(day));
        } catch (DateTimeException e) {
            throw row.error("there is no date " + Spelling.quote(row.text(column)), "Correct it, or 'dates'");
        }
    }
}
