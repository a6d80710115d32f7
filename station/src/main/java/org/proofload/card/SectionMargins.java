package org.proofload.card;

import java.util.Objects;
import java.util.concurrent.atomic.DoubleAccumulator;
import org.proofload.plan.Section;
import org.proofload.reliability.Beta;
import org.proofload.reliability.Goal;
import org.proofload.reliability.Prior;
import org.proofload.reliability.Ratio;
import org.proofload.reliability.RelatedModels;
import org.proofload.reliability.SectionReliability;

/** By how much a section's β clears the target and the risk limit, after its numerical error has been taken off. */
final class SectionMargins {
    final Section section;

    private final Goal goal;
    private final SectionReliability engine;
    private final DoubleAccumulator largestError = new DoubleAccumulator(Math::max, 0);

    SectionMargins(Section section, Goal goal) {
        this.section = section;
        this.goal = goal;
        engine = new RelatedModels().of(section.model());
    }

    /** For one reading the resistance is in proportion to the load, so the step's least load is its worst. */
    double toTarget(PlannedStep step, double reading) {
        return over(goal.targetBeta(), engine.betaAfter(effect(step.least()), ratio(reading)));
    }

    double toRiskLimit(PlannedStep step, double reading) {
        double next = Objects.requireNonNull(step.next());
        return over(goal.minBeta(), engine.betaNext(effect(step.least()), ratio(reading), effect(next)));
    }

    /** By the prior or, with none, the lower bound. */
    boolean meetsTargetUnread(PlannedStep step) {
        Prior prior = section.prior();
        return step.ends().stream()
                .map(load -> prior == null ? engine.lowerBound(effect(load)) : engine.betaAfter(prior, effect(load)))
                .allMatch(beta -> over(goal.targetBeta(), beta) >= 0);
    }

    boolean mayGoOnUnread(PlannedStep step) {
        Double next = step.next();
        return next != null
                && (!step.checksRiskOfNext() || step.ends().stream().allMatch(load -> mayGoUnread(load, next)));
    }

    /** With no prior the risk is not known, and the station does not stop for it. */
    boolean mayGoUnread(double from, double to) {
        Prior prior = section.prior();
        return prior == null || over(goal.minBeta(), engine.betaNext(prior, effect(from), effect(to))) >= 0;
    }

    double largestError() {
        return largestError.get();
    }

    private double over(double wanted, Beta beta) {
        largestError.accumulate(beta.error());
        return beta.value() - beta.error() - wanted;
    }

    private double effect(double load) {
        return load * section.effectPerLoad();
    }

    /** @param reading weighted, without the offset */
    private Ratio ratio(double reading) {
        Section.Indicator indicator = Objects.requireNonNull(section.indicator());
        return indicator.ratio().at(Math.min(indicator.ratio().top(), reading + indicator.offset()));
    }
}
