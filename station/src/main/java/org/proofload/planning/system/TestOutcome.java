package org.proofload.planning.system;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.proofload.planning.Figures;
import org.proofload.planning.Means;
import org.proofload.reliability.Beta;

/**
 * What the full system calculation says of one test. A β is null if the test cannot be survived.
 *
 * @param survival the probability, beforehand, of surviving both the years and the test
 */
record TestOutcome(String name, @Nullable Beta system, double survival, List<AtSection> sections) {
    /** @param at in m */
    record AtSection(
            String name,
            double at,
            String unit,
            double proofEffect,
            @Nullable Beta beta) {}

    /** @param effects by section, then by loading */
    static TestOutcome of(Member member, String name, double[][] effects) {
        MemberReliability reliability = new MemberReliability(member, effects);
        Means means = reliability.integrate();
        List<AtSection> sections = IntStream.range(0, member.sections().size())
                .mapToObj(i -> {
                    Member.Section section = member.sections().get(i);
                    return new AtSection(
                            section.name(),
                            section.line().section(),
                            section.unit().symbol(),
                            reliability.largestProofEffect(i),
                            means.beta(i, reliability.survived()));
                })
                .toList();
        return new TestOutcome(
                name,
                means.beta(reliability.anyFails(), reliability.survived()),
                Math.min(1, means.mean(reliability.survived())),
                sections);
    }

    TestOutcome named(String other) {
        return new TestOutcome(other, system, survival, sections);
    }

    double[] largestEffects() {
        return Figures.column(sections, AtSection::proofEffect);
    }

    boolean meets(double target) {
        return system != null && system.value() >= target;
    }

    /** The probability that some section fails in the test; NaN if not even the years can have been survived. */
    double risk(TestOutcome untested) {
        return Math.max(0, 1 - survival / untested.survival());
    }
}
