package org.proofload.station;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import org.proofload.monitor.Command;
import org.proofload.plan.InputException;
import org.proofload.recording.Observation;
import org.proofload.recording.ObservationDraft;

/** Seals a live test's observations, each once and within the limits, and keeps them without their photos. */
final class ObservationBook implements Observations {
    static final int MOST = 1000;

    /** Photos that wait for the disk share their room with the readings, which must never wait for them. */
    static final int MOST_UNWRITTEN = 4;

    private record Sent(String by, String requestId) {}

    private record Taken(Observation observation, CompletableFuture<Observation> onDisk) {}

    private final MonitorThread thread;
    private final Map<Sent, Taken> taken = new HashMap<>();
    private volatile List<Observation> written;
    private int count;

    /** @param earlier those that the recording holds, so that a second try is known after a crash too */
    ObservationBook(MonitorThread thread, List<Observation> earlier) {
        this.thread = thread;
        written = List.copyOf(earlier);
        earlier.forEach(each -> keep(each).complete(each));
    }

    @Override
    public List<Observation> all() {
        return written;
    }

    @Override
    public CompletableFuture<Observation> add(ObservationDraft draft) {
        Executor monitors = task -> {
            if (!thread.queue.submit(task, false)) {
                throw new TryLater("The station is busy or has stopped.");
            }
        };
        return CompletableFuture.completedFuture(draft).thenComposeAsync(this::take, monitors);
    }

    private CompletableFuture<Observation> take(ObservationDraft draft) {
        Taken first = draft.requestId().isEmpty() ? null : taken.get(new Sent(draft.by(), draft.requestId()));
        if (first != null) {
            if (!draft.repeats(first.observation())) {
                throw new InputException("This \"requestId\" was used for another observation. Give each its own.");
            }
            return first.onDisk();
        }
        Command note = new Command(thread.reachedNanos(), Command.Kind.NOTE, draft.by(), draft.text());
        requireRoom(note);
        Observation seen = thread.monitor.take(note, draft, count + 1);
        CompletableFuture<Observation> onDisk = keep(seen);
        thread.whenWritten(() -> {
            written = Stream.concat(written.stream(), Stream.of(seen)).toList();
            onDisk.complete(seen);
        });
        return onDisk;
    }

    private void requireRoom(Command note) {
        String refusal = thread.monitor.refusal(note);
        if (refusal != null) {
            throw new InputException(refusal);
        }
        if (count >= MOST) {
            throw new InputException("A test may have at most " + MOST
                    + " observations. Add a plain note, and keep the photo elsewhere.");
        }
        if (thread.diskFailing || count - written.size() >= MOST_UNWRITTEN) {
            throw new TryLater("The station's disk cannot take an observation now.");
        }
    }

    private CompletableFuture<Observation> keep(Observation seen) {
        CompletableFuture<Observation> onDisk = new CompletableFuture<>();
        taken.put(new Sent(seen.by(), seen.requestId()), new Taken(seen, onDisk));
        count++;
        return onDisk;
    }
}
