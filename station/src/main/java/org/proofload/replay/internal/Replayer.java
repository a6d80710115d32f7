package org.proofload.replay.internal;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CancellationException;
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
import org.proofload.history.ReplayControls;
import org.proofload.history.StepSnapshots.Shape;
import org.proofload.history.TracePoints;
import org.proofload.monitor.Command;
import org.proofload.monitor.LogEntry;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.Observer;
import org.proofload.monitor.State;
import org.proofload.monitor.internal.signal.ChannelId;
import org.proofload.plan.InputException;
import org.proofload.plan.Plan;
import org.proofload.recording.CheckpointTables;
import org.proofload.recording.DamageException;
import org.proofload.recording.Observation;
import org.proofload.recording.RecordedObservations;
import org.proofload.recording.RecordingReader;
import org.proofload.recording.Verification;
import org.proofload.station.Feed;
import org.proofload.station.Observations;

/** A recording in the place of a station. It starts paused at the beginning, and its thread stands for the monitor's. */
public final class Replayer implements Feed, HistoryView, ReplayControls, AutoCloseable {
    private static final long TICK_MILLIS = 100;

    /** A slow computer plays more slowly than it is asked to, and still answers. */
    private static final long LONGEST_TICK_NANOS = Nanos.SECOND / 2;

    /** What any thread may read. */
    private record Moment(long nanos, boolean playing, double speed, State state, Plan plan, List<Shape> snapshots) {}

