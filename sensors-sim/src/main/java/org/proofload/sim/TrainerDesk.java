package org.proofload.sim;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/** Carries out a trainer's requests on a running rig. Each request and each answer is one line of JSON. */
final class TrainerDesk {
    /** The answers are ASCII, whatever the encoding of standard output. */
    private static final ObjectMapper JSON =
            JsonMapper.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

    private static final int MOST_FAULTS = 200;

    /** A failure that is to begin at once begins just under the load that is on. */
    private static final double AT_ONCE = 0.98;

    private final Rig rig;
    private final String loadUnit;
    private double speed;

    TrainerDesk(Rig rig, String loadUnit, double speed) {
        this.rig = rig;
        this.loadUnit = loadUnit;
        this.speed = speed;
    }

    double speed() {
        return speed;
    }

    /** The status after the request, or {@code {"error": why}}. */
    String answer(String request) {
        ObjectNode answer;
        try {
            carryOut(JSON.readTree(request));
            answer = status();
        } catch (IllegalArgumentException | JacksonException refused) {
            answer = JSON.createObjectNode().put("error", refused.getMessage());
        }
        try {
            return JSON.writeValueAsString(answer);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void carryOut(JsonNode request) {
        switch (request.path("action").asText()) {
            case "status" -> {}
            case "speed" -> speed = Publishing.speed(request.path("speed").asText());
            case "fault" -> inject(request);
            case "mend" -> rig.episodes().forEach(Episode::end);
            case "fail" -> weaken(request);
            default -> throw new IllegalArgumentException("\"action\" is one of speed, fault, mend and fail.");
        }
    }

    private void inject(JsonNode request) {
        if (rig.episodes().size() >= MOST_FAULTS) {
            throw new IllegalArgumentException("A rehearsal takes " + MOST_FAULTS + " faults. Start another.");
        }
        Fault.Kind kind = Words.choice(Fault.Kind.values(), request.path("kind").asText(), "fault");
        String channel = request.path("channel").asText("");
        Fault usual = Fault.of(kind, channel.isEmpty() ? null : channel);
        rig.inject(usual.atLoad(number(request, "load", 0))
                        .lasting(number(request, "seconds", usual.seconds()))
                        .sized(number(request, "size", usual.size())))
                .byTrainer = true;
    }

    private void weaken(JsonNode request) {
        Weakness kind = Words.choice(Weakness.values(), request.path("kind").asText(), "failure");
        if (rig.failedAt().isPresent()) {
            throw new IllegalArgumentException("The structure has failed already. Start another rehearsal.");
        }
        double load = number(request, "load", AT_ONCE * rig.load());
        if (!(load > 0.01 * rig.bridge().topLoad())) {
            throw new IllegalArgumentException("A structure fails under load. Give the load at which it is to fail.");
        }
        rig.weaken(kind, load);
    }

    private static double number(JsonNode request, String key, double otherwise) {
        JsonNode value = request.path(key);
        if (value.isMissingNode() || value.isNull()) {
            return otherwise;
        }
        if (!value.isNumber() || !Double.isFinite(value.asDouble())) {
            throw new IllegalArgumentException("\"" + key + "\" must be a number.");
        }
        return value.asDouble();
    }

    private ObjectNode status() {
        ObjectNode status = JSON.createObjectNode()
                .put(
                        "speed",
                        Double.isInfinite(speed) ? "max" : Frame.text(speed).replaceFirst("\\.0$", ""))
                .put("load", rig.load())
                .put("loadUnit", loadUnit);
        ArrayNode channels = status.putArray("channels");
        rig.bridge().gauges().forEach(gauge -> channels.add(gauge.name()));
        ArrayNode kinds = status.putArray("faultKinds");
        for (Fault.Kind kind : Fault.Kind.values()) {
            kinds.addObject().put("kind", Words.spelling(kind)).put("needsChannel", kind.needsChannel());
        }
        List.of(Weakness.values())
                .forEach(kind -> status.withArray("failureKinds").add(Words.spelling(kind)));
        ArrayNode faults = status.putArray("faults");
        for (Episode episode : rig.episodes()) {
            faults.addObject()
                    .put("kind", Words.spelling(episode.fault.kind()))
                    .put("channel", episode.fault.channel())
                    .put("state", episode.active() ? "active" : episode.awaited() ? "waiting" : "over");
        }
        Weakness weakness = rig.bridge().weakness();
        if (weakness == null) {
            return status.putNull("failure");
        }
        status.putObject("failure")
                .put("kind", Words.spelling(weakness))
                .put("load", rig.bridge().resistance())
                .put("begun", rig.failedAt().isPresent());
        return status;
    }
}
