package org.proofload.planning.system;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.linear.RealMatrix;
import org.proofload.plan.Spelling;
import org.proofload.plan.Unit;
import org.proofload.plan.Unit.Dimension;
import org.proofload.plan.Words;
import org.proofload.plan.YamlNode;
import org.proofload.planning.Figures;
import org.proofload.planning.Inputs;
import org.proofload.planning.beam.Beam;
import org.proofload.planning.beam.InfluenceLine;
import org.proofload.planning.beam.Vehicle;
import org.proofload.reliability.Distribution;

/**
 * A beam whose sections form a series system, and the ways of testing it that are to be compared.
 *
 * @param mixing turns independent scores into those of the sections' resistances
 */
record Member(
        SharedVariables shared,
        List<ComponentFamily> families,
        List<Section> sections,
        RealMatrix mixing,
        LaneTraffic traffic,
        double yearsSurvived,
        List<Test> tests) {
    private static final int MOST_SECTIONS = 60;
    private static final int MOST_TESTS = 8;
    private static final int MOST_LOADINGS = 40;

    /** @param family its place in the list of families */
    record Section(
            String name, int family, Unit unit, InfluenceLine line, Distribution permanent, Distribution traffic) {}

    /** Each loading is applied in turn, with a load-cell error of its own, and gives its effect on any section. */
    record Test(String name, List<ToDoubleFunction<InfluenceLine>> loadings, TestLoad load) {
        /** By section, then by loading. */
        double[][] effects(List<Section> sections) {
            return sections.stream()
                    .map(section -> Figures.column(loadings, loading -> loading.applyAsDouble(section.line())))
                    .toArray(double[][]::new);
        }
    }

    static Member read(YamlNode root) {
        root.allow(
                "name",
                "target",
                "spans",
                "stiffness",
                "model",
                "yearsSurvived",
                "families",
                "sections",
                "correlations",
                "trafficCorrelation",
                "otherLanes",
                "tests",
                "search");
        Beam beam = new Beam(root);
        Map<String, Unit> units = new LinkedHashMap<>();
        List<ComponentFamily> families = new ArrayList<>();
        if (root.get("families").entries().size() > MOST_SECTIONS) {
            throw root.get("families").error("there are too many families", "Give at most " + MOST_SECTIONS);
        }
        root.get("families").entries().forEach((name, node) -> {
            node.allow("unit", "resistanceModel", "meanResistance", "resistanceCov");
            Unit unit = node.get("unit").unit(Dimension.MOMENT, Dimension.FORCE);
            if (units.keySet().stream().map(Spelling::fold).anyMatch(Spelling.fold(name)::equals)) {
                throw node.error("two families are called " + Spelling.quote(name), "Rename one");
            }
            units.put(name, unit);
            families.add(ComponentFamily.read(node, unit));
        });
        List<Section> sections = new ArrayList<>();
        for (YamlNode node : root.get("sections").items(MOST_SECTIONS)) {
            Section section = section(node, beam, List.copyOf(units.keySet()), List.copyOf(units.values()));
            if (sections.stream()
                    .anyMatch(other -> Spelling.fold(other.name()).equals(Spelling.fold(section.name())))) {
                throw node.error("two sections are called " + Spelling.quote(section.name()), "Name one otherwise");
            }
            sections.add(section);
        }
        List<Test> tests = new ArrayList<>(List.of(new Test("no test", List.of(), TestLoad.NONE)));
        root.find("tests").ifPresent(list -> list.items(MOST_TESTS).forEach(node -> tests.add(test(node, beam))));
        return new Member(
                SharedVariables.read(root.get("model")),
                families,
                sections,
                CorrelationReader.mixing(
                        root.find("correlations").map(YamlNode::items).orElse(List.of()), sections),
                new LaneTraffic(root, sections),
                root.find("yearsSurvived").map(given -> given.number(0, 200)).orElse(1.0),
                tests);
    }

    /** The mean of C·Q at a section, in all lanes. */
    double meanTraffic(int section) {
        return shared.trafficBias().mean() * traffic.together(section).mean();
    }

    private static Section section(YamlNode node, Beam beam, List<String> families, List<Unit> units) {
        node.allow("name", "family", "at", "sign", "share", "permanent", "traffic");
        int family = families.indexOf(node.get("family").choice(families));
        Unit unit = units.get(family);
        InfluenceLine line = beam.line(node, unit);
        return new Section(
                Inputs.name(node, (unit.dimension() == Dimension.MOMENT ? "M" : "V") + Words.number(line.section())),
                family,
                unit,
                line,
                Inputs.notNegative(node.get("permanent"), unit),
                Inputs.positive(node.get("traffic"), unit));
    }

    private static Test test(YamlNode node, Beam beam) {
        node.allow("name", "loadings");
        String name = node.get("name").text();
        List<ToDoubleFunction<InfluenceLine>> loadings = new ArrayList<>();
        TestLoad load = TestLoad.NONE;
        for (YamlNode loading : node.get("loadings").items(MOST_LOADINGS)) {
            double[] axles = axleLoads(loading.allow("axle", "factor", "at", "spacings"));
            loadings.add(beam.axles(loading, axles));
            load = load.and(
                    Arrays.stream(axles).max().orElseThrow(),
                    Arrays.stream(axles).sum() * Beam.axleCount(loading) / axles.length);
        }
        return new Test(name, loadings, load);
    }

    private static double[] axleLoads(YamlNode node) {
        double factor =
                node.find("factor").map(given -> given.number(0.01, 100)).orElse(1.0);
        return Figures.column(
                node.get("axle").items(Vehicle.MOST_AXLES), axle -> factor * Inputs.size(axle, Unit.of("kN")));
    }
}
