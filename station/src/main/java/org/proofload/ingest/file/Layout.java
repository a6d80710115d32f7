package org.proofload.ingest.file;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.InputException;

/** Where a kind of file keeps its names, units, times and data. */
interface Layout {
    /** Picks out the data during one pass through the file. */
    interface Body {
        /** The line as a row of data, or null if it is none. */
        @Nullable
        RawRow data(RawRow line);
    }

    /** The date and time, as the file spells them, at which its time column read so many seconds. */
    record Start(String text, double seconds, long line) {}

    static InputException changed(String file, RawRow header) {
        return InputException.at(
                file, header.number(), "the columns or their units change here", "Split the file at this header");
    }

    /** For the log, such as "HBK catman ASCII". */
    String format();

    long headerLine();

    List<ColumnHeading> headings();

    /** Begins a pass, which remarks on whatever it leaves out that the user might miss. */
    Body body(Consumer<String> remarks);

    /** Whether a person or a spreadsheet may have grouped the thousands. */
    default boolean mayGroup() {
        return false;
    }

    /** Whether the logger writes this number for an invalid reading. */
    default boolean marksMissing(double value) {
        return false;
    }

    /** The column that holds another column's times, or -1 if only its name can tell. */
    default int timeColumn(int column) {
        return -1;
    }

    default Optional<Start> start(int column) {
        return Optional.empty();
    }

    /** The logger's own record of a channel's tare; empty if it keeps none. */
    default String tare(int column) {
        return "";
    }
}
