package org.proofload.planning.life;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.apache.commons.math3.util.FastMath;
import org.proofload.planning.Means;
import org.proofload.planning.Sampler;
import org.proofload.reliability.Beta;
import org.proofload.reliability.SectionModel;
import org.proofload.reliability.StandardNormal;

/**
 * Conditional annual reliability. What stays the same through the years is sampled; given that, the years are
 * independent, and each year's traffic and each test's load-cell error are integrated exactly.
 */
final class LifeReliability {
    // The scores of a point.
    private static final int EFFECT_MODEL = 0;
    private static final int TRAFFIC_BIAS = 1;
    private static final int RESISTANCE = 2;
    private static final int RESISTANCE_MODEL = 3;
    private static final int GROWTH_START = 4;
    private static final int PROOF_MODEL = 5;
    private static final int DEAD_LOAD = 6;
    private static final int GROWTH_RATE = 7;
    private static final int LOSS_RATE = 8;
    private static final int LOSS_START = 9;
    private static final int SUPERIMPOSED = 10;
    private static final int DIMENSIONS = 11;

    // The functions of each year.
    private static final int REACHED = 0;
    private static final int FAILS_TEST = 1;
    private static final int IN_SERVICE = 2;
    private static final int FAILS_IN_SERVICE = 3;
    private static final int FAILS = 4;
    private static final int PER_YEAR = 5;

    private static final int SPREAD_CENTRES = 5;

    private final Sampler sampler;

    /** For this life, and for any that differs from it only in the loads of its tests. */
    LifeReliability(ServiceLife life) {
        int years = life.until() - life.built();
        sampler = new Sampler(DIMENSIONS, PER_YEAR * years);
        SortedSet<Integer> focus = new TreeSet<>(List.of(FAILS_IN_SERVICE, PER_YEAR * Math.min(2, years - 1) + FAILS));
        for (int n = 1; n <= SPREAD_CENTRES; n++) {
            focus.add(PER_YEAR * ((years - 1) * n / SPREAD_CENTRES) + FAILS_IN_SERVICE);
        }
        for (int year : life.tests().keySet()) {
            focus.add(PER_YEAR * (year - life.built() - 1) + FAILS_TEST);
            focus.add(PER_YEAR * (year - life.built() - 1) + FAILS_IN_SERVICE);
        }
        double[] adverse = new double[DIMENSIONS];
        adverse[EFFECT_MODEL] = 1;
        adverse[TRAFFIC_BIAS] = 1;
        adverse[RESISTANCE] = -1;
        adverse[RESISTANCE_MODEL] = -1;
        focus.forEach(function -> sampler.focus(function, adverse));
        sampler.focus(PER_YEAR * (years - 1) + IN_SERVICE, new double[DIMENSIONS]);
    }

    void adapt(ServiceLife life, int rounds) {
        sampler.adapt(integrand(life), rounds, 256);
    }

    List<ServiceLife.Year> years(ServiceLife life, int points) {
        Means means = sampler.integrate(integrand(life), points);
        List<ServiceLife.Year> years = new ArrayList<>();
        for (int year = life.built() + 1; year <= life.until(); year++) {
            int at = PER_YEAR * years.size();
            Beta test = life.tests().containsKey(year) ? means.beta(at + FAILS_TEST, at + REACHED) : null;
            years.add(new ServiceLife.Year(
                    year,
                    means.beta(at + FAILS, at + REACHED),
                    means.beta(at + FAILS_IN_SERVICE, at + IN_SERVICE),
                    test));
        }
        return years;
    }

    private static Sampler.Integrand integrand(ServiceLife life) {
        double[] tests = new double[life.until() - life.built()];
        life.tests().forEach((year, effect) -> tests[year - life.built() - 1] = effect);
        return (point, values) -> evaluate(life, tests, point, values);
    }

    private static void evaluate(ServiceLife life, double[] tests, double[] point, double[] values) {
        SectionModel model = life.model();
        double effectModel = positive(model.effectModel().fromStandardNormal(point[EFFECT_MODEL]));
        double proofScore = Sampler.correlated(point[EFFECT_MODEL], point[PROOF_MODEL], model.correlation());
        double proof = positive(model.proofEffectModel().fromStandardNormal(proofScore)) / effectModel;
        double resistance = positive(model.resistanceModel().fromStandardNormal(point[RESISTANCE_MODEL]))
                * life.resistance().fromStandardNormal(point[RESISTANCE])
                / effectModel;
        double permanent = model.deadLoad().fromStandardNormal(point[DEAD_LOAD])
                + model.superimposedLoad().fromStandardNormal(point[SUPERIMPOSED]);
        double bias = positive(model.trafficBias().fromStandardNormal(point[TRAFFIC_BIAS]));
        double lossStart = life.deterioration().start().fromStandardNormal(point[LOSS_START]);
        double lossRate = Math.max(0, life.deterioration().perYear().fromStandardNormal(point[LOSS_RATE]));
        double growthStart = life.growth().start().fromStandardNormal(point[GROWTH_START]);
        double growthRate = life.growth().perYear().fromStandardNormal(point[GROWTH_RATE]);

        double standing = 1;
        for (int t = 1; t <= tests.length && standing > 0; t++) {
            int at = PER_YEAR * (t - 1);
            double spare = resistance * Math.max(0, 1 - lossRate * Math.max(0, t - lossStart)) - permanent;
            values[at + REACHED] = standing;
            if (tests[t - 1] > 0) {
                double margin = (spare / (proof * tests[t - 1]) - 1) / Math.max(1e-9, model.proofLoadCov());
                values[at + FAILS_TEST] = standing * StandardNormal.survival(margin);
                standing *= StandardNormal.cdf(margin);
            }
            double risk = model.traffic().survival(spare / (bias * positive(growthStart + growthRate * t)));
            if (life.referenceYears() != 1) {
                risk = -FastMath.expm1(FastMath.log1p(-risk) / life.referenceYears());
            }
            values[at + IN_SERVICE] = standing;
            values[at + FAILS_IN_SERVICE] = standing * risk;
            values[at + FAILS] = values[at + FAILS_TEST] + standing * risk;
            standing *= 1 - risk;
        }
    }

    private static double positive(double factor) {
        return Math.max(1e-6, factor);
    }
}
