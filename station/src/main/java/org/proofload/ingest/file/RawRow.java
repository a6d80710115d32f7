package org.proofload.ingest.file;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;

/** One row of a file, split into trimmed cells. */
final class RawRow {
    private static final BitSet NONE = new BitSet();

    private final long number;
    private final String[] cells;
    private final BitSet stored;

    RawRow(long number, String[] cells) {
        this(number, cells, NONE);
    }

    RawRow(long number, String[] cells, BitSet stored) {
        this.number = number;
        this.cells = cells;
        this.stored = stored;
    }

    long number() {
        return number;
    }

    int size() {
        return cells.length;
    }

    /** Empty beyond the end of the row. */
    String cell(int column) {
        return column < cells.length ? cells[column] : "";
    }

    /** Whether the cell came as a number and not as text, so that its point is a decimal point in any locale. */
    boolean isStoredNumber(int column) {
        return stored.get(column);
    }

    /** The number of cells up to the last that holds something. */
    int width() {
        int width = cells.length;
        while (width > 0 && cells[width - 1].isEmpty()) {
            width--;
        }
        return width;
    }

    List<String> cells() {
        return Arrays.asList(cells).subList(0, width());
    }

    int filled() {
        return count(cell -> true);
    }

    /** The number of filled cells that pass a test. */
    int count(Predicate<String> test) {
        int count = 0;
        for (String cell : cells) {
            if (!cell.isEmpty() && test.test(cell)) {
                count++;
            }
        }
        return count;
    }

    String firstFilled() {
        for (String cell : cells) {
            if (!cell.isEmpty()) {
                return cell;
            }
        }
        return "";
    }

    boolean repeats(RawRow other) {
        return firstFilled().equals(other.firstFilled()) && cells().equals(other.cells());
    }

    /** This row with a worked-out number in one column. */
    RawRow with(int column, double value) {
        String[] wider = Arrays.copyOf(cells, Math.max(cells.length, column + 1));
        Arrays.fill(wider, cells.length, wider.length, "");
        wider[column] = Double.toString(value);
        BitSet numbers = (BitSet) stored.clone();
        numbers.set(column);
        return new RawRow(number, wider, numbers);
    }
}
