package org.proofload.campaign;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.proofload.campaign.StructureConclusion.SectionResult;
import org.proofload.plan.Plan;
import org.proofload.plan.Section;
import org.proofload.reliability.Beta;
import org.proofload.reliability.SeriesSystem;

/**
 * The β at which a position's test may end. If each stopped at the structure's own target, the sum of their risks would miss
 * it, and the crew would learn so only after the road had been opened again.
 */
final class PositionTarget {
    private PositionTarget() {}

    static double of(Structure structure, Campaign.Position position, Plan own) {
        double target = Objects.requireNonNull(structure.target());
        double share = structure.decides() == Campaign.Decides.SYSTEM ? share(structure, position, target) : target;
        double needed = share;
        for (Campaign.Alike family : structure.alike()) {
            for (Section section : own.sections()) {
                if (family.sections().contains(section.name())) {
                    needed = Math.max(
                            needed,
                            Transfer.of(family, target)
                                    .neededOf(section, own.load().steps(), share));
                }
            }
        }
        return needed;
    }

    /** What the sections that are settled leave of the target's risk, divided equally among the others. */
    private static double share(Structure structure, Campaign.Position position, double target) {
        Set<String> toTest = new HashSet<>(position.sections());
        for (TestedPosition other : structure.positions()) {
            if (other.ending() != StructureConclusion.Ending.PROVEN) {
                toTest.addAll(other.sections());
            }
        }
        for (Campaign.Alike family : structure.alike()) {
            if (!Collections.disjoint(family.sections(), toTest)) {
                toTest.add(Transfer.of(family, target).name());
            }
        }
        List<Beta> settled = new ArrayList<>();
        int open = 0;
        for (SectionResult row : new SectionResults(structure).rows) {
            Beta beta = row.index();
            if (row.counted() && (beta == null || toTest.contains(row.name()))) {
                open++;
            } else if (row.counted() && beta != null) {
                settled.add(beta);
            }
        }
        return SeriesSystem.share(target, settled, Math.max(1, open));
    }
}
