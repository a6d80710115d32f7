package org.proofload.recording;

import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.proofload.Internal;
import org.proofload.history.LiveHistory;
import org.proofload.history.TracePoints;
import org.proofload.monitor.Command;
import org.proofload.monitor.Decision;
import org.proofload.monitor.Event;
import org.proofload.monitor.LogEntry;
import org.proofload.monitor.State;
import org.proofload.monitor.Verdict;
import org.proofload.monitor.internal.AmendableMonitor;
import org.proofload.monitor.internal.Listener;
import org.proofload.monitor.internal.log.RecordCut;
import org.proofload.monitor.internal.signal.ChannelId;
import org.proofload.plan.InputException;
import org.proofload.plan.Plan;
import org.proofload.recording.Checkpoint.Place;

/**
 * Brings a monitor up to the end of a recording that is about to be written on. It starts from the last checkpoint that
 * can be used, and makes those that are lacking.
 */
@Internal
public final class Continuation implements Recording.Successor, AutoCloseable {
    /** Who the log says gave a STOP that only the station knew of. */
    public static final String STATION = "station";

    private static final int ENTRIES_PER_REPORT = 256;

    private final Plan known;
    private final Listener listener;
    private final AmendableMonitor.Past past;
    private final int spacing;
    private final DoubleConsumer progress;
    private final CheckpointTables made = CheckpointTables.scratch();
    private CheckpointedTest test;
    private List<Place> skipped = List.of();
    private volatile List<TracePoints> earlierTraces = List.of();
    private @Nullable Plan planThen;
    private @Nullable Shortfall shortfall;
    private @Nullable Decision due;
    private boolean sealed;
    private long endNanos;

    /**
     * @param known the plan of a new recording, and the one whose channel ids the listener uses
     * @param listener is told all that the file holds. Only a {@link LiveHistory} can be told by a checkpoint
     */
    public Continuation(
            Plan known, Listener listener, AmendableMonitor.Past past, int spacing, DoubleConsumer progress) {
        // A plan that was taken from an older recording must not bring its presets into a new one.
        this.known = known.uncorrectedPresets()
                ? Plan.parse("the plan", known.text()).withSources(known.sources())
                : known;
        this.listener = listener;
        this.past = past;
        this.spacing = spacing;
        this.progress = progress;
        test = new CheckpointedTest(this.known, this.known, listener, past);
    }

    /** Gives the cause of a missing end, where it is known better than the file says. */
    void cutShort(Shortfall cause) {
        shortfall = cause;
    }

    @Override
    public void read(RecordingReader reader) {
        shortfall = shortfall == null ? reader.shortfall() : shortfall;
        skip(reader, firstPlan(reader));
        long from = reader.position();
        for (Item item = reader.next(); item != null; item = reader.next()) {
            Decision decision = test.take(item);
            due = test.test().isOtherMethod() ? null : decision;
            if (due == null && test.isDue(spacing)) {
                made.add(test.cut(reader));
            }
            if (item.id() % ENTRIES_PER_REPORT == 0) {
                progress.accept((double) (item.id() - from) / (double) (reader.entries() - from));
            }
        }
        endNanos = test.latestNanos() == Long.MIN_VALUE ? reader.last().timeNanos() : test.latestNanos();
        sealed = due == null && test.test().monitor().phase() == State.Phase.FINISHED;
        if (sealed) {
            throw InputException.in(
                    reader.file().toString(), "this test is finished and sealed", "Replay it, or record to a new file");
        }
    }

    /** The station's own plan may name other sources than its text does. */
    private Plan firstPlan(RecordingReader reader) {
        if (!reader.planText().equals(known.text())) {
            return reader.plan();
        }
        return reader.hasUncorrectedPresets() ? reader.plan().withSources(known.sources()) : known;
    }

    private void skip(RecordingReader reader, Plan first) {
        CheckpointTables tables = reader.checkpoints();
        skipped = listener instanceof LiveHistory || listener.equals(Listener.NONE) ? tables.usable() : List.of();
        for (; !skipped.isEmpty(); skipped = skipped.subList(0, skipped.size() - 1)) {
            try {
                List<LogEntry> log = tables.log(skipped);
                test = new CheckpointedTest(first, known, listener, past);
                List<byte[]> saved = test.restore(tables, skipped.get(skipped.size() - 1), reader);
                Plan then = test.test().plan();
                earlierTraces = ChannelId.all(then).stream()
                        .map(id -> new TracePoints())
                        .toList();
                planThen = then;
                if (listener instanceof LiveHistory history) {
                    history.restore(then, saved, log, channel -> earlierTraces.get(channel.number()));
                }
                return;
            } catch (IllegalArgumentException damaged) {
                // The one before may do.
            }
        }
        test = new CheckpointedTest(first, known, listener, past);
    }

    @Override
    public void goOn(Chain chain, Runnable opening) {
        if (due != null) {
            // The file ends between an event and its verdict.
            chain.add(due);
        }
        opening.run();
        test.test().opened(Versions.METHOD);
        if (shortfall != null) {
            add(chain, RecordCut.notice(endNanos, "The recording is cut short here. " + shortfall.why()));
            if (shortfall.stop() != null && test.test().monitor().verdict() != Verdict.STOP) {
                add(chain, unrecordedStop(endNanos, shortfall.stop()));
            }
        }
    }

    /** Carries over a STOP whose cause the recording lacks. */
    public static Command unrecordedStop(long nowNanos, String why) {
        return new Command(
                nowNanos, Command.Kind.STOP, STATION, "A STOP was given that is not in the recording: " + why);
    }

    private void add(Chain chain, Event event) {
        chain.add(event);
        Decision decision = test.apply(event);
        if (decision != null) {
            chain.add(decision);
        }
    }

    @Override
    public long keptCheckpoint() {
        return skipped.isEmpty() ? 0 : skipped.get(skipped.size() - 1).entry();
    }

    @Override
    public CheckpointTables madeCheckpoints() {
        return made;
    }

    public CheckpointedTest test() {
        return test;
    }

    boolean isSealed() {
        return sealed;
    }

    /**
     * Catches up on what the checkpoint let the start pass over: it loads the traces, and checks the chain. This takes
     * time, and is for a thread of its own, which may be interrupted. Throws DamageException.
     */
    public void lookBack(Path file) {
        Plan plan = planThen;
        if (plan == null) {
            return;
        }
        Thread self = Thread.currentThread();
        try (RecordingReader reader = RecordingReader.open(file)) {
            if (listener instanceof LiveHistory history) {
                earlierTraces = ChannelId.all(plan).stream()
                        .map(id -> self.isInterrupted()
                                ? new TracePoints()
                                : reader.checkpoints().trace(skipped, id, plan))
                        .toList();
                history.revise();
            }
            for (Place place : skipped) {
                reader.endAt(self.isInterrupted() ? 0 : place.entry());
                reader.checkToEnd();
            }
        }
    }

    @Override
    public void close() {
        made.close();
    }
}
