package org.proofload.ingest.file;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Notice;

/** Some of a file's channels that share their times. It can be read more than once. */
interface FileTrack {
    /**
     * One reading of every channel, raw but in the plan's units; NaN is missing.
     *
     * @param nanos since 1970 if the track is dated, or else since its own zero
     * @param evidence what it was worked out from, to record with it; their arrival is not yet set
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Sample(long nanos, double[] values, List<Notice> evidence) {}

    /** One pass, in rising time. */
    interface Cursor extends AutoCloseable {
        @Nullable
        Sample next();

        boolean dated();

        /** From 0 to 1. */
        double progress();

        /** Once it has ended: the format, and what was converted, assumed or left out. */
        String account();

        @Override
        void close();
    }

    Path file();

    List<String> channels();

    Cursor open();

    /** The logger's own record of the channels' tares; empty if it keeps none. */
    default String tares() {
        return "";
    }
}
