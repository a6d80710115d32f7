package org.proofload.monitor.internal.verdict;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Step;
import org.proofload.monitor.internal.loading.LoadSchedule;
import org.proofload.monitor.internal.rules.Bounds;
import org.proofload.monitor.internal.rules.LoadRules;
import org.proofload.monitor.internal.steps.StepAssessor;
import org.proofload.plan.Loading;
import org.proofload.plan.Plan;
import org.proofload.plan.Words;

/** Says whether the steps to come may be replaced by others. It only asks, and changes nothing. */
final class StepAmendments {
    private final Plan plan;
    private final LoadSchedule schedule;
    private final StepVerdicts steps;
    private final StepAssessor assessor;
    private final StepJudge judge;
    private final StepWords words;

    StepAmendments(
            Plan plan,
            LoadSchedule schedule,
            StepVerdicts steps,
            StepAssessor assessor,
            StepJudge judge,
            StepWords words) {
        this.plan = plan;
        this.schedule = schedule;
        this.steps = steps;
        this.assessor = assessor;
        this.judge = judge;
        this.words = words;
    }

    /** Why these loads cannot be the steps to come; null if they can. Steps that are done may be named again. */
    @Nullable
    String refusal(List<Double> loads) {
        if (loads.size() > Loading.MOST_STEPS) {
            return "Give at most " + Loading.MOST_STEPS + " steps.";
        }
        double before = 0;
        for (double load : toCome(loads)) {
            if (!(load < Bounds.LOAD)
                    || !Loading.isAbove(load, before, plan.load().tolerance())) {
                return "The steps must be above zero and rise by more than the tolerance of "
                        + Words.percent(plan.load().tolerance()) + ".";
            }
            if (!schedule.isAhead(load)) {
                return words.load(load) + " is not above the level already held. Give only steps above "
                        + words.load(schedule.leastAhead()) + ".";
            }
            double most = Math.max(before, schedule.highest()) + LoadRules.largestUncheckedRise(plan.load());
            if (load > most && !isRiskKnown(before == 0)) {
                return "The risk of a step to " + words.load(load)
                        + " cannot be checked, and it is far larger than any in the plan. Go to at most "
                        + words.load(most) + " first, or amend the plan.";
            }
            before = load;
        }
        return before > 0
                ? null
                : "Give at least one step above " + words.load(schedule.leastAhead()) + ". To end the test, finish it.";
    }

    /** Whether every section will have a risk for the next step, or for a later one. */
    private boolean isRiskKnown(boolean next) {
        Step latest = steps.trusted();
        return !plan.sections().isEmpty()
                && plan.sections().stream()
                        .allMatch(section -> section.prior() != null
                                || (section.indicator() != null
                                        && (!next
                                                || (latest != null
                                                        && latest.sections().stream()
                                                                .anyMatch(result -> result.name()
                                                                                .equals(section.name())
                                                                        && result.indicator() != null)))));
    }

    /** Why the test cannot go on past its target to these loads; null if it can. */
    @Nullable
    String goOnRefusal(List<Double> loads) {
        if (plan.sections().isEmpty() || plan.code() != null) {
            return "This test has no target β. Amend the steps to load further.";
        }
        if (loads.isEmpty()) {
            return schedule.goingOnTo() == null ? "Give the loads to go on to." : null;
        }
        String refusal = refusal(loads);
        Step latest = steps.trusted();
        if (refusal != null || latest == null || latest.load() == 0) {
            return refusal;
        }
        return judge.planStop(assessor.recompute(new Step(
                latest.load(),
                latest.verdict(),
                latest.sections(),
                latest.time(),
                toCome(loads).get(0),
                List.of())));
    }

    List<Double> toCome(List<Double> loads) {
        return loads.stream().filter(load -> !schedule.isDone(load)).toList();
    }

    String words(List<Double> loads) {
        return loads.isEmpty()
                ? ""
                : toCome(loads).stream().map(Words::number).collect(Collectors.joining(", ")) + " "
                        + plan.load().unit();
    }
}
