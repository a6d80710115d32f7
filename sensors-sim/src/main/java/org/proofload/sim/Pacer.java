package org.proofload.sim;

import java.io.IOException;
import java.util.concurrent.locks.LockSupport;

/** Spaces test time out over real time. */
final class Pacer {
    private static final double CATCH_UP_SECONDS = 0.1;

    /** Asked again and again during a wait, so that news can shorten it. */
    interface Speed {
        double now() throws IOException;
    }

    private double reached = wallSeconds();

    static double wallSeconds() {
        return System.nanoTime() / 1e9;
    }

    static void nap() {
        LockSupport.parkNanos(3_000_000);
    }

    /** Waits while {@code testSeconds} pass. */
    void await(double testSeconds, Speed speed) throws IOException {
        while (true) {
            double due = reached + testSeconds / speed.now();
            double now = wallSeconds();
            if (now >= due) {
                reached = Math.max(due, now - CATCH_UP_SECONDS);
                return;
            }
            nap();
        }
    }
}
