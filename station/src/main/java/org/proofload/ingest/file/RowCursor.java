package org.proofload.ingest.file;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proofload.Internal;
import org.proofload.plan.InputException;

/** One pass through channels that share their times. In a growing file, more rows may come after it has run out. */
@Internal
public interface RowCursor {
    /**
     * One reading of each channel, raw but in the plan's units; NaN is missing.
     *
     * @param position its line or its number in the file, from 1
     * @param nanos since 1970 if the file is dated, or else since its own zero
     * @param empty the channels whose cells are empty, and that so have no reading at this time; null for none
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record TimedRow(
            long position,
            long nanos,
            double[] values,
            @Nullable BitSet empty) {
        public boolean has(int channel) {
            return empty == null || !empty.get(channel);
        }
    }

    /** Hears of what is passed over. */
    interface Omissions {
        /** A row or a value cannot be read. */
        void unreadable(long position, InputException why);

        /** A row repeats the one before it. */
        void repeated(long position);

        /** A line holds no readings. */
        void remark(long position, String text);
    }

    List<String> channels();

    /** Null if there is none as yet. Throws {@link InputException} if the rest of the file cannot be read either. */
    @Nullable
    TimedRow next(Omissions omissions);

    boolean dated();

    /** The format, and what has been converted or assumed. */
    String account();
}
