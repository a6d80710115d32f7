package org.proofload.web;

import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import io.vertx.core.buffer.Buffer;
import io.vertx.ext.web.RoutingContext;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.Words;

/** The JSON object that a request carries. */
final class JsonBody {
    static final int MOST_BYTES = 16 * 1024;
    static final int LONGEST_NAME = 80;

    /** Control characters, and those that reorder text, could make a line of the log read as another. */
    private static final Pattern UNPRINTABLE =
            Pattern.compile("[\\p{Cc}\\p{Cs}\\u2028-\\u202E\\u2066-\\u2069&&[^\\t\\r\\n]]");

    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    static {
        MAPPER.getFactory()
                .setStreamReadConstraints(
                        StreamReadConstraints.builder().maxNestingDepth(4).build());
    }

    private final JsonNode fields;

    JsonBody(RoutingContext context, String... keys) {
        Buffer bytes = context.body().buffer();
        try {
            fields = MAPPER.readTree(bytes == null ? new byte[0] : bytes.getBytes());
        } catch (IOException e) {
            throw notAnObject();
        }
        if (!fields.isObject()) {
            throw notAnObject();
        }
        fields.fieldNames().forEachRemaining(key -> {
            if (!List.of(keys).contains(key)) {
                throw Refusal.badRequest("Unknown key \"" + key + "\". Use " + String.join(", ", keys) + ".");
            }
        });
    }

    /** curl labels any body a form, which Vert.x would then try to decode. */
    static void takeAsJson(RoutingContext context) {
        context.request().headers().set("Content-Type", "application/json");
        context.next();
    }

    /** One line of text; empty if the key is absent. */
    String text(String key, int longest) {
        if (!fields.hasNonNull(key)) {
            return "";
        }
        JsonNode value = fields.get(key);
        if (!value.isTextual() || UNPRINTABLE.matcher(value.asText()).find()) {
            throw Refusal.badRequest("\"" + key + "\" must be text without control characters.");
        }
        String line = value.asText().replaceAll("[\\t\\r\\n]+", " ").strip();
        if (line.length() > longest) {
            throw Refusal.badRequest("\"" + key + "\" is longer than " + longest + " characters. Shorten it.");
        }
        return line;
    }

    String required(String key, int longest) {
        String text = text(key, longest);
        if (text.isEmpty()) {
            throw Refusal.badRequest("\"" + key + "\" is missing.");
        }
        return text;
    }

    /** Null if the key is absent. */
    @Nullable
    Boolean flag(String key) {
        if (fields.hasNonNull(key) && !fields.get(key).isBoolean()) {
            throw Refusal.badRequest("\"" + key + "\" must be true or false.");
        }
        return fields.hasNonNull(key) ? fields.get(key).asBoolean() : null;
    }

    /** Null if the key is absent. */
    @Nullable
    Double number(String key, double least, double most) {
        if (!fields.hasNonNull(key)) {
            return null;
        }
        JsonNode value = fields.get(key);
        if (!value.isNumber() || value.asDouble() < least || value.asDouble() > most) {
            throw Refusal.badRequest(
                    "\"" + key + "\" must be a number from " + Words.number(least) + " to " + Words.number(most) + ".");
        }
        return value.asDouble();
    }

    List<Double> numbers(String key, int most) {
        JsonNode list = fields.path(key);
        List<Double> numbers = new ArrayList<>();
        for (JsonNode item : list) {
            if (item.isNumber() && Double.isFinite(item.asDouble())) {
                numbers.add(item.asDouble());
            }
        }
        if (!list.isArray() || numbers.size() != list.size() || list.size() > most) {
            throw Refusal.badRequest("\"" + key + "\" must be a list of at most " + most + " numbers.");
        }
        return numbers;
    }

    /** The same for the same keys and values, in any order. */
    int fingerprint() {
        return fields.hashCode();
    }

    private static Refusal notAnObject() {
        return Refusal.badRequest("The body must be one flat JSON object, with each key once.");
    }
}
