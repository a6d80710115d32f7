package org.proofload.monitor.internal.criteria;

import java.util.List;
import org.proofload.monitor.internal.loading.CompletedHold;
import org.proofload.monitor.internal.signal.Signal;

/** Keeps one or more limit checks up to date. */
interface Watch {
    /** Catches up with the data that has come. */
    void review();

    /** The gauges that it must watch for longer at a held level before that step counts. */
    default List<Signal> awaitedDuring(CompletedHold held) {
        return List.of();
    }

    /** How much longer the structure must stay unloaded for a reading that is due; 0 if none is. */
    default long waitNanos() {
        return 0;
    }

    /** Whether it must see the structure unloaded before the test can be called complete. */
    default boolean awaitsUnloading() {
        return false;
    }

    /** How long after the unloading it reads the residual that it awaits. */
    default long restNanos() {
        return 0;
    }

    /** The load has come to this step. What was judged at lower loads says nothing of it. */
    default void stepHeld(CompletedHold held) {}
}
