package org.proofload.station;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.proofload.Internal;
import org.proofload.plan.InputException;
import org.proofload.recording.Observation;
import org.proofload.recording.ObservationDraft;

/** A test's observations. Safe from any thread, and never blocks. */
@Internal
public interface Observations {
    /** For a feed that knows nothing of them. */
    Observations NONE = List::of;

    /** The station cannot take it now, and the same may be sent again. */
    final class TryLater extends RuntimeException {
        private static final long serialVersionUID = 1L;

        TryLater(String why) {
            super(why, null, false, false);
        }
    }

    /** Those that are on disk, oldest first. In a replay, those up to its moment. */
    List<Observation> all();

    /** Completes once it is on disk. Fails with {@link TryLater}, or with an InputException that says why it is refused. */
    default CompletableFuture<Observation> add(ObservationDraft draft) {
        return CompletableFuture.failedFuture(new InputException("This is not a live test. It takes no observations."));
    }
}
