package org.proofload.card;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.internal.rules.LoadRules;
import org.proofload.plan.CodeTest;
import org.proofload.plan.Criterion;
import org.proofload.plan.Loading;
import org.proofload.plan.Plan;
import org.proofload.plan.Words;

/**
 * A step of the plan, with the measured loads that count as that step and not as the next.
 *
 * @param index from 0
 */
record PlannedStep(Plan plan, int index, double least, double most) {
    static List<PlannedStep> of(Plan plan) {
        return IntStream.range(0, plan.load().steps().size())
                .mapToObj(index -> of(plan, index))
                .toList();
    }

    private static PlannedStep of(Plan plan, int index) {
        Loading loading = plan.load();
        List<Double> steps = loading.steps();
        double most = LoadRules.topOf(steps.get(index), loading);
        if (index + 1 < steps.size()) {
            most = Math.min(most, Math.nextDown(steps.get(index + 1) * (1 - loading.tolerance())));
        }
        return new PlannedStep(
                plan,
                index,
                Double.parseDouble(Words.atLeast(steps.get(index) * (1 - loading.tolerance()))),
                Double.parseDouble(Words.atMost(most)));
    }

    double load() {
        return plan.load().steps().get(index);
    }

    List<Double> ends() {
        return List.of(least, most);
    }

    List<PlannedStep> earlier() {
        return of(plan).subList(0, index);
    }

    @Nullable
    Double next() {
        return index + 1 < plan.load().steps().size() ? plan.load().steps().get(index + 1) : null;
    }

    /** The station takes a step up to the service load whatever its risk. */
    boolean checksRiskOfNext() {
        Double next = next();
        return next != null && next > plan.serviceLoad();
    }

    /** A code test, and a test without sections, must go through all its steps. */
    boolean canEndTheTest() {
        CodeTest code = plan.code();
        return (code == null && !plan.sections().isEmpty())
                || (next() == null
                        && (code == null
                                || !Loading.isAbove(
                                        code.testLoad(), load(), plan.load().tolerance())));
    }

    int cycles() {
        return plan.load().cycles().get(index);
    }

    /** As long as the station makes it: until creep has been judged, and a code's load has been sustained. */
    String hold() {
        if (plan.load().passes()) {
            return "";
        }
        CodeTest code = plan.code();
        List<Duration> needed = new ArrayList<>(List.of(plan.load().hold()));
        if (code != null
                && code.standard() != CodeTest.Standard.ACI_437_CYCLIC
                && !Loading.isAbove(code.testLoad(), most, plan.load().tolerance())) {
            needed.add(code.sustain());
        }
        plan.criteria().stream()
                .filter(each -> each.kind() == Criterion.Kind.CREEP)
                .forEach(creep -> needed.add(creep.settle().plus(creep.period())));
        return CriterionWords.time(Collections.max(needed));
    }

    PocketCard.Span loads() {
        return new PocketCard.Span(new BigDecimal(Words.number(least)), new BigDecimal(Words.number(most)));
    }
}
