package org.proofload.sim;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a station knows the simulator from a logger. Each connection opens with a greeting, which only the station's own
 * endpoint reads. The frames of a plan's rehearsal also begin with the key "simulated"; a scenario's are as released.
 */
final class Mark {
    /** The stream of what the crew says, as against what the loggers send. */
    static final String CREW = "crew";

    static final String GREETING_TOPIC = "proofload/simulated";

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

    /** @param topic one that frames will come on; null if readings go by OPC UA */
    static byte[] greeting(@Nullable String topic) {
        ObjectNode message = JsonNodeFactory.instance.objectNode().put("simulated", true);
        message.putObject(CREW).put("topic", topic);
        return message.toString().getBytes(StandardCharsets.UTF_8);
    }

    /**
     * What the crew types in.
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
