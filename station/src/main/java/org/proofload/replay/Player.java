package org.proofload.replay;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.proofload.Internal;
import org.proofload.history.ReplayControls.Marker;
import org.proofload.history.ReplayControls.Playhead;
import org.proofload.history.ReplayControls.Request;
import org.proofload.history.ReplayControls.Skip;
import org.proofload.monitor.Command;
import org.proofload.monitor.LogEntry;
import org.proofload.monitor.State;
import org.proofload.monitor.internal.signal.ChannelId;
import org.proofload.plan.Plan;
import org.proofload.recording.Verification;
import org.proofload.replay.internal.Replayer;
import org.proofload.station.Feed;
import org.proofload.station.Observations;
import org.proofload.web.Past;
import org.proofload.web.Playback;
import org.proofload.web.Points;
import org.proofload.web.Snapshots;

/**
 * A recording in the place of a station. It starts paused at the beginning, and its thread stands for the monitor's.
 *
 * <p>Kept for programs written against it; the station itself uses {@link Replayer}.
 */
public final class Player implements Feed, Past, Playback, AutoCloseable {
    private final Replayer delegate;

    private Player(Replayer delegate) {
        this.delegate = delegate;
    }

    /**
     * The file is read as the replay moves, and must stay where it is. Throws InputException if there is nothing to show.
     *
     * @param progress is given the part done, from 0 to 1
     */
    public static Player open(Path file, DoubleConsumer progress) {
        return new Player(Replayer.open(file, progress));
    }

    /** Waits until the whole recording has been checked. */
    public Verification verification() {
        return delegate.verification().join();
    }

    @Override
    public Position position() {
        Playhead at = delegate.playhead();
        return new Position(at.time(), at.from(), at.to(), at.playing(), at.speed(), at.warning());
    }

    @Override
    public List<Mark> marks() {
        return delegate.markers().stream()
                .filter(marker -> marker.kind() != Marker.Kind.OBSERVATION)
                .map(marker -> new Mark(Mark.Kind.valueOf(marker.kind().name()), marker.time()))
                .toList();
    }

    @Override
    public CompletableFuture<Void> control(Order order) {
        Jump jump = order.jump();
        Skip skip =
                jump == null ? null : new Skip(Marker.Kind.valueOf(jump.kind().name()), jump.forward());
        return delegate.control(new Request(order.timeNanos(), skip, order.playing(), order.speed()));
    }

    @Override
    public String edition() {
        return delegate.edition();
    }

    @Override
    public Points trace(int channel, long fromNanos, long toNanos) {
        return new Points(delegate.trace(ChannelId.atPosition(plan(), channel), fromNanos, toNanos));
    }

    @Override
    public List<LogEntry> log(long afterId, long lastId, int most) {
        return delegate.log(afterId, lastId, most);
    }

    @Override
    public List<Snapshots.Snapshot> snapshots() {
        return Snapshots.from(delegate.snapshots());
    }

    @Override
    public Plan plan() {
        return delegate.plan();
    }

    @Override
    public long now() {
        return delegate.now();
    }

    @Override
    public State state() {
        return delegate.state();
    }

    @Internal
    @Override
    public @Nullable String finalSeal() {
        return delegate.finalSeal();
    }

    @Internal
    @Override
    public Observations observations() {
        return delegate.observations();
    }

    @Override
    public void onChange(Consumer<State> listener) {
        delegate.onChange(listener);
    }

    @Override
    public CompletableFuture<Void> command(Command command) {
        return delegate.command(command);
    }

    @Override
    public <T> CompletableFuture<T> ask(Supplier<T> question) {
        return delegate.ask(question);
    }

    @Override
    public void close() {
        delegate.close();
    }
}
