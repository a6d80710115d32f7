package org.proofload.replay.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.proofload.history.HistoryView;
import org.proofload.history.LiveHistory;
import org.proofload.history.ReplayControls;
import org.proofload.history.StepSnapshots.Shape;
import org.proofload.history.TracePoints;
import org.proofload.monitor.Command;
import org.proofload.monitor.LogEntry;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.State;
import org.proofload.monitor.internal.signal.ChannelId;
import org.proofload.plan.InputException;
import org.proofload.plan.Plan;
import org.proofload.recording.DamageException;
import org.proofload.recording.RecordingReader;
import org.proofload.recording.Verification;
import org.proofload.replay.internal.StoredMoments.Moment;
import org.proofload.station.Feed;

/** A recording in the place of a station. It starts paused at the beginning, and its thread stands for the monitor's. */
public final class Replayer implements Feed, HistoryView, ReplayControls, AutoCloseable {
    private static final long TICK_MILLIS = 100;

    private final ScratchDatabase database;
    private final ReplayTimeline timeline;
    private final Verification verification;
    private final List<Marker> markers;
    private final ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread player = new Thread(task, "replay");
        player.setDaemon(true);
        return player;
    });
    private final Future<?> ticking;
    private volatile Moment moment;
    private volatile Playhead playhead;
    private volatile String edition = newEdition();
    private long tickedNanos;

    private Replayer(ScratchDatabase database, ReplayTimeline timeline, Verification verification) {
        this.database = database;
        this.timeline = timeline;
        this.verification = verification;
        markers = timeline.log.markers(timeline.toNanos() - timeline.fromNanos());
        moment = timeline.moments.at(timeline.fromNanos());
        playhead = playheadAt(timeline.fromNanos(), false, 1);
        ticking = thread.scheduleWithFixedDelay(this::tick, TICK_MILLIS, TICK_MILLIS, TimeUnit.MILLISECONDS);
    }

    /**
     * Reads the whole recording, and lets go of it. Throws InputException if there is nothing to show.
     *
     * @param progress is given the part done, from 0 to 1
     */
    public static Replayer open(Path file, DoubleConsumer progress) {
        ScratchDatabase database = new ScratchDatabase();
        try (RecordingReader reader = RecordingReader.open(file)) {
            CompletableFuture<Verification> verifying =
                    CompletableFuture.supplyAsync(() -> Verification.of(file, null));
            ReplayTimeline timeline = new ReplayTimeline(reader.plan(), database);
            timeline.read(reader, progress);
            Verification found = verifying.join();
            if (timeline.isEmpty()) {
                throw found.outcome() == Verification.Outcome.DAMAGED
                        ? damaged(file, found.message())
                        : InputException.in(file.toString(), "nothing was recorded", "Check the file's name");
            }
            return new Replayer(database, timeline, found);
        } catch (RuntimeException e) {
            database.close();
            throw e instanceof DamageException ? damaged(file, String.valueOf(e.getMessage())) : e;
        }
    }

    private static InputException damaged(Path file, String what) {
        return new InputException(file + " is damaged from its start and cannot be replayed. " + what);
    }

    public Verification verification() {
        return verification;
    }

    /** In words that give no later verdict away. */
    private @Nullable String warning() {
        String entry = "entry " + verification.entry();
        return switch (verification.outcome()) {
            case VERIFIED -> null;
            case METHOD_DIFFERS ->
                "Another version of the method judged this test. The verdicts shown are those given at the time. The present version comes to another conclusion; the report says why.";
            case VERDICT_DIFFERS ->
                "The recorded verdicts do not follow from the readings, first at " + entry
                        + ". Those shown are recomputed, and may not be those given at the time.";
            case DAMAGED, SEAL_DIFFERS ->
                "This recording is damaged at " + entry + ", and the replay ends there. Do not rely on it.";
        };
    }

    @Override
    public Playhead playhead() {
        return playhead;
    }

    @Override
    public List<Marker> markers() {
        return markers;
    }

    @Override
    public CompletableFuture<Void> control(Request request) {
        return CompletableFuture.runAsync(() -> carryOut(request), thread);
    }

    private void carryOut(Request request) {
        tick();
        long from = now();
        long to = request.timeNanos() == null ? from : request.timeNanos();
        boolean playing = playhead.playing() && request.skip() == null;
        if (request.skip() != null) {
            to = timeline.log.skip(request.skip(), to);
        }
        if (request.playing() != null) {
            playing = request.playing();
            // Play at the end starts again.
            to = playing && to == from && from == timeline.toNanos() ? timeline.fromNanos() : to;
        }
        moveTo(to, playing, request.speed() == null ? playhead.speed() : request.speed());
        if (now() != from) {
            edition = newEdition();
        }
    }

    private void tick() {
        long before = tickedNanos;
        tickedNanos = System.nanoTime();
        if (playhead.playing()) {
            long passed = (long) ((double) (tickedNanos - before) * playhead.speed());
            moveTo(now() + Math.min(passed, timeline.toNanos() - now()), true, playhead.speed());
        }
    }

    private void moveTo(long wantedNanos, boolean playing, double speed) {
        long nanos = Math.max(timeline.fromNanos(), Math.min(timeline.toNanos(), wantedNanos));
        Moment before = moment;
        moment = timeline.moments.at(nanos);
        if (before.state().course().revision() != moment.state().course().revision()) {
            // Only one revision's traces are kept in memory.
            timeline.revisionAt(before).traces().forEach(trace -> trace.windTo(0));
            edition = newEdition();
        }
        playhead = playheadAt(nanos, playing && nanos < timeline.toNanos(), speed);
    }

    private Playhead playheadAt(long nanos, boolean playing, double speed) {
        return new Playhead(
                Nanos.instant(nanos),
                Nanos.instant(timeline.fromNanos()),
                Nanos.instant(timeline.toNanos()),
                playing,
                speed,
                warning());
    }

    private static String newEdition() {
        return UUID.randomUUID().toString();
    }

    @Override
    public String edition() {
        return edition;
    }

    @Override
    public TracePoints trace(ChannelId channel, long fromNanos, long toNanos) {
        StoredTrace trace = timeline.revisionAt(moment).traces().get(channel.number());
        if (!trace.windTo(moment.points()[channel.number()])) {
            edition = newEdition();
        }
        return trace.between(fromNanos, toNanos);
    }

    @Override
    public List<LogEntry> log(long afterId, long lastId, int most) {
        long last = Math.min(lastId, moment.state().logSize());
        return timeline.log.between(Math.max(afterId, last - LiveHistory.MOST_ENTRIES), last, most);
    }

    @Override
    public List<Shape> snapshots() {
        return moment.snapshots();
    }

    @Override
    public Plan plan() {
        return timeline.revisionAt(moment).plan();
    }

    @Override
    public long now() {
        return Nanos.of(playhead.time());
    }

    @Override
    public State state() {
        return moment.state();
    }

    @Override
    public @Nullable String finalSeal() {
        return state().phase() == State.Phase.FINISHED ? verification.seal() : null;
    }

    /** Nobody is told: a verdict of the past must not reach anything that acts on it. Pages are refreshed anyway. */
    @Override
    public void onChange(Consumer<State> listener) {}

    @Override
    public CompletableFuture<Void> command(Command command) {
        return CompletableFuture.failedFuture(new InputException("This is a replay. It takes no commands."));
    }

    @Override
    public <T> CompletableFuture<T> ask(Supplier<T> question) {
        return CompletableFuture.supplyAsync(question, thread);
    }

    @Override
    public void close() {
        ticking.cancel(false);
        thread.execute(database::close);
        thread.shutdown();
    }
}
