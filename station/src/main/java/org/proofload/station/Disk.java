package org.proofload.station;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.proofload.recording.Chain;
import org.proofload.recording.Recording;

/** Where batches go. Tests put a failing one in its place. */
interface Disk {
    /** Left free, so that the file can always be closed in good order. */
    long RESERVE_BYTES = 16L << 20;

    void commit(Chain.Batch batch) throws IOException;

    long freeBytes();

    static Disk of(Recording recording, Path file) {
        return new Disk() {
            @Override
            public void commit(Chain.Batch batch) throws IOException {
                // Writing on to a deleted file succeeds, and loses everything.
                if (!Files.exists(file)) {
                    throw new IOException("the file has been moved or deleted");
                }
                recording.commit(batch);
            }

            @Override
            public long freeBytes() {
                // Some network drives report no size at all.
                return file.toFile().getTotalSpace() == 0
                        ? Long.MAX_VALUE
                        : file.toFile().getUsableSpace();
            }
        };
    }
}
