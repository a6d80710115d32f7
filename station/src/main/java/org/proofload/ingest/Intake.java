package org.proofload.ingest;

import java.util.List;
import java.util.function.Consumer;
import org.proofload.Internal;
import org.proofload.monitor.Event;
import org.proofload.monitor.Notice;

/** Where sources hand over what they receive. Safe from any thread. */
public interface Intake {
    /** The station's clock in nanoseconds since 1970, which never goes back. Events carry it as their arrival. */
    long now();

    /**
     * Queues one message's events without blocking.
     *
     * @param whenRecorded runs once they are on disk, in the order of offering; it must not block
     * @return false if the queue is full. The station then records an overload and gives HOLD, and the caller must
     *     not acknowledge the message.
     */
    boolean offer(List<? extends Event> events, Runnable whenRecorded);

    /** The same, but waits for room. Never for an event loop. */
    void put(List<? extends Event> events, Runnable whenRecorded) throws InterruptedException;

    /** Gives the evidence on a subject that is on disk, oldest first. It reads the recording, so it blocks. */
    @Internal
    default void evidence(String subject, Consumer<Notice> to) {}

    /** Whether nothing can be recorded now. Events are then still judged, but some may never be reported as recorded. */
    @Internal
    default boolean isDiskFailing() {
        return false;
    }
}
