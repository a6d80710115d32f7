package org.proofload.reliability;

import org.apache.commons.math3.util.FastMath;

/**
 * A variable interpolated between knots by the rational quadratic spline of Gregory and Delbourgo, which always rises
 * and has a closed-form inverse. Past the last knots it goes on in a straight line.
 */
final class ScoreTable implements Variable {
    private final double[] scores;
    private final double[] values;
    private final double[] secants;
    private final double[] slopes;

    /** Takes two or more knots, with scores and values both strictly rising. */
    ScoreTable(double[] scores, double[] values) {
        this.scores = scores;
        this.values = values;
        int last = scores.length - 1;
        secants = new double[last];
        slopes = new double[last + 1];
        for (int i = 0; i < last; i++) {
            secants[i] = (values[i + 1] - values[i]) / (scores[i + 1] - scores[i]);
        }
        // A geometric mean suits tails, where the slope changes by a factor from one knot to the next.
        for (int i = 1; i < last; i++) {
            double weight = (scores[i] - scores[i - 1]) / (scores[i + 1] - scores[i - 1]);
            slopes[i] = secants[i - 1] * FastMath.exp(weight * FastMath.log(secants[i] / secants[i - 1]));
        }
        slopes[0] = last == 1 ? secants[0] : secants[0] * (secants[0] / slopes[1]);
        slopes[last] = secants[last - 1] * (secants[last - 1] / slopes[last - 1]);
    }

    @Override
    public double value(double score) {
        int last = scores.length - 1;
        if (!(score > scores[0] && score < scores[last])) {
            int end = score > scores[0] ? last : 0;
            return values[end] + slopes[end] * (score - scores[end]);
        }
        int i = panel(scores, score);
        double t = (score - scores[i]) / (scores[i + 1] - scores[i]);
        double mixed = t * (1 - t);
        double share = (secants[i] * t * t + slopes[i] * mixed)
                / (secants[i] + (slopes[i] + slopes[i + 1] - 2 * secants[i]) * mixed);
        return values[i] + share * (values[i + 1] - values[i]);
    }

    @Override
    public double score(double value) {
        int last = values.length - 1;
        if (!(value > values[0] && value < values[last])) {
            int end = value > values[0] ? last : 0;
            return scores[end] + (value - values[end]) / slopes[end];
        }
        int i = panel(values, value);
        double below = value - values[i];
        double above = values[i + 1] - value;
        // The odds t ÷ (1 − t) solve a quadratic; each branch is the form of its root that does not cancel.
        double half = (above * slopes[i] - below * slopes[i + 1]) / (2 * secants[i]);
        double root = Math.sqrt(half * half + below * above);
        double t = half > 0 ? below / (below + half + root) : (root - half) / (root - half + above);
        return scores[i] + t * (scores[i + 1] - scores[i]);
    }

    private static int panel(double[] knots, double x) {
        int low = 0;
        for (int span = knots.length - 1; span > 1; span -= span >> 1) {
            int middle = low + (span >> 1);
            low = knots[middle] <= x ? middle : low;
        }
        return low;
    }
}
