package org.proofload.recording;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Step;
import org.proofload.monitor.internal.steps.StepAssessor;
import org.proofload.plan.Plan;
import org.proofload.plan.Words;

/** Works out each recorded β again, from the load and the indicator that were recorded with it. */
final class RecordedBetas {
    /** β is shown with two decimals, and another release may integrate in another way. */
    private static final double ALLOWANCE = 0.005;

    private static final Map<String, Function<Step.Result, @Nullable Double>> BETAS = new TreeMap<>(Map.of(
            "betaAfter",
            Step.Result::betaAfter,
            "betaLowerBound",
            Step.Result::betaLowerBound,
            "betaDuring",
            Step.Result::betaDuring,
            "betaNext",
            Step.Result::betaNext));

    private final Plan plan;
    private final StepAssessor assessor;
    private Set<Step> checked = Set.of();

    RecordedBetas(Plan plan) {
        this.plan = plan;
        assessor = new StepAssessor(plan);
    }

    /** For the plan in force, which an amendment may have changed, as this method read it. */
    RecordedBetas under(Plan now, int method) {
        boolean uncorrected = now.uncorrectedPresets() || Versions.hasUncorrectedPresets(method);
        if (now.text().equals(plan.text()) && uncorrected == plan.uncorrectedPresets()) {
            return this;
        }
        return new RecordedBetas(
                uncorrected == now.uncorrectedPresets() ? now : Plan.recorded("the plan", now.text(), true));
    }

    /** The first β that does not follow, in words; null if all do. */
    @Nullable
    String difference(List<Step> steps) {
        Set<Step> before = checked;
        checked = new HashSet<>(steps);
        return steps.stream()
                .filter(step -> !before.contains(step))
                .map(this::difference)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    private @Nullable String difference(Step recorded) {
        Step recomputed;
        try {
            recomputed = recorded.sections().size() == plan.sections().size() ? assessor.recompute(recorded) : null;
        } catch (IllegalArgumentException impossible) {
            recomputed = null;
        }
        String at = "the step at " + Words.quantity(recorded.load(), plan.load().unit());
        if (recomputed == null) {
            return at + " does not fit the plan";
        }
        for (int i = 0; i < plan.sections().size(); i++) {
            for (var beta : BETAS.entrySet()) {
                Double then = beta.getValue().apply(recorded.sections().get(i));
                Double now = beta.getValue().apply(recomputed.sections().get(i));
                if (then != null && (now == null || !(Math.abs(then - now) <= ALLOWANCE))) {
                    return beta.getKey() + " of " + at + " is " + then + " in the recording and " + now + " recomputed";
                }
            }
        }
        return null;
    }
}
