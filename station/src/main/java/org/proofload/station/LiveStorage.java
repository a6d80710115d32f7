package org.proofload.station;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.InputException;
import org.proofload.recording.Recording;

/** A live station's recording and its second copy. */
final class LiveStorage implements Storage {
    private final Recording recording;
    private final Supplier<MonitorThread> monitor;
    private volatile @Nullable Mirror mirror;

    LiveStorage(Recording recording, Supplier<MonitorThread> monitor) {
        this.recording = recording;
        this.monitor = monitor;
    }

    @Override
    public Status status() {
        Mirror running = mirror;
        return new Status(monitor.get().diskFault() != null, running == null ? null : running.status());
    }

    @Override
    public Path file() {
        return recording.path();
    }

    @Override
    public @Nullable Path mirror() {
        Mirror running = mirror;
        return running == null ? null : running.place();
    }

    @Override
    public CompletableFuture<Path> moveTo(Path folder) {
        return monitor.get().commits.moveTo(folder);
    }

    @Override
    public synchronized void mirrorTo(Path folder) {
        Mirror earlier = mirror;
        if (earlier != null && earlier.isWritingTo(folder)) {
            return;
        }
        if (earlier != null) {
            earlier.end(false);
        }
        MonitorThread thread = monitor.get();
        mirror = new Mirror(recording, folder, () -> thread.commits.unrecordedStop, thread::remark);
    }

    void hurryMirror() {
        Mirror running = mirror;
        if (running != null) {
            running.hurry();
        }
    }

    /** Call once the monitor has ended. Throws InputException unless the file holds all that was received. */
    void close() {
        String fault = monitor.get().diskFault();
        String gone = rescueIfGone();
        Mirror running = mirror;
        if (running != null) {
            running.end(fault == null);
            try {
                running.await();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
        recording.close();
        if (gone != null) {
            throw new InputException(gone);
        }
        if (fault != null) {
            throw new InputException(
                    file() + " lacks the end of the test. " + fault.substring(0, fault.indexOf(". ") + 1));
        }
    }

    /** A deleted file can be read only for as long as it is open. */
    private @Nullable String rescueIfGone() {
        try {
            recording.requireInPlace();
            return null;
        } catch (IOException gone) {
            String lost = file() + " was moved or deleted while the station ran. ";
            try {
                Path rescued =
                        Files.createTempDirectory("proofload-rescued-").resolve(String.valueOf(file().getFileName()));
                recording.moveTo(rescued);
                recording.commitTheRest();
                return lost + "The test has been saved as " + rescued + ". Copy that to a safe place.";
            } catch (IOException e) {
                return lost + "What it held could not be saved (" + e.getMessage() + ").";
            }
        }
    }
}
