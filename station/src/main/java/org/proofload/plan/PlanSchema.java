package org.proofload.plan;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.proofload.Internal;

/**
 * The JSON Schema of a plan, which is shipped for editors. It validates nothing here, as {@link PlanReader} does that.
 * The station only looks up in it how keys are spelt, and where a plan names a channel.
 */
@Internal
public final class PlanSchema {
    public static final String FILE_NAME = "plan.schema.json";

    private static final String TEXT;
    private static final JsonNode ROOT;
    private static final JsonNode CHANNEL_NAME;

    static {
        try (InputStream in = Objects.requireNonNull(PlanSchema.class.getResourceAsStream(FILE_NAME))) {
            TEXT = new String(in.readAllBytes(), StandardCharsets.UTF_8);
            ROOT = new ObjectMapper().readTree(TEXT);
            CHANNEL_NAME = ROOT.at("/definitions/channelName");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private PlanSchema() {}

    public static String text() {
        return TEXT;
    }

    /** The keys that a map may have; none if its keys are the user's names. */
    static List<String> keys(YamlPath map) {
        List<String> keys = new ArrayList<>();
        at(map).forEach(form -> form.path("properties").fieldNames().forEachRemaining(keys::add));
        return keys;
    }

    /** The documented spelling of a key, which the reader takes in any letter case and with hyphens. */
    static String spelling(YamlPath map, String key) {
        List<String> keys = keys(map);
        return keys.contains(key)
                ? key
                : keys.stream()
                        .filter(known -> Spelling.fold(known).equals(Spelling.fold(key)))
                        .findFirst()
                        .orElse(key);
    }

    @SuppressWarnings("ReferenceEquality") // It is the definition itself that is looked for, not one like it.
    static boolean namesChannel(YamlPath value) {
        return at(value).stream().anyMatch(form -> form == CHANNEL_NAME);
    }

    static boolean hasChannelsAsKeys(YamlPath map) {
        return at(map).stream().anyMatch(form -> form.has("propertyNames"));
    }

    /** Whether an empty value there says that there is none, as with {@code criteria}. */
    static boolean mayBeEmpty(YamlPath value) {
        return at(value).stream().anyMatch(form -> form.path("type").asText().equals("null"));
    }

    /** The forms that the value at a path may take. */
    private static List<JsonNode> at(YamlPath path) {
        List<JsonNode> forms = new ArrayList<>();
        addForms(ROOT, forms);
        for (Object step : path.steps()) {
            List<JsonNode> inner = new ArrayList<>();
            for (JsonNode form : forms) {
                JsonNode named = form.path("properties").path(step.toString());
                addForms(
                        step instanceof Integer
                                ? form.path("items")
                                : named.isObject() ? named : form.path("additionalProperties"),
                        inner);
            }
            forms = inner;
        }
        return forms;
    }

    private static void addForms(JsonNode schema, List<JsonNode> forms) {
        if (schema.has("$ref")) {
            addForms(ROOT.at(schema.get("$ref").asText().substring(1)), forms);
        } else if (schema.isObject()) {
            forms.add(schema);
            schema.path("allOf").forEach(part -> addForms(part, forms));
            schema.path("anyOf").forEach(part -> addForms(part, forms));
        }
    }
}
