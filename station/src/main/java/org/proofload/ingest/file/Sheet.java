package org.proofload.ingest.file;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One way to see a file as rows of cells: a worksheet, or text split at one separator. */
interface Sheet {
    int MOST_COLUMNS = 16_384;
    /** The rows searched for a header. */
    int TOP_ROWS = 500;

    int TOP_CELLS = 500_000;
    char NO_SEPARATOR = 0;

    /** A pass through the rows that hold something. */
    interface Lines extends AutoCloseable {
        @Nullable
        RawRow next();

        /** How much of the file has been read, from 0 to 1. */
        double progress();

        @Override
        void close();
    }

    Lines open();

    char separator();

    /** A worksheet's name; empty for text. */
    String name();

    /** Whether the last line of a text has no line end, as when a logger lost power. */
    boolean endsAbruptly();

    default List<RawRow> top() {
        List<RawRow> top = new ArrayList<>();
        try (Lines lines = open()) {
            int cells = 0;
            for (RawRow line = lines.next(); line != null; line = lines.next()) {
                top.add(line);
                cells += line.size();
                if (top.size() == TOP_ROWS || cells > TOP_CELLS) {
                    break;
                }
            }
        }
        return top;
    }
}
