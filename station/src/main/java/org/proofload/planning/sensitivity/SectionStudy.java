package org.proofload.planning.sensitivity;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Step.Basis;
import org.proofload.planning.LoadSearch;
import org.proofload.planning.sensitivity.Assumptions.Assumption;
import org.proofload.planning.sensitivity.Assumptions.Scattered;
import org.proofload.planning.sensitivity.Sensitivity.Change;
import org.proofload.planning.sensitivity.Sensitivity.Consequence;
import org.proofload.planning.sensitivity.Sensitivity.Importance;
import org.proofload.reliability.Beta;
import org.proofload.reliability.Estimate;
import org.proofload.reliability.RelatedModels;
import org.proofload.reliability.SectionReliability;

/** Works one section out again with each input changed in turn, by the update that the station uses. */
final class SectionStudy {
    /** In standard deviations: wide enough for the error of β to matter little, narrow enough for β to be straight. */
    private static final double SHIFT = 0.25;

    private static final double CLOSE_ENOUGH = 0.004;
    private static final double LONGEST_STRIDE = 1.5;
    private static final int MOST_SECANTS = 7;

    private final StudiedSection studied;
    private final SectionInputs given;
    private final double load;
    private final double target;
    private final RelatedModels models = new RelatedModels();
    private final Beta beta;
    private final @Nullable Estimate needed;

    /** The rise of β per unit of load, at the needed load; NaN if that is not known. */
    private final double slope;

    /** The section must have a β at this load. */
    SectionStudy(StudiedSection studied, double load, double target) {
        this.studied = studied;
        this.load = load;
        this.target = target;
        given = SectionInputs.of(studied.section());
        LoadSearch.Index index = index(given);
        beta = Objects.requireNonNull(index.apply(load));
        needed = needsNoTest(index) ? new Estimate(0, 0) : new LoadSearch(target).find(index, load);
        double need = needed == null ? 0 : needed.value();
        Beta below = need == 0 ? null : index.apply(0.98 * need);
        slope = below == null ? Double.NaN : (target - below.value()) / (0.02 * need);
    }

    Sensitivity.OfSection within(InputRanges ranges) {
        Assumptions assumptions = new Assumptions(studied, load, ranges);
        return new Sensitivity.OfSection(
                studied.section().name(),
                studied.basis(),
                studied.section().period(),
                studied.indicator(given, load),
                models.of(given.model()).lowerBound(load * given.effectPerLoad()),
                new Consequence(beta, needed, beta.value() >= target),
                importance(assumptions.scattered),
                assumptions.all.parallelStream()
                        .map(this::change)
                        .sorted(Comparator.comparingDouble(SectionStudy::lowest))
                        .toList());
    }

    private LoadSearch.Index index(SectionInputs inputs) {
        SectionReliability engine = models.of(inputs.model());
        return at -> studied.beta(inputs, engine, at);
    }

    private boolean needsNoTest(LoadSearch.Index index) {
        return studied.basis() == Basis.PRIOR && meetsTarget(index.apply(load)) && meetsTarget(index.apply(0));
    }

    private boolean meetsTarget(@Nullable Beta index) {
        return index != null && index.value() >= target;
    }

    private Change change(Assumption input) {
        return new Change(
                input.key(),
                input.name(),
                input.value(),
                input.unit(),
                input.range(),
                consequence(input.moved().apply(-input.range())),
                consequence(input.moved().apply(input.range())));
    }

    /** No β at all comes before every other. */
    private static double lowest(Change change) {
        Beta lower = change.lower().beta();
        Beta higher = change.higher().beta();
        return lower == null || higher == null ? Double.NEGATIVE_INFINITY : Math.min(lower.value(), higher.value());
    }

    private Consequence consequence(SectionInputs inputs) {
        LoadSearch.Index index = index(inputs);
        Beta changed = index.apply(load);
        return new Consequence(
                changed, needsNoTest(index) ? new Estimate(0, 0) : neededLoad(index, changed), meetsTarget(changed));
    }

    private @Nullable Estimate neededLoad(LoadSearch.Index index, @Nullable Beta changed) {
        Estimate near = changed == null || needed == null || !(slope > 0)
                ? null
                : fromNearby(index, needed.value(), changed.value() - beta.value());
        // After a jump of the indicator β may meet the target twice. The answer is the one on this side of the load.
        return near != null && (near.value() <= load) == meetsTarget(changed)
                ? near
                : new LoadSearch(target).find(index, load);
    }

    /** The secant method from the unchanged section's load, which takes half the trials of a search. Null if it strays. */
    private @Nullable Estimate fromNearby(LoadSearch.Index index, double unchanged, double gain) {
        double rate = slope;
        double before = unchanged;
        double excessBefore = Double.NaN;
        double at = stride(unchanged, gain, rate);
        for (int trial = 0; trial < MOST_SECANTS && rate > 0; trial++) {
            Beta there = index.apply(at);
            if (there == null || there.bound() != Beta.Bound.NONE) {
                return null;
            }
            double excess = there.value() - target;
            // Close together, two trials differ more by their errors than by the slope.
            rate = Math.abs(excess - excessBefore) > 2 * CLOSE_ENOUGH ? (excess - excessBefore) / (at - before) : rate;
            if (Math.abs(excess) < CLOSE_ENOUGH && rate > 0) {
                return new Estimate(at - excess / rate, (there.error() + Math.abs(excess)) / rate);
            }
            before = at;
            excessBefore = excess;
            at = stride(at, excess, rate);
        }
        return null;
    }

    private static double stride(double from, double excess, double rate) {
        return Math.max(from / LONGEST_STRIDE, Math.min(from * LONGEST_STRIDE, from - excess / rate));
    }

    /** α = ∂β/∂u by central differences, with u a shift of the standard normal variable behind one basic variable. */
    private List<Importance> importance(List<Scattered> variables) {
        List<Beta> shifted = IntStream.range(0, 2 * variables.size())
                .parallel()
                .mapToObj(i -> Objects.requireNonNull(studied.beta(
                        given,
                        models.shifted(given.model(), variables.get(i / 2).variable(), i % 2 == 0 ? SHIFT : -SHIFT),
                        load)))
                .toList();
        List<Estimate> alphas = IntStream.range(0, variables.size())
                .mapToObj(i -> derivative(shifted.get(2 * i), shifted.get(2 * i + 1)))
                .toList();
        double sum = alphas.stream().map(alpha -> alpha.value() * alpha.value()).reduce(0.0, Double::sum);
        if (sum == 0 || shifted.stream().anyMatch(each -> each.bound() != Beta.Bound.NONE)) {
            return List.of();
        }
        return IntStream.range(0, variables.size())
                .mapToObj(i -> {
                    Estimate alpha = alphas.get(i);
                    double error = alpha.error() * (2 * Math.abs(alpha.value()) + alpha.error());
                    Estimate share = new Estimate(alpha.value() * alpha.value() / sum, error / sum);
                    return new Importance(
                            variables.get(i).key(), variables.get(i).name(), alpha, share);
                })
                .sorted(Comparator.comparingDouble(each -> -each.share().value()))
                .toList();
    }

    private static Estimate derivative(Beta above, Beta below) {
        return new Estimate(
                (above.value() - below.value()) / (2 * SHIFT), (above.error() + below.error()) / (2 * SHIFT));
    }
}
