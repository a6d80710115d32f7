package org.proofload.web;

import com.fasterxml.jackson.databind.JsonNode;
import org.proofload.Internal;

/** The way to the simulator of a rehearsal. */
@Internal
public interface Trainer {
    /** Blocks until the simulator gives its status after the request. Throws InputException if it refuses. */
    JsonNode ask(JsonNode request);
}
