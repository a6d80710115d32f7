package org.proofload.ingest;

import java.io.IOException;
import java.util.List;
import org.proofload.Internal;
import org.proofload.monitor.Event;

/** Reads one source's messages. One thread calls it, in the order of arrival, so it may remember earlier ones. */
public interface Payload {
    /**
     * What a message holds; nothing, if it is of no concern to the plan.
     *
     * @throws IllegalArgumentException with a cause for the user, such as "it has no time"; the message is then
     *     recorded as malformed, as it is after an IOException
     */
    List<? extends Event> decode(Message message) throws IOException;

    /** Messages may have been missed since the last one. */
    default void interrupted() {}

    /** Called a few times a second, whenever every message that has arrived has been read. */
    @Internal
    default List<? extends Event> idle(long nowNanos) {
        return List.of();
    }
}
