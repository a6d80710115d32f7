package org.proofload.station;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Nanos;
import org.proofload.recording.Recording;
import org.proofload.recording.RecordingCopy;
import org.proofload.recording.RecordingReader;
import org.proofload.station.Storage.MirrorState;
import org.proofload.station.Storage.MirrorStatus;

/**
 * A running second copy of the recording, as on a USB stick. It reads what has been committed, on a thread of its own, so a
 * slow or pulled stick holds up nothing, and catches up when it is back.
 */
final class Mirror {
    private static final long ROUND_MILLIS = 1000;
    private static final long BEHIND_NANOS = 5 * Nanos.SECOND;
    private static final long CLOSING_MILLIS = 10_000;
    private static final int MOST_NAMES = 100;

    private final Recording recording;
    private final Path folder;
    private final Supplier<@Nullable String> unrecordedStop;
    private final Consumer<String> remarks;
    private final Semaphore hurry = new Semaphore(0);
    private final Thread thread = new Thread(this::run, "mirror");
    private volatile Path place;
    private volatile long copiedNanos = System.nanoTime();
    private final AtomicLong batches = new AtomicLong();
    private volatile @Nullable String fault;
    private volatile boolean begun;
    private volatile boolean ending;
    private volatile boolean endsWhole;
    private volatile boolean whole;
    private @Nullable RecordingCopy copy;
    private @Nullable String notedStop;
    private boolean noteInDoubt;

    /** @param remarks is told, for the log, when the copy fails and when it works again */
    Mirror(Recording recording, Path folder, Supplier<@Nullable String> unrecordedStop, Consumer<String> remarks) {
        this.recording = recording;
        this.folder = folder;
        this.unrecordedStop = unrecordedStop;
        this.remarks = remarks;
        place = folder;
        thread.setDaemon(true);
        thread.start();
    }

    /** Copies now, as after a change of verdict. */
    void hurry() {
        hurry.release();
    }

    boolean isWritingTo(Path other) {
        return !whole && folder.toAbsolutePath().equals(other.toAbsolutePath());
    }

    Path place() {
        return place;
    }

    MirrorStatus status() {
        String cause = fault;
        long lag = System.nanoTime() - copiedNanos;
        if (cause != null) {
            return new MirrorStatus(
                    MirrorState.FAILING,
                    "The second copy is not being written: " + cause + ". The station tries again every second.");
        }
        if (whole) {
            return new MirrorStatus(MirrorState.WHOLE, "The second copy is whole.");
        }
        return begun && lag < BEHIND_NANOS
                ? new MirrorStatus(MirrorState.CURRENT, "The second copy is up to date.")
                : new MirrorStatus(MirrorState.BEHIND, "The second copy is catching up.");
    }

    private void run() {
        // Only now: a folder that goes later is a pulled stick, and must not be made again on the laptop's own disk.
        folder.toFile().mkdir();
        try {
            for (boolean last = false; !last && !whole; ) {
                last = ending;
                attempt(last && endsWhole);
                if (!last && !whole && hurry.tryAcquire(ROUND_MILLIS, TimeUnit.MILLISECONDS)) {
                    hurry.drainPermits();
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            letGo();
        }
    }

    private void attempt(boolean atTheEnd) {
        long began = System.nanoTime();
        try {
            copyOn(atTheEnd);
            copiedNanos = began;
            begun = true;
            if (fault != null) {
                remarks.accept("The second copy is being written again.");
            }
            fault = null;
        } catch (IOException e) {
            letGo();
            fail(Files.isDirectory(folder) ? String.valueOf(e.getMessage()) : "its folder is not there");
        } catch (RuntimeException e) {
            fail("the recording itself cannot be read");
        }
    }

    private void fail(String cause) {
        boolean first = fault == null;
        fault = cause;
        if (first) {
            remarks.accept("The second copy is not being written: " + cause + ".");
        }
    }

    private void copyOn(boolean atTheEnd) throws IOException {
        String stop = unrecordedStop.get();
        // First, as the recording itself may be gone.
        noteStop(stop);
        try (RecordingReader source = RecordingReader.open(recording.path())) {
            RecordingCopy target = copy == null ? open(source) : copy;
            copy = target;
            noteStop(stop);
            while (target.advance(source)) {
                batches.incrementAndGet();
            }
            target.copyCheckpoints(source);
            if (stop == null && notedStop != null) {
                target.noteStop(recording.firstHash(), null);
                notedStop = null;
            }
            if (atTheEnd || source.isFinished()) {
                target.markWhole();
                whole = true;
            }
        }
    }

    private void noteStop(@Nullable String stop) throws IOException {
        if (copy != null && stop != null && (noteInDoubt || !stop.equals(notedStop))) {
            copy.noteStop(recording.firstHash(), stop);
            notedStop = stop;
            noteInDoubt = false;
        }
    }

    private RecordingCopy open(RecordingReader source) throws IOException {
        for (Path name :
                SpareNames.in(folder, recording.path()).limit(MOST_NAMES).toList()) {
            RecordingCopy opened = RecordingCopy.open(name, source);
            if (opened != null) {
                place = name;
                return opened;
            }
        }
        throw new IOException("its folder is full of other recordings of this name");
    }

    private void letGo() {
        if (copy != null) {
            copy.close();
            copy = null;
            // The stick that comes back may be another.
            noteInDoubt = true;
        }
    }

    /** Has it copy what is left, and stop. */
    void end(boolean nothingFollows) {
        endsWhole = nothingFollows;
        ending = true;
        hurry();
    }

    /** Waits for the end for as long as the copy gets on. */
    void await() throws InterruptedException {
        for (long before = -1; thread.isAlive() && batches.get() != before; ) {
            before = batches.get();
            thread.join(CLOSING_MILLIS);
        }
    }
}
