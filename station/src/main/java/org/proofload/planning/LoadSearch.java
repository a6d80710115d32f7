package org.proofload.planning;

import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.proofload.reliability.Beta;
import org.proofload.reliability.Estimate;

/** Finds the load at which an index that rises with the load reaches a target. */
public final class LoadSearch {
    /** The index at a load; null if that load is too high to have one. */
    public interface Index extends DoubleFunction<@Nullable Beta> {}

    private static final int MOST_TRIALS = 40;
    private static final double WIDE_STRIDE = 1.2;
    private static final double NARROW_STRIDE = 1.02;

    private record Trial(double load, double excess, double error) {}

    private final double target;

    public LoadSearch(double target) {
        this.target = target;
    }

    /** Null if no load gets there; 0 if any load does. */
    public @Nullable Estimate find(Index index, double guess) {
        return search(index, guess, WIDE_STRIDE, 0.002);
    }

    /** The same, with a quick index to get near. The answer and its error rest on the fine one alone. */
    public @Nullable Estimate find(Index rough, Index fine, double guess) {
        Estimate near = search(rough, guess, WIDE_STRIDE, 0.5);
        if (near == null || near.value() == 0) {
            return near;
        }
        // One more look lets the rough index adapt to the place where the fine one starts.
        Trial there = trial(rough, near.value());
        return search(fine, near.value() * (there != null && there.excess() > 0 ? 0.99 : 1.01), NARROW_STRIDE, 0.15);
    }

    /** Brackets the load and closes in by false position, until the bracket's nearer end is this close in β. */
    private @Nullable Estimate search(Index index, double guess, double firstStride, double closeEnough) {
        Trial low = null;
        Trial high = null;
        double ceiling = Double.POSITIVE_INFINITY;
        double stride = firstStride;
        double load = guess;
        for (int count = 0; count < MOST_TRIALS; count++) {
            Trial trial = trial(index, load);
            if (trial == null) {
                ceiling = load;
            } else if (trial.excess() < 0) {
                low = trial;
            } else {
                high = trial;
            }
            if (low == null) {
                load /= stride;
            } else if (high == null) {
                if (ceiling < 1.002 * low.load()) {
                    return null;
                }
                load = Math.min(low.load() * stride, (low.load() + ceiling) / 2);
            } else {
                double width = high.load() - low.load();
                double rise = high.excess() - low.excess();
                double nearer = Math.min(high.excess(), -low.excess());
                if (nearer < closeEnough || width < 1e-4 * high.load()) {
                    // The chord misses the curve by a part of the way that is left, the more so the longer it is.
                    double bend = nearer * Math.min(1, 2 * width / high.load());
                    return new Estimate(
                            low.load() - width * low.excess() / rise,
                            (Math.max(low.error(), high.error()) + bend) * width / rise);
                }
                double share = count % 4 == 3 ? 0.5 : -low.excess() / rise;
                load = low.load() + width * Math.max(0.02, Math.min(0.98, share));
            }
            stride = Math.min(WIDE_STRIDE, 1 + 1.5 * (stride - 1));
        }
        return low == null && high != null ? new Estimate(0, 0) : null;
    }

    private @Nullable Trial trial(Index index, double load) {
        Beta beta = index.apply(load);
        return beta == null ? null : new Trial(load, beta.value() - target, beta.error());
    }
}
