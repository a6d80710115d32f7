package org.proofload.sim;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the simulator publishes begins with the key "simulated", by which a station knows it from a logger's. */
final class Mark {
    /** The stream of what the crew says, as against what the loggers send. */
    static final String CREW = "crew";

    private static final byte[] OPENING = "{\"simulated\":true,".getBytes(StandardCharsets.UTF_8);

    private Mark() {}

    static byte[] on(Message message) {
        byte[] payload = message.payload();
        if (!message.intact() && !message.retained()) {
            return payload;
        }
        byte[] marked = Arrays.copyOf(OPENING, OPENING.length + payload.length - 1);
        System.arraycopy(payload, 1, marked, OPENING.length, payload.length - 1);
        return marked;
    }

    /**
     * A message of the crew's. With no clock and no entry it says only that the test is simulated.
     *
     * @param clock the simulated time, for a test whose load no logger stamps
     */
    static byte[] ofCrew(@Nullable Instant clock, Map<String, Double> entry) {
        ObjectNode message = JsonNodeFactory.instance.objectNode().put("simulated", true);
        ObjectNode crew = message.putObject(CREW);
        if (clock != null) {
            crew.put("clock", clock.toString());
        }
        entry.forEach(crew.putObject("enter")::put);
        return message.toString().getBytes(StandardCharsets.UTF_8);
    }
}
