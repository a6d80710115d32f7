package org.proofload.ingest.payload;

import static org.proofload.ingest.support.FoundChannel.UNKNOWN;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.proofload.ingest.Message;
import org.proofload.ingest.payload.JsonLabels.Label;
import org.proofload.ingest.support.Offer;
import org.proofload.ingest.support.SourceTimes;

/** Proposes a mapping for JSON of no known format. */
final class JsonSurvey {
    private static final int MOST_IN_A_LIST = 256;
    private static final Pattern TIME = Pattern.compile("(?i)t|ts|time|times|time_?stamps?|date_?time");
    private static final Pattern SPACING = Pattern.compile("(?i)dt|interval|period|fs|(?:sampl(?:e|ing)_?)?rate");

    private final Message message;
    private final Map<String, Object> source = Offer.keys("payload", "json");
    private final Map<String, Offer> byPath = new LinkedHashMap<>();
    private final JsonNode root;
    private String timePath = "";
    /** Whether a list of numbers holds one sensor's samples, and not one sample of several sensors. */
    private boolean listsAreSamples;

    private JsonSurvey(Message message, JsonNode root) {
        this.message = message;
        this.root = root;
    }

    static List<Offer> offers(Message message, JsonNode root) {
        JsonSurvey survey = new JsonSurvey(message, root);
        if (JsonPath.at(root, "properties.observationNames").isArray()) {
            survey.geoJson();
        } else {
            survey.anyJson();
        }
        return List.copyOf(survey.byPath.values());
    }

    private void geoJson() {
        source.putAll(Offer.keys(
                "records", "properties.observations", "names", "properties.observationNames", "time", "$key"));
        JsonNode properties = JsonPath.at(root, "properties");
        JsonPath.at(properties, "observations").forEachEntry((time, values) -> {
            source.putAll(Objects.requireNonNullElse(timeKeys(TextNode.valueOf(time)), Map.of()));
            byPosition(JsonPath.at(properties, "observationNames"), JsonLabels.units(properties), values);
        });
    }

    private void anyJson() {
        List<JsonNode> records = records();
        JsonNode first = records.get(0);
        if (!findTime(first, "") && !findTime(root, "")) {
            source.put("time", "none");
        }
        String spacing = JsonLabels.key(first, SPACING, JsonNode::isNumber);
        if (!timePath.isEmpty() && !listsAreSamples && !spacing.isEmpty() && hasList(first)) {
            // Nothing says whether it is in seconds or milliseconds.
            source.put("interval", UNKNOWN);
            listsAreSamples = true;
        }
        String names =
                JsonLabels.key(root, JsonLabels.NAMES, node -> node.path(0).isTextual());
        int count = root.path(names).size();
        String values = JsonLabels.key(first, JsonLabels.VALUE, node -> node.isArray() && node.size() == count);
        if (!names.isEmpty() && !values.isEmpty()) {
            source.putAll(Offer.keys("names", names, "values", values));
            records.forEach(record -> byPosition(root.path(names), JsonLabels.units(root), record.path(values)));
        } else {
            records.forEach(record -> walk("", new Label("", ""), record));
        }
    }

    private static boolean hasList(JsonNode node) {
        return node.path(0).isNumber() || node.valueStream().anyMatch(JsonSurvey::hasList);
    }

    /** The message itself, or the items of a list in it if each has a time of its own. */
    private List<JsonNode> records() {
        if (root.path(0).isObject()) {
            return root.valueStream().toList();
        }
        for (Map.Entry<String, JsonNode> member : root.properties()) {
            if (!timeKey(member.getValue().path(0)).isEmpty()) {
                source.put("records", member.getKey());
                return member.getValue().valueStream().toList();
            }
        }
        return List.of(root);
    }

    private static String timeKey(JsonNode object) {
        return JsonLabels.key(object, TIME, time -> timeKeys(time.isArray() ? time.path(0) : time) != null);
    }

    /** Looks in the object, and then in its members, such as a header. One value's own time is not that of all. */
    private boolean findTime(JsonNode object, String path) {
        String key = timeKey(object);
        if (key.isEmpty()) {
            return object.propertyStream()
                    .filter(member -> valueKey(member.getValue()).isEmpty())
                    .anyMatch(member -> findTime(member.getValue(), join(path, member.getKey())));
        }
        JsonNode time = object.path(key);
        timePath = join(path, key);
        listsAreSamples = time.isArray();
        source.put("time", timePath);
        source.putAll(Objects.requireNonNull(timeKeys(time.isArray() ? time.path(0) : time)));
        return true;
    }

