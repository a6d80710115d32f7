package org.proofload.replay.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.proofload.history.StepSnapshots;
import org.proofload.monitor.Event;
import org.proofload.monitor.LogEntry;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.State;
import org.proofload.monitor.internal.Listener;
import org.proofload.monitor.internal.Pipeline;
import org.proofload.monitor.internal.signal.ChannelId;
import org.proofload.plan.Plan;
import org.proofload.recording.DamageException;
import org.proofload.recording.Item;
import org.proofload.recording.RecordedTest;
import org.proofload.recording.RecordingReader;
import org.proofload.replay.internal.StoredMoments.Moment;
import org.proofload.station.WithheldVerdict;

/**
 * All that the station knew, moment by moment. A monitor cannot run backwards, so it runs once, and its
 * state is kept every second and at every decision and line of the log.
 */
final class ReplayTimeline implements Listener {
    private static final long NONE = Long.MIN_VALUE;
    private static final int ENTRIES_PER_REPORT = 256;

    /** For a test that was played to the station faster than real time. */
    private static final long MOST_TEST_NANOS = 2 * Nanos.SECOND;

    /** As long as a live page shows a verdict after it has lost the station. */
    private static final long TRUSTED_NANOS = 3 * Nanos.SECOND;

    /** The plan and the traces that the crew saw from one amendment or correction until the next. */
    record Revision(Plan plan, List<StoredTrace> traces) {}

    final StoredMoments moments;
    final StoredLog log;
    private final ScratchDatabase database;
    private final List<Revision> revisions = new ArrayList<>();
    private final WithheldVerdict withheld = new WithheldVerdict();
    private List<StoredTrace> traces = List.of();
    private StepSnapshots snapshots;
    private int traceCount;
    private long fromNanos = NONE;
    private long toNanos = NONE;
    private long testNanos;
    private long keptNanos;
    private long keptTestNanos;
    private boolean notable;

    ReplayTimeline(Plan plan, ScratchDatabase database) {
        moments = new StoredMoments(database);
        log = new StoredLog(database);
        snapshots = new StepSnapshots(plan);
        this.database = database;
        beginTraces(plan);
    }

    private void beginTraces(Plan plan) {
        int before = traceCount;
        traces = ChannelId.all(plan).stream()
                .map(channel -> new StoredTrace(database, before + channel.number(), plan, channel))
                .toList();
        traceCount += traces.size();
        revisions.add(new Revision(plan, traces));
    }

    @Override
    public boolean revising(Plan plan) {
        traces.forEach(StoredTrace::store);
        beginTraces(plan);
        snapshots = snapshots.again(plan);
        return true;
    }

    Revision revisionAt(Moment moment) {
        return revisions.get(moment.state().course().revision());
    }

    /** Takes in the recording, up to any damage. */
    void read(RecordingReader reader, DoubleConsumer progress) {
        RecordedTest test = new RecordedTest(reader.file(), reader.plan(), this);
        boolean reopened = false;
        try {
            for (Item item = reader.next(); item != null; item = reader.next()) {
                if (item instanceof Item.Happened happened) {
                    moveOnTo(happened.event(), test.monitor(), reopened);
                    withheld.take(happened.event());
                    reopened = false;
                } else if (item instanceof Item.Opened) {
                    reopened = !isEmpty();
                }
                boolean decided = test.take(item) != null || item instanceof Item.Decided;
                notable |= decided;
                if (item.id() % ENTRIES_PER_REPORT == 0) {
                    progress.accept((double) item.id() / (double) reader.entries());
                }
            }
        } catch (DamageException ignored) {
            // The timeline ends here, and the verification says why.
        }
        if (!isEmpty()) {
            keep(toNanos, withheld.asShown(test.monitor().state()));
        }
        traces.forEach(StoredTrace::store);
    }

    /** Keeps the moment that ends with this event, if it is worth keeping. */
    private void moveOnTo(Event event, Pipeline monitor, boolean reopened) {
        long now = Math.max(toNanos, event.arrivalNanos());
        boolean stale = now - keptNanos > Nanos.SECOND || testNanos - keptTestNanos > MOST_TEST_NANOS;
        // Events that share a time make one moment.
        if (!isEmpty() && now > toNanos && (notable || stale || reopened)) {
            keep(toNanos, withheld.asShown(monitor.state()));
        }
        if (reopened && now - toNanos > TRUSTED_NANOS) {
            keep(toNanos + TRUSTED_NANOS, monitor.state().withheld("The station was not running at this time."));
        }
        notable = notable || reopened || isEmpty();
        fromNanos = isEmpty() ? now : fromNanos;
        toNanos = now;
    }

    private void keep(long nanos, State state) {
        int[] points = traces.stream().mapToInt(StoredTrace::cut).toArray();
        moments.add(nanos, new Moment(state, snapshots.all(), points));
        keptNanos = nanos;
        keptTestNanos = testNanos;
        notable = false;
    }

    @Override
    public void reading(ChannelId channel, long timeNanos, double value) {
        traces.get(channel.number()).add(timeNanos, value);
        snapshots.reading(channel, timeNanos, value);
        testNanos = channel.isTotalLoad() ? timeNanos : testNanos;
    }

    @Override
    public void logged(LogEntry entry) {
        log.add(entry);
        snapshots.logged(entry);
        notable = true;
    }

    boolean isEmpty() {
        return fromNanos == NONE;
    }

    /** By the station's clock, as is the end. */
    long fromNanos() {
        return fromNanos;
    }

    long toNanos() {
        return toNanos;
    }
}
