package org.proofload.planning.lab;

import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.apache.commons.math3.util.FastMath;
import org.proofload.planning.Figures;
import org.proofload.reliability.RatioCurve.Decay;

/** Fits a falling a·exp(−b·w) + c by least squares. For a given b that is a straight line, so only b is searched. */
final class DecayFit {
    private static final int TRIALS = 40;
    private static final int ZOOMS = 4;

    /** The range of b × the largest w: from nearly straight to nearly a step. */
    private static final double FLATTEST = 0.2;

    private static final double STEEPEST = 30;

    /** The fit grows by at most e to this power below the first point, where there are no data to hold it. */
    private static final double MOST_GROWTH = 2;

    private DecayFit() {}

    /** Values that do not fall get their mean. */
    static Decay of(double[] at, double[] values) {
        Decay best = new Decay(0, 0, StatUtils.mean(values));
        double least = FastMath.log(FLATTEST / at[at.length - 1]);
        double most = FastMath.log(Math.min(STEEPEST / at[at.length - 1], MOST_GROWTH / at[0]));
        double low = least;
        double high = most;
        for (int zoom = 0; zoom < ZOOMS; zoom++) {
            for (double logRate : Figures.spread(low, high, TRIALS)) {
                Decay trial = withRate(FastMath.exp(logRate), at, values);
                best = trial.a() > 0 && misfit(trial, at, values) < misfit(best, at, values) ? trial : best;
            }
            if (best.b() == 0) {
                break;
            }
            double step = (high - low) / (TRIALS - 1);
            low = Math.max(least, FastMath.log(best.b()) - step);
            high = Math.min(most, FastMath.log(best.b()) + step);
        }
        return best;
    }

    /** The root of the mean squared difference. */
    static double misfit(Decay fit, double[] at, double[] values) {
        double squares = 0;
        for (int i = 0; i < at.length; i++) {
            squares += (fit.at(at[i]) - values[i]) * (fit.at(at[i]) - values[i]);
        }
        return Math.sqrt(squares / at.length);
    }

    private static Decay withRate(double rate, double[] at, double[] values) {
        SimpleRegression line = new SimpleRegression();
        for (int i = 0; i < at.length; i++) {
            line.addData(FastMath.exp(-rate * at[i]), values[i]);
        }
        return new Decay(line.getSlope(), rate, line.getIntercept());
    }
}
