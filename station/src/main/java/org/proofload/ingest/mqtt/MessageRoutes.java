package org.proofload.ingest.mqtt;

import java.util.List;
import java.util.Set;
import org.proofload.ingest.Message;
import org.proofload.monitor.Event;

/** Where the endpoint's messages go: to the sources of a plan, or to a survey. */
interface MessageRoutes {
    boolean takes(String topic);

    /** Only the decoder thread calls it. */
    List<? extends Event> decode(Message message);

    /** What there is to do while no message is waiting. Only the decoder thread calls it. */
    default List<? extends Event> idle(long nowNanos) {
        return List.of();
    }

    /** Adds the plan's channels that these events deliver to a set. */
    default void note(List<? extends Event> events, Set<String> delivered) {}
}
