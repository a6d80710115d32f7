package org.proofload.sim;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the text of one cell of a logger file can mean. */
final class Cells {
    enum Decimal {
        POINT('.', ','),
        COMMA(',', '.');

        private final char mark;
        private final char group;
        private final Pattern plain;
        private final Pattern grouped;

        Decimal(char mark, char group) {
            this.mark = mark;
            this.group = group;
            this.plain = Pattern.compile("[-+]?(\\d+\\" + mark + "?\\d*|\\" + mark + "\\d+)([eE][-+]?\\d+)?");
            this.grouped = Pattern.compile("[-+]?[1-9]\\d{0,2}([\\" + group + " ']\\d{3})+(\\" + mark + "\\d*)?");
        }

        boolean reads(String cell) {
            return plain.matcher(cell).matches() || grouped.matcher(cell).matches();
        }

        double parse(String cell) {
            return Double.parseDouble(cell.replace(String.valueOf(group), "")
                    .replace(" ", "")
                    .replace("'", "")
                    .replace(mark, '.'));
        }
    }

    private static final Pattern MISSING =
            Pattern.compile("(?i)|-+|[-+]?(nan|inf|infinity)|n/?a|null|none|#n/a|#nv|#div/0!|#value!");
    private static final Pattern STAMP = Pattern.compile("(?i)(?:(\\d{1,4})([-./])(\\d{1,2})\\2(\\d{1,4})[T ] *)?"
            + "(\\d{1,2}):(\\d\\d)(?::(\\d\\d)(?:[.,](\\d{1,9}))?)? ?([AP]M)? ?(Z|UTC|[-+]\\d\\d(?::?\\d\\d)?)?");

    private Cells() {}

    static String clean(String cell) {
        return cell.replace('\u00A0', ' ')
                .replace('\u202F', ' ')
                .replace('\u2212', '-')
                .strip();
    }

    static boolean missing(String cell) {
        return MISSING.matcher(cell).matches();
    }

    static boolean number(String cell) {
        return Decimal.POINT.reads(cell) || Decimal.COMMA.reads(cell);
    }

    static boolean numberOrStamp(String cell) {
        return number(cell) || STAMP.matcher(cell).matches();
    }

    /**
     * Reads a date and time, or a time of day; null if it is neither. Only differences are used, so a missing zone
     * counts as UTC and a missing date as 1970-01-01.
     */
    static @Nullable Instant stamp(String cell, boolean monthFirst) {
        Matcher parts = STAMP.matcher(cell);
        if (!parts.matches()) {
            return null;
        }
        try {
            int hour = Integer.parseInt(parts.group(5));
            if (parts.group(9) != null) {
                hour = hour % 12 + (parts.group(9).equalsIgnoreCase("PM") ? 12 : 0);
            }
            LocalTime time = LocalTime.of(
                    hour,
                    Integer.parseInt(parts.group(6)),
                    parts.group(7) == null ? 0 : Integer.parseInt(parts.group(7)),
                    parts.group(8) == null ? 0 : Integer.parseInt((parts.group(8) + "00000000").substring(0, 9)));
            String zone = parts.group(10);
            ZoneOffset offset =
                    zone == null || Character.isLetter(zone.charAt(0)) ? ZoneOffset.UTC : ZoneOffset.of(zone);
            return date(parts, monthFirst).atTime(time).toInstant(offset);
        } catch (DateTimeException e) {
            return null;
        }
    }

    private static LocalDate date(Matcher parts, boolean monthFirst) {
        if (parts.group(1) == null) {
            return LocalDate.EPOCH;
        }
        int first = Integer.parseInt(parts.group(1));
        int second = Integer.parseInt(parts.group(3));
        int third = Integer.parseInt(parts.group(4));
        if (parts.group(1).length() == 4) {
            return LocalDate.of(first, second, third);
        }
        int year = third < 100 ? 2000 + third : third;
        return monthFirst ? LocalDate.of(year, first, second) : LocalDate.of(year, second, first);
    }
}
