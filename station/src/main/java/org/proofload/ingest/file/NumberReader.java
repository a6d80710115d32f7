package org.proofload.ingest.file;

import java.util.BitSet;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.InputException;
import org.proofload.plan.Spelling;

/** Reads one file's numbers. Its decimal mark is fixed once, by the first number that can be read in one way only. */
final class NumberReader {
    /**
     * A decimal mark and what shows it.
     *
     * @param reason completes "the decimal mark is a comma, "
     */
    record Mark(char symbol, String reason) {
        /** The mark that this text can only be read with, if there is one. */
        static @Nullable Mark shownBy(String text, long line) {
            boolean point = !Double.isNaN(CellText.number(text, '.'));
            boolean comma = !Double.isNaN(CellText.number(text, ','));
            return point == comma
                    ? null
                    : new Mark(point ? '.' : ',', "as in " + Spelling.quote(text) + " on line " + line);
        }
    }

    private final String file;
    private final char separator;
    private final boolean mayGroup;
    private final IntFunction<@Nullable Mark> search;
    private final BitSet withDecimals = new BitSet();
    private final boolean stated;
    private @Nullable Mark mark;
    private boolean searched;

    /**
     * @param mayGroup false for a logger's file, which has no thousands separators
     * @param search looks through the whole file for the mark, starting from a column
     */
    NumberReader(
            String file, char separator, @Nullable Mark stated, boolean mayGroup, IntFunction<@Nullable Mark> search) {
        this.file = file;
        this.separator = separator;
        this.mark = stated;
        this.stated = stated != null;
        this.mayGroup = mayGroup;
        this.search = search;
    }

    /** The number in a cell's text, or NaN if it is none with either mark. */
    double read(String text, long line, int column) {
        boolean point = text.indexOf('.') >= 0;
        boolean comma = text.indexOf(',') >= 0;
        if (!point && !comma) {
            return CellText.number(text, '.');
        }
        if (mark == null) {
            if (!CellText.isNumber(text)) {
                return Double.NaN;
            }
            mark = decide(text, line, column, point ? '.' : ',');
        }
        double value = CellText.number(text, mark.symbol());
        boolean hasMark = mark.symbol() == '.' ? point : comma;
        if (Double.isNaN(value) ? CellText.isNumber(text) : !hasMark && !mayGroup) {
            throw InputException.at(
                    file,
                    line,
                    Spelling.quote(text) + " does not fit the file's decimal " + word(mark.symbol()) + ", "
                            + mark.reason(),
                    "Use one decimal mark in the whole file");
        }
        if (hasMark) {
            withDecimals.set(column);
        } else if (!stated && withDecimals.get(column) && Mark.shownBy(text, line) == null && !Double.isNaN(value)) {
            // Among 0,5 and 0,75 a lone 1.250 is as likely a slip of the hand as a thousand.
            throw ambiguous(text, line);
        }
        return value;
    }

    private Mark decide(String text, long line, int column, char used) {
        Mark found = Mark.shownBy(text, line);
        if (found == null && !mayGroup) {
            found = new Mark(used, "as in " + Spelling.quote(text) + " on line " + line);
        }
        if (found == null && !searched) {
            searched = true;
            found = search.apply(column);
        }
        if (found == null && separator == ',' && used == '.') {
            found = new Mark('.', "as commas separate its columns");
        }
        if (found == null) {
            throw ambiguous(text, line);
        }
        return found;
    }

    private InputException ambiguous(String text, long line) {
        return InputException.at(
                file,
                line,
                "the " + word(text.indexOf('.') >= 0 ? '.' : ',') + " in " + Spelling.quote(text)
                        + " could mark decimals or thousands",
                "Write " + text.replaceAll("[.,]", "") + " for thousands, or " + text + "0 for decimals");
    }

    private static String word(char symbol) {
        return symbol == '.' ? "point" : "comma";
    }
}
