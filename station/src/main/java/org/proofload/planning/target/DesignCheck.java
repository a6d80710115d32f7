package org.proofload.planning.target;

import java.util.List;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.Building;
import org.proofload.plan.Building.Nominal;
import org.proofload.plan.PriorReader;
import org.proofload.planning.target.CodeLoads.Aci;
import org.proofload.reliability.Beta;
import org.proofload.reliability.Distribution;
import org.proofload.reliability.StandardNormal;

/**
 * A building's section in Abu-Khajil's model: resistance against total load, with a test of exactly its nominal total
 * load cutting off the resistance below. Unlike the station's update it does not use that the test and the years to
 * come share one dead load.
 */
record DesignCheck(
        double meanLoad,
        double sdLoad,
        Chance asDesigned,
        Chance untested,
        List<Tested> tests,
        @Nullable Restoring restoring) {
    private static final double REACH = 10;
    private static final int STRIPS = 2000;

    /** A probability of failure with its index. */
    record Chance(double probability, Beta beta) {
        static Chance of(Beta beta) {
            return new Chance(beta.probability(), beta);
        }
    }

    record Tested(String name, double total, Chance after, Chance duringTest) {}

    /** The test that brings the probability of failure back to what it was as designed. */
    record Restoring(double liveFactorAci437, double liveFactorAci318, Tested test) {}

    /** Null unless the section has a prior, and a building's nominal loads with their statistics. */
    static @Nullable DesignCheck of(PlannedSection section, List<CodeLoads.Load> loads) {
        Building building = section.building();
        PriorReader.Basis basis = section.basis();
        Building.Statistics statistics = building == null ? null : building.statistics();
        if (building == null || statistics == null || basis == null) {
            return null;
        }
        Distribution resistance = basis.prior().resistance();
        Distribution load = statistics.total(building.present());
        Beta designed = untested(basis.designed(), statistics.total(building.designed()));
        Beta now = untested(resistance, load);
        return new DesignCheck(
                load.mean(),
                load.sd(),
                Chance.of(designed),
                Chance.of(now),
                loads.stream()
                        .map(each -> tested(each.name(), each.total(), resistance, load))
                        .toList(),
                now.value() < designed.value() - 1e-3 && building.present().live() > 0
                        ? restoring(designed.value(), resistance, load, building.present())
                        : null);
    }

    private static Restoring restoring(double target, Distribution resistance, Distribution load, Nominal nominal) {
        double total = new BrentSolver(1e-8 * load.mean())
                .solve(
                        200,
                        q -> after(resistance, load, q).value() - (target - 1e-9),
                        Math.min(resistance.fromStandardNormal(-REACH), load.mean()) - load.sd(),
                        load.fromStandardNormal(REACH));
        return new Restoring(
                (total - Aci.CASE_I.withLiveFactor(nominal, 0)) / nominal.live(),
                (total - Aci.ACI_318.withLiveFactor(nominal, 0)) / nominal.live(),
                tested("restores the design", total, resistance, load));
    }

    private static Tested tested(String name, double total, Distribution resistance, Distribution load) {
        return new Tested(
                name,
                total,
                Chance.of(after(resistance, load, total)),
                Chance.of(Beta.of(-resistance.toStandardNormal(total), 0)));
    }

    static Beta untested(Distribution resistance, Distribution load) {
        return after(resistance, load, Double.NEGATIVE_INFINITY);
    }

    /** P(R < S | R > survived). A load that cannot be survived counts as the resistance itself. */
    private static Beta after(Distribution resistance, Distribution load, double survived) {
        double from = Math.max(-REACH, resistance.toStandardNormal(survived));
        if (from > REACH) {
            return Beta.of(load.toStandardNormal(survived), 0);
        }
        double fine = -StandardNormal.quantile(integral(resistance, load, from, STRIPS));
        double coarse = -StandardNormal.quantile(integral(resistance, load, from, STRIPS / 2));
        return Beta.of(fine, Double.isFinite(fine - coarse) ? Math.abs(fine - coarse) : 0);
    }

    /** Simpson's rule over the resistance's score, summing the small probability itself. */
    private static double integral(Distribution resistance, Distribution load, double from, int strips) {
        double step = (Math.max(0, from) + REACH - from) / strips;
        double sum = 0;
        for (int n = 0; n <= strips; n++) {
            double score = from + n * step;
            int weight = n == 0 || n == strips ? 1 : 2 + 2 * (n % 2);
            sum += weight * StandardNormal.density(score) * load.survival(resistance.fromStandardNormal(score));
        }
        return Math.min(1, sum * step / 3 / StandardNormal.survival(from));
    }
}
