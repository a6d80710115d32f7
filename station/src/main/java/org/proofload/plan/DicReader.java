package org.proofload.plan;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.Unit.Dimension;

/** Reads a plan's {@code dic}, and adds a channel for each virtual gauge. */
final class DicReader {
    static final int MOST_LINES = 32;
    static final int MOST_GAUGES = 500;

    private static final int MOST_FORCES = 200;
    private static final int LONGEST_NAME = 40;
    /** De Vries 2026, doi:10.4233/uuid:73fb7b95-5b81-4362-9c14-41cc11242569: a virtual gauge spans 0.8·d. */
    private static final double GAUGE_PER_DEPTH = 0.8;

    private static final Duration STALE_AFTER = Duration.ofSeconds(30);
    private static final Unit MM = Unit.of("mm");

    private DicReader() {}

    static List<DicLine> read(YamlNode map, Channels channels) {
        if (map.entries().size() > MOST_LINES) {
            throw map.error("dic has more than " + MOST_LINES + " lines", "Leave out those that the test does not use");
        }
        return map.entries().values().stream().map(node -> line(node, channels)).toList();
    }

    /** The lines that a source's fields show. Two cameras' fields look alike, so among several it must name them. */
    static List<DicLine> shownBy(YamlNode source, List<DicLine> lines) {
        if (source.has("channels")) {
            throw source.get("channels").error("a field has no channels to list", "Name its line with 'dic:'");
        }
        if (lines.size() != 1 && !source.has("dic")) {
            throw source.error(
                    "the source does not say which DIC line its fields show",
                    "Add 'dic:' with the name of a line under the plan's 'dic'");
        }
        return source.find("dic").map(list -> listed(list, lines)).orElse(lines);
    }

    private static List<DicLine> listed(YamlNode list, List<DicLine> lines) {
        List<DicLine> listed = list.items(MOST_LINES).stream()
                .map(item -> named(item, lines))
                .distinct()
                .toList();
        if (!listed.stream().allMatch(listed.get(0)::readsLike)) {
            throw list.error(
                    "these lines share a field but differ in their 'unit', 'columns' or 'coordinates'",
                    "Make them the same");
        }
        return listed;
    }

    private static DicLine named(YamlNode node, List<DicLine> lines) {
        if (lines.isEmpty()) {
            throw node.error("the plan has no DIC lines", "Define one under 'dic'");
        }
        List<String> names = lines.stream().map(DicLine::name).toList();
        return lines.get(names.contains(node.text()) ? names.indexOf(node.text()) : names.indexOf(node.choice(names)));
    }

    /** The V·d/M weights of the lines that an indicator names, converted to its unit. */
    static List<Channel.Term> weights(YamlNode list, List<DicLine> lines, Channels channels, Unit unit) {
        List<Channel.Term> terms = new ArrayList<>();
        for (YamlNode item : list.items(MOST_LINES)) {
            for (DicLine.Gauge gauge : named(item, lines).gauges()) {
                Double weight = gauge.weight();
                if (weight == null) {
                    throw item.error(
                            "DIC line " + item.text() + " has no weights", "Give that line 'support' or 'forces'");
                }
                terms.add(Channels.term(channels.get(gauge.channel()), weight, unit, item));
            }
        }
        return terms;
    }

    private static DicLine line(YamlNode node, Channels channels) {
        if (node.key().length() > LONGEST_NAME || node.key().chars().anyMatch(Character::isISOControl)) {
            throw node.error(
                    Spelling.quote(node.key()) + " cannot name a DIC line",
                    "Use one line of at most " + LONGEST_NAME + " characters");
        }
        node.allow(
                "pixel",
                "unit",
                "origin",
                "xAxis",
                "yAxis",
                "effectiveDepth",
                "reinforcement",
                "from",
                "to",
                "spacing",
                "support",
                "forces",
                "radius",
                "minPoints",
                "noise",
                "staleAfter",
                "zero",
                "across",
                "files",
                "columns",
                "coordinates");
        double depth = length(node.get("effectiveDepth"));
        double gaugeLength = GAUGE_PER_DEPTH * depth;
        double radius = node.find("radius").map(DicReader::length).orElse(depth / 10);
        if (radius > gaugeLength / 4) {
            throw node.get("radius")
                    .error(
                            "the radius is over a quarter of the gauge length",
                            "Give at most " + Words.quantity(gaugeLength / 4, MM));
        }
        DoubleFunction<@Nullable Double> weights = weights(node, depth);
        List<DicLine.Gauge> gauges = new ArrayList<>();
        for (double centre : centres(node, depth, gaugeLength - 2 * radius)) {
            String name = node.key() + "-" + (gauges.size() + 1);
            gauges.add(new DicLine.Gauge(name, centre, weights.apply(centre)));
            channels.add(channel(name, centre, node), node);
        }
        return new DicLine(
                node.key(),
                view(node),
                gaugeLength,
                node.get("reinforcement").quantity(MM),
                radius,
                node.find("minPoints").map(given -> given.integer(1, 16)).orElse(3),
                List.copyOf(gauges),
                node.find("files").map(YamlNode::text).orElse(""),
                node.find("columns").map(DicReader::columns).orElse(Map.of()),
                node.find("coordinates")
                        .filter(given ->
                                given.choice(List.of("reference", "deformed")).equals("deformed"))
                        .isPresent());
    }

    private static double length(YamlNode node) {
        return node.positive(node.quantity(MM));
    }

