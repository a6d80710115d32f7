package org.proofload.monitor.internal.log;

import org.proofload.monitor.Notice;

/** The notice that a stretch of the test is missing from its recording, though the station may have judged it. */
public final class RecordCut {
    /** Recordings store it. */
    private static final String SUBJECT = "the recording itself";

    private RecordCut() {}

    public static Notice notice(long arrivalNanos, String what) {
        return new Notice(arrivalNanos, Notice.Kind.DATA_LOST, SUBJECT, what);
    }

    public static boolean is(Notice notice) {
        return notice.kind() == Notice.Kind.DATA_LOST && notice.subject().equals(SUBJECT);
    }
}
