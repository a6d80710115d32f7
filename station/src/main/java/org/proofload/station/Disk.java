package org.proofload.station;

import java.io.File;
import java.io.IOException;
import org.proofload.recording.Chain;
import org.proofload.recording.Recording;

/** Where batches go. Tests put a failing one in its place. */
interface Disk {
    /** Left free, so that the file can always be closed in good order. */
    long RESERVE_BYTES = 16L << 20;

    void commit(Chain.Batch batch) throws IOException;

    long freeBytes();

    /** How much may wait in memory while nothing can be written. */
    default long mostUnwrittenBytes() {
        return Math.max(32L << 20, Math.min(256L << 20, Runtime.getRuntime().maxMemory() / 4));
    }

    static Disk of(Recording recording) {
        return new Disk() {
            @Override
            public void commit(Chain.Batch batch) throws IOException {
                recording.commit(batch);
            }

            @Override
            public long freeBytes() {
                File file = recording.path().toFile();
                // Some network drives report no size at all.
                return file.getTotalSpace() == 0 ? Long.MAX_VALUE : file.getUsableSpace();
            }
        };
    }
}
