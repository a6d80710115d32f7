package org.proofload.sim;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** The crew's ear on the verdict topic. A verdict counts only while the heartbeat in it keeps changing. */
final class Radio {
    static final double LAPSE_SECONDS = 3.5;

    private static final ObjectMapper JSON = new ObjectMapper();

    /** @param secondsLeft of the hold or wait that the advice names, or 0 */
    record Heard(Advice advice, @Nullable Instant testTime, double secondsLeft, String reason) {
        static final Heard NOTHING = new Heard(Advice.NONE, null, 0, "The station's heartbeat is not heard.");
    }

    private final DoubleSupplier wallSeconds;
    private Heard heard = Heard.NOTHING;
    private JsonNode heartbeat = JSON.missingNode();
    private double lastBeat = Double.NEGATIVE_INFINITY;

    Radio(DoubleSupplier wallSeconds) {
        this.wallSeconds = wallSeconds;
    }

    synchronized void receive(byte[] payload) {
        try {
            JsonNode json = JSON.readTree(payload);
            JsonNode action = json.path("action");
            String testTime = json.path("testTime").textValue();
            double load = action.path("load").asDouble(0);
            heard = load >= 0 && Double.isFinite(load)
                    ? new Heard(
                            new Advice(
                                    json.path("verdict").asText("HOLD"),
                                    action.path("kind").asText("CHECK"),
                                    load),
                            testTime == null
                                    ? null
                                    : OffsetDateTime.parse(testTime).toInstant(),
                            action.path("seconds").asDouble(0),
                            json.path("reasons").path(0).asText(""))
                    : Heard.NOTHING;
            if (!json.path("heartbeat").equals(heartbeat)) {
                heartbeat = json.path("heartbeat");
                lastBeat = wallSeconds.getAsDouble();
            }
        } catch (IOException | DateTimeParseException e) {
            heard = Heard.NOTHING;
        }
    }

    synchronized Heard latest() {
        return wallSeconds.getAsDouble() - lastBeat <= LAPSE_SECONDS ? heard : Heard.NOTHING;
    }
}
