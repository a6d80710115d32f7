package org.proofload.ingest.file;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.proofload.Internal;
import org.proofload.ingest.binary.FileBytes;
import org.proofload.ingest.binary.NativeFile;
import org.proofload.plan.Plan;
import org.proofload.plan.Source;

/** The channels of a plan in one file that a logger is writing, or has just put in place. */
@Internal
public final class GrowingFile implements AutoCloseable {
    private final List<RowCursor> cursors = new ArrayList<>();
    private final List<GrowingRows> tables = new ArrayList<>();
    private final @Nullable NativeFile nativeFile;
    private final FileBytes bytes;

    /** Reads the header. Throws {@link InputException} if it is not whole, or has none of the channels. */
    public GrowingFile(FileBytes bytes, Plan plan, Source.File source) {
        this.bytes = bytes;
        InputFile input = InputFile.followed(bytes.path(), plan, source);
        try {
            nativeFile = NativeFile.open(bytes).orElse(null);
            if (nativeFile != null) {
                NativeColumns columns = new NativeColumns(input, nativeFile);
                cursors.addAll(columns.read(columns.groups(nativeFile.growsByChannel())));
            } else {
                openTable(input);
            }
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    private void openTable(InputFile input) {
        try (Table table = input.openGrowing(bytes)) {
            List<ChannelColumn> columns = input.columnsIn(table.index());
            int shared = TimeColumn.shared(table, input.settings(), columns);
            Map<Integer, List<ChannelColumn>> byClock = new LinkedHashMap<>();
            for (ChannelColumn column : columns) {
                int own = table.layout().timeColumn(column.index());
                byClock.computeIfAbsent(own >= 0 ? own : shared, absent -> new ArrayList<>())
                        .add(column);
            }
            byClock.forEach((clock, timed) -> {
                GrowingRows rows = new GrowingRows(input, table, timed, clock);
                tables.add(rows);
                cursors.add(new DistinctTimes(rows, input.settings().interval(), input.path() + ", line"));
            });
            if (!(table.sheet() instanceof GrowingText)) {
                bytes.usedTo(bytes.size());
            }
        }
    }

    /** One for each set of channels that share their times. */
    public List<RowCursor> cursors() {
        return cursors;
    }

    /** What is left at the end, once the cursors have run out: a half-written line, record or segment. */
    public long unfinishedBytes() {
        return nativeFile != null ? nativeFile.unfinishedBytes() : tables.get(0).unfinishedBytes();
    }

    /** Lets go of the file until more of it is read. */
    public void release() {
        bytes.close();
        if (nativeFile != null) {
            nativeFile.companions().forEach(FileBytes::close);
        }
    }

    @Override
    public void close() {
        tables.forEach(GrowingRows::close);
        release();
    }
}
