package org.proofload.influx;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.proofload.recording.DamageException;

/** Copies a whole recording, and writes nothing to disk. Points that the store already has are overwritten. */
public final class Upload {
    private static final int MOST_RETRIES = 60;
    private static final long RETRY_MILLIS = 2000;

    /**
     * What was copied.
     *
     * @param recording the value of the points' {@code recording} tag
     * @param rejection the server's words on the first point that it rejected
     * @param damage what is wrong with the recording, if the copy ended at a damaged entry
     */
    public record Outcome(
            String recording,
            long written,
            long rejected,
            @Nullable String rejection,
            @Nullable String damage) {}

    private final ParallelWrites store;
    private InfluxStore.Rejected rejected = InfluxStore.Rejected.NONE;
    private long sent;

    private Upload(ParallelWrites store) {
        this.store = store;
    }

    /**
     * Returns once the server has answered for every point.
     *
     * @param progress is given the part done, from 0 to 1
     * @throws IOException with a message for the user, if the server is not there or stays away for two minutes
     * @throws DamageException if not even the plan can be read
     */
    public static Outcome of(Path recording, Destination destination, DoubleConsumer progress) throws IOException {
        try (ParallelWrites store = new ParallelWrites(destination)) {
            return new Upload(store).copy(recording, progress);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private Outcome copy(Path recording, DoubleConsumer progress) {
        try (RecordingCursor cursor = new RecordingCursor(recording, this::send)) {
            String damage = null;
            try {
                while (cursor.advance()) {
                    progress.accept(cursor.partDone());
                }
            } catch (DamageException e) {
                cursor.flush();
                damage = e.getMessage();
            }
            return new Outcome(cursor.recording(), sent - rejected.points(), rejected.points(), rejected.why(), damage);
        }
    }

    private void send(List<String> lines) {
        ParallelWrites.Batch batch = new ParallelWrites.Batch(lines);
        for (int retries = 0; ; retries++) {
            try {
                rejected = rejected.and(store.write(batch));
                sent += lines.size();
                return;
            } catch (IOException e) {
                // A server that has taken nothing yet is more likely a slip than an outage.
                if (!store.hasWritten() || retries == MOST_RETRIES) {
                    throw new UncheckedIOException(e);
                }
                pause();
            }
        }
    }

    private static void pause() {
        try {
            Thread.sleep(RETRY_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new UncheckedIOException(new InterruptedIOException("The upload was interrupted."));
        }
    }
}
