package org.proofload.monitor.internal.loading;

/** A turn in the loading that later stages must hear of, in order. */
public sealed interface Milestone {
    /** A hold or a pass is complete. */
    record Held(CompletedHold hold) implements Milestone {}

    /** The load has left a held level, at which it was last seen at this time. */
    record Left(CompletedHold hold, long lastNanos) implements Milestone {}

    /** The load has been taken off. */
    record Unloaded() implements Milestone {}
}
