package org.proofload.planning.phi;

import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * β of a member that is designed exactly to the code, φ·Rn = the factored load, for D + L = 1.
 *
 * @param deadShares the values of D ÷ (D + L) that are looked at
 * @param given the code's load factors. MacGregor's procedure finds its own, and only converts φ to these
 */
record Calibration(
        Procedure procedure,
        double target,
        List<Double> deadShares,
        BiasAndCov dead,
        BiasAndCov live,
        LoadCombination given) {
    /** The range in which a φ is looked for. */
    static final double LEAST_PHI = 0.05;

    static final double MOST_PHI = 3;
    static final double PHI_TOLERANCE = 1e-9;

    /** MacGregor's α in √(a² + b²) ≈ α·(a + b). */
    private static final double SEPARATION = 0.75;

    /** Those that go with φ. MacGregor's are λ·exp(α²·β·V), as the loads are separated twice. */
    LoadCombination loadFactors() {
        return procedure == Procedure.MACGREGOR ? new LoadCombination(separated(dead), separated(live)) : given;
    }

    private double separated(BiasAndCov load) {
        return load.bias() * StrictMath.exp(SEPARATION * SEPARATION * target * load.cov());
    }

    /** The β that is held against the target. MacGregor's is φ = λ·exp(−α·β·V), solved for β. */
    double beta(BiasAndCov resistance, double phi) {
        DoubleStream each = deadShares.stream().mapToDouble(share -> beta(resistance, phi, share));
        return switch (procedure) {
            case MACGREGOR -> StrictMath.log(resistance.bias() / phi) / (SEPARATION * resistance.cov());
            case NOWAK_SZERSZEN -> each.average().orElseThrow();
            case AGUILAR -> each.min().orElseThrow();
        };
    }

    /** (μR − μS) ÷ √(σR² + σS²), or for MacGregor ln(μR ÷ μS) ÷ √(VR² + VS²). */
    double beta(BiasAndCov resistance, double phi, double deadShare) {
        double strength = resistance.bias() * loadFactors().factored(deadShare) / phi;
        double load = dead.bias() * deadShare + live.bias() * (1 - deadShare);
        double sdLoad = StrictMath.hypot(dead.sd() * deadShare, live.sd() * (1 - deadShare));
        return procedure == Procedure.MACGREGOR
                ? StrictMath.log(strength / load) / StrictMath.hypot(resistance.cov(), sdLoad / load)
                : (strength - load) / StrictMath.hypot(resistance.cov() * strength, sdLoad);
    }

    /** The φ at which β is the target; NaN if it is out of range. β falls as φ rises, so there is only one. */
    double root(BiasAndCov resistance) {
        if (beta(resistance, LEAST_PHI) < target || beta(resistance, MOST_PHI) > target) {
            return Double.NaN;
        }
        return new BrentSolver(PHI_TOLERANCE).solve(200, phi -> beta(resistance, phi) - target, LEAST_PHI, MOST_PHI);
    }

    /** What φ is multiplied by so that the given load factors lead to the same members, on average over the shares. */
    double adjustment() {
        LoadCombination own = loadFactors();
        return deadShares.stream()
                .mapToDouble(share -> given.factored(share) / own.factored(share))
                .average()
                .orElseThrow();
    }
}
