package org.proofload.ingest.file;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.ImportSettings.DateOrder;
import org.proofload.plan.InputException;
import org.proofload.plan.Spelling;

/** Dates and times of day as people, spreadsheets and loggers spell them. */
final class Stamps {
    static final long SECOND = 1_000_000_000L;
    static final int SPREADSHEET_DAY_OF_1970 = 25_569;

    private static final int LONGEST = 80;
    private static final String CLOCK = "(?<h>\\d{1,4}):(?<m>\\d\\d)(?::(?<s>\\d\\d))?(?:[.,:](?<f>\\d+))?"
            + " ?(?<half>[AP]\\.?M\\.?)? ?(?<zone>[A-Z]{1,4}|(?:UTC|GMT)? ?[+-]\\d\\d?(?::?\\d\\d)?)?";
    private static final Pattern CLOCK_ALONE = Pattern.compile(CLOCK);
    private static final Pattern DATE_AND_CLOCK = Pattern.compile("(?<date>.*?\\d)(?:T|,? | AT |[-_])" + CLOCK);
    private static final Pattern COMPACT =
            Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)[T_ ](\\d\\d):?(\\d\\d):?(\\d\\d.*)");
    private static final Pattern NUMERIC = Pattern.compile("(\\d{1,4})([-./])(\\d\\d?)\\2(\\d{1,4})");
    private static final Pattern DAY_THEN_NAME = Pattern.compile(
            "(?:\\p{L}+,? )?(?<d>\\d\\d?)(?:ST|ND|RD|TH)?[-./ ]+(?<m>\\p{L}{3,})[-./, ]+(?<y>\\d\\d|\\d{4})");
    private static final Pattern NAME_THEN_DAY =
            Pattern.compile("(?:\\p{L}+,? )?(?<m>\\p{L}{3,})[-./ ]+(?<d>\\d\\d?)(?:ST|ND|RD|TH)?[-./, ]+(?<y>\\d{4})");
    /** A date that begins with its year, or else everything up to the first number of four digits. */
    private static final Pattern LEADING_DATE =
            Pattern.compile("\\d{4}[-./]\\d\\d?[-./]\\d\\d?(?!\\d)|.*?(?<!\\d)\\d{4}(?!\\d)");
    /** A spreadsheet's number for a day in the years from 1982 to 2064, and the time as its fraction. */
    private static final Pattern SPREADSHEET_DAY = Pattern.compile("([345]\\d{4})(?:[.,]\\d+)?");

    private static final Pattern DAY_OR_MONTH_FIRST = Pattern.compile("\\d\\d?([-/])\\d\\d?\\1\\d{4}");
    private static final Pattern SPACES = Pattern.compile("\\h+");
    /** The first letters in English, German and Dutch. */
    private static final List<String> MONTHS = List.of(
            "JAN",
            "FEB",
            "MAR MÄR MRZ MAA MRT",
            "APR",
            "MAY MAI MEI",
            "JUN",
            "JUL",
            "AUG",
            "SEP",
            "OCT OKT",
            "NOV",
            "DEC DEZ");

    /** Most other abbreviations stand for several zones. */
    private static final Map<String, Integer> HOURS_EAST = Map.of("Z", 0, "UTC", 0, "GMT", 0, "CET", 1, "CEST", 2);

    /** @param offset null if the text states none */
    record Stamp(LocalDateTime local, @Nullable ZoneOffset offset) {}

    /** A text that is no time, or could be two. */
    static final class Unreadable extends Exception {
        private static final long serialVersionUID = 1L;
        private final String remedy;

        Unreadable(String cause, String remedy) {
            super(cause);
            this.remedy = remedy;
        }

        InputException in(String place) {
            return InputException.in(place, String.valueOf(getMessage()), remedy);
        }

        InputException at(String file, long line) {
            return InputException.at(file, line, String.valueOf(getMessage()), remedy);
        }
    }

    private Stamps() {}

    private static String tidy(String text) {
        return text.length() > LONGEST
                ? ""
                : SPACES.matcher(text.toUpperCase(Locale.ROOT)).replaceAll(" ");
    }

    /** Whether the text is a time of day, or a duration in hours, without a date. */
    static boolean isClock(String text) {
        return CLOCK_ALONE.matcher(tidy(text)).matches();
    }

    /** Nanoseconds from midnight. */
    static long clock(String text) throws Unreadable {
        Matcher parts = CLOCK_ALONE.matcher(tidy(text));
        if (!parts.matches()) {
            throw noTime(text);
        }
        if (parts.group("s") == null && parts.group("f") == null && parts.group("half") == null) {
            throw new Unreadable(
                    Spelling.quote(text) + " could be hours and minutes, or minutes and seconds",
                    "Save the times as h:mm:ss");
        }
        return nanos(parts, text);
    }

    /** @param order is asked only for a date that could be read in two ways, and gives null if nothing settles it */
    static Stamp dateTime(String text, Supplier<@Nullable DateOrder> order) throws Unreadable {
        String tidy = tidy(text);
        Matcher compact = COMPACT.matcher(tidy);
        Matcher parts = DATE_AND_CLOCK.matcher(compact.matches() ? compact.replaceFirst("$1-$2-$3 $4:$5:$6") : tidy);
        try {
            if (!parts.matches()) {
                // A spreadsheet leaves out the time at midnight.
                return new Stamp(date(tidy, text, order).atStartOfDay(), null);
            }
            long nanos = nanos(parts, text);
            if (nanos > 86_400 * SECOND || (parts.group("s") == null && parts.group("f") != null)) {
                throw noTime(text);
            }
            String zone = parts.group("zone");
            ZoneOffset offset = zone == null ? null : offset(zone);
            if (zone != null && offset == null) {
                throw new Unreadable(
                        "the zone in " + Spelling.quote(text) + " is not certain", "Write an offset, such as -05:00");
            }
            return new Stamp(
                    date(parts.group("date"), text, order).atStartOfDay().plusNanos(nanos), offset);
        } catch (DateTimeException e) {
            throw new Unreadable(
                    "there is no date " + Spelling.quote(text), "Correct it, or the plan's 'dates' under 'import'");
        }
    }

    /**
     * The day that a text starts with; the rest is not read. The year must have four digits, or the hour in "6 May
     * 10:00" would pass for it.
     *
     * @param order null if the user has stated none
     * @param where where the user can state it, such as "under vehicles"
     */
    static LocalDate leadingDay(String text, @Nullable DateOrder order, String where) throws Unreadable {
        Matcher number = SPREADSHEET_DAY.matcher(text);
        if (number.matches()) {
            return spreadsheetDay(Long.parseLong(number.group(1)));
        }
        Matcher start = LEADING_DATE.matcher(tidy(text.substring(0, Math.min(LONGEST, text.length()))));
        String date = start.lookingAt() ? start.group() : "";
        if (order == null && DAY_OR_MONTH_FIRST.matcher(date).matches()) {
            throw uncertainOrder(text, where);
        }
        try {
            return date(date, text, () -> order);
        } catch (Unreadable e) {
            throw new Unreadable(
                    Spelling.quote(text) + " does not start with a date", "Write it like 2026-05-06 10:00");
        } catch (DateTimeException e) {
            throw new Unreadable("there is no date " + Spelling.quote(text), "Correct it, or 'dates' " + where);
        }
    }

    /** The day that a spreadsheet stores as this number. */
    static LocalDate spreadsheetDay(long number) {
        return LocalDate.ofEpochDay(number - SPREADSHEET_DAY_OF_1970);
    }

    /** The offset that "UTC", "CEST" or "+02:00" stands for, or null. */
    static @Nullable ZoneOffset offset(String zone) {
        String tidy = tidy(zone);
        Integer hours = HOURS_EAST.get(tidy);
        try {
            return hours != null
                    ? ZoneOffset.ofHours(hours)
                    : ZoneOffset.of(tidy.replaceFirst("^(UTC|GMT) ?", "").replaceFirst("^([+-])(\\d:)", "$10$2"));
        } catch (DateTimeException e) {
            return null;
        }
    }

    /** The order that a text's date can only be read in, or null. */
    static @Nullable DateOrder orderShownBy(String text) {
        Matcher parts = NUMERIC.matcher(text);
        if (!parts.lookingAt() || parts.group(4).length() != 4) {
            return null;
        }
        if (Integer.parseInt(parts.group(1)) > 12) {
            return DateOrder.DAY_FIRST;
        }
        return Integer.parseInt(parts.group(3)) > 12 ? DateOrder.MONTH_FIRST : null;
    }

    private static LocalDate date(String date, String text, Supplier<@Nullable DateOrder> settled) throws Unreadable {
        Matcher parts = NUMERIC.matcher(date);
        if (!parts.matches()) {
            return namedDate(date, text);
        }
        int first = Integer.parseInt(parts.group(1));
        int second = Integer.parseInt(parts.group(3));
        if (parts.group(1).length() == 4) {
            return LocalDate.of(first, second, Integer.parseInt(parts.group(4)));
        }
        DateOrder order = settled.get();
        if (order == null) {
            // No country writes the month first with points.
            order = parts.group(2).equals(".") || first == second ? DateOrder.DAY_FIRST : orderShownBy(date);
        }
        if (order == null) {
            throw uncertainOrder(text, "under 'import' in the plan");
        }
        return order == DateOrder.DAY_FIRST
                ? LocalDate.of(year(parts.group(4)), second, first)
                : LocalDate.of(year(parts.group(4)), first, second);
    }

    private static LocalDate namedDate(String date, String text) throws Unreadable {
        Matcher parts = DAY_THEN_NAME.matcher(date);
        if (parts.matches() || parts.usePattern(NAME_THEN_DAY).matches()) {
            for (int month = 1; month <= 12; month++) {
                if (MONTHS.get(month - 1).contains(parts.group("m").substring(0, 3))) {
                    return LocalDate.of(year(parts.group("y")), month, Integer.parseInt(parts.group("d")));
                }
            }
        }
        throw noTime(text);
    }

    private static int year(String digits) {
        int year = Integer.parseInt(digits);
        return digits.length() != 2 ? year : year + (year < 70 ? 2000 : 1900);
    }

    private static long nanos(Matcher clock, String text) throws Unreadable {
        long hours = Long.parseLong(clock.group("h"));
        long minutes = Long.parseLong(clock.group("m"));
        long seconds = clock.group("s") == null ? 0 : Long.parseLong(clock.group("s"));
        String half = clock.group("half");
        if (minutes > 59 || seconds > 59 || (half != null && hours > 12)) {
            throw noTime(text);
        }
        if (half != null) {
            hours = hours % 12 + (half.startsWith("P") ? 12 : 0);
        }
        String fraction = Objects.requireNonNullElse(clock.group("f"), "");
        // With a fraction but no third part it is a spreadsheet's mm:ss.0.
        long whole = clock.group("s") == null && !fraction.isEmpty()
                ? hours * 60 + minutes
                : hours * 3600 + minutes * 60 + seconds;
        return whole * SECOND + Long.parseLong((fraction + "000000000").substring(0, 9));
    }

    private static Unreadable uncertainOrder(String text, String where) {
        return new Unreadable(
                "the order of day and month in " + Spelling.quote(text) + " is not certain",
                "Add 'dates: day-first' or 'dates: month-first' " + where);
    }

    private static Unreadable noTime(String text) {
        return new Unreadable(
                Spelling.quote(text) + " is not a time", "Write seconds, or a date and time like 2026-05-06 10:00:00");
    }
}
