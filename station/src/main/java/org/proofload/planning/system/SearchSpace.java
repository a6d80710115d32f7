package org.proofload.planning.system;

import java.util.ArrayList;
import java.util.List;
import org.proofload.plan.Spelling;
import org.proofload.plan.Unit;
import org.proofload.plan.Words;
import org.proofload.plan.YamlNode;

/**
 * The tests among which a search chooses, and how it chooses.
 *
 * @param grid in m, between the places that are tried
 */
record SearchSpace(List<Equipment> equipment, int mostPositions, double grid, TestLoad.Measure least, Judge judge) {
    private static final int MOST_KINDS = 8;
    private static final int MOST_POSITIONS = 12;
    private static final int MOST_PLACES = 2000;

    /** Which β must reach the target. */
    enum Judge {
        /** That of the system calculation, in which a section speaks for its family. */
        SYSTEM,
        /** That one, and also the one that {@code conclude} will give from the sum of the sections' failure probabilities. */
        CONCLUDE
    }

    static SearchSpace read(YamlNode node, Member member) {
        node.allow("positions", "equipment", "grid", "least", "judgedBy", "risk", "unit");
        double finest = Math.ceil(100 * member.sections().get(0).line().length() / MOST_PLACES) / 100;
        double grid = node.find("grid").map(given -> grid(given, finest)).orElse(Math.ceil(10 * finest) / 10);
        List<Equipment> equipment = new ArrayList<>();
        for (YamlNode item : node.get("equipment").items(MOST_KINDS)) {
            Equipment kind = new Equipment(item, member.sections(), grid);
            if (equipment.stream().anyMatch(other -> Spelling.fold(other.name).equals(Spelling.fold(kind.name)))) {
                throw item.error("two kinds of equipment are called " + Spelling.quote(kind.name), "Rename one");
            }
            equipment.add(kind);
        }
        return new SearchSpace(
                equipment,
                node.get("positions").integer(1, MOST_POSITIONS),
                grid,
                node.find("least")
                        .map(given -> given.choice(TestLoad.Measure.class))
                        .orElse(TestLoad.Measure.BALANCED),
                node.find("judgedBy").map(given -> given.choice(Judge.class)).orElse(Judge.CONCLUDE));
    }

    private static double grid(YamlNode node, double finest) {
        double metres = node.quantity(Unit.of("m"));
        double coarsest = Math.max(10, finest);
        if (metres < finest || metres > coarsest) {
            throw node.error(
                    "grid is " + node.text(),
                    "Give from " + Words.number(finest) + " m to " + Words.number(coarsest) + " m for this beam");
        }
        return metres;
    }

    /** More than any of its tests takes, by any measure. */
    double greatestLoad() {
        return 2
                * mostPositions
                * equipment.stream()
                        .mapToDouble(kind -> kind.count * kind.greatestAxle * kind.weightPerAxleLoad)
                        .max()
                        .orElseThrow();
    }
}
