package org.proofload.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.Unit.Dimension;
import org.proofload.reliability.Distribution;
import org.proofload.reliability.RatioCurve;
import org.proofload.reliability.SectionModel;

/** Reads a plan's {@code sections}. */
public final class SectionReader {
    private static final int MOST = 64;
    private static final int MOST_POINTS = 1000;

    private SectionReader() {}

    static List<Section> read(
            YamlNode list, Channels channels, List<DicLine> dic, Unit loadUnit, boolean uncorrectedPresets) {
        List<Section> sections = new ArrayList<>();
        for (YamlNode node : list.items().isEmpty() ? List.<YamlNode>of() : list.items(MOST)) {
            Section section = section(node, channels, dic, loadUnit, uncorrectedPresets);
            if (sections.stream().anyMatch(earlier -> earlier.name().equals(section.name()))) {
                throw node.error("two sections are called " + Spelling.quote(section.name()), "Rename one");
            }
            if (!sections.isEmpty() && sections.get(0).referenceYears() != section.referenceYears()) {
                throw node.error(
                        "the sections' loads are maxima of different periods", "Give all one reference period");
            }
            sections.add(section);
        }
        return List.copyOf(sections);
    }

    static Unit unit(YamlNode section) {
        section.allow("name", "unit", "effectPerLoad", "model", "indicator", "ratio", "prior", "basis");
        return section.get("unit").unit(Dimension.MOMENT, Dimension.FORCE, Dimension.LINE_LOAD, Dimension.PRESSURE);
    }

    static Unit indicatorUnit(YamlNode indicator) {
        indicator.allow("unit", "weights", "dic", "offset");
        return indicator.get("unit").unit(Dimension.STRAIN, Dimension.LENGTH, Dimension.ANGLE);
    }

    private static Section section(
            YamlNode node, Channels channels, List<DicLine> dic, Unit loadUnit, boolean uncorrectedPresets) {
        Unit unit = unit(node);
        Building building = Building.read(node.get("model"), unit);
        SectionModel model = building == null ? model(node.get("model"), unit) : building.model();
        Optional<PriorReader.Basis> basis =
                node.find("prior").map(prior -> PriorReader.read(prior, unit, building, uncorrectedPresets));
        String name = node.get("name").text();
        double effectPerLoad = effectPerLoad(node.get("effectPerLoad"), unit, loadUnit);
        Section.Indicator indicator = node.has("indicator") || node.has("ratio")
                ? indicator(node.get("indicator"), node.get("ratio"), channels, dic)
                : null;
        List<String> cautions =
                new ArrayList<>(basis.map(PriorReader.Basis::cautions).orElse(List.of()));
        if (indicator != null && lacksOffset(node.get("indicator"), indicator)) {
            cautions.add("the indicator has no 'offset', so the structure seems further from failure than it is."
                    + " Give what the permanent load had caused before zeroing.");
        }
        return new Section(
                name,
                unit,
                effectPerLoad,
                model,
                indicator,
                basis.map(PriorReader.Basis::prior).orElse(null),
                building == null ? 1 : building.referenceYears(),
                List.copyOf(cautions));
    }

    /** Only here can a stated 0 be told from none. A crack may be shut under the permanent load; a strain is not 0. */
    private static boolean lacksOffset(YamlNode node, Section.Indicator indicator) {
        return indicator.offset() == 0
                && (!node.has("offset") || indicator.unit().dimension() == Dimension.STRAIN);
    }

    /** A bare number is in the section's unit per unit of load; a moment per force may be given as a length. */
    public static double effectPerLoad(YamlNode node, Unit unit, Unit loadUnit) {
        boolean leverArm = unit.dimension() == Dimension.MOMENT
                && loadUnit.dimension() == Dimension.FORCE
                && !node.suffix().isEmpty();
        return node.positive(leverArm ? node.quantity(Unit.of("m")) * loadUnit.inSi() / unit.inSi() : node.number());
    }

