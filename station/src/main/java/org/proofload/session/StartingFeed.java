package org.proofload.session;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Command;
import org.proofload.monitor.Decision;
import org.proofload.monitor.Event;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.State;
import org.proofload.monitor.Verdict;
import org.proofload.monitor.internal.Listener;
import org.proofload.monitor.internal.MonitorFactory;
import org.proofload.monitor.internal.Pipeline;
import org.proofload.plan.InputException;
import org.proofload.plan.Plan;
import org.proofload.recording.RecordingReader;
import org.proofload.recording.Versions;
import org.proofload.station.Feed;

/** Stands in for a station that is still reading its recording. It shows a STOP that the file ends with, and else HOLD. */
final class StartingFeed implements Feed {
    /** No release has it, so the blank monitor shows a decision as it is given. */
    private static final int NO_METHOD = 0;

    private final Plan plan;
    private final Pipeline blank;
    private final @Nullable Decision latest;
    private volatile double done;

    StartingFeed(Plan plan, Path recording) {
        this.plan = plan;
        try (RecordingReader reader = RecordingReader.open(recording)) {
            latest = reader.latestDecision();
        }
        blank = MonitorFactory.create(plan, Listener.NONE);
        blank.opened(NO_METHOD, Versions.METHOD);
    }

    void progress(double part) {
        done = part;
    }

    @Override
    public Plan plan() {
        return plan;
    }

    @Override
    public long now() {
        return Nanos.of(Instant.now());
    }

    @Override
    public synchronized State state() {
        String reading =
                "The station is reading its recording, and judges nothing yet: " + (int) (100 * done) + " % done.";
        blank.apply(new Event.Tick(now()));
        if (latest != null && latest.verdict() == Verdict.STOP) {
            blank.recorded(new Decision(
                    Verdict.STOP,
                    latest.action(),
                    List.of(),
                    List.of(),
                    Stream.concat(latest.reasons().stream(), Stream.of(reading)).toList()));
        }
        return blank.state().withheld(reading);
    }

    /** Pages are refreshed anyway. */
    @Override
    public void onChange(Consumer<State> listener) {}

    @Override
    public CompletableFuture<Void> command(Command command) {
        return CompletableFuture.failedFuture(new InputException(
                "The station is still reading its recording. Give the command again when it is ready."));
    }

    @Override
    public synchronized <T> CompletableFuture<T> ask(Supplier<T> question) {
        return CompletableFuture.completedFuture(question.get());
    }
}
