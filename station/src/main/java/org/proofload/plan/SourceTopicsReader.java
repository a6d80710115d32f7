package org.proofload.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.proofload.plan.Source.Input;
import org.proofload.plan.SourcePayload.Format;

/** Reads the sources' topic filters, and sees to it that no message can belong to two sources. */
final class SourceTopicsReader {
    private static final int LONGEST = 512;
    private static final Pattern WHOLE_NODES = Pattern.compile("spBv1\\.0/(?:[^/]+/(?:\\+/(?:[^/]+/)?)?)?#");

    private final Map<String, List<String>> takenByBroker = new HashMap<>();

    /** The source's {@code topics}, or else those of its channels. */
    List<String> read(YamlNode source, String broker, Format format, List<Input> inputs) {
        Set<String> filters = new LinkedHashSet<>();
        source.find("topics").ifPresent(list -> list.items(Channels.MOST).forEach(item -> filters.add(filter(item))));
        if (format == Format.SPARKPLUG) {
            checkSparkplug(source, filters);
        } else if (filters.isEmpty() && inputs.stream().allMatch(input -> input.topic() != null)) {
            inputs.forEach(input -> filters.add(String.valueOf(input.topic())));
        }
        if (filters.isEmpty() && format == Format.PROOFLOAD) {
            filters.addAll(Source.DEFAULT.topics());
        }
        if (filters.isEmpty()) {
            throw source.error("the source has no topics", "Add 'topics:', or give each of its channels a 'topic:'");
        }
        for (Input input : inputs) {
            String topic = input.topic();
            if (topic != null
                    && !filters.contains(topic)
                    && filters.stream().noneMatch(filter -> overlap(filter, topic))) {
                throw source.error(
                        "the topic of " + input.channel() + " is outside the source's topics", "Widen 'topics:'");
            }
        }
        claim(source, takenByBroker.computeIfAbsent(broker, url -> new ArrayList<>()), filters);
        return List.copyOf(filters);
    }

    private static void checkSparkplug(YamlNode source, Set<String> filters) {
        if (filters.isEmpty()) {
            filters.add("spBv1.0/#");
        }
        if (!filters.stream().allMatch(filter -> WHOLE_NODES.matcher(filter).matches())) {
            throw source.get("topics")
                    .error(
                            "Sparkplug cannot be read without all of a node's births, deaths and data",
                            "Write spBv1.0/GROUP/# or spBv1.0/GROUP/+/NODE/#");
        }
    }

    private static void claim(YamlNode source, List<String> taken, Set<String> filters) {
        for (String filter : filters) {
            for (String earlier : taken) {
                if (overlap(filter, earlier)) {
                    throw source.error(
                            "the topics " + Spelling.quote(filter) + " and an earlier source's "
                                    + Spelling.quote(earlier) + " overlap",
                            "Narrow them, so that each message has one source");
                }
            }
        }
        taken.addAll(filters);
        if (taken.size() > Channels.MOST) {
            throw source.error("there are more than " + Channels.MOST + " topics", "Use the wildcards + and #");
        }
    }

    static String filter(YamlNode node) {
        String filter = node.text();
        if (filter.length() > LONGEST
                || filter.chars().anyMatch(Character::isISOControl)
                || !("/" + filter).replaceAll("/\\+(?=/|$)|/#$", "").matches("[^+#]*")) {
            throw node.error(
                    Spelling.quote(filter) + " is not a topic filter",
                    "Use + for one whole level, # only as the last, and at most " + LONGEST + " characters");
        }
        return filter;
    }

    private static boolean overlap(String one, String other) {
        String[] a = one.split("/", -1);
        String[] b = other.split("/", -1);
        for (int i = 0; i < Math.max(a.length, b.length); i++) {
            if ((i < a.length && a[i].equals("#")) || (i < b.length && b[i].equals("#"))) {
                return true;
            }
            if (i == a.length || i == b.length || !(a[i].equals(b[i]) || a[i].equals("+") || b[i].equals("+"))) {
                return false;
            }
        }
        return true;
    }
}
