package org.proofload.monitor.internal.verdict;

import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Step;
import org.proofload.monitor.Verdict;
import org.proofload.monitor.internal.steps.Assessed;
import org.proofload.monitor.internal.steps.StepAssessor;
import org.proofload.plan.Plan;
import org.proofload.plan.Section;

/** Gives one step its verdict by the table, in a live test and in a table of steps alike. */
final class StepJudge {
    private final Plan plan;
    private final StepAssessor assessor;
    private final StepWords words;

    StepJudge(Plan plan, StepAssessor assessor, StepWords words) {
        this.plan = plan;
        this.assessor = assessor;
        this.words = words;
    }

    /**
     * @param stops the reasons for a STOP that already stands
     * @param outstanding what would have to be done or judged before a reached target is a proof
     */
    Step judge(Assessed assessed, List<String> stops, List<String> outstanding) {
        Step step = assessed.step();
        boolean doubted = !assessed.doubts().isEmpty();
        boolean reached = plan.code() == null && assessor.reachesTarget(step);
        String planStop = assessed.goesOn() || doubted || reached ? null : planStop(step);
        Set<Fact> facts = EnumSet.noneOf(Fact.class);
        VerdictTable.note(facts, Fact.STOPPED, !stops.isEmpty());
        VerdictTable.note(facts, Fact.STEP_DOUBTED, doubted);
        VerdictTable.note(facts, Fact.TARGET_REACHED, reached);
        VerdictTable.note(facts, Fact.PROOF_COMPLETE, reached && outstanding.isEmpty());
        VerdictTable.note(facts, Fact.PLAN_CANNOT_GO_ON, planStop != null);
        VerdictTable.Row row = VerdictTable.decide(facts);
        return with(
                step,
                row.verdict,
                switch (row) {
                    case STOPPED -> stops;
                    case DOUBTED -> assessed.doubts();
                    case PLAN_STOP -> List.of(Objects.requireNonNull(planStop));
                    case TARGET_REACHED ->
                        Stream.concat(Stream.of(words.standing(step)), outstanding.stream())
                                .toList();
                    default -> List.of(words.standing(step));
                });
    }

    static Step with(Step step, Verdict verdict, List<String> reasons) {
        return new Step(step.load(), verdict, step.sections(), step.time(), step.nextLoad(), List.copyOf(reasons));
    }

    /** Why the plan may not go on from this step: the next is too risky, or there is none. Null if it may. */
    @Nullable
    String planStop(Step step) {
        Double next = step.nextLoad();
        if (step.sections().stream().anyMatch(result -> result.basis() == Step.Basis.UNTRUSTED)) {
            return "An indicator is beyond the top of its ratio curve.";
        }
        if (plan.sections().isEmpty() || (next == null && assessor.reachesTarget(step))) {
            return null;
        }
        if (next == null) {
            return words.endedShort(step);
        }
        for (int i = 0; i < step.sections().size() && step.load() > 0; i++) {
            Double guess = step.sections().get(i).indicator();
            Section.Indicator indicator = plan.sections().get(i).indicator();
            if (guess != null && indicator != null && guess > indicator.ratio().top()) {
                return "Scaled to this load, the last trusted indicator of "
                        + plan.sections().get(i).name() + " is beyond the top of its ratio curve.";
            }
        }
        Step.Result worst = StepAssessor.least(step, Step.Result::betaNext);
        return worst != null && isTooRisky(next, StepAssessor.betaNext(worst))
                ? words.tooRisky(step, next, worst)
                : null;
    }

    boolean isTooRisky(double next, double beta) {
        return next > plan.serviceLoad()
                && beta < Objects.requireNonNull(plan.goal()).minBeta();
    }
}
