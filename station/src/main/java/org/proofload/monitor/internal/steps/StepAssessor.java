package org.proofload.monitor.internal.steps;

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
import org.proofload.monitor.State;
import org.proofload.monitor.Step;
import org.proofload.monitor.Step.Basis;
import org.proofload.monitor.Step.Result;
import org.proofload.monitor.Verdict;
import org.proofload.monitor.internal.rules.LoadRules;
import org.proofload.plan.Plan;
import org.proofload.plan.Section;
import org.proofload.reliability.Assessment;
import org.proofload.reliability.Beta;
import org.proofload.reliability.Estimate;
import org.proofload.reliability.Goal;
import org.proofload.reliability.Prior;
import org.proofload.reliability.SectionReliability;

/** Turns a held load and its indicators into a step's β values. The worst section governs. */
public final class StepAssessor {

    private final Plan plan;
    private final List<SectionReliability> engines;

    public StepAssessor(Plan plan) {
        this.plan = plan;
        this.engines = plan.sections().stream()
                .map(section -> new SectionReliability(section.model()))
                .toList();
    }

    /** The step's verdict and reasons are left for the verdict table to fill in. */
    public Step assess(double load, @Nullable Instant time, List<Finding> findings, @Nullable Double next) {
        List<Result> results = new ArrayList<>();
        for (int i = 0; i < engines.size(); i++) {
            results.add(result(i, load, findings.get(i), next));
        }
        return new Step(load, Verdict.HOLD, List.copyOf(results), time, next, List.of());
    }

    /** A step's numbers once more, from its own load and indicators. */
    public Step recompute(Step step) {
        List<Finding> findings = step.sections().stream()
                .map(result -> new Finding(
                        result.basis() == Basis.INDICATOR ? result.indicator() : null,
                        result.basis() != Basis.UNTRUSTED))
                .toList();
        return assess(step.load(), step.time(), findings, step.nextLoad());
    }

    /** What the priors say of the first step, as a step of no load. */
    public Step beforeLoading(@Nullable Double first) {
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
        Double value = finding.indicator();
        Section.Indicator indicator = section.indicator();
        Prior prior = section.prior();
        if (!finding.trusted()
                || (value != null
                        && indicator != null
                        && value > indicator.ratio().top())) {
            return new ResultBuilder().untrusted(section, effect, value, engine.lowerBound(effect));
        }
        if (value != null && indicator != null) {
            Assessment found = engine.withIndicator(effect, indicator.ratio().at(value), nextEffect, goal());
            return new ResultBuilder().of(section, effect, value, found, Basis.INDICATOR);
        }
        return prior != null
                ? new ResultBuilder()
                        .of(section, effect, null, engine.withPrior(prior, effect, nextEffect, goal()), Basis.PRIOR)
                : new ResultBuilder()
                        .of(section, effect, null, engine.lowerBoundOnly(effect, goal()), Basis.LOWER_BOUND);
    }

    private Goal goal() {
        return Objects.requireNonNull(plan.goal());
    }

    public boolean reachesTarget(Step step) {
        return !step.sections().isEmpty()
                && step.load() > 0
                && step.sections().stream()
                        .allMatch(result -> result.betaAfter() != null && result.betaAfter() >= goal().targetBeta());
    }

    public static double betaNext(Result result) {
        return Objects.requireNonNull(result.betaNext());
    }

    /** The least load that would reach the target, and is far enough above this step not to be its drift. */
    @Nullable
    public Double enough(Step step) {
        Double load = outlook(step, 0).loadToTarget();
        return load == null ? null : Math.max(load, LoadRules.leastTopUp(step.load(), plan.load()));
    }

    public State.Outlook outlook(Step step, double next) {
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

    /** The section that has the least of a value, and so governs. */
    public static @Nullable Result least(Step step, Function<Result, @Nullable Double> value) {
        return step.sections().stream()
                .filter(result -> value.apply(result) != null)
                .min(Comparator.comparing(result -> Objects.requireNonNull(value.apply(result))))
                .orElse(null);
    }

    public static double probability(double beta) {
        return new Beta(beta, 0, Beta.Bound.NONE).probability();
    }

    /** Collects the errors and bounds of one result as its values are taken. */
    private static final class ResultBuilder {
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