    /** A bridge's {@code model}, with its load effects in the unit. */
    public static SectionModel model(YamlNode node, Unit unit) {
        node.allow(
                "resistanceModel",
                "effectModel",
                "proofEffectModel",
                "correlation",
                "deadLoad",
                "superimposedLoad",
                "trafficBias",
                "traffic",
                "proofLoadCov");
        return node.build(
                () -> new SectionModel(
                        positive(node.get("resistanceModel"), null),
                        positive(node.get("effectModel"), null),
                        positive(node.get("proofEffectModel"), null),
                        node.get("correlation").number(-1, 1),
                        permanent(node.get("deadLoad"), unit),
                        node.find("superimposedLoad")
                                .map(given -> permanent(given, unit))
                                .orElse(Distribution.constant(0)),
                        positive(node.get("trafficBias"), null),
                        positive(node.get("traffic"), unit),
                        node.get("proofLoadCov").fraction(0.3)),
                "Correct the model");
    }

    private static Distribution positive(YamlNode node, @Nullable Unit unit) {
        Distribution variable = DistributionReader.read(node, unit);
        if (variable.mean() <= 0) {
            throw node.error(node.key() + " has a mean of " + Words.number(variable.mean()), "Give a mean above zero");
        }
        return variable;
    }

    private static Distribution permanent(YamlNode node, Unit unit) {
        Distribution variable = DistributionReader.read(node, unit);
        if (variable.mean() < 0) {
            throw node.error(node.key() + " is negative", "Count load effects as positive in the direction of failure");
        }
        return variable;
    }

    private static Section.Indicator indicator(YamlNode node, YamlNode ratio, Channels channels, List<DicLine> dic) {
        Unit unit = indicatorUnit(node);
        RatioCurve curve = ratio(ratio, unit);
        double offset = node.find("offset").map(given -> given.in(unit)).orElse(0.0);
        if (offset < 0 || offset >= curve.top()) {
            throw node.find("offset")
                    .orElse(node)
                    .error(
                            "the offset is not between 0 and the top of the ratio curve",
                            "Give what the permanent load had caused before zeroing, in " + unit);
        }
        List<Channel.Term> weights = new ArrayList<>();
        node.find("dic").ifPresent(lines -> weights.addAll(DicReader.weights(lines, dic, channels, unit)));
        if (weights.isEmpty() || node.has("weights")) {
            weights.addAll(channels.terms(node.get("weights"), unit));
        }
        return new Section.Indicator(unit, List.copyOf(weights), offset, curve);
    }

    /** A section's {@code ratio}, against an indicator in the unit. */
    public static RatioCurve ratio(YamlNode node, Unit unit) {
        node.allow("specimens", "table", "exponential");
        int specimens =
                node.find("specimens").map(given -> given.integer(2, 100_000)).orElse(0);
        if (node.has("table") == node.has("exponential")) {
            throw node.error("ratio needs one curve", "Give either table or exponential");
        }
        if (node.has("table")) {
            List<RatioCurve.Point> points = table(node.get("table"), unit);
            return node.build(() -> RatioCurve.table(points, specimens), "Correct the table");
        }
        YamlNode fit = node.get("exponential").allow("mean", "sd", "upTo");
        return fit.build(
                () -> RatioCurve.exponential(
                        decay(fit.get("mean")),
                        decay(fit.get("sd")),
                        fit.get("upTo").in(unit),
                        specimens),
                "Correct its parameters");
    }

    private static List<RatioCurve.Point> table(YamlNode list, Unit unit) {
        List<RatioCurve.Point> points = new ArrayList<>();
        for (YamlNode row : list.items(MOST_POINTS)) {
            row.allow("at", "mean", "cov", "sd");
            if (row.has("cov") == row.has("sd")) {
                throw row.error("the point needs one measure of scatter", "Give either cov or sd");
            }
            double at = row.get("at").in(unit);
            double mean = row.get("mean").positive(row.get("mean").number());
            if (!points.isEmpty() && at <= points.get(points.size() - 1).at()) {
                throw row.error("the table's points are out of order", "List them with 'at' rising");
            }
            double sd = row.has("sd")
                    ? row.get("sd").number(0, 100)
                    : mean * row.get("cov").fraction(1);
            points.add(row.build(() -> new RatioCurve.Point(at, mean, sd), "Correct the point"));
        }
        return points;
    }

    private static RatioCurve.Decay decay(YamlNode node) {
        node.allow("a", "b", "c");
        return new RatioCurve.Decay(
                node.get("a").number(), node.get("b").number(), node.get("c").number());
    }
}