    private final RecordingReader reader;
    private final CheckpointTables tables;
    private final ReplayCursor cursor;
    private final CompletableFuture<Verification> verifying;
    private final LogMarkers log = new LogMarkers();
    private final List<Marker> markers;
    private final List<Observation> observations;
    private final long fromNanos;
    private final ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread player = new Thread(task, "replay");
        player.setDaemon(true);
        return player;
    });
    private final Future<?> ticking;
    private volatile long toNanos;
    private volatile Moment moment;
    private volatile String edition = "";
    private volatile double verified;
    private volatile boolean unreadable;
    private String historyEdition = "";
    private long tickedNanos;

    /** @param found null if the recording has yet to be verified */
    private Replayer(RecordingReader reader, CheckpointTables tables, @Nullable Verification found) {
        this.reader = reader;
        this.tables = tables;
        cursor = new ReplayCursor(reader, tables);
        observations = RecordedObservations.in(reader);
        toNanos = cursor.survey(log);
        observations.stream().filter(seen -> Nanos.of(seen.time()) <= toNanos).forEach(log::add);
        Long start = cursor.start();
        if (start == null) {
            throw found != null && found.outcome() == Verification.Outcome.DAMAGED
                    ? damaged(reader.file(), found.message())
                    : InputException.in(reader.file().toString(), "nothing was recorded", "Check the file's name");
        }
        fromNanos = start;
        markers = log.thinned(toNanos - fromNanos);
        moment = momentAt(fromNanos, false, 1);
        verifying = found == null ? new CompletableFuture<>() : CompletableFuture.completedFuture(found);
        ticking = thread.scheduleWithFixedDelay(this::tick, TICK_MILLIS, TICK_MILLIS, TimeUnit.MILLISECONDS);
        if (found == null) {
            Thread verifier = new Thread(this::verify, "verifying");
            verifier.setDaemon(true);
            verifier.start();
        }
    }

    /**
     * A recording with checkpoints opens at once, and is verified meanwhile. Any other is first read through, which makes
     * them. Throws InputException if there is nothing to show.
     *
     * @param progress is given the part done, from 0 to 1
     */
    public static Replayer open(Path file, DoubleConsumer progress) {
        RecordingReader reader = null;
        CheckpointTables tables = null;
        try {
            reader = RecordingReader.open(file);
            tables = reader.checkpoints();
            if (!tables.usable().isEmpty() && !reader.isDamagedAsAFile()) {
                return new Replayer(reader, tables, null);
            }
            tables = CheckpointTables.scratch();
            return new Replayer(reader, tables, Verification.making(file, tables, progress));
        } catch (RuntimeException e) {
            if (tables != null) {
                tables.close();
            }
            if (reader != null) {
                reader.close();
            }
            throw e instanceof DamageException ? damaged(file, String.valueOf(e.getMessage())) : e;
        }
    }

    private static InputException damaged(Path file, String what) {
        return new InputException(file + " is damaged from its start and cannot be replayed. " + what);
    }

    private void verify() {
        try {
            Verification found = Verification.of(reader.file(), null, plan -> Observer.NONE, done -> {
                verified = done;
                if (thread.isShutdown()) {
                    throw new CancellationException();
                }
            });
            if (found.outcome() == Verification.Outcome.DAMAGED) {
                CompletableFuture.runAsync(() -> endAt(found), thread).join();
            }
            verifying.complete(found);
        } catch (RuntimeException e) {
            verifying.completeExceptionally(e);
        }
    }

    /** A checkpoint can lead past the damage, where nothing is vouched for. */
    private void endAt(Verification damaged) {
        Instant last = damaged.state() == null ? null : damaged.state().time();
        toNanos = last == null ? fromNanos : Math.max(fromNanos, Math.min(toNanos, Nanos.of(last)));
        moveTo(now(), moment.playing, moment.speed);
    }

    /** Completes once the whole recording has been checked. */
    public CompletableFuture<Verification> verification() {
        return verifying;
    }

    /** In words that give no later verdict away. */
    private @Nullable String warning() {
        if (unreadable || verifying.isCompletedExceptionally()) {
            return "The recording can no longer be read. Open it again.";
        }
        if (!verifying.isDone()) {
            return "Not verified yet: " + (int) (100 * verified) + " % of the recording has been checked.";
        }
        Verification found = verifying.join();
        String entry = "entry " + found.entry();
        return switch (found.outcome()) {
            case VERIFIED -> null;
            case METHOD_DIFFERS ->
                "Another version of the method judged this test. The verdicts shown are those given at the time. The present version comes to another conclusion; the report says why.";
            case INCOMPLETE ->
                "This is a copy that may not reach the end of the test. Do not take its last verdict for the result.";
            case VERDICT_DIFFERS ->
                "The recorded verdicts or checkpoints do not follow from the readings, first at " + entry
                        + ". Those shown are recomputed from the last checkpoint, and may not be those given at the time.";
            case DAMAGED, SEAL_DIFFERS ->
                "This recording is damaged at " + entry + ", and the replay ends there. Do not rely on it.";
        };
    }

    @Override
    public Playhead playhead() {
        Moment at = moment;
        return new Playhead(
                Nanos.instant(at.nanos),
                Nanos.instant(fromNanos),
                Nanos.instant(toNanos),
                at.playing,
                at.speed,
                warning());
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
        boolean playing = moment.playing && request.skip() == null;
        if (request.skip() != null) {
            to = log.skip(request.skip(), to);
        }
        if (request.playing() != null) {
            playing = request.playing();
            // Play at the end starts again.
            to = playing && to == from && from == toNanos ? fromNanos : to;
        }
        moveTo(to, playing, request.speed() == null ? moment.speed : request.speed());
        tickedNanos = System.nanoTime();
        if (now() != from) {
            newEdition();
        }
    }

    private void tick() {
        long before = tickedNanos;
        tickedNanos = System.nanoTime();
        if (moment.playing) {
            long passed = (long) ((double) Math.min(tickedNanos - before, LONGEST_TICK_NANOS) * moment.speed);
            moveTo(now() + Math.min(passed, toNanos - now()), true, moment.speed);
        }
    }

    private void moveTo(long wantedNanos, boolean playing, double speed) {
        long nanos = Math.max(fromNanos, Math.min(toNanos, wantedNanos));
        try {
            moment = momentAt(nanos, playing && nanos < toNanos, speed);
            unreadable = false;
        } catch (InputException | DamageException gone) {
            Moment at = moment;
            moment = new Moment(at.nanos, false, speed, at.state, at.plan, at.snapshots);
            unreadable = true;
        }
    }

    private Moment momentAt(long nanos, boolean playing, double speed) {
        cursor.moveTo(nanos);
        if (!historyEdition.equals(cursor.history().edition())) {
            historyEdition = cursor.history().edition();
            newEdition();
        }
        return new Moment(
                nanos,
                playing,
                speed,
                cursor.stateAt(nanos),
                cursor.plan(),
                cursor.history().snapshots());
    }

    private void newEdition() {
        edition = UUID.randomUUID().toString();
    }

    @Override
    public String edition() {
        return edition;
    }

    @Override
    public TracePoints trace(ChannelId channel, long from, long to) {
        try {
            return cursor.history().trace(channel, from, to);
        } finally {
            reader.release();
        }
    }

    @Override
    public List<LogEntry> log(long afterId, long lastId, int most) {
        return cursor.history().log(afterId, lastId, most);
    }

    @Override
    public Observations observations() {
        Instant shown = Nanos.instant(now());
        return () -> observations.stream()
                .filter(seen -> !seen.time().isAfter(shown))
                .toList();
    }

    @Override
    public List<Shape> snapshots() {
        return moment.snapshots;
    }

    @Override
    public Plan plan() {
        return moment.plan;
    }

    @Override
    public long now() {
        return moment.nanos;
    }

    @Override
    public State state() {
        return moment.state;
    }

    @Override
    public @Nullable String finalSeal() {
        boolean known = verifying.isDone() && !verifying.isCompletedExceptionally();
        return known && state().phase() == State.Phase.FINISHED
                ? verifying.join().seal()
                : null;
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
        thread.execute(() -> {
            tables.close();
            reader.close();
        });
        thread.shutdown();
    }
}
