package org.proofload.replay;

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
import org.proofload.monitor.Command;
import org.proofload.monitor.LogEntry;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.State;
import org.proofload.plan.InputException;
import org.proofload.plan.Plan;
import org.proofload.recording.DamageException;
import org.proofload.recording.RecordingReader;
import org.proofload.recording.Verification;
import org.proofload.replay.Moments.Moment;
import org.proofload.station.Feed;
import org.proofload.web.History;
import org.proofload.web.Past;
import org.proofload.web.Playback;
import org.proofload.web.Points;
import org.proofload.web.Snapshots.Snapshot;

/** A recording in the place of a station. It starts paused at the beginning, and its thread stands for the monitor's. */
public final class Player implements Feed, Past, Playback, AutoCloseable {
    private static final long TICK_MILLIS = 100;

    private final Plan plan;
    private final Index index;
    private final Timeline timeline;
    private final Verification verification;
    private final List<Mark> marks;
    private final ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread player = new Thread(task, "replay");
        player.setDaemon(true);
        return player;
    });
    private final Future<?> ticking;
    private volatile Moment moment;
    private volatile Position position;
    private volatile String edition = newEdition();
    private long tickedNanos;

    private Player(Plan plan, Index index, Timeline timeline, Verification verification) {
        this.plan = plan;
        this.index = index;
        this.timeline = timeline;
        this.verification = verification;
        marks = timeline.log.marks(timeline.toNanos() - timeline.fromNanos());
        moment = timeline.moments.at(timeline.fromNanos());
        position = positionAt(timeline.fromNanos(), false, 1);
        ticking = thread.scheduleWithFixedDelay(this::tick, TICK_MILLIS, TICK_MILLIS, TimeUnit.MILLISECONDS);
    }

    /**
     * Reads the whole recording, and lets go of it. Throws InputException if there is nothing to show.
     *
     * @param progress is given the part done, from 0 to 1
     */
    public static Player open(Path file, DoubleConsumer progress) {
        Index index = new Index();
        try (RecordingReader reader = RecordingReader.open(file)) {
            Plan plan = reader.plan();
            CompletableFuture<Verification> verifying =
                    CompletableFuture.supplyAsync(() -> Verification.of(file, null));
            Timeline timeline = new Timeline(plan, index);
            timeline.read(reader, plan, progress);
            Verification found = verifying.join();
            if (timeline.isEmpty()) {
                throw found.outcome() == Verification.Outcome.DAMAGED
                        ? damaged(file, found.message())
                        : InputException.in(file.toString(), "nothing was recorded", "Check the file's name");
            }
            return new Player(plan, index, timeline, found);
        } catch (RuntimeException e) {
            index.close();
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
                "This test was judged by another version of the method. From " + entry
                        + " on, the verdicts shown are recomputed, and differ from those given at the time.";
            case VERDICT_DIFFERS ->
                "The recorded verdicts do not follow from the readings, first at " + entry
                        + ". Those shown are recomputed, and may not be those given at the time.";
            case DAMAGED, SEAL_DIFFERS ->
                "This recording is damaged at " + entry + ", and the replay ends there. Do not rely on it.";
        };
    }

    @Override
    public Position position() {
        return position;
    }

    @Override
    public List<Mark> marks() {
        return marks;
    }

    @Override
    public CompletableFuture<Void> control(Order order) {
        return CompletableFuture.runAsync(() -> carryOut(order), thread);
    }

    private void carryOut(Order order) {
        tick();
        long from = now();
        long to = order.timeNanos() == null ? from : order.timeNanos();
        boolean playing = position.playing() && order.jump() == null;
        if (order.jump() != null) {
            to = timeline.log.jump(order.jump(), to);
        }
        if (order.playing() != null) {
            playing = order.playing();
            // Play at the end starts again.
            to = playing && to == from && from == timeline.toNanos() ? timeline.fromNanos() : to;
        }
        moveTo(to, playing, order.speed() == null ? position.speed() : order.speed());
        if (now() != from) {
            edition = newEdition();
        }
    }

    private void tick() {
        long before = tickedNanos;
        tickedNanos = System.nanoTime();
        if (position.playing()) {
            long passed = (long) ((double) (tickedNanos - before) * position.speed());
            moveTo(now() + Math.min(passed, timeline.toNanos() - now()), true, position.speed());
        }
    }

    private void moveTo(long wantedNanos, boolean playing, double speed) {
        long nanos = Math.max(timeline.fromNanos(), Math.min(timeline.toNanos(), wantedNanos));
        moment = timeline.moments.at(nanos);
        position = positionAt(nanos, playing && nanos < timeline.toNanos(), speed);
    }

    private Position positionAt(long nanos, boolean playing, double speed) {
        return new Position(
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
    public Points trace(int channel, long fromNanos, long toNanos) {
        Tape tape = timeline.tapes.get(channel);
        if (!tape.windTo(moment.points()[channel])) {
            edition = newEdition();
        }
        return tape.between(fromNanos, toNanos);
    }

    @Override
    public List<LogEntry> log(long afterId, long lastId, int most) {
        long last = Math.min(lastId, moment.state().logSize());
        return timeline.log.between(Math.max(afterId, last - History.MOST_ENTRIES), last, most);
    }

    @Override
    public List<Snapshot> snapshots() {
        return moment.snapshots();
    }

    @Override
    public Plan plan() {
        return plan;
    }

    @Override
    public long now() {
        return Nanos.of(position.time());
    }

    @Override
    public State state() {
        return moment.state();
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
        thread.execute(index::close);
        thread.shutdown();
    }
}
