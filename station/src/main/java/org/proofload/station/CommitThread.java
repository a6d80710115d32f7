package org.proofload.station;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Nanos;
import org.proofload.plan.InputException;
import org.proofload.recording.Chain;
import org.proofload.recording.Recording;

/** Does all that touches the recording's disk on a thread of its own, so that a slow disk never delays a STOP. */
final class CommitThread {
    private static final long LOW_BYTES = 500L << 20;
    private static final long RETRY_MILLIS = 500;
    private static final long WARN_EVERY_NANOS = 50 * Nanos.SECOND;
    private static final int SETTLE_TRIES = 20;
    private static final long SETTLE_MILLIS = 10;
    private static final long CLOSING_SECONDS = 10;

    /** What the disk does. Called on this thread. */
    interface Reports {
        /** A commit failed. It comes with the STOP that was on hand for the note. */
        void failed(String advice, @Nullable String notedStop);

        void low(long freeBytes);

        void remark(String text);
    }

    /** A STOP that is not in the recording yet. */
    volatile @Nullable String unrecordedStop;

    private final Recording recording;
    private final Disk disk;
    private final Reports reports;
    private final ScheduledThreadPoolExecutor thread = new ScheduledThreadPoolExecutor(1, task -> {
        Thread created = new Thread(task, "recording");
        created.setDaemon(true);
        return created;
    });
    private long checkedNanos = System.nanoTime() - Nanos.SECOND;
    private long warnedNanos = System.nanoTime() - WARN_EVERY_NANOS;
    private boolean unsettled;

    /** The last commit failed. What has piled up meanwhile comes only with the batch after that one. */
    private boolean failed;

    private boolean behind;

    CommitThread(Recording recording, Disk disk, Reports reports) {
        this.recording = recording;
        this.disk = disk;
        this.reports = reports;
        thread.setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
    }

    /**
     * Tries until the batch is on disk or the thread is stopped.
     *
     * @param settle whether a copy of the file alone must hold it
     */
    void write(Chain.Batch batch, boolean settle, Runnable done) {
        thread.execute(() -> attempt(batch, settle, done));
    }

    private void attempt(Chain.Batch batch, boolean settle, Runnable done) {
        try {
            checkSpace();
            disk.commit(batch);
        } catch (IOException | RuntimeException e) {
            String stop = unrecordedStop;
            failed = true;
            behind = true;
            note(stop);
            reports.failed(advice(e), stop);
            later(() -> attempt(batch, settle, done));
            return;
        }
        behind = failed;
        failed = false;
        note(unrecordedStop);
        if (recording.takeLogReplaced()) {
            reports.remark(
                    "A file beside the recording was deleted. Nothing was lost, and the station has made it again. Leave those files alone.");
        }
        if (settle) {
            settle();
        }
        done.run();
    }

    private void later(Runnable task) {
        try {
            var unused = thread.schedule(task, RETRY_MILLIS, TimeUnit.MILLISECONDS);
        } catch (RejectedExecutionException stopped) {
            // Closing the file does what is left.
        }
    }

    /** The station's own readers are in the way only for moments. Another program may be for long, and is not waited for. */
    private void settle() {
        for (int i = 0; i < (unsettled ? 1 : SETTLE_TRIES); i++) {
            if (recording.settle()) {
                return;
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(SETTLE_MILLIS));
        }
        if (!unsettled) {
            settleLater();
        }
    }

    private void settleLater() {
        unsettled = !recording.settle();
        if (unsettled) {
            later(this::settleLater);
        }
    }

    private void note(@Nullable String stop) {
        try {
            recording.noteUnwritten(behind, stop);
        } catch (IOException ignored) {
            // The disk takes nothing at all, and the crew has been told so.
        }
    }

    private String advice(Exception failure) {
        String move = "move the recording to another disk.";
        if (failure instanceof NoSuchFileException) {
            boolean folder = !Files.exists(recording.path().toAbsolutePath().resolveSibling("."));
            return "The recording cannot be written: "
                    + (folder ? "its folder or its disk is gone" : "the file has been moved or deleted")
                    + ". Keep the station running, and put it back or " + move;
        }
        return "The recording cannot be written: " + failure.getMessage()
                + (Recording.FULL.equals(failure.getMessage()) ? ". Free some space, or " : ". Check the disk, or ")
                + move;
    }

    private void checkSpace() throws IOException {
        long now = System.nanoTime();
        if (now - checkedNanos < Nanos.SECOND / 4) {
            return;
        }
        long free = disk.freeBytes();
        if (free < Disk.RESERVE_BYTES) {
            throw new IOException(Recording.FULL);
        }
        checkedNanos = now;
        if (free < LOW_BYTES && now - warnedNanos >= WARN_EVERY_NANOS) {
            warnedNanos = now;
            reports.low(free);
        }
    }

    /** Fails with an InputException, and the recording then stays where it is. */
    CompletableFuture<Path> moveTo(Path folder) {
        return CompletableFuture.supplyAsync(
                () -> {
                    if (!Files.isDirectory(folder)) {
                        throw InputException.in(folder.toString(), "there is no such folder", "Name one that exists");
                    }
                    Path target = SpareNames.in(folder, recording.path())
                            .filter(SpareNames::isFree)
                            .findFirst()
                            .orElseThrow();
                    try {
                        recording.moveTo(target);
                    } catch (IOException e) {
                        throw InputException.in(
                                folder.toString(),
                                "the recording cannot be written there (" + e.getMessage() + ")",
                                "Name another folder");
                    }
                    reports.remark("The recording was moved, and goes on in " + target + ".");
                    return target;
                },
                thread);
    }

    void stop() throws InterruptedException {
        thread.execute(() -> note(unrecordedStop));
        thread.shutdown();
        thread.awaitTermination(CLOSING_SECONDS, TimeUnit.SECONDS);
    }
}
