package org.proofload.planning.target;

import org.jspecify.annotations.Nullable;
import org.proofload.plan.Building;
import org.proofload.plan.PriorReader;
import org.proofload.plan.SectionReader;
import org.proofload.plan.Unit;
import org.proofload.plan.Unit.Dimension;
import org.proofload.plan.YamlNode;
import org.proofload.planning.Inputs;
import org.proofload.reliability.RatioCurve;
import org.proofload.reliability.SectionModel;

/**
 * A section as a plan writes it, read before there are channels to go with it.
 *
 * @param building null for a bridge
 */
record PlannedSection(
        String name,
        Unit unit,
        double effectPerLoad,
        SectionModel model,
        @Nullable Building building,
        PriorReader.@Nullable Basis basis,
        @Nullable Gauge gauge) {

    /** An indicator's unit and its curve. */
    record Gauge(Unit unit, RatioCurve curve) {}

    static PlannedSection read(YamlNode node, Unit loadUnit) {
        Unit unit = Inputs.effectUnit(node.get("unit"));
        Building building = Building.read(node.get("model"), unit);
        return new PlannedSection(
                node.get("name").text(),
                unit,
                SectionReader.effectPerLoad(node.get("effectPerLoad"), unit, loadUnit),
                building == null ? SectionReader.model(node.get("model"), unit) : building.model(),
                building,
                node.find("prior")
                        .map(prior -> PriorReader.read(prior, unit, building))
                        .orElse(null),
                node.has("ratio") || node.has("indicator") ? gauge(node) : null);
    }

    private static Gauge gauge(YamlNode node) {
        Unit unit = node.get("indicator").get("unit").unit(Dimension.STRAIN, Dimension.LENGTH, Dimension.ANGLE);
        return new Gauge(unit, SectionReader.ratio(node.get("ratio"), unit));
    }

    /** The mean permanent load effect. */
    double permanent() {
        return model.deadLoad().mean() + model.superimposedLoad().mean();
    }

    double referenceYears() {
        return building == null ? 1 : building.referenceYears();
    }
}
