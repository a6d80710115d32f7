package org.proofload.ingest.file;

import java.util.Locale;
import java.util.Set;

/** What the text of a cell is: a number, a mark for a missing value, or words. */
final class CellText {
    private static final int LONGEST_NUMBER = 64;
    private static final String GROUPING = ".,' \u00a0\u202f\u2009\u2019";
    private static final Set<String> MISSING = Set.of(
            "",
            "-",
            "--",
            "---",
            "–",
            "—",
            "?",
            ".",
            "nan",
            "-nan",
            "+nan",
            "na",
            "n/a",
            "n.a.",
            "null",
            "none",
            "nil",
            "missing",
            "inf",
            "+inf",
            "-inf",
            "infinity",
            "-infinity",
            "#n/a",
            "#na",
            "#nv",
            "#n/b",
            "#n/d",
            "\\n");

    private CellText() {}

    /** Without the spaces, marks and quotes around it. */
    static String trim(String cell) {
        int from = 0;
        int to = cell.length();
        while (from < to && isPadding(cell.charAt(from))) {
            from++;
        }
        while (to > from && isPadding(cell.charAt(to - 1))) {
            to--;
        }
        if (to - from >= 2) {
            // A CSV parser leaves the quotes on when a space comes before them.
            int open = cell.charAt(from) == '=' ? from + 1 : from;
            char quote = cell.charAt(open);
            if ((quote == '"' || quote == '\'') && cell.indexOf(quote, open + 1) == to - 1) {
                return cell.substring(open + 1, to - 1).strip();
            }
        }
        return cell.substring(from, to);
    }

    private static boolean isPadding(char c) {
        return (c <= ' ' || c >= 0x80)
                && (Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0xfeff || c == 0x200b || c == 0x1a);
    }

    /** Empty, a word such as NaN, or a spreadsheet's error such as #DIV/0!. */
    static boolean isMissing(String cell) {
        return cell.length() < 16
                && (MISSING.contains(cell.toLowerCase(Locale.ROOT))
                        || (cell.startsWith("#") && (cell.endsWith("!") || cell.endsWith("?"))));
    }

    static boolean isNumber(String cell) {
        return !Double.isNaN(number(cell, '.')) || !Double.isNaN(number(cell, ','));
    }

    /** A number, a date or a time: data, as opposed to a name. */
    static boolean isValue(String cell) {
        return isNumber(cell)
                || (cell.length() > 4
                        && isDigit(cell.charAt(0))
                        && cell.chars().filter(Character::isLetter).count() <= 3
                        && cell.chars().anyMatch(c -> ":-/.".indexOf(c) >= 0));
    }

    /** A number as a logger writes it, with either mark but no grouping; NaN if it is none. */
    static double ungrouped(String cell) {
        return number(cell.replace(',', '.'), '.');
    }

    /** The value with this decimal mark, or NaN. Thousands may be grouped, in threes and by one character. */
    static double number(String cell, char mark) {
        int length = cell.length();
        if (length == 0 || length > LONGEST_NUMBER) {
            return Double.NaN;
        }
        StringBuilder plain = new StringBuilder(length);
        int at = 0;
        if ("+-\u2212\u2013".indexOf(cell.charAt(0)) >= 0) {
            plain.append(cell.charAt(at++) == '+' ? '+' : '-');
        }
        int first = at;
        at = digits(cell, at, plain);
        int digits = at - first;
        boolean grouped = at < length && cell.charAt(at) != mark && GROUPING.indexOf(cell.charAt(at)) >= 0;
        if (grouped) {
            if (digits < 1 || digits > 3 || cell.charAt(first) == '0') {
                return Double.NaN;
            }
            for (char group = cell.charAt(at); at < length && cell.charAt(at) == group; at += 4) {
                if (digits(cell, at + 1, plain) != at + 4) {
                    return Double.NaN;
                }
            }
        }
        if (at < length && cell.charAt(at) == mark) {
            int end = digits(cell, at + 1, plain.append('.'));
            digits += end - at - 1;
            at = end;
        }
        if (!grouped && at + 1 < length && (cell.charAt(at) == 'e' || cell.charAt(at) == 'E')) {
            plain.append('e');
            at++;
            if (cell.charAt(at) == '-' || cell.charAt(at) == '+') {
                plain.append(cell.charAt(at++));
            }
            int end = digits(cell, at, plain);
            if (end == at) {
                return Double.NaN;
            }
            at = end;
        }
        return digits > 0 && at == length ? Double.parseDouble(plain.toString()) : Double.NaN;
    }

    private static int digits(String cell, int from, StringBuilder plain) {
        int to = from;
        while (to < cell.length() && isDigit(cell.charAt(to))) {
            to++;
        }
        plain.append(cell, from, to);
        return to;
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}
