package org.proofload.station;

import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.proofload.Internal;

/** Where a live test is recorded. Safe from any thread, and never blocks. */
@Internal
public interface Storage {
    /** How the second copy is doing. */
    enum MirrorState {
        WHOLE,
        CURRENT,
        BEHIND,
        FAILING
    }

    /** It names no folder, as supervisors see it too. */
    record MirrorStatus(MirrorState state, String text) {}

    /** How the recording and its second copy stand.
     *
     * @param failing whether the recording cannot be written
     * @param mirror null if there is none
     */
    record Status(boolean failing, @Nullable MirrorStatus mirror) {}

    Status status();

    /** It changes when the recording is moved. */
    Path file();

    /** The second copy, or its folder until it exists; null if there is none. */
    @Nullable
    Path mirror();

    /** Goes on in a new file in this folder, which is given all that has been recorded. Fails with an InputException. */
    CompletableFuture<Path> moveTo(Path folder);

    /** Keeps a running copy in this folder, in place of any earlier one. */
    void mirrorTo(Path folder);
}
