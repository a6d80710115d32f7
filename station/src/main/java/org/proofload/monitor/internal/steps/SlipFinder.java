package org.proofload.monitor.internal.steps;

import java.util.ArrayList;
import java.util.List;
import org.proofload.monitor.internal.rules.DistressRules;
import org.proofload.monitor.internal.rules.GaugeRules;
import org.proofload.monitor.internal.signal.AlignedReading;
import org.proofload.monitor.internal.state.Part;

/**
 * Finds a sudden fall-back of a gauge that the load does not explain. It fits one slope against the load through the
 * points before and after a moment, and looks at the offset between the two halves.
 */
final class SlipFinder implements Part {
    private static final int SIDE = GaugeRules.POINTS_BESIDE_A_SLIP;
    private static final int LAGS = (int) (DistressRules.LAG_NANOS / DistressRules.POINT_NANOS);
    private static final int LENGTH = LAGS + 2 * SIDE + 1;

    /** How many later points it needs to have judged one. */
    static final int DELAY = SIDE + 1;

    private record Fit(double shift, double scatter) {}

    private List<AlignedReading> window = new ArrayList<>();
    private double unmatchedRise;
    private int quietFor;

    /** Takes the next point, and returns the part of the reading that was lost {@link #DELAY} points ago, or 0. */
    double lossAt(AlignedReading point, double noise) {
        window.add(point);
        if (window.size() > LENGTH) {
            window.remove(0);
        }
        if (window.size() < LENGTH || quietFor-- > 0) {
            return 0;
        }
        quietFor = 0;
        AlignedReading before = window.get(LAGS + SIDE - 1);
        double sign = Math.signum(before.reading());
        // In unloading a sound gauge takes another path down.
        if (point.load() < (1 - DistressRules.FALL) * window.get(0).load()) {
            return 0;
        }
        // A gauge that lags shifts against the load whenever a ramp starts or ends. So the lag that fits best is used.
        Fit best = fit(0);
        double least = best.shift;
        for (int lag = 1; lag <= LAGS && GaugeRules.isSlip(least, before.reading(), noise / 2); lag++) {
            Fit fit = fit(lag);
            least = fit.shift * least <= 0 ? 0 : Math.abs(fit.shift) < Math.abs(least) ? fit.shift : least;
            best = fit.scatter < best.scatter ? fit : best;
        }
        if (!GaugeRules.isSlip(least, before.reading(), Math.max(best.scatter, noise / 2))) {
            return 0;
        }
        quietFor = SIDE;
        double lost = -sign * best.shift;
        double rise = unmatchedRise;
        unmatchedRise = lost < 0 ? -lost : 0;
        return lost < 0 || GaugeRules.takesBack(lost, rise) ? 0 : lost / Math.abs(before.reading());
    }

    private Fit fit(int lag) {
        double[] load = new double[2];
        double[] reading = new double[2];
        for (int i = 0; i < 2 * SIDE; i++) {
            load[i / SIDE] += window.get(index(i) - lag).load() / SIDE;
            reading[i / SIDE] += window.get(index(i)).reading() / SIDE;
        }
        double spread = GaugeRules.leastLoadForASlope(load[0]) * GaugeRules.leastLoadForASlope(load[0]);
        double loads = 0;
        double both = 0;
        double readings = 0;
        for (int i = 0; i < 2 * SIDE; i++) {
            double x = window.get(index(i) - lag).load() - load[i / SIDE];
            double y = window.get(index(i)).reading() - reading[i / SIDE];
            loads += x * x;
            both += x * y;
            readings += y * y;
        }
        double slope = (both + spread * reading[0] / load[0]) / (loads + spread);
        double squares = Math.max(0, readings - 2 * slope * both + slope * slope * loads);
        return new Fit(reading[1] - reading[0] - slope * (load[1] - load[0]), Math.sqrt(squares / (2 * SIDE - 3)));
    }

    /** The point in the middle may hold part of the slip, and is left out. */
    private static int index(int point) {
        return LAGS + point + point / SIDE;
    }

    void restart() {
        window.clear();
    }
}
