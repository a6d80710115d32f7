package org.proofload.web;

import io.vertx.core.Future;
import java.util.function.Supplier;

/** Bounds the work that waits for another thread. Supervisors get half, so the operator always has a place. */
final class RequestBacklog {
    private final int most;
    private int waiting;

    RequestBacklog(int most) {
        this.most = most;
    }

    /** The work must complete on the calling event loop. */
    <T> Future<T> admit(Caller caller, Supplier<Future<T>> work) {
        if (waiting >= (caller.isOperator() ? most : most / 2)) {
            throw new Refusal(429, "The station is busy with other requests. Try again in a few seconds.");
        }
        Future<T> started = work.get();
        waiting++;
        return started.andThen(done -> waiting--);
    }
}
