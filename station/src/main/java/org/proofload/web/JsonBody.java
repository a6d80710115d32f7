package org.proofload.web;

import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import io.vertx.core.buffer.Buffer;
import io.vertx.ext.web.RoutingContext;
import io.vertx.ext.web.handler.BodyHandler;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.Plan;
import org.proofload.plan.Words;
import org.proofload.recording.PhotoFile;

/** The JSON object that a request carries. */
final class JsonBody {
    static final int MOST_BYTES = 16 * 1024;
    static final int LONGEST_NAME = 80;

    /** For a body with a plan in it. JSON's escapes can make the largest plan twice as long. */
    static final int MOST_BYTES_WITH_PLAN = 2 * Plan.MOST_BYTES + MOST_BYTES;

    /** For a body with a photo in it. Base64 takes a third more, and its line breaks and escapes a little. */
    private static final int MOST_BYTES_WITH_PHOTO = PhotoFile.MOST_BYTES * 3 / 2;

    /** Control characters, and those that reorder text, could make a line of the log read as another. */
    private static final Pattern UNPRINTABLE =
            Pattern.compile("[\\p{Cc}\\p{Cs}\\u2028-\\u202E\\u2066-\\u2069&&[^\\t\\r\\n]]");

    private static final Pattern AROUND_BASE64 = Pattern.compile("^data:[\\w/+.-]*;base64,|\\s+");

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
        if (bytes != null && bytes.length() > MOST_BYTES && !fields.has("plan") && !fields.has("photo")) {
            throw new Refusal(413, "The request is larger than " + MOST_BYTES / 1024 + " kB.");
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

    /** Only the operator may send a plan, so nobody else can make the station read that much. */
    static int mostBytes(RoutingContext context) {
        if (context.normalizedPath().equals(ObservationRoutes.PATH)) {
            return MOST_BYTES_WITH_PHOTO;
        }
        boolean takesPlan = List.of(ApiRoutes.COMMANDS, PreviewRoute.PATH).contains(context.normalizedPath());
        return takesPlan && AccessGuard.caller(context).isOperator() ? MOST_BYTES_WITH_PLAN : MOST_BYTES;
    }

    static void read(RoutingContext context) {
        // curl labels any body a form, which Vert.x would then try to decode.
        context.request().headers().set("Content-Type", "application/json");
        BodyHandler.create(false).setBodyLimit(mostBytes(context)).handle(context);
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

    /** Text of many lines, as it was written. */
    String document(String key) {
        JsonNode value = fields.path(key);
        if (!value.isTextual() || value.asText().isBlank()) {
            throw Refusal.badRequest("\"" + key + "\" is missing. Give the whole plan as YAML text.");
        }
        if (value.asText().getBytes(StandardCharsets.UTF_8).length > Plan.MOST_BYTES) {
            throw new Refusal(413, "The plan is larger than " + Plan.MOST_BYTES / 1024 + " kB. Shorten it.");
        }
        return value.asText();
    }

    /** A file that was sent in Base64, perhaps in lines or as a data address. */
    byte[] file(String key) {
        try {
            if (fields.path(key).isTextual()) {
                return Base64.getDecoder()
                        .decode(AROUND_BASE64.matcher(fields.get(key).asText()).replaceAll(""));
            }
        } catch (IllegalArgumentException notBase64) {
            // Refused below.
        }
        throw Refusal.badRequest("\"" + key + "\" must be the file itself, in Base64.");
    }

    Map<String, Double> numbersByName(String key) {
        Map<String, Double> numbers = new TreeMap<>();
        for (Map.Entry<String, JsonNode> field : fields.path(key).properties()) {
            JsonNode value = field.getValue();
            if (value.isNumber()
                    && Double.isFinite(value.asDouble())
                    && !UNPRINTABLE.matcher(field.getKey()).find()) {
                numbers.put(field.getKey(), value.asDouble());
            }
        }
        if (numbers.isEmpty() || numbers.size() != fields.path(key).size()) {
            throw Refusal.badRequest("\"" + key + "\" must give a number for each channel, such as {\"G1\": 1.1}.");
        }
        return numbers;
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

    boolean has(String key) {
        return fields.hasNonNull(key);
    }

    /** A list in which no name comes twice. */
    List<String> names(String key, int most) {
        JsonNode list = fields.path(key);
        List<String> names = list.valueStream()
                .filter(item -> item.isTextual() && item.asText().length() <= LONGEST_NAME)
                .map(JsonNode::asText)
                .distinct()
                .toList();
        if (!list.isArray() || names.size() != list.size() || list.size() > most) {
            throw Refusal.badRequest("\"" + key + "\" must be a list of at most " + most + " different names.");
        }
        return names;
    }

    /** The same for the same keys and values, in any order. */
    int fingerprint() {
        return fields.hashCode();
    }

    private static Refusal notAnObject() {
        return Refusal.badRequest("The body must be one JSON object, with each key once.");
    }
}
