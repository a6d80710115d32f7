package org.proofload.station;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.State;
import org.slf4j.LoggerFactory;

/** The state on show, and those who follow it. */
final class ShownState {
    static final long REFRESH_NANOS = Nanos.SECOND / 10;
    private static final long STALLED_NANOS = 3 * Nanos.SECOND;
    // An accelerated test is followed more closely, so that whoever drives it does not outrun the verdicts.
    private static final long FAST_REFRESH_NANOS = Nanos.SECOND / 50;
    private static final Duration FAST_TEST_TIME = Duration.ofSeconds(2);

    private final List<Consumer<State>> listeners = new CopyOnWriteArrayList<>();
    private volatile State shown;
    private volatile long aliveNanos = System.nanoTime();
    private volatile boolean ended;
    private State told;
    private long toldNanos = System.nanoTime();

    ShownState(State first) {
        shown = first;
        told = first;
    }

    void show(State state) {
        shown = state;
    }

    /** Tells the listeners if the advice has changed or a refresh is due. */
    void refresh() {
        State state = shown;
        long now = System.nanoTime();
        aliveNanos = now;
        boolean changed = state.verdict() != told.verdict()
                || state.action().kind() != told.action().kind()
                || !state.steps().equals(told.steps());
        boolean racing = state.testTime() != null
                && told.testTime() != null
                && state.testTime().isAfter(told.testTime().plus(FAST_TEST_TIME));
        if (changed || now - toldNanos >= (racing ? FAST_REFRESH_NANOS : REFRESH_NANOS)) {
            told = state;
            toldNanos = now;
            listeners.forEach(listener -> tell(listener, state));
        }
    }

    private static void tell(Consumer<State> listener, State state) {
        try {
            listener.accept(state);
        } catch (RuntimeException e) {
            LoggerFactory.getLogger(ShownState.class).warn("A listener failed: {}", e.toString());
        }
    }

    /** The last state stays on show for good. */
    void end() {
        ended = true;
    }

    State state() {
        return !ended && System.nanoTime() - aliveNanos > STALLED_NANOS
                ? shown.withheld("The station has stalled.")
                : shown;
    }

    void listen(Consumer<State> listener) {
        listeners.add(listener);
    }
}
