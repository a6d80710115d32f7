package org.proofload.planning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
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

    /** In β, where the index may have a kink, as the lowest of several indices has. */
    private static final double CLOSE = 0.002;

    /** In β, where the index is smooth, so that a short chord follows it. */
    private static final double CLOSE_ON_A_SMOOTH_INDEX = 0.15;

    private record Trial(double load, double excess, double error) {}

    private final double target;

    public LoadSearch(double target) {
        this.target = target;
    }

    /** Null if no load gets there; 0 if any load does. The error holds across a kink of up to 3 to 1 in the slope. */
    public @Nullable Estimate find(Index index, double guess) {
        return search(index, guess, WIDE_STRIDE, CLOSE, false);
    }

    /** The same, with a quick index to get near. The answer and its error rest on the fine one alone. */
    public @Nullable Estimate find(Index rough, Index fine, double guess) {
        return refine(rough, fine, guess, false);
    }

    /** The same in fewer trials, for an index that has no kink. At one, the stated error would be too small. */
    public @Nullable Estimate findOnSmooth(Index rough, Index fine, double guess) {
        return refine(rough, fine, guess, true);
    }

    private @Nullable Estimate refine(Index rough, Index fine, double guess, boolean smooth) {
        Estimate near = search(rough, guess, WIDE_STRIDE, 0.5, true);
        if (near == null || near.value() == 0) {
            return near;
        }
        // One more look lets the rough index adapt to the place where the fine one starts.
        Trial there = trial(rough, near.value());
        double start = near.value() * (there != null && there.excess() > 0 ? 0.99 : 1.01);
        return search(fine, start, NARROW_STRIDE, smooth ? CLOSE_ON_A_SMOOTH_INDEX : CLOSE, smooth);
    }

    /** Brackets the load and closes in by false position, until the bracket's nearer end is this close in β. */
    private @Nullable Estimate search(
            Index index, double guess, double firstStride, double closeEnough, boolean smooth) {
        List<Trial> trials = new ArrayList<>();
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
            if (trial != null) {
                trials.add(trial);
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
                double error = Math.max(low.error(), high.error());
                Trial best = high.excess() < -low.excess() ? high : low;
                if (nearer < Math.max(closeEnough, smooth ? 0 : best.error()) || width < 1e-4 * high.load()) {
                    // A smooth curve is missed by a part of the way that is left, the more so the longer the chord is.
                    double bend = nearer * (smooth ? Math.min(1, 2 * width / high.load()) : 1);
                    double slope = smooth ? rise / width : flatterSlope(best, trials, rise / width);
                    return new Estimate(low.load() - width * low.excess() / rise, (error + bend) / slope);
                }
                double share = count % 4 == 3 ? 0.5 : -low.excess() / rise;
                load = low.load() + width * Math.max(0.02, Math.min(0.98, share));
            }
            stride = Math.min(WIDE_STRIDE, 1 + 1.5 * (stride - 1));
        }
        return low == null && high != null ? new Estimate(0, 0) : null;
    }

    /** Across a kink the chord can be much steeper than the curve is at the answer. The next trial on that side shows it. */
    private static double flatterSlope(Trial best, List<Trial> trials, double chord) {
        return trials.stream()
                .filter(other -> (other.excess() < 0) == (best.excess() < 0))
                .filter(other -> Math.abs(other.excess() - best.excess()) > 2 * (other.error() + best.error()))
                .min(Comparator.comparingDouble(other -> Math.abs(other.load() - best.load())))
                .map(other -> (other.excess() - best.excess()) / (other.load() - best.load()))
                .filter(slope -> slope > 0 && slope < chord)
                .orElse(chord);
    }

    private @Nullable Trial trial(Index index, double load) {
        Beta beta = index.apply(load);
        return beta == null ? null : new Trial(load, beta.value() - target, beta.error());
    }
}
