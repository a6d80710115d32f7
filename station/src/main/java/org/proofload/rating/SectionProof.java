package org.proofload.rating;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Step;
import org.proofload.plan.LifePlan;
import org.proofload.plan.Section;
import org.proofload.planning.life.LifeAfterTest;
import org.proofload.reliability.Beta;
import org.proofload.reliability.Prior;
import org.proofload.reliability.Ratio;
import org.proofload.reliability.SectionReliability;

/**
 * What a section's β rests on. With neither a ratio nor a prior, it is the lower bound.
 *
 * @param effect of the proof load, after any transfer factor
 * @param beta in the year of the test
 */
record SectionProof(
        Section section,
        double effect,
        @Nullable Ratio ratio,
        @Nullable Prior prior,
        double beta) {
    /** How far beyond its numerical error the sampled β of the test's year may be from the recorded one. */
    private static final double AGREEMENT = 0.05;

    /** The highest β that sampling resolves. */
    private static final double RESOLVED = 6.5;

    static SectionProof tested(Section section, Step.Result result, double transferFactor) {
        Double reading = result.indicator();
        Section.Indicator indicator = section.indicator();
        Ratio ratio = result.basis() == Step.Basis.INDICATOR && reading != null && indicator != null
                ? indicator.ratio().at(reading)
                : null;
        Prior prior = result.basis() == Step.Basis.PRIOR ? section.prior() : null;
        return transferFactor == 1
                ? new SectionProof(
                        section,
                        result.effect(),
                        ratio,
                        prior,
                        Objects.requireNonNullElse(result.betaAfter(), result.betaLowerBound()))
                : judged(
                        section,
                        result.effect() / transferFactor,
                        ratio == null ? null : section.transferred(ratio, result.effect(), transferFactor),
                        prior);
    }

    static SectionProof untested(Section section) {
        return judged(section, 0, null, section.prior());
    }

    private static SectionProof judged(Section section, double effect, @Nullable Ratio ratio, @Nullable Prior prior) {
        SectionReliability engine = new SectionReliability(section.model());
        Beta beta = ratio != null
                ? engine.betaAfter(effect, ratio)
                : prior != null ? engine.betaAfter(prior, effect) : engine.lowerBound(effect);
        return new SectionProof(section, effect, ratio, prior, beta.value());
    }

    /**
     * Its β in each year from the test's on. The sampled values are shifted to start at the recorded β, which is the more
     * exact, so that a target met by a hair is not lost to sampling. Empty if the two do not agree.
     */
    List<Beta> years(LifePlan life, int testYear, int lastYear) {
        List<Beta> sampled = new LifeAfterTest(section.model(), effect, ratio, prior).years(life, testYear, lastYear);
        double start = Math.min(beta, RESOLVED);
        if (sampled.isEmpty()
                || Math.abs(start - sampled.get(0).value())
                        > AGREEMENT + 2 * sampled.get(0).error()) {
            return List.of();
        }
        List<Beta> years = new ArrayList<>(List.of(Beta.of(beta, 0)));
        sampled.stream()
                .skip(1)
                .forEach(year ->
                        years.add(Beta.of(year.value() + start - sampled.get(0).value(), year.error())));
        return years;
    }
}
