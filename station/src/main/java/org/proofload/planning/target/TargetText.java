package org.proofload.planning.target;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.Section;
import org.proofload.plan.Words;
import org.proofload.planning.Figures;
import org.proofload.planning.TextTable;
import org.proofload.planning.target.DesignCheck.Chance;
import org.proofload.planning.target.SectionForecast.Outcome;
import org.proofload.planning.target.SectionTargets.Candidate;
import org.proofload.planning.target.TargetTool.Result;
import org.proofload.reliability.Beta;

/** Target loads as tables. */
final class TargetText {
    private TargetText() {}

    static List<String> lines(Result result) {
        List<String> lines = new ArrayList<>(List.of(result.name()));
        for (SectionTargets section : result.sections()) {
            lines.add("");
            lines.add("Section " + section.name() + ": loads for " + Section.period(section.referenceYears()) + " β ≥ "
                    + Words.beta(result.targetBeta())
                    + (section.betaUntested() == null
                            ? ""
                            : "; untested, the prior gives " + Figures.betaWithError(section.betaUntested())));
            lines.addAll(candidates(section, result.loadUnit()));
            if (section.design() != null) {
                lines.addAll(design(section.design(), section.unit()));
            }
        }
        lines.add("");
        lines.addAll(steps(result));
        return lines;
    }

    private static List<String> candidates(SectionTargets section, String loadUnit) {
        TextTable table = new TextTable(
                "",
                "Add, " + loadUnit,
                "Total, " + loadUnit,
                "Effect, " + section.unit(),
                "× LM1",
                "× HL-93",
                "β bound",
                "β prior",
                "its risk",
                "β indicator",
                "its risk",
                "Margin");
        boolean building = section.referenceYears() != 1;
        double error = 0;
        for (Candidate each : section.candidates()) {
            if (each.load().value() == 0) {
                table.add(each.name(), "no test");
                continue;
            }
            table.add(
                    each.name(),
                    Figures.estimate(each.load()),
                    building ? Words.number(each.totalLoad()) : "",
                    Words.number(each.effect().value()),
                    Figures.fixed(each.factorOnLm1(), 2),
                    Figures.fixed(each.factorOnHl93(), 2),
                    Figures.beta(each.betaLowerBound()),
                    Figures.beta(after(each.prior())),
                    risk(each.prior()),
                    Figures.beta(after(each.indicator())),
                    risk(each.indicator()),
                    each.margin() == null ? "" : Math.round(100 * each.margin()) + " %");
            error = Math.max(error, each.betaLowerBound().error());
            error = Math.max(error, Math.max(error(after(each.prior())), error(after(each.indicator()))));
        }
        List<String> lines = new ArrayList<>(table.lines());
        lines.add("Each β is after surviving that load, to within " + Figures.error(error)
                + ". A risk is the probability of failure in the test.");
        if (section.betaUntested() != null) {
            lines.add("The margin is the part of the mean resistance that the test leaves unused.");
        }
        return lines;
    }

    private static double error(@Nullable Beta beta) {
        return beta == null ? 0 : beta.error();
    }

    private static @Nullable Beta after(@Nullable Outcome outcome) {
        return outcome == null ? null : outcome.betaAfter();
    }

    private static String risk(@Nullable Outcome outcome) {
        return outcome == null ? "" : Figures.risk(outcome.betaOfTest());
    }

    private static List<String> design(DesignCheck design, String unit) {
        TextTable table = new TextTable("", "Total, " + unit, "β", "Pf", "Risk of the test");
        add(table, "as designed", "", design.asDesigned(), "");
        add(table, "now, untested", "", design.untested(), "");
        List<DesignCheck.Tested> tests = new ArrayList<>(design.tests());
        DesignCheck.Restoring restoring = design.restoring();
        if (restoring != null) {
            tests.add(restoring.test());
        }
        tests.forEach(test -> add(
                table,
                test.name(),
                Words.number(test.total()),
                test.after(),
                Figures.risk(test.duringTest().beta())));
        List<String> lines = new ArrayList<>(List.of("", "Design reliability, after Abu-Khajil"));
        lines.addAll(table.lines());
        lines.add(
                restoring == null
                        ? "The section is as reliable as it was designed to be."
                        : "A live-load factor of " + Figures.fixed(restoring.liveFactorAci437(), 3)
                                + " in ACI 437.2 case I, or " + Figures.fixed(restoring.liveFactorAci318(), 3)
                                + " in ACI 318, restores the design reliability. The risk of that test is "
                                + Figures.risk(restoring.test().duringTest().beta()) + ".");
        return lines;
    }

    private static void add(TextTable table, String name, String total, Chance chance, String risk) {
        String bound = chance.beta().bound() == Beta.Bound.AT_LEAST ? "≤ " : "";
        table.add(name, total, Figures.beta(chance.beta()), bound + Figures.probability(chance.probability()), risk);
    }

    private static List<String> steps(Result result) {
        if (result.steps().isEmpty()) {
            return List.of("The target is met without a test.");
        }
        TextTable table = new TextTable("Step", "Load, " + result.loadUnit(), "Risk of the step", "β after", "");
        for (int i = 0; i < result.steps().size(); i++) {
            SuggestedSteps.Step step = result.steps().get(i);
            table.add(
                    String.valueOf(i + 1),
                    Words.number(step.load()),
                    step.betaOfStep() == null ? "not known" : Figures.risk(step.betaOfStep()),
                    Figures.betaWithError(step.betaAfter()),
                    !step.withinRiskLimit() ? "over the risk limit" : step.reserve() ? "in reserve" : "");
        }
        List<String> lines = new ArrayList<>(List.of("Suggested steps"));
        lines.addAll(table.lines());
        return lines;
    }
}
