package org.proofload.ingest.file;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.InputException;
import org.proofload.plan.Unit;

/** The rows of a table that a logger is writing. A damaged row is passed over, so that the test can go on. */
final class GrowingRows implements RowCursor {
    private final Table table;
    private final ColumnNames wanted;
    private final List<ChannelColumn> columns;
    private final TimeColumn times;
    private final double[] markers;
    private final Sheet.Lines lines;
    private final List<String> remarks = new ArrayList<>();
    private final Layout.Body body;
    private boolean ended;

    GrowingRows(InputFile input, Table table, List<ChannelColumn> columns, int timeColumn) {
        this.table = table;
        this.columns = columns;
        wanted = input.wanted();
        times = new TimeColumn(
                table, input.settings(), timeColumn, columns.get(0).index());
        markers = input.markers();
        lines = table.sheet().open();
        body = table.layout().body(remarks::add);
    }

    @Override
    public List<String> channels() {
        return ChannelColumn.names(columns);
    }

    @Override
    public @Nullable TimedRow next(Omissions omissions) {
        for (RawRow line = nextLine(); line != null; line = nextLine()) {
            RawRow data = data(line, omissions);
            TimedRow row = data == null ? null : read(data, omissions);
            if (row != null) {
                return row;
            }
        }
        return null;
    }

    /** A workbook does not grow, and is let go of at its end. */
    private @Nullable RawRow nextLine() {
        RawRow line = ended ? null : lines.next();
        if (line == null && !ended && !(lines instanceof GrowingText.Pass)) {
            ended = true;
            lines.close();
        }
        return line;
    }

    /** A logger's own layout refuses only a new header, below which every value could be in another column. */
    private @Nullable RawRow data(RawRow line, Omissions omissions) {
        try {
            RawRow data = body.data(line);
            remarks.forEach(remark -> omissions.remark(line.number(), remark));
            remarks.clear();
            return data;
        } catch (InputException fault) {
            if (!(table.layout() instanceof PlainLayout)) {
                throw fault;
            }
            omissions.unreadable(line.number(), fault);
            return null;
        }
    }

    private @Nullable TimedRow read(RawRow line, Omissions omissions) {
        Table.Row row = table.row(line);
        BitSet empty = new BitSet();
        double[] values = new double[columns.size()];
        InputException fault = null;
        for (int i = 0; i < values.length; i++) {
            empty.set(i, row.text(columns.get(i).index()).isEmpty());
            try {
                values[i] = columns.get(i).read(row, markers);
            } catch (InputException unreadable) {
                values[i] = Double.NaN;
                fault = fault == null ? unreadable : fault;
            }
        }
        if (fault != null && isHeader(line)) {
            throw Layout.changed(table.file(), line);
        }
        boolean blank = empty.cardinality() == values.length;
        if (blank && times.isEmptyIn(row)) {
            return null;
        }
        try {
            long nanos = times.nanos(row);
            if (fault != null) {
                omissions.unreadable(line.number(), fault);
            }
            return blank ? null : new TimedRow(line.number(), nanos, values, empty.isEmpty() ? null : empty);
        } catch (InputException untimed) {
            if (isHeader(line)) {
                throw Layout.changed(table.file(), line);
            }
            omissions.unreadable(line.number(), untimed);
            return null;
        }
    }

    /** A row of names or units that is not the file's first. It may be joined to a line that was broken off. */
    private boolean isHeader(RawRow line) {
        return line.count(cell -> wanted.resembles(
                                ColumnHeading.of(cell).splitFor(wanted).name()))
                        > 0
                || (line.count(CellText::isValue) == 0
                        && line.count(cell ->
                                        Unit.parse(ColumnHeading.unit(cell)).isPresent())
                                > 0);
    }

    long unfinishedBytes() {
        return lines instanceof GrowingText.Pass pass ? pass.unfinishedBytes() : 0;
    }

    @Override
    public boolean dated() {
        return times.dated();
    }

    @Override
    public String account() {
        return table.layout().format() + times.assumed() + ChannelColumn.remarks(columns);
    }

    void close() {
        lines.close();
        table.close();
    }
}