    // A field is measured from its reference image. Zeroing on a late first field would erase an open crack.
    private static Channel channel(String name, double centre, YamlNode line) {
        return new Channel(
                name,
                Channel.Kind.CRACK_WIDTH,
                MM,
                Channel.Calibration.NONE,
                null,
                line.find("noise").map(DicReader::length).orElse(0.0),
                line.find("staleAfter").map(YamlNode::positiveDuration).orElse(STALE_AFTER),
                line.find("zero").map(YamlNode::bool).orElse(false),
                centre / 1000,
                List.of(),
                null,
                false,
                "",
                line.find("across").map(DeckReader::metres).orElse(null));
    }

    private static DicLine.View view(YamlNode node) {
        if (node.has("pixel") == node.has("unit")) {
            throw node.error(
                    node.key() + " needs one scale",
                    "Give either 'pixel', the size of a pixel on the concrete, or the 'unit' of a calibrated field");
        }
        Unit unit = node.find("unit").map(given -> given.unit(Dimension.LENGTH)).orElse(null);
        double scale = unit == null ? length(node.get("pixel")) : unit.factorTo(MM);
        List<YamlNode> origin = node.get("origin").items();
        if (origin.size() != 2) {
            throw node.get("origin").error("origin is not an x and a y", "Write it like [150, 1020]");
        }
        boolean against = node.find("xAxis")
                .map(given -> given.choice(List.of("along", "against")).equals("against"))
                .orElse(false);
        boolean down = node.get("yAxis").choice(List.of("up", "down")).equals("down");
        return new DicLine.View(
                unit,
                unit == null ? origin.get(0).number() : origin.get(0).in(unit),
                unit == null ? origin.get(1).number() : origin.get(1).in(unit),
                against ? -scale : scale,
                down ? -scale : scale);
    }

    /** Evenly from one end to the other, at most the spacing apart. */
    private static double[] centres(YamlNode node, double depth, double widestSpacing) {
        double from = node.get("from").quantity(MM);
        double to = node.get("to").quantity(MM);
        if (to < from) {
            throw node.get("to").error("'to' is before 'from'", "Swap them");
        }
        double spacing = node.find("spacing").map(DicReader::length).orElse(depth / 10);
        if (spacing > widestSpacing * (1 + 1e-9)) {
            throw node.get("spacing")
                    .error(
                            "a crack between two gauges this far apart would not be seen",
                            "Give at most " + Words.quantity(widestSpacing, MM));
        }
        double gaps = Math.max(0, Math.ceil((to - from) / spacing - 1e-9));
        if (gaps >= MOST_GAUGES) {
            throw node.error(node.key() + " has more than " + MOST_GAUGES + " gauges", "Give a wider spacing");
        }
        double[] centres = new double[(int) gaps + 1];
        for (int i = 0; i < centres.length; i++) {
            centres[i] = i == 0 ? from : from + (to - from) * i / gaps;
        }
        return centres;
    }

    private static DoubleFunction<@Nullable Double> weights(YamlNode node, double depth) {
        if (node.has("support") && node.has("forces")) {
            throw node.get("forces").error("the weights are given in two ways", "Keep one of support and forces");
        }
        if (node.has("support")) {
            // Under a constant shear force, M/V is the distance from the point of zero moment.
            YamlNode support = node.get("support");
            return centre -> weight(depth, 1, centre - support.quantity(MM), centre, support);
        }
        if (!node.has("forces")) {
            return centre -> null;
        }
        YamlNode list = node.get("forces");
        List<Forces> table = forces(list);
        return centre -> {
            Forces here = interpolate(table, centre, list);
            return weight(depth, here.shear(), here.moment(), centre, list);
        };
    }

    private static double weight(double depth, double shear, double moment, double centre, YamlNode at) {
        double weight = Math.abs(shear * depth / moment);
        if (!(weight > 0 && weight <= 10)) {
            throw at.error(
                    "the gauge at " + Words.number(centre / 1000) + " m has next to no "
                            + (weight == 0 ? "shear force" : "moment") + ", so V·d/M is of no use there",
                    "Move 'from' or 'to' away from that point");
        }
        return weight;
    }

    /** In mm, N and Nmm. */
    private record Forces(double at, double shear, double moment) {}

    private static List<Forces> forces(YamlNode list) {
        List<Forces> table = new ArrayList<>();
        for (YamlNode row : list.items(MOST_FORCES)) {
            row.allow("at", "shear", "moment");
            double at = row.get("at").quantity(MM);
            if (!table.isEmpty() && at <= table.get(table.size() - 1).at()) {
                throw row.error("the forces are out of order", "List them with 'at' rising");
            }
            table.add(new Forces(
                    at,
                    row.get("shear").quantity(Unit.of("N")),
                    row.get("moment").quantity(Unit.of("Nmm"))));
        }
        return table;
    }

    private static Forces interpolate(List<Forces> table, double centre, YamlNode at) {
        for (int i = 1; i < table.size(); i++) {
            Forces left = table.get(i - 1);
            Forces right = table.get(i);
            double share = (centre - left.at()) / (right.at() - left.at());
            if (share > -1e-9 && share < 1 + 1e-9) {
                return new Forces(
                        centre,
                        left.shear() + share * (right.shear() - left.shear()),
                        left.moment() + share * (right.moment() - left.moment()));
            }
        }
        throw at.error(
                "the forces do not cover the gauge at " + Words.number(centre / 1000) + " m",
                "Give them at two or more positions, from 'from' to 'to'");
    }

    private static Map<String, String> columns(YamlNode map) {
        String[] roles = {"x", "y", "u", "v", "sigma", "valid"};
        map.allow(roles);
        Map<String, String> columns = new HashMap<>();
        for (String role : roles) {
            map.find(role).ifPresent(given -> columns.put(role, given.text()));
        }
        return Map.copyOf(columns);
    }
}
