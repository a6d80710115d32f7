package org.proofload.monitor.internal.verdict;

import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Step;
import org.proofload.monitor.Verdict;
import org.proofload.monitor.internal.steps.Assessed;
import org.proofload.monitor.internal.steps.StepAssessor;
import org.proofload.plan.Plan;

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

    /** @param stops the reasons for a STOP that already stands */
    Step judge(Assessed assessed, List<String> stops) {
        Step step = assessed.step();
        boolean doubted = !assessed.doubts().isEmpty();
        String planStop = assessed.goesOn() || doubted ? null : planStop(step);
        Set<Fact> facts = EnumSet.noneOf(Fact.class);
        VerdictTable.note(facts, Fact.STOPPED, !stops.isEmpty());
        VerdictTable.note(facts, Fact.STEP_DOUBTED, doubted);
        VerdictTable.note(facts, Fact.PROOF_COMPLETE, plan.code() == null && assessor.reachesTarget(step));
        VerdictTable.note(facts, Fact.PLAN_CANNOT_GO_ON, planStop != null);
        VerdictTable.Row row = VerdictTable.decide(facts);
        return with(
                step,
                row.verdict,
                switch (row) {
                    case STOPPED -> stops;
                    case DOUBTED -> assessed.doubts();
                    case PLAN_STOP -> List.of(Objects.requireNonNull(planStop));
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
        Step.Result worst = StepAssessor.least(step, Step.Result::betaNext);
        boolean safeEnough = worst == null
                || next <= plan.serviceLoad()
                || StepAssessor.betaNext(worst)
                        >= Objects.requireNonNull(plan.goal()).minBeta();
        return worst == null || safeEnough ? null : words.tooRisky(step, next, worst);
    }
}
