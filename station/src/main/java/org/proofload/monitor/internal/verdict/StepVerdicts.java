package org.proofload.monitor.internal.verdict;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Step;
import org.proofload.monitor.Verdict;
import org.proofload.monitor.internal.loading.LoadSchedule;
import org.proofload.monitor.internal.log.EventLog;
import org.proofload.monitor.internal.log.LogEvent;
import org.proofload.monitor.internal.log.LogEvent.StepJudged.Occasion;
import org.proofload.monitor.internal.state.Part;
import org.proofload.monitor.internal.steps.Assessed;
import org.proofload.monitor.internal.steps.StepAssessor;
import org.proofload.monitor.internal.steps.StepTracker;
import org.proofload.plan.Plan;

/** The steps so far, each with its verdict. */
final class StepVerdicts implements Part {
    private final Plan plan;
    private final StepTracker tracker;
    private final StepAssessor assessor;
    private final StepJudge judge;
    private final LoadSchedule schedule;
    private final ProofConditions conditions;
    private final Latch latch;
    private final EventLog log;
    private List<Step> steps = List.of();
    private Step beforeLoading;

    StepVerdicts(
            Plan plan,
            StepTracker tracker,
            StepAssessor assessor,
            StepJudge judge,
            LoadSchedule schedule,
            ProofConditions conditions,
            Latch latch,
            EventLog log) {
        this.plan = plan;
        this.tracker = tracker;
        this.assessor = assessor;
        this.judge = judge;
        this.schedule = schedule;
        this.conditions = conditions;
        this.latch = latch;
        this.log = log;
        this.beforeLoading = assessor.beforeLoading(schedule.nextAbove(0));
    }

    /** Judges the steps that have been assessed since the last call. */
    void update() {
        for (Assessed assessed = tracker.nextAssessed(); assessed != null; assessed = tracker.nextAssessed()) {
            publish(
                    assessed.index(),
                    judge.judge(assessed, latch.reasons(), conditions.outstanding()),
                    assessed.index() < steps.size() ? Occasion.AGAIN : Occasion.FIRST);
        }
    }

    /** The steps to come have changed. */
    void amended() {
        if (steps.isEmpty()) {
            beforeLoading = assessor.beforeLoading(schedule.nextAbove(0));
        }
        tracker.amended();
        update();
    }

    /** Gives the latest step the verdict that the test came to after it, at the end of its cycles. */
    void conclude(Verdict verdict, Supplier<List<String>> reasons) {
        int latest = steps.size() - 1;
        if (latest >= 0
                && steps.get(latest).verdict() != verdict
                && (verdict == Verdict.PROVEN || steps.get(latest).verdict() != Verdict.STOP)) {
            publish(latest, StepJudge.with(steps.get(latest), verdict, reasons.get()), Occasion.CONCLUDED);
        }
    }

    private void publish(int index, Step step, Occasion occasion) {
        List<Step> changed = new ArrayList<>(steps);
        if (index < changed.size()) {
            changed.set(index, step);
        } else {
            changed.add(step);
        }
        steps = List.copyOf(changed);
        log.add(new LogEvent.StepJudged(step, occasion, plan.load().unit()));
    }

    /** The latest step if it is trusted, or before any step what the priors say; else null. */
    @Nullable
    Step trusted() {
        if (!tracker.isSettled()) {
            return null;
        }
        return steps.isEmpty() ? beforeLoading : steps.get(steps.size() - 1);
    }

    List<Step> all() {
        return steps;
    }
}
