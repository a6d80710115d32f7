package org.proofload.planning.life;

import java.util.SortedMap;
import java.util.TreeMap;
import org.proofload.plan.Building;
import org.proofload.plan.PriorReader;
import org.proofload.plan.SectionReader;
import org.proofload.plan.Unit;
import org.proofload.plan.YamlNode;
import org.proofload.plan.YearlyTrend;
import org.proofload.reliability.Prior;

/** Reads the history and outlook of a section. */
final class LifeReader {
    private static final int MOST_TESTS = 10;

    private LifeReader() {}

    static ServiceLife read(YamlNode root, Unit unit) {
        int built = root.get("built").integer(1700, 2300);
        int until = root.get("until").integer(built + 1, built + YearlyTrend.LONGEST_YEARS);
        Building building = Building.read(root.get("model"), unit);
        if (building != null && building.changeOfUse() != 0) {
            throw root.get("model")
                    .error("changeOfUse would count from the year of building", "Describe the change under growth");
        }
        Prior prior = PriorReader.read(root.get("prior"), unit, building).prior();
        if (prior.yearsSurvived() > 0) {
            throw root.get("prior").error("the years since 'built' are counted already", "Remove yearsSurvived");
        }
        SortedMap<Integer, Double> tests = new TreeMap<>();
        root.find("tests")
                .ifPresent(list -> list.items(MOST_TESTS).forEach(test -> {
                    int year = test.allow("year", "effect").get("year").integer(built + 1, until);
                    if (tests.put(
                                    year,
                                    test.get("effect")
                                            .positive(test.get("effect").in(unit)))
                            != null) {
                        throw test.error("there are two tests in " + year, "Keep the heavier one");
                    }
                }));
        return new ServiceLife(
                building == null ? SectionReader.model(root.get("model"), unit) : building.model(),
                building == null ? 1 : building.referenceYears(),
                prior.resistance(),
                root.find("deterioration").map(YearlyTrend::deterioration).orElse(YearlyTrend.NO_DETERIORATION),
                root.find("growth").map(YearlyTrend::growth).orElse(YearlyTrend.NO_GROWTH),
                built,
                until,
                tests);
    }
}
