package org.proofload.monitor;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Step.Basis;
import org.proofload.monitor.Step.Result;
import org.proofload.plan.Plan;
import org.proofload.plan.Section;
import org.proofload.plan.Words;
import org.proofload.reliability.Assessment;
import org.proofload.reliability.Beta;
import org.proofload.reliability.Estimate;
import org.proofload.reliability.Goal;
import org.proofload.reliability.Prior;
import org.proofload.reliability.SectionReliability;

/** Turns a held load and its indicators into a step's β values and verdict. The worst section governs. */
final class Assessor {
    /**
     * What is known of one section at a step.
     *
     * @param indicator offset included; null if the section has none, or none that was read
     */
    record Finding(@Nullable Double indicator, boolean trusted) {}

    private final Plan plan;
    private final List<SectionReliability> engines;

    Assessor(Plan plan) {
        this.plan = plan;
        this.engines = plan.sections().stream()
                .map(section -> new SectionReliability(section.model()))
                .toList();
    }

    /**
     * @param doubts why the data cannot be trusted, if it cannot
     * @param stops the reasons for a STOP that already stands
     * @param goesOn whether cycles or acceptance readings remain at this level, so that the plan is not at its end
     */
    Step assess(
            double load,
            @Nullable Instant time,
            List<Finding> findings,
            @Nullable Double next,
            List<String> doubts,
            List<String> stops,
            boolean goesOn) {
        List<Result> results = new ArrayList<>();
        for (int i = 0; i < engines.size(); i++) {
            results.add(result(i, load, findings.get(i), next));
        }
        Step step = new Step(load, Verdict.CONTINUE, List.copyOf(results), time, next, List.of());
        if (!stops.isEmpty()) {
            return with(step, Verdict.STOP, stops);
        }
        if (!doubts.isEmpty()) {
            return with(step, Verdict.HOLD, doubts);
        }
        if (reachesTarget(step) && plan.code() == null) {
            return with(step, Verdict.PROVEN, List.of(standing(step)));
        }
        String stop = goesOn ? null : planStop(step);
        return stop == null
                ? with(step, Verdict.CONTINUE, List.of(standing(step)))
                : with(step, Verdict.STOP, List.of(stop));
    }

    static Step with(Step step, Verdict verdict, List<String> reasons) {
        return new Step(step.load(), verdict, step.sections(), step.time(), step.nextLoad(), List.copyOf(reasons));
    }

    /** What the priors say of the first step, as a step of no load. */
    Step beforeLoading(@Nullable Double first) {
        List<Result> results = new ArrayList<>();
        for (int i = 0; i < engines.size(); i++) {
            if (plan.sections().get(i).prior() != null) {
                results.add(result(i, 0, new Finding(null, true), first));
            }
        }
        return new Step(0, Verdict.CONTINUE, List.copyOf(results), null, first, List.of());
    }

    private Result result(int index, double load, Finding finding, @Nullable Double next) {
        Section section = plan.sections().get(index);
        SectionReliability engine = engines.get(index);
        double effect = load * section.effectPerLoad();
        Double nextEffect = next == null ? null : next * section.effectPerLoad();
        Double value = finding.indicator;
        Section.Indicator indicator = section.indicator();
        Prior prior = section.prior();
        if (!finding.trusted
                || (value != null
                        && indicator != null
                        && value > indicator.ratio().top())) {
            return new Numbers().untrusted(section, effect, value, engine.lowerBound(effect));
        }
        if (value != null && indicator != null) {
            Assessment found = engine.withIndicator(effect, indicator.ratio().at(value), nextEffect, goal());
            return new Numbers().of(section, effect, value, found, Basis.INDICATOR);
        }
        return prior != null
                ? new Numbers()
                        .of(section, effect, null, engine.withPrior(prior, effect, nextEffect, goal()), Basis.PRIOR)
                : new Numbers().of(section, effect, null, engine.lowerBoundOnly(effect, goal()), Basis.LOWER_BOUND);
    }

    private Goal goal() {
        return Objects.requireNonNull(plan.goal());
    }

    boolean reachesTarget(Step step) {
        return !step.sections().isEmpty()
                && step.load() > 0
                && step.sections().stream()
                        .allMatch(result -> result.betaAfter() != null && result.betaAfter() >= goal().targetBeta());
    }

    /** Why the plan may not go on from this step: the next is too risky, or there is none. */
    @Nullable
    String planStop(Step step) {
        Double next = step.nextLoad();
        if (step.sections().stream().anyMatch(result -> result.basis() == Basis.UNTRUSTED)) {
            return "An indicator is beyond the top of its ratio curve.";
        }
        if (plan.sections().isEmpty() || (next == null && reachesTarget(step))) {
            return null;
        }
        if (next == null) {
            Double enough = enough(step);
            return "The plan has ended short of the target. " + standing(step)
                    + (enough == null ? "" : " Carrying " + load(roundedUp(enough)) + " would reach it.");
        }
        Result worst = least(step, Result::betaNext);
        if (worst == null || next <= plan.serviceLoad() || betaNext(worst) >= goal().minBeta()) {
            return null;
        }
        Double allowed = outlook(step, next).loadAtRiskLimit();
        return "The next step, " + load(next) + ", is too risky for " + worst.name() + ": β "
                + Words.beta(betaNext(worst)) + ", a risk of " + Words.risk(probability(betaNext(worst)))
                + ", against the plan's least β of " + Words.beta(goal().minBeta()) + "."
                + (allowed == null || allowed <= step.load()
                        ? ""
                        : " Amend the steps to go on: the limit allows " + load(roundedDown(allowed)) + ".");
    }

