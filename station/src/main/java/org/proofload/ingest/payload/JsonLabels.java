package org.proofload.ingest.payload;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.proofload.ingest.support.ForeignText;
import org.proofload.ingest.support.Offer;
import org.proofload.plan.Unit;

/** The names and units that loggers commonly write beside their values in JSON. */
final class JsonLabels {
    static final Pattern VALUE = anyCase("v|val|vals|value|values");
    static final Pattern NAME = anyCase("name|channel(?:_?name)?|tag(?:_?name)?|label|sensor|id|n");
    static final Pattern NAMES = anyCase("names|channels|columns|fields|labels|observationNames");
    private static final Pattern UNIT = anyCase("u|units?|uom|eng_?units?|observationUnits");
    /** A short ending such as _in or _min is more often a word than a unit, so only these count. */
    private static final Pattern UNIT_IN_NAME = Pattern.compile(
            "(.+?)(?:\\s*[\\[(]([^\\[\\]()]{1,20})[\\])]|[_ ](kN|MN|kips?|lbf|mm|[uµ]m|microstrain|degC))");

    /** @param unit empty if none is stated */
    record Label(String name, String unit) {}

    private JsonLabels() {}

    private static Pattern anyCase(String regex) {
        return Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
    }

    /** The first key of this kind whose value passes the test; empty if there is none. */
    static String key(JsonNode object, Pattern kind, Predicate<JsonNode> test) {
        for (Map.Entry<String, JsonNode> entry : object.properties()) {
            if (kind.matcher(entry.getKey()).matches() && test.test(entry.getValue())) {
                return entry.getKey();
            }
        }
        return "";
    }

    /** What an object says of units: one text, a list by position, or an object by name. */
    static JsonNode units(JsonNode object) {
        return object.path(
                key(object, UNIT, node -> node.isTextual() || node.path(0).isTextual() || isOfTexts(node)));
    }

    private static boolean isOfTexts(JsonNode node) {
        return node.isObject() && node.valueStream().anyMatch(JsonNode::isTextual);
    }

    /** The unit that an object states for a value: in its {@code units}, or under a key such as {@code F1_unit}. */
    static String unitOf(String key, JsonNode object, JsonNode units) {
        return Stream.of(units.path(key), object.path(key + "_unit"), object.path(key + "Unit"))
                .filter(JsonNode::isTextual)
                .map(JsonNode::textValue)
                .findFirst()
                .orElse("");
    }

    /** A name such as {@code Force [kN]} carries its unit, unless another is stated. */
    static Label label(String name, String statedUnit) {
        Matcher parts = UNIT_IN_NAME.matcher(name);
        if (parts.matches()) {
            String unit = Objects.requireNonNullElse(parts.group(2), parts.group(3));
            if (Unit.parse(unit).isPresent()) {
                return new Label(parts.group(1), statedUnit.isBlank() ? unit : statedUnit);
            }
        }
        return new Label(name, ForeignText.line(statedUnit, 128));
    }

    /** A channel's entry for a unit that the station will not see again when it reads the messages. */
    static Map<String, Object> entry(String from, String topic, String unit) {
        Map<String, Object> entry = Offer.keys("from", from, "topic", topic);
        Unit.parse(unit).ifPresent(known -> entry.put("unit", known.symbol()));
        return entry;
    }
}
