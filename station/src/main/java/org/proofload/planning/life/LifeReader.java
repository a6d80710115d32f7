package org.proofload.planning.life;

import java.util.SortedMap;
import java.util.TreeMap;
import org.proofload.plan.Building;
import org.proofload.plan.DistributionReader;
import org.proofload.plan.PriorReader;
import org.proofload.plan.SectionReader;
import org.proofload.plan.Unit;
import org.proofload.plan.YamlNode;
import org.proofload.planning.Inputs;
import org.proofload.planning.life.ServiceLife.Trend;
import org.proofload.reliability.Distribution;
import org.proofload.reliability.Prior;

/** Reads the history and outlook of a section. */
final class LifeReader {
    static final int LONGEST = 300;
    private static final int MOST_TESTS = 10;

    private LifeReader() {}

    static ServiceLife read(YamlNode root, Unit unit) {
        int built = root.get("built").integer(1700, 2300);
        int until = root.get("until").integer(built + 1, built + LONGEST);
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
                root.find("deterioration").map(LifeReader::deterioration).orElse(Trend.NO_DETERIORATION),
                root.find("growth").map(LifeReader::growth).orElse(Trend.NO_GROWTH),
                built,
                until,
                tests);
    }

    private static Trend deterioration(YamlNode node) {
        node.allow("afterYears", "perYear");
        Distribution start = Inputs.notNegative(node.get("afterYears"), null);
        if (start.mean() > LONGEST) {
            throw node.get("afterYears").error("afterYears looks like a date", "Count the years from 'built'");
        }
        return new Trend(start, rate(node.get("perYear"), 0));
    }

    private static Trend growth(YamlNode node) {
        node.allow("start", "perYear");
        return new Trend(Inputs.positive(node.get("start"), null), rate(node.get("perYear"), -0.1));
    }

    private static Distribution rate(YamlNode node, double least) {
        Distribution rate = !node.isMap() && node.suffix().equals("%")
                ? Distribution.constant(node.percent(100 * least, 10))
                : DistributionReader.read(node, null);
        if (rate.mean() < least || rate.mean() > 0.1) {
            throw node.error("perYear is out of range", "Give a fraction up to 0.1, such as 0.0025 for 0.25 % a year");
        }
        return rate;
    }
}
