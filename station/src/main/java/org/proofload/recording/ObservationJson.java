package org.proofload.recording;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Command;
import org.proofload.monitor.Json;
import org.proofload.monitor.Nanos;
import org.proofload.plan.Deck;

/** An observation as a recording stores it: a note with one more key. One entry holds both, so no cut parts them. */
final class ObservationJson {
    private static final String KEY = "observation";

    private ObservationJson() {}

    static Map<String, Object> of(Command note, Observation seen) {
        Map<String, Object> more = new HashMap<>(Map.of(
                "number", seen.number(),
                "requestId", seen.requestId(),
                "peak", seen.peak(),
                "channel", seen.channel(),
                "waited", seen.waitedSeconds()));
        if (seen.load() != null) {
            more.put("load", seen.load());
        }
        if (seen.at() != null) {
            more.put("at", Map.of("x", seen.at().x(), "y", seen.at().y()));
        }
        Observation.Photo photo = seen.photo();
        if (photo != null) {
            more.put(
                    "photo",
                    Map.of(
                            "type", photo.mediaType(),
                            "width", photo.widthPixels(),
                            "height", photo.heightPixels(),
                            "bytes", photo.bytes(),
                            "sha256", photo.sha256()));
        }
        Map<String, Object> body = EventJson.of(note);
        body.put(KEY, more);
        return body;
    }

    /** Null if the entry holds none. Throws DamageException. */
    static @Nullable Observation read(Entry entry) {
        try {
            JsonNode body = entry.kind().equals(Entry.COMMAND) ? Json.read(entry.text()) : null;
            return body != null && body.has(KEY) ? read(entry, body, body.get(KEY)) : null;
        } catch (RuntimeException e) {
            throw new DamageException(entry.id(), entry.describe() + " cannot be decoded.");
        }
    }

    private static Observation read(Entry entry, JsonNode note, JsonNode more) {
        JsonNode at = more.get("at");
        JsonNode photo = more.get("photo");
        return new Observation(
                entry.id(),
                Observation.Kind.OBSERVATION,
                more.required("number").asInt(),
                more.required("requestId").asText(),
                Nanos.instant(entry.timeNanos()),
                note.required("by").asText(),
                note.required("reason").asText(),
                more.has("load") ? more.get("load").asDouble() : null,
                more.required("peak").asDouble(),
                more.required("channel").asText(),
                at == null
                        ? null
                        : new Deck.Point(
                                at.required("x").asDouble(), at.required("y").asDouble()),
                more.required("waited").asLong(),
                photo == null
                        ? null
                        : new Observation.Photo(
                                photo.required("type").asText(),
                                photo.required("width").asInt(),
                                photo.required("height").asInt(),
                                photo.required("bytes").asInt(),
                                photo.required("sha256").asText()));
    }
}
