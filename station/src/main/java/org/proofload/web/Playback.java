package org.proofload.web;

import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.proofload.history.ReplayControls;

/**
 * The controls of a replay. Times are by the station's clock. Safe from any thread, and never blocks.
 *
 * <p>Kept for programs written against it; the station itself uses {@link ReplayControls}.
 */
public interface Playback {
    /**
     * Where the replay stands.
     *
     * @param warning why the recording cannot be relied on
     */
    record Position(
            Instant time,
            Instant from,
            Instant to,
            boolean playing,
            double speed,
            @Nullable String warning) {}

    /** Where something happened, but not how it turned out. */
    record Mark(Kind kind, Instant time) {
        /** Named as in the log. */
        public enum Kind {
            STEP,
            ALARM
        }
    }

    /** To the nearest mark of a kind. */
    record Jump(Mark.Kind kind, boolean forward) {}

    /** What is null stays as it is, except that a jump pauses. */
    record Order(
            @Nullable Long timeNanos,
            @Nullable Jump jump,
            @Nullable Boolean playing,
            @Nullable Double speed) {}

    Position position();

    List<Mark> marks();

    CompletableFuture<Void> control(Order order);
}
