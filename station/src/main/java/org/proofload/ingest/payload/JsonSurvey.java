package org.proofload.ingest.payload;

import static org.proofload.ingest.support.PlanSnippet.quoted;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.proofload.ingest.support.Offer;
import org.proofload.ingest.support.PlanSnippet;
import org.proofload.ingest.support.SourceTimes;
import org.proofload.plan.Words;

/** Proposes a mapping for JSON of no known format. */
public final class JsonSurvey {
    private static final int MOST_IN_A_LIST = 256;
    private static final String TIME_KEY = "(?i)t|ts|time|times|timestamps?|date_?time";
    private static final String PLAIN_KEY = "(?i)v|val|value";

    private final String topic;
    private final List<Offer> offers = new ArrayList<>();
    private String source = "payload: json\ntime: none";
    private String timeKey = "";
    private boolean timeForEach;

    private JsonSurvey(String topic) {
        this.topic = topic;
    }

    public static List<Offer> offers(String topic, JsonNode root) {
        JsonSurvey survey = new JsonSurvey(topic);
        JsonNode labels = JsonPath.at(root, "properties.observationNames");
        if (labels.isArray()) {
            survey.source =
                    "payload: json\nrecords: properties.observations\nnames: properties.observationNames\ntime: $key";
            JsonNode values = JsonPath.at(root, "properties.observations")
                    .valueStream()
                    .findFirst()
                    .orElse(labels);
            for (int i = 0; i < Math.min(labels.size(), Offer.MOST_LISTED); i++) {
                survey.offer(labels.path(i).asText(), values.path(i));
            }
            return survey.offers;
        }
        JsonNode record = root.isArray() && root.path(0).isObject() ? root.path(0) : root;
        for (Map.Entry<String, JsonNode> entry : record.properties()) {
            if (survey.timeKey.isEmpty() && entry.getKey().matches(TIME_KEY)) {
                survey.tryTime(entry.getKey(), entry.getValue());
            }
        }
        survey.walk("", record);
        return survey.offers;
    }

    private void tryTime(String key, JsonNode time) {
        String more = timeKeys(time.isArray() ? time.path(0) : time);
        if (more != null) {
            source = "payload: json\ntime: " + key + more;
            timeKey = key;
            timeForEach = time.isArray();
        }
    }

    /** The keys that such a time needs; null if it is no time. */
    public static @Nullable String timeKeys(JsonNode time) {
        double count = SentValues.of(time, false);
        for (String unit : List.of("s", "ms", "µs", "ns")) {
            // From 2001 to 2096: no count fits two units.
            if (count >= 1e9 && count < 4e9) {
                return "\ntimeUnit: " + unit;
            }
            count /= 1000;
        }
        try {
            String text = time.asText();
            return SourceTimes.iso(text, ZoneOffset.UTC, 0) == SourceTimes.iso(text, ZoneOffset.MIN, 0)
                    ? ""
                    : "\nzone: " + PlanSnippet.UNKNOWN;
        } catch (IllegalArgumentException noTime) {
            return null;
        }
    }

    private void walk(String path, JsonNode node) {
        if (offers.size() >= Offer.MOST_LISTED || (!path.isEmpty() && path.equals(timeKey))) {
            return;
        }
        if (node.isObject()) {
            node.forEachEntry((key, member) -> walk(path.isEmpty() ? key : path + "." + key, member));
        } else if (node.isArray() && timeForEach) {
            offer(path, node.path(node.size() - 1));
        } else if (node.isArray()) {
            for (int i = 0; i < Math.min(node.size(), MOST_IN_A_LIST); i++) {
                walk(path + "[" + i + "]", node.path(i));
            }
        } else if (node.isNumber() || !Double.isNaN(SentValues.of(node, false))) {
            offer(path, node);
        }
    }

    private void offer(String path, JsonNode value) {
        if (!path.isBlank() && path.length() <= MessageLimits.LONGEST_TOPIC) {
            offers.add(new Offer(
                    path.matches(PLAIN_KEY) ? topic : path,
                    topic + "  " + path,
                    Words.number(SentValues.of(value, false)),
                    "",
                    source,
                    "",
                    "from: " + quoted(path) + ", topic: " + quoted(topic)));
        }
    }
}
