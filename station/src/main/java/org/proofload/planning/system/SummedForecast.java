package org.proofload.planning.system;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.AkimaSplineInterpolator;
import org.proofload.planning.Figures;
import org.proofload.reliability.Beta;
import org.proofload.reliability.SeriesSystem;
import org.proofload.reliability.StandardNormal;

/**
 * What {@code conclude} will say of a test of a member. It knows no families: each section has the β that the station
 * gives it from its own prior and its own position, and the failure probabilities are added.
 */
final class SummedForecast {
    /** Proof effects as multiples of the mean traffic effect. One below the first says nothing, and is not counted. */
    private static final double[] RATIOS = {0.8, 1, 1.2, 1.4, 1.6, 1.85, 2.2, 2.8, 4, 8};

    final List<LoneSection> sections;

    SummedForecast(Member member) {
        // Mirrored sections share their tables.
        Map<String, LoneSection> alike = new HashMap<>();
        sections = IntStream.range(0, member.sections().size())
                .mapToObj(i -> new LoneSection(member, i))
                .map(section -> alike.computeIfAbsent(section.keys, same -> section))
                .toList();
    }

    /** Whether a position with this effect is taken to test the section. */
    boolean counts(int section, double effect) {
        return effect >= RATIOS[0] * sections.get(section).meanTraffic;
    }

    Beta ofSection(int section, double effect) {
        return sections.get(section).after(counts(section, effect) ? effect : 0);
    }

    /** @param effects the largest at each section */
    Beta beta(double[] effects) {
        return SeriesSystem.sumBound(IntStream.range(0, effects.length)
                .parallel()
                .mapToObj(i -> ofSection(i, effects[i]))
                .toList());
    }

    /** The same from a curve for each section, quick enough for a search. */
    ToDoubleFunction<double[]> interpolated() {
        int count = sections.size();
        double[] untested = Figures.column(sections, section -> section.after(0).probability());
        UnivariateFunction[] curves = sections.parallelStream()
                .map(section -> Figures.map(
                        RATIOS,
                        ratio -> section.after(ratio * section.meanTraffic).value()))
                .map(betas -> new AkimaSplineInterpolator().interpolate(RATIOS, betas))
                .toArray(UnivariateFunction[]::new);
        return effects -> {
            double sum = 0;
            for (int i = 0; i < count; i++) {
                double ratio = Math.min(RATIOS[RATIOS.length - 1], effects[i] / sections.get(i).meanTraffic);
                sum += ratio < RATIOS[0] ? untested[i] : StandardNormal.survival(curves[i].value(ratio));
            }
            return QuickIndex.ofFailure(sum);
        };
    }
}
