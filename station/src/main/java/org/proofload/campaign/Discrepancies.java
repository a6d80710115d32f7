package org.proofload.campaign;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.proofload.campaign.StructureConclusion.Caution;
import org.proofload.campaign.StructureConclusion.Caution.Kind;
import org.proofload.plan.Plan;
import org.proofload.plan.YamlNode;

/** Cautions for where the tests and the campaign do not tell the same story. Every recording has verified. */
final class Discrepancies {
    private Discrepancies() {}

    static List<Caution> of(Structure structure) {
        List<Caution> cautions = new ArrayList<>();
        int planned = SealedNotes.positions(structure);
        if (planned > structure.positions().size()) {
            cautions.add(new Caution(
                    Kind.POSITIONS_MISSING,
                    "The job was planned with " + planned + " load positions, and this conclusion has only "
                            + structure.positions().size() + "."));
        }
        for (TestedPosition position : structure.positions()) {
            CheckedTest test = position.deciding();
            if (test == null) {
                continue;
            }
            if (test.conduct().stopLifted()) {
                cautions.add(new Caution(Kind.STOP_LIFTED, "In " + test.name() + " an operator lifted a STOP."));
            }
            PlannedPosition now = position.planned();
            if (now == null) {
                continue;
            }
            for (String section : now.changedSince(test)) {
                cautions.add(new Caution(
                        Kind.OTHER_MODEL,
                        "The campaign's indicator, ratio curve or prior of " + section + " is not the one that "
                                + test.name()
                                + " was judged by. The recorded β counts; to try the other, re-assess the test."));
            }
            Set<String> hidden = residualsLeftOut(structure, test);
            if (!hidden.isEmpty() && !test.failed()) {
                cautions.add(new Caution(
                        Kind.RESIDUALS_LEFT_OUT,
                        "The plan of " + test.name() + " leaves out what earlier tests left in "
                                + String.join(", ", hidden)
                                + ", so its result may be too good. Re-assess it with those residuals."));
            }
        }
        List<String> alone = structure.positions().stream()
                .flatMap(position -> position.sections().stream())
                .filter(name -> structure.alike().stream()
                        .noneMatch(family -> family.sections().contains(name)))
                .distinct()
                .toList();
        if (!structure.alike().isEmpty()
                && !alone.isEmpty()
                && structure.notTested().isEmpty()) {
            cautions.add(new Caution(
                    Kind.TRANSFER,
                    "No transfer factor carries " + String.join(", ", alone)
                            + " to the other spans. If they have such a section too, it is not covered."));
        }
        return cautions;
    }

    /** As when every position's plan was made before the first test. */
    private static Set<String> residualsLeftOut(Structure structure, CheckedTest test) {
        Plan plan = test.verifiedPlan();
        YamlNode carried =
                YamlNode.parse(plan.name(), plan.text()).find("residuals").orElse(null);
        Set<String> hidden = new TreeSet<>();
        for (CheckedTest earlier : structure.tests()) {
            if (test.isAfter(earlier)) {
                for (String name : Objects.requireNonNullElse(earlier.residuals(), Map.<String, Double>of())
                        .keySet()) {
                    plan.channels()
                            .find(name)
                            .filter(channel -> channel.zeroed()
                                    && PositionPlan.isInTheSamePlace(
                                            channel,
                                            earlier.verifiedPlan().channels().get(name))
                                    && (carried == null || !carried.has(channel.name())))
                            .ifPresent(channel -> hidden.add(channel.name()));
                }
            }
        }
        return hidden;
    }
}
