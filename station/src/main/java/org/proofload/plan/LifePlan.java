package org.proofload.plan;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.proofload.Internal;

/**
 * A plan's {@code life}: how the structure and its traffic change after the test. The plan's sections describe both as
 * they are in the year of the test.
 *
 * @param tested the year of the test, for readings that have no date
 * @param until the last year to look at; null for {@value #USUAL_YEARS} years after the test
 * @param growsFromTest whether the growth counts its years from the test, as it does without a {@code start}
 */
@Internal
public record LifePlan(
        int built,
        @Nullable Integer tested,
        @Nullable Integer until,
        YearlyTrend deterioration,
        YearlyTrend growth,
        boolean growsFromTest) {
    private static final int USUAL_YEARS = 50;

    /** That of a plan's text, if it has one. */
    public static Optional<LifePlan> in(YamlNode root) {
        return root.find("life").map(LifePlan::read);
    }

    /** Refuses a {@code life} that could give no year. */
    static void check(YamlNode root, List<Section> sections) {
        if (in(root).isPresent() && sections.stream().anyMatch(section -> section.referenceYears() != 1)) {
            throw root.get("life")
                    .error(
                            "life needs an annual β, and these sections have a building's",
                            "Use 'proofload plan life' instead");
        }
    }

    private static LifePlan read(YamlNode node) {
        node.allow("built", "tested", "until", "deterioration", "growth");
        int built = node.get("built").integer(1700, 2300);
        int last = built + YearlyTrend.LONGEST_YEARS;
        Integer tested =
                node.find("tested").map(year -> year.integer(built, last - 1)).orElse(null);
        return new LifePlan(
                built,
                tested,
                node.find("until")
                        .map(year -> year.integer((tested == null ? built : tested) + 1, last))
                        .orElse(null),
                node.find("deterioration").map(YearlyTrend::deterioration).orElse(YearlyTrend.NO_DETERIORATION),
                node.find("growth").map(YearlyTrend::growth).orElse(YearlyTrend.NO_GROWTH),
                node.find("growth").map(growth -> !growth.has("start")).orElse(true));
    }

    public int lastYear(int testYear) {
        return until == null ? Math.min(testYear + USUAL_YEARS, built + YearlyTrend.LONGEST_YEARS) : until;
    }

    /** Such as "a loss of 0.25 % of the resistance a year from an age of 20, and no growth of traffic". */
    public String assumptions() {
        double loss = deterioration.perYear().mean();
        double rise = growth.perYear().mean();
        return (loss == 0
                        ? "no deterioration"
                        : "a loss of " + Words.number(100 * loss) + " % of the resistance a year from an age of "
                                + Words.number(deterioration.start().mean()) + " (built in " + built + ")")
                + " and "
                + (rise == 0
                        ? "no growth of traffic"
                        : "traffic that " + (rise < 0 ? "falls" : "grows") + " by " + Words.number(100 * Math.abs(rise))
                                + " % a year");
    }
}
