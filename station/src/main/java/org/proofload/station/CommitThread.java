package org.proofload.station;

import java.io.IOException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.proofload.monitor.Nanos;
import org.proofload.recording.Chain;

/** Commits one batch at a time on a thread of its own, so that a slow disk never delays a STOP. */
final class CommitThread {
    private static final long LOW_BYTES = 500L << 20;
    private static final long RETRY_MILLIS = 500;
    private static final long WARN_EVERY_NANOS = 50 * Nanos.SECOND;

    private final Disk disk;
    private final Consumer<String> failed;
    private final LongConsumer low;
    private final ExecutorService thread = Executors.newSingleThreadExecutor(task -> {
        Thread created = new Thread(task, "recording");
        created.setDaemon(true);
        return created;
    });
    private long checkedNanos = System.nanoTime() - Nanos.SECOND;
    private long warnedNanos = System.nanoTime() - WARN_EVERY_NANOS;

    /** The callbacks run on this thread. */
    CommitThread(Disk disk, Consumer<String> failed, LongConsumer low) {
        this.disk = disk;
        this.failed = failed;
        this.low = low;
    }

    /** Tries until the batch is on disk or the thread is stopped. */
    void write(Chain.Batch batch, Runnable done) {
        thread.execute(() -> {
            try {
                while (!attempt(batch)) {
                    Thread.sleep(RETRY_MILLIS);
                }
                done.run();
            } catch (InterruptedException stopped) {
                Thread.currentThread().interrupt();
            }
        });
    }

    private boolean attempt(Chain.Batch batch) {
        try {
            checkSpace();
            disk.commit(batch);
            return true;
        } catch (IOException e) {
            failed.accept(String.valueOf(e.getMessage()));
            return false;
        }
    }

    private void checkSpace() throws IOException {
        long now = System.nanoTime();
        if (now - checkedNanos < Nanos.SECOND / 4) {
            return;
        }
        long free = disk.freeBytes();
        if (free < Disk.RESERVE_BYTES) {
            throw new IOException("the disk is full");
        }
        checkedNanos = now;
        if (free < LOW_BYTES && now - warnedNanos >= WARN_EVERY_NANOS) {
            warnedNanos = now;
            low.accept(free);
        }
    }

    void stop() throws InterruptedException {
        thread.shutdownNow();
        thread.awaitTermination(10, TimeUnit.SECONDS);
    }
}
