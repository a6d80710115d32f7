package org.proofload.planning.target;

import org.jspecify.annotations.Nullable;
import org.proofload.plan.PriorReader;
import org.proofload.planning.LoadSearch;
import org.proofload.reliability.Assessment;
import org.proofload.reliability.Beta;
import org.proofload.reliability.Estimate;
import org.proofload.reliability.Goal;
import org.proofload.reliability.Prior;
import org.proofload.reliability.Ratio;
import org.proofload.reliability.SectionReliability;

/** What the station's update will say of one section at a load effect. An index is null where its method lacks input. */
final class SectionForecast {
    /** A target that any result meets, which spares the update its searches. */
    private static final Goal NO_GOAL = new Goal(-Beta.LIMIT, -Beta.LIMIT);

    /** The index after a load is survived, and that of the risk of getting there. */
    record Outcome(Beta betaAfter, @Nullable Beta betaOfTest) {}

    final PlannedSection section;
    private final @Nullable ExpectedIndicator expectation;
    private final @Nullable Prior prior;
    private final SectionReliability reliability;

    SectionForecast(PlannedSection section, @Nullable ExpectedIndicator expectation) {
        this.section = section;
        this.expectation = expectation;
        PriorReader.Basis basis = section.basis();
        prior = basis == null ? null : basis.prior();
        reliability = new SectionReliability(section.model());
    }

    boolean expectsIndicator() {
        return expectation != null;
    }

    @Nullable
    Double indicator(double effect) {
        return expectation == null ? null : expectation.at(effect);
    }

    Beta lowerBound(double effect) {
        return reliability.lowerBound(effect);
    }

    @Nullable
    Beta afterByPrior(double effect) {
        return prior == null ? null : reliability.betaAfter(prior, effect);
    }

    @Nullable
    Beta afterByIndicator(double effect) {
        Ratio ratio = ratio(effect);
        return ratio == null ? null : reliability.betaAfter(effect, ratio);
    }

    @Nullable
    Outcome byPrior(double effect) {
        return prior == null
                ? null
                : new Outcome(
                        reliability.betaAfter(prior, effect),
                        effect == 0 ? null : reliability.betaNext(prior, 0, effect));
    }

    @Nullable
    Outcome byIndicator(double effect) {
        Ratio ratio = ratio(effect);
        if (ratio == null || effect == 0) {
            return null;
        }
        Assessment step = reliability.withIndicator(effect, ratio, null, NO_GOAL);
        return new Outcome(step.betaAfter(), step.betaDuring());
    }

    /** By the method that the station will use, or the lower bound if its reading is not foreseen. */
    Beta after(double effect) {
        Beta beta = section.gauge() == null ? afterByPrior(effect) : afterByIndicator(effect);
        return beta == null ? lowerBound(effect) : beta;
    }

    /** The risk of a step, as the station will judge it beforehand. */
    @Nullable
    Beta step(double from, double to) {
        if (from > 0 && section.gauge() != null) {
            Ratio ratio = ratio(from);
            return ratio == null ? null : reliability.betaNext(from, ratio, to);
        }
        return prior == null ? null : reliability.betaNext(prior, from, to);
    }

    /** The effects that reach a target: 0 if none is needed, null if none does. */
    @Nullable
    Estimate neededByLowerBound(double target) {
        return reliability.lowerBoundOnly(0, new Goal(target, 0)).effectToTarget();
    }

    @Nullable
    Estimate neededByPrior(double target, double guess) {
        Beta untested = afterByPrior(0);
        if (untested == null || untested.value() >= target) {
            return untested == null ? null : new Estimate(0, 0);
        }
        return new LoadSearch(target).find(this::afterByPrior, guess);
    }

    @Nullable
    Estimate neededByIndicator(double target, double guess) {
        return expectation == null ? null : new LoadSearch(target).find(this::afterByIndicator, guess);
    }

    private @Nullable Ratio ratio(double effect) {
        Double reading = indicator(effect);
        PlannedSection.Gauge gauge = section.gauge();
        return reading == null || gauge == null ? null : gauge.curve().at(reading);
    }
}
