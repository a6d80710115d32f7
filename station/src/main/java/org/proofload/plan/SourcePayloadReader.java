package org.proofload.plan;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.proofload.plan.SourcePayload.Format;
import org.proofload.plan.SourcePayload.Paths;
import org.proofload.plan.Unit.Dimension;

/** Reads the keys of a source that say how its messages are written. */
final class SourcePayloadReader {
    /** What Campbell loggers store for no value, or one out of range, in their FP2 and Long types. */
    private static final List<Double> CAMPBELL_MISSING =
            List.of(-7999.0, 7999.0, (double) Integer.MIN_VALUE, (double) Integer.MAX_VALUE);

    private SourcePayloadReader() {}

    static SourcePayload read(YamlNode node, Format format, List<DicLine> dic) {
        List<Double> missing = new ArrayList<>();
        node.find("missing").ifPresent(list -> list.items(16).forEach(item -> missing.add(marker(item))));
        boolean campbellGeoJson = path(node, "names").toLowerCase(Locale.ROOT).endsWith("observationnames");
        if (format == Format.CSIJSON || campbellGeoJson) {
            missing.addAll(CAMPBELL_MISSING);
        }
        if (format == Format.CSIJSON && !node.has("zone")) {
            throw node.error(
                    "Campbell loggers send their time without a zone",
                    "Add 'zone:' with that of the logger's clock, such as UTC or +01:00");
        }
        return new SourcePayload(
                format,
                node.find("zone").map(SourcePayloadReader::zone).orElse(null),
                List.copyOf(missing),
                node.find("decimal")
                        .map(given -> given.choice(List.of("point", "comma")).equals("comma"))
                        .orElse(false),
                format == Format.JSON ? paths(node) : Paths.NONE,
                format == Format.DIC ? DicReader.shownBy(node, dic) : List.of(),
                node.find("repeat").map(YamlNode::bool).orElse(true),
                node.find("hostId").map(SourcePayloadReader::hostId).orElse(null));
    }

    private static String hostId(YamlNode node) {
        if (!node.text().matches("[^/+#\\p{Cc}]{1,128}")) {
            throw node.error(
                    Spelling.quote(node.text()) + " is not a Sparkplug host id",
                    "Write the primary host id that is set on the nodes, without /, + or #");
        }
        return node.text();
    }

    /** Markers such as 3.4e38 are larger than any other number in a plan may be. */
    private static double marker(YamlNode node) {
        return node.text().matches("[+-]?\\d+(\\.\\d+)?[eE]\\+?\\d\\d")
                ? Double.parseDouble(node.text())
                : node.number();
    }

    private static ZoneId zone(YamlNode node) {
        String text = node.text();
        try {
            return ZoneId.of(ZoneId.getAvailableZoneIds().stream()
                    .filter(text::equalsIgnoreCase)
                    .findFirst()
                    .orElseGet(() -> text.toUpperCase(Locale.ROOT).replaceAll("([+-])(\\d):", "$10$2:")));
        } catch (DateTimeException e) {
            throw node.error(
                    "unknown zone " + Spelling.quote(text),
                    "Write UTC, an offset such as " + ZoneOffset.ofHours(1) + ", or a name such as Europe/Amsterdam");
        }
    }

    private static Paths paths(YamlNode node) {
        List<String> time = node
                .find("time")
                .orElseThrow(() -> node.error(
                        "the source does not say where its messages keep their time",
                        "Add 'time:' with the path, or 'time: none' if they have no time"))
                .items(8)
                .stream()
                .map(YamlNode::text)
                .filter(path -> !path.equalsIgnoreCase("none"))
                .toList();
        if (time.contains(Paths.KEY) && !node.has("records")) {
            throw node.get("time").error(Paths.KEY + " is the key of a record", "Add 'records:' with their path");
        }
        for (String key : List.of("timeUnit", "zone", "interval")) {
            if (time.isEmpty() && node.has(key)) {
                throw node.get(key)
                        .error(key + " has no effect with 'time: none'", "Remove it, or give the time's path");
            }
        }
        return new Paths(
                path(node, "records"),
                path(node, "names"),
                path(node, "values"),
                time,
                node.find("timeUnit").map(given -> given.unit(Dimension.TIME)).orElse(null),
                node.find("interval").map(YamlNode::positiveDuration).orElse(null),
                path(node, "seq"));
    }

    private static String path(YamlNode node, String key) {
        return Objects.requireNonNullElse(SourceReader.text(node, key), "");
    }
}