    private static double betaNext(Result result) {
        return Objects.requireNonNull(result.betaNext());
    }

    /** Where a step leaves the structure, in one sentence. */
    String standing(Step step) {
        Result worst = least(step, Result::betaAfter);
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
                + (reachesTarget(step) ? " meets" : " is short of") + " the target of "
                + Words.beta(goal().targetBeta()) + ".";
    }

    /** What is known, and not known, of the risk of going on to a load. */
    List<String> riskNotes(Step step, double next) {
        List<String> notes = new ArrayList<>();
        Result worst = least(step, Result::betaNext);
        if (plan.sections().isEmpty()) {
            return notes;
        }
        if (next <= plan.serviceLoad()) {
            notes.add(load(next) + " is within the service load, so its risk is not checked.");
            return notes;
        }
        if (worst != null) {
            notes.add("The step to " + load(next) + " has β " + Words.beta(betaNext(worst)) + ", a risk of "
                    + Words.risk(probability(betaNext(worst))) + "; the plan asks for at least "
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
    String advice(Step step, double next) {
        State.Outlook outlook = outlook(step, next);
        Double enough = enough(step);
        Double risk = outlook.risk();
        return (enough != null && enough < next ? "; " + load(roundedUp(enough)) + " would do" : "")
                + (risk == null ? "" : "; risk of that step " + Words.risk(risk));
    }

    /** The least load that would reach the target, and is far enough above this step not to be its drift. */
    @Nullable
    Double enough(Step step) {
        Double load = outlook(step, 0).loadToTarget();
        return load == null
                ? null
                : Math.max(load, step.load() * (1 + plan.load().tolerance() / 4));
    }

    private static double roundedUp(double load) {
        return new BigDecimal(load).round(new MathContext(3, RoundingMode.UP)).doubleValue();
    }

    private static double roundedDown(double load) {
        return new BigDecimal(load).round(new MathContext(3, RoundingMode.DOWN)).doubleValue();
    }

    State.Outlook outlook(Step step, double next) {
        Result worst = least(step, Result::betaNext);
        Result tightest = least(step, Result::loadAtRiskLimit);
        List<Result> lacking = step.sections().stream()
                .filter(result -> result.betaAfter() == null || result.betaAfter() < goal().targetBeta())
                .toList();
        boolean known = step.sections().size() == plan.sections().size()
                && lacking.stream().allMatch(result -> result.loadToTarget() != null);
        return new State.Outlook(
                next,
                worst == null ? null : worst.betaNext(),
                worst == null ? null : probability(betaNext(worst)),
                known
                        ? lacking.stream()
                                .flatMap(result -> Stream.ofNullable(result.loadToTarget()))
                                .max(Comparator.naturalOrder())
                                .orElse(null)
                        : null,
                tightest == null ? null : tightest.loadAtRiskLimit());
    }

    private static @Nullable Result least(Step step, Function<Result, @Nullable Double> value) {
        return step.sections().stream()
                .filter(result -> value.apply(result) != null)
                .min(Comparator.comparing(result -> Objects.requireNonNull(value.apply(result))))
                .orElse(null);
    }

    private static double probability(double beta) {
        return new Beta(beta, 0, Beta.Bound.NONE).probability();
    }

    private String load(double load) {
        return Words.quantity(load, plan.load().unit());
    }

    /** Collects the errors and bounds of one result as its values are taken. */
    private static final class Numbers {
        private final Map<String, Double> errors = new TreeMap<>();
        private final Map<String, Beta.Bound> bounds = new TreeMap<>();

        Result of(Section section, double effect, @Nullable Double indicator, Assessment found, Basis basis) {
            return new Result(
                    section.name(),
                    effect,
                    indicator,
                    beta("betaAfter", found.betaAfter()),
                    beta("betaLowerBound", found.betaLowerBound()),
                    optional("betaDuring", found.betaDuring()),
                    optional("betaNext", found.betaNext()),
                    load("loadToTarget", found.effectToTarget(), section),
                    load("loadAtRiskLimit", found.effectAtRiskLimit(), section),
                    basis,
                    errors,
                    bounds);
        }

        Result untrusted(Section section, double effect, @Nullable Double indicator, Beta lowerBound) {
            double bound = beta("betaLowerBound", lowerBound);
            return new Result(
                    section.name(),
                    effect,
                    indicator,
                    null,
                    bound,
                    null,
                    null,
                    null,
                    null,
                    Basis.UNTRUSTED,
                    errors,
                    bounds);
        }

        private double beta(String name, Beta beta) {
            errors.put(name, beta.error());
            if (beta.bound() != Beta.Bound.NONE) {
                bounds.put(name, beta.bound());
            }
            return beta.value();
        }

        private @Nullable Double optional(String name, @Nullable Beta beta) {
            return beta == null ? null : beta(name, beta);
        }

        private @Nullable Double load(String name, @Nullable Estimate effect, Section section) {
            if (effect == null) {
                return null;
            }
            errors.put(name, effect.error() / section.effectPerLoad());
            return effect.value() / section.effectPerLoad();
        }
    }
}
