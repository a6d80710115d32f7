package org.proofload.replay.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.proofload.history.LiveHistory;
import org.proofload.history.TracePoints;
import org.proofload.monitor.Event;
import org.proofload.monitor.LogEntry;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.State;
import org.proofload.monitor.internal.Listener;
import org.proofload.monitor.internal.signal.ChannelId;
import org.proofload.plan.Plan;
import org.proofload.recording.Checkpoint.Place;
import org.proofload.recording.CheckpointTables;
import org.proofload.recording.CheckpointedTest;
import org.proofload.recording.DamageException;
import org.proofload.recording.Item;
import org.proofload.recording.RecordedTest;
import org.proofload.recording.RecordingReader;

/**
 * A recorded test at one moment, by the station's clock. A monitor cannot run backwards, so the cursor goes to the last
 * checkpoint before the moment, and judges the readings from there. For one thread at a time.
 */
final class ReplayCursor {
    /** As long as a live page shows a verdict after it has lost the station. */
    private static final long TRUSTED_NANOS = 3 * Nanos.SECOND;

    private final RecordingReader reader;
    private final CheckpointTables tables;
    private final Plan first;
    private final List<Place> places;
    private LiveHistory history;
    private CheckpointedTest test;
    private @Nullable Event next;
    private boolean reopened;
    private boolean ended;

    ReplayCursor(RecordingReader reader, CheckpointTables tables) {
        this.reader = reader;
        this.tables = tables;
        first = reader.plan();
        places = new ArrayList<>(tables.usable());
        history = new LiveHistory(first);
        test = fresh();
        reader.rewind();
    }

    private CheckpointedTest fresh() {
        return new CheckpointedTest(
                first, first, history, (events, to) -> RecordedTest.replay(reader.file(), events, to));
    }

    /** Takes every event that had come by then, up to any damage. */
    void moveTo(long nanos) {
        int before = (int)
                places.stream().filter(place -> place.timeNanos() <= nanos).count();
        if (nanos < test.latestNanos() || (before > 0 && places.get(before - 1).entry() > reader.position())) {
            restart(before);
        }
        try {
            while (hasNext() && Objects.requireNonNull(next).arrivalNanos() <= nanos) {
                test.apply(next);
                next = null;
                reopened = false;
            }
        } finally {
            reader.release();
        }
    }

    private boolean hasNext() {
        try {
            while (next == null && !ended) {
                Item item = reader.next();
                if (item instanceof Item.Happened happened) {
                    next = happened.event();
                } else if (item == null) {
                    ended = true;
                } else {
                    reopened |= item instanceof Item.Opened;
                    test.take(item);
                }
            }
        } catch (DamageException damage) {
            // The replay ends here, and the verification says why.
            ended = true;
        }
        return next != null;
    }

    /** From the last of so many checkpoints, or an earlier one if that is damaged. */
    private void restart(int checkpoints) {
        next = null;
        reopened = false;
        ended = false;
        history = new LiveHistory(first);
        test = fresh();
        if (checkpoints == 0) {
            reader.rewind();
            return;
        }
        List<Place> passed = List.copyOf(places.subList(0, checkpoints));
        try {
            List<LogEntry> log = tables.log(passed);
            List<byte[]> saved = test.restore(tables, passed.get(checkpoints - 1), reader);
            Plan plan = plan();
            Map<ChannelId, TracePoints> loaded = new HashMap<>();
            history.restore(
                    plan, saved, log, channel -> loaded.computeIfAbsent(channel, id -> tables.trace(passed, id, plan)));
        } catch (IllegalArgumentException | DamageException damaged) {
            places.subList(checkpoints - 1, places.size()).clear();
            restart(checkpoints - 1);
        }
    }

    /** Runs on to the end, and tells a listener the whole log. Returns the last arrival. */
    long survey(Listener log) {
        moveTo(Long.MAX_VALUE);
        tables.log(places).forEach(log::logged);
        history.log(0, Long.MAX_VALUE, Integer.MAX_VALUE).forEach(log::logged);
        return test.latestNanos();
    }

    /** The first arrival; null if there is none. */
    @Nullable
    Long start() {
        restart(0);
        return hasNext() ? Objects.requireNonNull(next).arrivalNanos() : null;
    }

    /** What the crew saw at a time that the cursor has been moved to. */
    State stateAt(long nanos) {
        boolean down = reopened && next != null && nanos - test.latestNanos() >= TRUSTED_NANOS;
        return down ? test.shown().withheld("The station was not running at this time.") : test.shown();
    }

    Plan plan() {
        return test.test().plan();
    }

    LiveHistory history() {
        return history;
    }
}
