package org.proofload.reliability;

import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/** Finds the effect, above one already carried, at which an index passes a wanted value. */
final class EffectSearch {
    private static final double CLOSE_ENOUGH = 3e-3;
    private static final double RESOLUTION = 1e-6;
    private static final int MAX_TRIALS = 80;

    /** An effect this many times the first guess is no longer a proof load. */
    private static final double FARTHEST = 100;

    /**
     * Surviving an unlikely load suggests that its effect was overrated, so the index can peak and fall again. The search
     * climbs by at most this factor, so as not to step over the peak.
     */
    private static final double STRIDE = 1.3;

    /** An index that moves away from the wanted value at this many times the first guess is given up. */
    private static final double PATIENCE = 3;

    private final double carried;
    private final double wanted;
    private final int direction;

    /** How far the index has got past the wanted value; NaN where the effect cannot be survived. */
    private record Trial(double effect, double excess, double error, boolean resolved) {}

    /** An effect that was found, and the rate at which the excess grows there. */
    private record Root(Estimate effect, double slope) {}

    private EffectSearch(double carried, double wanted, int direction) {
        this.carried = carried;
        this.wanted = wanted;
        this.direction = direction;
    }

    static EffectSearch risingTo(double wanted, double carried) {
        return new EffectSearch(carried, wanted, 1);
    }

    static EffectSearch fallingTo(double wanted, double carried) {
        return new EffectSearch(carried, wanted, -1);
    }

    /** Null if the index never gets there. The guess must be above the effect carried. */
    @Nullable
    Estimate find(DoubleFunction<@Nullable Beta> index, double guess) {
        Root root = search(index, guess, Double.NaN);
        return root == null ? null : root.effect();
    }

    /** The same, but starting from where a quick approximation of the index gets there. */
    @Nullable
    Estimate find(DoubleFunction<@Nullable Beta> index, DoubleFunction<@Nullable Beta> rough, double guess) {
        Root near = search(rough, guess, Double.NaN);
        boolean usable = near != null && near.effect().value() > carried;
        Root root = near != null && usable
                ? search(index, near.effect().value(), near.slope())
                : search(index, guess, Double.NaN);
        return root == null ? null : root.effect();
    }

    /** The secant method, kept inside the bracket found so far and falling back on bisection. */
    private @Nullable Root search(DoubleFunction<@Nullable Beta> index, double guess, double knownSlope) {
        if (Math.abs(wanted) >= Beta.LIMIT) {
            return null;
        }
        double low = carried;
        Trial high = null;
        Trial previous = null;
        double slope = knownSlope;
        double effect = guess;
        for (int count = 0; count < MAX_TRIALS && effect < FARTHEST * guess; count++) {
            Trial trial = trial(index, effect);
            if (trial.excess() < 0) {
                low = effect;
            } else {
                high = trial;
            }
            // Close together, two trials differ more by their errors than by the slope.
            if (previous != null
                    && trial.resolved()
                    && (Math.abs(trial.excess() - previous.excess()) > 0.01 || !(slope > 0))) {
                slope = (trial.excess() - previous.excess()) / (effect - previous.effect());
            }
            double next = trial.resolved() && slope > 0 ? effect - trial.excess() / slope : Double.NaN;
            if (Math.abs(trial.excess()) < CLOSE_ENOUGH && next > carried) {
                return new Root(new Estimate(next, (trial.error() + Math.abs(trial.excess())) / slope), slope);
            }
            if (high == null) {
                if (effect > PATIENCE * guess && previous != null && trial.excess() < previous.excess()) {
                    return null;
                }
                double farthest = STRIDE * effect;
                effect = next > effect && next < farthest ? next : farthest;
            } else if (Double.isNaN(high.excess()) && high.effect() - low < 0.01 * high.effect()) {
                return null;
            } else if (high.effect() - low < RESOLUTION * Math.max(high.effect(), RESOLUTION * guess)) {
                double error = high.effect() - low + (slope > 0 ? high.error() / slope : 0);
                // The index jumps here; take the side of the jump that is safe.
                return new Root(new Estimate(direction > 0 ? high.effect() : low, error), slope);
            } else {
                boolean stalling = count > 8 && count % 2 == 0;
                effect = next > low && next < high.effect() && !stalling ? next : 0.5 * (low + high.effect());
            }
            previous = trial.resolved() ? trial : previous;
        }
        return null;
    }

    private Trial trial(DoubleFunction<@Nullable Beta> index, double effect) {
        Beta beta = index.apply(effect);
        return beta == null
                ? new Trial(effect, Double.NaN, 0, false)
                : new Trial(effect, direction * (beta.value() - wanted), beta.error(), beta.bound() == Beta.Bound.NONE);
    }
}
