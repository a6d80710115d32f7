package org.proofload.monitor.internal.steps;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Course;
import org.proofload.monitor.State;
import org.proofload.monitor.Step;
import org.proofload.monitor.Step.Basis;
import org.proofload.monitor.Step.Result;
import org.proofload.monitor.Verdict;
import org.proofload.monitor.internal.rules.Bounds;
import org.proofload.monitor.internal.rules.LoadRules;
import org.proofload.plan.Plan;
import org.proofload.plan.Section;
import org.proofload.reliability.Assessment;
import org.proofload.reliability.Beta;
import org.proofload.reliability.Goal;
import org.proofload.reliability.Prior;
import org.proofload.reliability.Ratio;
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
                        result.indicator(),
                        switch (result.basis()) {
                            case INDICATOR -> Finding.Standing.MEASURED;
                            case PRIOR, LOWER_BOUND -> Finding.Standing.ASSUMED;
                            case UNTRUSTED -> Finding.Standing.DOUBTED;
                        }))
                .toList();
        return assess(step.load(), step.time(), findings, step.nextLoad());
    }

    /** Whether a step could have come from this plan. */
    public boolean fitsThePlan(Step step) {
        return step.load() > 0
                && step.load() < Bounds.LOAD
                && step.sections().size() == engines.size()
                && IntStream.range(0, engines.size()).allMatch(i -> {
                    Result result = step.sections().get(i);
                    Section.Indicator indicator = plan.sections().get(i).indicator();
                    Double value = result.indicator();
                    return value == null
                            || (Double.isFinite(value)
                                    && indicator != null
                                    && (result.basis() != Basis.INDICATOR
                                            || value <= indicator.ratio().top()));
                });
    }

    /** What the priors say of the first step, as a step of no load. */
    public Step beforeLoading(@Nullable Double first) {
        List<Result> results = new ArrayList<>();
        for (int i = 0; i < engines.size(); i++) {
            if (plan.sections().get(i).prior() != null) {
                results.add(result(i, 0, Finding.NONE, first));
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
        boolean measured = finding.standing() == Finding.Standing.MEASURED;
        boolean onCurve =
                value != null && indicator != null && value <= indicator.ratio().top();
        if (finding.standing() == Finding.Standing.DOUBTED || (measured && !onCurve)) {
            return new ResultBuilder().untrusted(section, effect, value, engine.lowerBound(effect));
        }
        Assessment read = value != null && indicator != null && onCurve
                ? engine.withIndicator(effect, indicator.ratio().at(value), nextEffect, goal())
                : null;
        if (measured && read != null) {
            return new ResultBuilder().of(section, effect, value, read, Basis.INDICATOR);
        }
        Assessment unread = prior != null
                ? engine.withPrior(prior, effect, nextEffect, goal())
                : engine.lowerBoundOnly(effect, goal());
        return new ResultBuilder()
                .of(
                        section,
                        effect,
                        value,
                        read == null ? unread : withWorseRisk(unread, read),
                        prior != null ? Basis.PRIOR : Basis.LOWER_BOUND);
    }

    private static Assessment withWorseRisk(Assessment own, Assessment other) {
        Beta next = own.betaNext();
        Beta otherNext = other.betaNext();
        return otherNext == null || (next != null && next.value() <= otherNext.value())
                ? own
                : new Assessment(
                        own.betaAfter(),
                        own.betaLowerBound(),
                        own.betaDuring(),
                        otherNext,
                        own.effectToTarget(),
                        other.effectAtRiskLimit());
    }

    /** The mean effect of the permanent loads and the test load together. */
    static double actingEffect(Section section, double load) {
        return section.model().deadLoad().mean()
                + section.model().superimposedLoad().mean()
                + load * section.effectPerLoad();
    }

    /** mean X(indicator) · the effect acting, for an indicator on its curve. */
    public static double impliedResistance(Section section, double load, double indicator) {
        return ratio(section, indicator).mean() * actingEffect(section, load);
    }

    private static Ratio ratio(Section section, double indicator) {
        return Objects.requireNonNull(section.indicator()).ratio().at(indicator);
    }

    /** Whether an indicator would prove a section that neither its prior nor the lower bound proves. */
    boolean provesAlone(int index, double load, double indicator) {
        return betaAfter(index, load, indicator) >= goal().targetBeta()
                && betaAfter(index, load, null) < goal().targetBeta();
    }

    /** By an indicator on its curve or, with none, by the prior or the lower bound. */
    double betaAfter(int index, double load, @Nullable Double indicator) {
        Section section = plan.sections().get(index);
        SectionReliability engine = engines.get(index);
        double effect = load * section.effectPerLoad();
        Prior prior = section.prior();
        return (indicator != null
                        ? engine.betaAfter(effect, ratio(section, indicator))
                        : prior != null ? engine.betaAfter(prior, effect) : engine.lowerBound(effect))
                .value();
    }

    /** β of going from one load to a higher one, by an indicator on its curve or else by the prior; NaN with neither. */
    double betaBetween(int index, double load, @Nullable Double indicator, double next) {
        Section section = plan.sections().get(index);
        double effect = load * section.effectPerLoad();
        double nextEffect = next * section.effectPerLoad();
        Prior prior = section.prior();
        if (indicator != null) {
            return engines.get(index)
                    .betaNext(effect, ratio(section, indicator), nextEffect)
                    .value();
        }
        return prior == null
                ? Double.NaN
                : engines.get(index).betaNext(prior, effect, nextEffect).value();
    }

    private Goal goal() {
        return Objects.requireNonNull(plan.goal());
    }

    public boolean reachesTarget(Step step) {
        return !step.sections().isEmpty() && meets(step, goal().targetBeta());
    }

    /** Where each of the plan's named targets stands after these steps. */
    public List<Course.Target> targets(List<Step> steps) {
        List<Course.Target> all = new ArrayList<>();
        for (Plan.Target target : plan.targets()) {
            Double reachedAt = null;
            for (int i = steps.size() - 1; i >= 0 && meets(steps.get(i), target.beta()); i--) {
                reachedAt = steps.get(i).load();
            }
            all.add(new Course.Target(target.name(), target.beta(), reachedAt));
        }
        return all;
    }

    public static boolean meets(Step step, double beta) {
        return !step.sections().isEmpty()
                && step.load() > 0
                && step.sections().stream()
                        .allMatch(result -> result.betaAfter() != null && result.betaAfter() >= beta);
    }

    /** Whether a step's readings would reach the target had its load been this one. */
    boolean reachesTargetAt(Step step, double load) {
        return IntStream.range(0, step.sections().size()).allMatch(i -> {
            Result result = step.sections().get(i);
            return betaAfter(i, load, result.basis() == Basis.INDICATOR ? result.indicator() : null)
                    >= goal().targetBeta();
        });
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
}
