package org.proofload.recording;

import com.fasterxml.jackson.databind.JsonNode;
import org.proofload.monitor.Event;

/** What a recording holds after its plan, in order. */
public sealed interface Item {
    /** The entry's number, counted from 1. */
    long id();

    /** An event that the monitor was given. */
    record Happened(long id, Event event) implements Item {}

    /** The decision that the event before brought, as it was written. */
    record Decided(long id, long timeNanos, JsonNode decision) implements Item {}

    /** A station began writing here. */
    record Opened(long id, long timeNanos, String program, int method, String java) implements Item {}
}
