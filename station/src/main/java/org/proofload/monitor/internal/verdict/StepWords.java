package org.proofload.monitor.internal.verdict;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.State;
import org.proofload.monitor.Step;
import org.proofload.monitor.internal.steps.LiveRisk;
import org.proofload.monitor.internal.steps.StepAssessor;
import org.proofload.plan.Plan;
import org.proofload.plan.Section;
import org.proofload.plan.Words;
import org.proofload.reliability.Beta;
import org.proofload.reliability.Goal;

/** Says where a step leaves the structure, and what going on would risk. */
final class StepWords {
    private final Plan plan;
    private final StepAssessor assessor;

    StepWords(Plan plan, StepAssessor assessor) {
        this.plan = plan;
        this.assessor = assessor;
    }

    /** Where a step leaves the structure, in one sentence. */
    String standing(Step step) {
        Step.Result worst = StepAssessor.least(step, Step.Result::betaAfter);
        if (worst == null || step.load() == 0) {
            return step.load() == 0 ? "No step has been held yet." : "The structure carried " + load(step.load()) + ".";
        }
        Beta after = new Beta(
                Objects.requireNonNull(worst.betaAfter()),
                0,
                worst.bounds().getOrDefault("betaAfter", Beta.Bound.NONE));
        String basis = switch (worst.basis()) {
            case PRIOR -> ", from its prior,";
            case LOWER_BOUND -> ", by the lower bound alone,";
            default -> "";
        };
        return "After " + load(step.load()) + ", β " + Words.beta(after) + " at " + worst.name() + basis
                + (assessor.reachesTarget(step) ? " meets" : " is short of") + " the target of "
                + Words.beta(goal().targetBeta()) + named(step) + ".";
    }

    /** The name of the target that decides, and where the others stand. */
    private String named(Step step) {
        StringBuilder words = new StringBuilder();
        for (Plan.Target target : plan.targets()) {
            words.append(
                    words.isEmpty()
                            ? " (" + target.name() + ")"
                            : ". It " + (StepAssessor.meets(step, target.beta()) ? "meets " : "is short of ")
                                    + Words.beta(target.beta()) + " (" + target.name() + ")");
        }
        return words.toString();
    }

    /** What is known, and not known, of the risk of going on to a load. */
    List<String> riskNotes(Step step, double next) {
        List<String> notes = new ArrayList<>();
        Step.Result worst = StepAssessor.least(step, Step.Result::betaNext);
        if (plan.sections().isEmpty()) {
            return notes;
        }
        if (next <= plan.serviceLoad()) {
            notes.add(load(next) + " is within the service load, so its risk is not checked.");
            return notes;
        }
        if (worst != null) {
            notes.add("The step to " + load(next) + " has " + risk(StepAssessor.betaNext(worst))
                    + "; the plan asks for at least "
                    + Words.beta(goal().minBeta()) + ".");
        }
        List<String> unknown = plan.sections().stream()
                .map(Section::name)
                .filter(name -> step.sections().stream()
                        .noneMatch(result -> result.name().equals(name) && result.betaNext() != null))
                .toList();
        if (!unknown.isEmpty()) {
            notes.add("The risk of " + (step.load() == 0 ? "the first" : "the next") + " step is not known for "
                    + String.join(", ", unknown) + ": there is no measurement and no prior.");
        }
        return notes;
    }

    /** What to add to "Load to 1400 kN". */
    String advice(Step step, double next, LiveRisk.@Nullable Ahead ahead) {
        State.Outlook outlook = assessor.outlook(step, next);
        Double enough = assessor.enough(step);
        Double risk = outlook.risk();
        return (ahead != null
                        ? ", at a risk of " + Words.risk(StepAssessor.probability(ahead.beta())) + " from here"
                        : risk == null ? "" : ", at a risk of " + Words.risk(risk))
                + (enough != null && enough < next ? "; " + load(roundedUp(enough)) + " would do" : "");
    }

    String endedShort(Step step) {
        Double enough = assessor.enough(step);
        return "The plan has ended short of the target. " + standing(step)
                + (enough == null ? "" : " Carrying " + load(roundedUp(enough)) + " would reach it.");
    }

    String tooRisky(Step step, double next, Step.Result worst) {
        double beta = StepAssessor.betaNext(worst);
        Double allowed = assessor.outlook(step, next).loadAtRiskLimit();
        return "The next step, " + load(next) + ", is too risky for " + worst.name() + ": " + risk(beta)
                + ", against the plan's least β of " + Words.beta(goal().minBeta()) + "."
                + (allowed == null || allowed <= step.load()
                        ? ""
                        : " Amend the steps to go on: the limit allows " + load(roundedDown(allowed)) + ".");
    }

    String tooRisky(LiveRisk.Ahead ahead) {
        return "By its readings at " + load(ahead.load()) + ", going on to " + load(ahead.nextLoad())
                + " is too risky for " + ahead.section() + ": " + risk(ahead.beta())
                + ", against the plan's least β of " + Words.beta(goal().minBeta()) + ".";
    }

    static String risk(double beta) {
        return "β " + Words.beta(beta) + ", a risk of " + Words.risk(StepAssessor.probability(beta));
    }

    String load(double load) {
        return Words.quantity(load, plan.load().unit());
    }

    private Goal goal() {
        return Objects.requireNonNull(plan.goal());
    }

    private static double roundedUp(double load) {
        return new BigDecimal(load).round(new MathContext(3, RoundingMode.UP)).doubleValue();
    }

    private static double roundedDown(double load) {
        return new BigDecimal(load).round(new MathContext(3, RoundingMode.DOWN)).doubleValue();
    }
}
