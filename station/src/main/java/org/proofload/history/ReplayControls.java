package org.proofload.history;

import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** The controls of a replay. Times are by the station's clock. Safe from any thread, and never blocks. */
public interface ReplayControls {
    /**
     * Where the replay stands.
     *
     * @param warning why the recording cannot be relied on
     */
    record Playhead(
            Instant time,
            Instant from,
            Instant to,
            boolean playing,
            double speed,
            @Nullable String warning) {}

    /** Where something happened, but not how it turned out. */
    record Marker(Kind kind, Instant time) {
        /** The first two are named as in the log. */
        public enum Kind {
            STEP,
            ALARM,
            OBSERVATION
        }
    }

    /** To the nearest marker of a kind. */
    record Skip(Marker.Kind kind, boolean forward) {}

    /** What is null stays as it is, except that a skip pauses. */
    record Request(
            @Nullable Long timeNanos,
            @Nullable Skip skip,
            @Nullable Boolean playing,
            @Nullable Double speed) {}

    Playhead playhead();

    List<Marker> markers();

    CompletableFuture<Void> control(Request request);
}
