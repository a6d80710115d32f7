package org.proofload.ingest.support;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.proofload.monitor.Json;
import org.proofload.plan.Unit;

/** Writes offers as the {@code channels} and {@code sources} of a plan. What only the user knows is a "?". */
public final class PlanSnippet {
    public static final String UNKNOWN = "\"?\"";

    private PlanSnippet() {}

    /** A sender's text as a YAML string, on one line. */
    public static String quoted(String text) {
        StringBuilder out = new StringBuilder();
        Json.write(text).chars().forEach(c -> {
            boolean unsafe = Character.isISOControl(c) || c == 0x2028 || c == 0x2029 || c >= 0xFFFE;
            out.append(unsafe ? String.format(Locale.ROOT, "\\u%04x", c) : Character.toString((char) c));
        });
        return out.toString();
    }

    /**
     * The part of a plan that takes in what is offered.
     *
     * @param link the keys that every source shares
     */
    public static String write(List<String> link, List<Offer> offers) {
        Map<String, Offer> named = new LinkedHashMap<>();
        Set<String> taken = new HashSet<>();
        offers.forEach(offer -> named.put(unique(offer.name(), taken), offer));
        int width = named.keySet().stream().mapToInt(String::length).max().orElse(1);
        List<String> lines = new ArrayList<>();
        named.forEach((name, offer) -> lines.add(ForeignText.line(
                String.format(
                        Locale.ROOT,
                        "# %-" + width + "s %16s %-6s %s",
                        name,
                        offer.value(),
                        offer.unit(),
                        offer.place()),
                400)));
        lines.addAll(List.of("#", "# Keep the channels that the test uses, and fill in each \"?\".", "channels:"));
        named.forEach((name, offer) -> lines.add("  " + name + ": {" + channel(offer.unit()) + "}"));
        lines.add("sources:");
        for (String source : offers.stream().map(Offer::source).distinct().toList()) {
            link.forEach(key -> lines.add((key.startsWith("type:") ? "  - " : "    ") + key));
            source.lines().forEach(key -> lines.add("    " + key));
            List<String> filters = offers.stream()
                    .filter(offer ->
                            offer.source().equals(source) && !offer.filter().isEmpty())
                    .map(offer -> quoted(offer.filter()))
                    .distinct()
                    .toList();
            if (!filters.isEmpty()) {
                lines.add("    topics: [" + String.join(", ", filters) + "]");
            }
            lines.add("    channels:");
            named.forEach((name, offer) -> {
                if (offer.source().equals(source)) {
                    lines.add("      " + name + ": {" + offer.entry() + "}");
                }
            });
        }
        return String.join("\n", lines);
    }

    private static String unique(String wish, Set<String> taken) {
        String plain =
                ForeignText.line(wish, 56).replaceAll("[^\\p{L}\\p{N}]+", "_").replaceAll("^_|_$", "");
        String stem = plain.isEmpty() || !Character.isLetter(plain.codePointAt(0)) ? "C" + plain : plain;
        String name = stem;
        for (int n = 2; !taken.add(name.toLowerCase(Locale.ROOT)); n++) {
            name = stem + "_" + n;
        }
        return name;
    }

    private static String channel(String label) {
        Optional<Unit> unit = Unit.parse(label);
        if (unit.isEmpty()) {
            return "kind: " + UNKNOWN + ", unit: " + UNKNOWN;
        }
        String kind = switch (unit.get().dimension()) {
            case FORCE -> "load";
            case STRAIN -> "strain";
            case LENGTH -> "displacement";
            case TEMPERATURE -> "temperature";
            default -> "other";
        };
        return "kind: " + kind + ", unit: " + unit.get();
    }
}
