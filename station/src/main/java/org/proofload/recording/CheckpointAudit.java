package org.proofload.recording;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.proofload.recording.Checkpoint.Place;

/**
 * Cuts a recomputed test where its recording has checkpoints, and compares the two on another thread. Checkpoints of
 * another build, and those that cannot be unpacked, are not compared, since nothing uses them.
 */
final class CheckpointAudit {
    /** A checkpoint that does not follow from the entries before it. */
    record Difference(long entry, String part) {}

    private final @Nullable CheckpointTables made;

    private final Deque<Place> ahead = new ArrayDeque<>();
    private CompletableFuture<Optional<Difference>> comparing = CompletableFuture.completedFuture(Optional.empty());

    /** @param made is given new checkpoints  in place of any comparison; null for none */
    CheckpointAudit(@Nullable CheckpointTables made) {
        this.made = made;
    }

    /** Returns whether the test will have to be cut. */
    boolean begin(RecordingReader reader) {
        if (made == null) {
            ahead.addAll(reader.checkpoints().usable());
        }
        return made != null || !ahead.isEmpty();
    }

    /** Call once the test has taken the item that was last read. */
    void reached(CheckpointedTest test, RecordingReader reader) {
        if (made != null) {
            if (test.isDue(CheckpointedTest.SPACING)) {
                made.add(test.cut(reader));
            }
        } else if (!ahead.isEmpty() && ahead.getFirst().entry() <= reader.position()) {
            compare(test.cut(reader), ahead.removeFirst(), reader.checkpoints());
        }
    }

    private void compare(Checkpoint ours, Place place, CheckpointTables tables) {
        if (difference() != null) {
            return;
        }
        try {
            Checkpoint.Packed stored = tables.packed(place);
            comparing = CompletableFuture.supplyAsync(() ->
                    Optional.ofNullable(ours.difference(stored)).map(part -> new Difference(place.entry(), part)));
        } catch (IllegalArgumentException unreadable) {
            // Nothing uses it.
        }
    }

    /** The first so far; null if there is none. It waits for the last comparison. */
    @Nullable
    Difference difference() {
        return comparing.join().orElse(null);
    }
}
