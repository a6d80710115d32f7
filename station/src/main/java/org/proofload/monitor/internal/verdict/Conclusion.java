package org.proofload.monitor.internal.verdict;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Step;
import org.proofload.monitor.Verdict;
import org.proofload.monitor.internal.criteria.Criteria;
import org.proofload.monitor.internal.criteria.LimitCheck;
import org.proofload.monitor.internal.loading.LoadSchedule;
import org.proofload.monitor.internal.log.AlarmKey;
import org.proofload.monitor.internal.state.Part;
import org.proofload.monitor.internal.steps.StepAssessor;
import org.proofload.plan.CodeTest;
import org.proofload.plan.Plan;

/** Works out whether the test has come to its end: with a proof, or with a plan that cannot go on. */
final class Conclusion implements Part {
    private final Plan plan;
    private final LoadSchedule schedule;
    private final Criteria criteria;
    private final StepAssessor assessor;
    private final StepJudge judge;
    private final StepWords words;
    private final StepVerdicts steps;
    private final Latch latch;
    private @Nullable Step riskChecked;
    private boolean accepted;

    Conclusion(
            Plan plan,
            LoadSchedule schedule,
            Criteria criteria,
            StepAssessor assessor,
            StepJudge judge,
            StepWords words,
            StepVerdicts steps,
            Latch latch) {
        this.plan = plan;
        this.schedule = schedule;
        this.criteria = criteria;
        this.assessor = assessor;
        this.judge = judge;
        this.words = words;
        this.steps = steps;
        this.latch = latch;
    }

    /** Latches the STOP or the acceptance that a running test has come to. */
    void update(boolean blocked) {
        Step step = steps.trusted();
        if (step == null || latch.isStopped() || isProven(step) || schedule.repeat() != null) {
            return;
        }
        if (!step.equals(riskChecked)) {
            riskChecked = step;
            stop(judge.planStop(step));
        }
        boolean complete = schedule.next() == null
                && !latch.isStopped()
                && !criteria.awaitsUnloading()
                && criteria.confirming() == null
                && !blocked;
        if (complete) {
            stop(shortfall(step));
            accepted = !latch.isStopped();
            if (isProven(step)) {
                steps.conclude(Verdict.PROVEN, proof(step));
            }
        }
    }

    boolean isProven(Step step) {
        if (plan.sections().isEmpty()) {
            return accepted;
        }
        return plan.code() == null ? step.verdict() == Verdict.PROVEN : accepted && assessor.reachesTarget(step);
    }

    private @Nullable String shortfall(Step step) {
        CodeTest code = plan.code();
        if (step.load() == 0 || (code != null && !schedule.isReached(code.testLoad()))) {
            return "The steps have ended below the test load.";
        }
        LimitCheck unjudged = criteria.unjudged();
        return unjudged == null ? null : unjudged.title() + " could not be judged, so the test proves nothing.";
    }

    private void stop(@Nullable String reason) {
        if (reason != null) {
            latch.stop(AlarmKey.PLAN_STOP, reason);
            steps.conclude(Verdict.STOP, List.of(reason));
        }
    }

    /** The steps or the readings have been changed by hand, so what followed from them is open again. */
    void reopen() {
        latch.lift(AlarmKey.PLAN_STOP);
        riskChecked = null;
        accepted = false;
    }

    List<String> proof(Step step) {
        List<String> reasons = new ArrayList<>(List.of(words.standing(step)));
        CodeTest code = plan.code();
        if (code != null) {
            reasons.add("The acceptance criteria of " + code.standard().label() + " have passed.");
        } else if (plan.sections().isEmpty()) {
            reasons.add(
                    plan.criteria().isEmpty()
                            ? "The steps are done. The plan has no criteria, so that is all that is shown."
                            : "The steps are done, and no criterion was exceeded.");
        }
        return reasons;
    }
}
