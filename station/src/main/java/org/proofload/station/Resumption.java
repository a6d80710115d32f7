package org.proofload.station;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Event;
import org.proofload.monitor.State;
import org.proofload.monitor.internal.AmendableMonitor;
import org.proofload.monitor.internal.Listener;
import org.proofload.plan.InputException;
import org.proofload.plan.Plan;
import org.proofload.recording.Item;
import org.proofload.recording.RecordedTest;
import org.proofload.recording.Recording;
import org.proofload.recording.Versions;

/** Brings a monitor up to the end of a recording that a station is about to write on. */
final class Resumption {
    private final Path file;
    private final Plan known;
    private final Listener listener;
    private final @Nullable StationClock clock;
    private @Nullable RecordedTest test;
    private @Nullable Recording recording;

    /** @param known the plan whose channel ids the listener uses */
    Resumption(Path file, Plan known, Listener listener, @Nullable StationClock clock) {
        this.file = file;
        this.known = known;
        this.listener = listener;
        this.clock = clock;
    }

    /** Returns what takes the recording's items, given the plan that the test began with. */
    Consumer<Item> begin(Plan first) {
        RecordedTest earlier = new RecordedTest(first, known, listener, this::replay);
        test = earlier;
        return item -> {
            earlier.take(item);
            if (earlier.monitor().phase() == State.Phase.FINISHED) {
                throw InputException.in(
                        file.toString(), "this test is finished and sealed", "Replay it, or record to a new file");
            }
            if (clock != null && item instanceof Item.Happened happened) {
                clock.notBefore(happened.event().arrivalNanos());
            }
        };
    }

    AmendableMonitor end(Recording opened) {
        recording = opened;
        RecordedTest earlier = test != null ? test : new RecordedTest(known, known, listener, this::replay);
        earlier.opened(Versions.METHOD);
        return earlier.amendable();
    }

    private void replay(long events, Consumer<Event> to) {
        if (recording == null) {
            RecordedTest.replay(file, events, to);
        } else {
            recording.replay(events, to);
        }
    }
}