    /** The keys that such a time needs; null if it is no time. */
    static @Nullable Map<String, Object> timeKeys(JsonNode time) {
        double count = SentValues.of(time, false);
        for (String unit : List.of("s", "ms", "µs", "ns")) {
            // From 2001 to 2096: no count fits two units.
            if (count >= 1e9 && count < 4e9) {
                return Map.of("timeUnit", unit);
            }
            count /= 1000;
        }
        try {
            String text = time.asText();
            return SourceTimes.iso(text, ZoneOffset.UTC, 0) == SourceTimes.iso(text, ZoneOffset.MIN, 0)
                    ? Map.of()
                    : Map.of("zone", UNKNOWN);
        } catch (IllegalArgumentException noTime) {
            return null;
        }
    }

    private void byPosition(JsonNode names, JsonNode units, JsonNode values) {
        for (int i = 0; i < names.size(); i++) {
            String name = names.path(i).asText();
            offer(name, JsonLabels.label(name, units.path(i).asText("")), values.path(i));
        }
    }

    private void walk(String path, Label label, JsonNode node) {
        if (byPath.size() > Offer.MOST_LISTED || (!path.isEmpty() && path.equals(timePath))) {
            return;
        }
        if (node.isObject()) {
            members(path, label, node);
        } else if (node.isArray() && !(listsAreSamples && !node.path(0).isContainerNode())) {
            for (int i = 0; i < Math.min(node.size(), MOST_IN_A_LIST); i++) {
                // By its name where it has one, as the order of a list may change.
                String step = selector(node.path(i)).orElse("[" + i + "]");
                walk(path + step, new Label(label.name() + "[" + i + "]", label.unit()), node.path(i));
            }
        } else if (node.isArray() || node.isNumber() || !Double.isNaN(SentValues.of(node, false))) {
            offer(path, label, node);
        }
    }

    private void members(String path, Label label, JsonNode object) {
        String valueKey = valueKey(object);
        JsonNode units = JsonLabels.units(object);
        if (!valueKey.isEmpty()) {
            String name = object.path(nameKey(object)).asText(label.name().isEmpty() ? message.topic() : label.name());
            // Records of several sensors may take turns on one topic.
            String own = path.isEmpty() ? selector(object).orElse("") : path;
            Label stated = JsonLabels.label(name, units.isTextual() ? units.textValue() : label.unit());
            walk(join(own, valueKey), stated, object.path(valueKey));
            if (!own.isEmpty()) {
                return;
            }
        }
        JsonNode byName = units.isObject() || path.isEmpty() ? units : JsonLabels.units(root);
        object.forEachEntry((key, member) -> {
            if (!key.equals(valueKey)) {
                Label own = JsonLabels.label(key, JsonLabels.unitOf(key, object, byName));
                boolean wrapped = label.name().matches("(?i)d|data|values|channels|payload|readings|measurements");
                walk(join(path, key), new Label(join(wrapped ? "" : label.name(), own.name()), own.unit()), member);
            }
        });
    }

    private static String valueKey(JsonNode object) {
        return JsonLabels.key(
                object,
                JsonLabels.VALUE,
                value -> value.isValueNode() || value.path(0).isNumber());
    }

    private static String nameKey(JsonNode object) {
        Predicate<JsonNode> isName =
                name -> name.isTextual() && !name.textValue().isBlank();
        return object.has("name") && isName.test(object.path("name"))
                ? "name"
                : JsonLabels.key(object, JsonLabels.NAME, isName);
    }

    /** Such as {@code [name=F1]}, for an object that holds one named value. */
    private static Optional<String> selector(JsonNode object) {
        String key = nameKey(object);
        String name = object.path(key).asText();
        return key.isEmpty() || name.contains("]") || valueKey(object).isEmpty()
                ? Optional.empty()
                : Optional.of("[" + key + "=" + name + "]");
    }

    private static String join(String path, String key) {
        return path.isEmpty() ? key : path + "." + key;
    }

    private void offer(String path, Label label, JsonNode value) {
        if (path.isBlank() || path.length() > MessageLimits.LONGEST_TOPIC || byPath.size() > Offer.MOST_LISTED) {
            return;
        }
        Offer before = byPath.get(path);
        int samples = (value.isArray() ? value.size() : 1)
                + (before == null ? 0 : before.latest().samples());
        double last = SentValues.of(value.isArray() ? value.path(value.size() - 1) : value, false);
        byPath.put(
                path,
                new Offer(
                        label.name(),
                        message.topic() + "  " + path,
                        label.unit(),
                        new Offer.Latest(last, samples, message.arrivalNanos()),
                        source,
                        JsonLabels.entry(path, message.topic(), label.unit())));
    }
}
