package org.proofload.ingest.support;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.proofload.monitor.Json;
import org.proofload.plan.Words;

/** Makes the {@code channels} and {@code sources} of a plan from what a survey found. */
public final class PlanSnippet {
    /** The keys whose values are the station's own words, and need no quotes. */
    private static final Set<String> PLAIN = Set.of("type", "payload", "kind", "unit", "timeUnit", "security");

    private PlanSnippet() {}

    /** The sources that read these channels, each under the name that the plan gives it. */
    public static List<Map<String, Object>> sources(Map<String, FoundChannel> byName) {
        Map<Map<String, Object>, Map<String, FoundChannel>> groups = new LinkedHashMap<>();
        byName.forEach((name, found) -> {
            Map<String, Object> shared = new LinkedHashMap<>(found.source());
            shared.remove("topics");
            groups.computeIfAbsent(shared, key -> new LinkedHashMap<>()).put(name, found);
        });
        List<Map<String, Object>> sources = new ArrayList<>();
        groups.forEach((shared, members) -> {
            Map<String, Object> source = new LinkedHashMap<>(shared);
            Set<Object> topics = new LinkedHashSet<>();
            Map<String, Object> entries = new LinkedHashMap<>();
            members.forEach((name, found) -> {
                entries.put(name, found.entry());
                if (found.source().get("topics") instanceof List<?> filters) {
                    topics.addAll(filters);
                }
            });
            if (!topics.isEmpty()) {
                source.put("topics", List.copyOf(topics));
            }
            source.put("channels", entries);
            sources.add(source);
        });
        return sources;
    }

    /** A list of the channels as comments, and then the YAML; nothing if there are none. */
    public static String write(List<FoundChannel> channels) {
        if (channels.isEmpty()) {
            return "";
        }
        Map<String, FoundChannel> byName = new LinkedHashMap<>();
        channels.forEach(found -> byName.put(found.name(), found));
        int width = byName.keySet().stream().mapToInt(String::length).max().orElse(1);
        List<String> lines = new ArrayList<>();
        channels.forEach(found -> lines.add(listed(found, width)));
        lines.addAll(List.of("#", "# Keep the channels that the test uses, and fill in each \"?\".", "channels:"));
        channels.forEach(found -> lines.add("  " + pair(found.name(), found.channel())));
        lines.add("sources:");
        for (Map<String, Object> source : sources(byName)) {
            source.forEach((key, value) -> {
                if (value instanceof Map<?, ?> entries) {
                    lines.add("    " + key + ":");
                    entries.forEach((name, entry) -> lines.add("      " + pair(name, entry)));
                } else {
                    lines.add((key.equals("type") ? "  - " : "    ") + pair(key, value));
                }
            });
        }
        return String.join("\n", lines);
    }

    private static String listed(FoundChannel found, int width) {
        Double rate = found.rate();
        return ForeignText.line(
                String.format(
                        Locale.ROOT,
                        "# %-" + width + "s %16s %-6s %9s  %s%s",
                        found.name(),
                        found.shown(),
                        found.unit(),
                        rate == null ? "" : Words.number(rate) + " Hz",
                        found.address(),
                        found.retained() ? "  (retained)" : ""),
                400);
    }

    private static String pair(Object key, Object value) {
        boolean plain = PLAIN.contains(key) && value instanceof String word && word.matches("[\\p{L}°][\\p{L}\\d/-]*");
        return key + ": " + (plain ? value : yaml(value));
    }

    private static String yaml(Object value) {
        if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(entry -> pair(entry.getKey(), entry.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        if (value instanceof List<?> list) {
            return list.stream().map(PlanSnippet::yaml).collect(Collectors.joining(", ", "[", "]"));
        }
        return quoted(value.toString());
    }

    /** A sender's text as a YAML string, on one line. */
    private static String quoted(String text) {
        StringBuilder out = new StringBuilder();
        Json.write(text).chars().forEach(c -> {
            boolean unsafe = Character.isISOControl(c) || c == 0x2028 || c == 0x2029 || c >= 0xFFFE;
            out.append(unsafe ? String.format(Locale.ROOT, "\\u%04x", c) : Character.toString((char) c));
        });
        return out.toString();
    }
}
