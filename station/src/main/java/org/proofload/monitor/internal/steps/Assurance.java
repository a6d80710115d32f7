package org.proofload.monitor.internal.steps;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Step;
import org.proofload.monitor.Trust;
import org.proofload.monitor.internal.rules.Bounds;
import org.proofload.monitor.internal.rules.LoadRules;
import org.proofload.plan.Plan;
import org.proofload.plan.Section;
import org.proofload.plan.Words;

/** Works out how firm a proof is, and the risk taken so far. Both follow from the steps alone. */
public final class Assurance {
    private record Question(
            int section, double load, @Nullable Double indicator, double next) {}

    private final Plan plan;
    private final StepAssessor assessor;

    /** The state is shown many times a second, and each answer takes milliseconds. */
    private final Map<Question, Double> answers = new HashMap<>();

    public Assurance(Plan plan, StepAssessor assessor) {
        this.plan = plan;
        this.assessor = assessor;
    }

    /** The risk taken is 1 − Π(1 − p), with p each section's risk in each step as it was known before that step. */
    public Trust trust(
            List<Step> steps,
            double peak,
            @Nullable Step proof,
            List<String> outstanding,
            List<String> waived,
            List<Trust.Comparison> comparisons) {
        double survives = 1;
        Double from = null;
        double load = 0;
        for (int i = 0; i <= steps.size(); i++) {
            Step before = i == 0 ? null : steps.get(i - 1);
            // A table may have rows under less load.
            load = before == null ? 0 : Math.max(load, before.load());
            // The peak is taken up to the next twentieth of the step before it, so that a ramp asks few questions.
            double unit = (load == 0 ? plan.load().steps().get(0) : load) / 20;
            double next = i < steps.size()
                    ? steps.get(i).load()
                    : peak <= LoadRules.topOf(load, plan.load()) ? load : unit * Math.ceil(peak / unit);
            for (int section = 0; section < plan.sections().size(); section++) {
                double beta = betaBetween(
                        section, load, before == null ? null : before.sections().get(section), next);
                if (!Double.isNaN(beta)) {
                    survives *= 1 - StepAssessor.probability(beta);
                    from = from == null ? Double.valueOf(load) : from;
                }
            }
        }
        return new Trust(
                from == null ? null : 1 - survives,
                from,
                outstanding,
                waived,
                proof == null ? List.of() : firmness(proof),
                comparisons);
    }

    /** What was known at a step of the risk of the load that then came. */
    private double betaBetween(int index, double load, Step.@Nullable Result result, double next) {
        Section.Indicator indicator = plan.sections().get(index).indicator();
        Double read = result == null ? null : result.indicator();
        Double value =
                read != null && indicator != null && read <= indicator.ratio().top() ? read : null;
        return answer(new Question(index, load, value, next), () -> assessor.betaBetween(index, load, value, next));
    }

    /** For each section of a step that reaches the target. */
    public List<Trust.Firmness> firmness(Step step) {
        List<Trust.Firmness> all = new ArrayList<>();
        for (int i = 0; i < step.sections().size(); i++) {
            int index = i;
            Step.Result result = step.sections().get(i);
            Section.Indicator indicator = plan.sections().get(i).indicator();
            Double value = result.basis() == Step.Basis.INDICATOR ? result.indicator() : null;
            double lowBy = value == null || indicator == null
                    ? Double.NaN
                    : answer(new Question(i, step.load(), value, 0), () -> lowBy(index, step.load(), value, indicator));
            String start = "The proof of " + result.name();
            if (indicator == null || Double.isNaN(lowBy)) {
                all.add(new Trust.Firmness(
                        result.name(),
                        null,
                        start + " rests on " + (plan.sections().get(i).prior() == null ? "" : "its prior and ")
                                + "the load that it carried, and on no gauge."));
            } else {
                String gauges = indicator.weights().size() == 1
                        ? indicator.weights().get(0).channel() + " reads"
                        : "its gauges read";
                all.add(new Trust.Firmness(
                        result.name(),
                        lowBy,
                        lowBy == 0
                                ? start + " is narrow: it fails if " + gauges + " 1 % low."
                                : start + " holds unless " + gauges + " over " + Words.percent(lowBy) + " low."));
            }
        }
        return all;
    }

    /** The most whole per cent by which the reading may be low; NaN if the section is proven without it. */
    private double lowBy(int index, double load, double value, Section.Indicator indicator) {
        double target = Objects.requireNonNull(plan.goal()).targetBeta();
        if (assessor.betaAfter(index, load, null) >= target) {
            return Double.NaN;
        }
        int holds = 0;
        for (int fails = 100; fails - holds > 1; ) {
            int middle = (holds + fails) / 2;
            double truth = indicator.offset() + (value - indicator.offset()) / (1 - middle / 100.0);
            if (truth <= indicator.ratio().top() && assessor.betaAfter(index, load, truth) >= target) {
                holds = middle;
            } else {
                fails = middle;
            }
        }
        return holds / 100.0;
    }

    private double answer(Question question, DoubleSupplier work) {
        if (answers.size() >= Bounds.KEPT_RESULTS * Math.max(1, plan.sections().size())) {
            answers.clear();
        }
        return answers.computeIfAbsent(question, same -> work.getAsDouble());
    }
}
