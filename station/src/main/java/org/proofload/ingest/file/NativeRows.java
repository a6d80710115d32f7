package org.proofload.ingest.file;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proofload.ingest.binary.ChannelValues;

/** Channels of a logger's own file, read in step with their clock. */
final class NativeRows implements RowCursor {
    private final InputFile input;
    private final String format;
    private final List<ChannelColumn> columns;
    private final List<ChannelValues> values;
    private final NativeClock clock;
    private final double[] markers;
    private long position;
    private long missing;

    NativeRows(
            InputFile input,
            String format,
            List<ChannelColumn> columns,
            List<ChannelValues> values,
            NativeClock clock) {
        this.input = input;
        this.format = format;
        this.columns = columns;
        this.values = values;
        this.clock = clock;
        markers = input.markers();
    }

    /** Stands before a reading's number in a message. */
    static String place(InputFile input) {
        return input.path() + ", reading";
    }

    @Override
    public List<String> channels() {
        return ChannelColumn.names(columns);
    }

    @Override
    public @Nullable TimedRow next(Omissions omissions) {
        while (hasNext()) {
            position++;
            double[] row = new double[columns.size()];
            for (int i = 0; i < row.length; i++) {
                row[i] = columns.get(i).converted(values.get(i).next(), markers);
                missing += Double.isNaN(row[i]) ? 1 : 0;
            }
            try {
                return new TimedRow(position, clock.next(), row, null);
            } catch (Stamps.Unreadable e) {
                omissions.unreadable(position, e.in(place(input) + " " + position));
            }
        }
        return null;
    }

    private boolean hasNext() {
        for (ChannelValues each : values) {
            if (!each.hasNext()) {
                return false;
            }
        }
        return clock.hasNext();
    }

    @Override
    public boolean dated() {
        return clock.dated();
    }

    @Override
    public String account() {
        return format + clock.assumed() + ChannelColumn.remarks(columns) + ChannelColumn.marked(missing);
    }
}
