package org.proofload.ingest.binary;

import java.nio.charset.StandardCharsets;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import org.proofload.plan.InputException;
import org.proofload.plan.Spelling;

/** One pass through the rows of a DIAdem data file, which the channels in its columns share. */
final class DiademRows {
    private static final int LONGEST_ROW = 1 << 20;
    private static final Pattern NUMBER = Pattern.compile("[+-]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?+\\d++)?+");

    private final FileBytes bytes;
    private final long firstLine;
    private final Pattern separator;
    private final long count;
    private final boolean mayGrow;
    private String[] cells = {};
    private long position;
    private long line;

    /** @param mayGrow whether the file may still be being copied, so that even its last row needs a line end */
    DiademRows(FileBytes bytes, long firstLine, char separator, long count, boolean mayGrow) {
        this.mayGrow = mayGrow;
        this.bytes = bytes;
        this.firstLine = firstLine;
        this.separator = Pattern.compile(separator == ' ' ? " +" : Pattern.quote(String.valueOf(separator)));
        this.count = count;
    }

    /** NaN if the text is none. */
    static double number(String text) {
        return NUMBER.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
    }

    /** @param column counted from 1 */
    ChannelValues column(long column, char decimalMark, char exponentMark, DoubleUnaryOperator scale) {
        return new ChannelValues() {
            private long taken;

            @Override
            public boolean hasNext() {
                return taken < count;
            }

            @Override
            public double next() {
                String cell = cell(taken++, column);
                if (cell.isEmpty() || cell.equalsIgnoreCase("NOVALUE")) {
                    return Double.NaN;
                }
                double stored = decimalMark != '.' && cell.indexOf('.') >= 0
                        ? Double.NaN
                        : number(cell.replace(decimalMark, '.').replace(exponentMark, 'E'));
                if (!Double.isFinite(stored)) {
                    throw fault(Spelling.quote(cell) + " is not a number as the header describes them");
                }
                return scale.applyAsDouble(stored);
            }
        };
    }

    private String cell(long row, long column) {
        while (line - firstLine < row) {
            cells = separator.split(nextLine(), -1);
        }
        if (column < 1 || column > cells.length) {
            throw fault("the row has no column " + column);
        }
        return cells[(int) column - 1].strip();
    }

    private String nextLine() {
        line++;
        long end = position;
        while (end < bytes.size() && bytes.at(end) != '\n') {
            if (++end - position > LONGEST_ROW) {
                throw fault("the row is over the limit of 1 MB");
            }
        }
        if (end >= bytes.size() && (mayGrow || end == position || line - firstLine + 1 < count)) {
            throw fault("the file ends here, though the header counts " + count + " rows");
        }
        String text = new String(bytes.read(position, (int) (end - position)), StandardCharsets.ISO_8859_1);
        position = end + 1;
        return text.replaceAll("^ +", "");
    }

    private InputException fault(String cause) {
        return InputException.at(bytes.path().toString(), line, cause, "Copy the header and its values again");
    }
}
