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
        sampler = new Sampler(LifePoint.DIMENSIONS, PER_YEAR * years);
        SortedSet<Integer> focus = new TreeSet<>(List.of(FAILS_IN_SERVICE, PER_YEAR * Math.min(2, years - 1) + FAILS));
        for (int n = 1; n <= SPREAD_CENTRES; n++) {
            focus.add(PER_YEAR * ((years - 1) * n / SPREAD_CENTRES) + FAILS_IN_SERVICE);
        }
        for (int year : life.tests().keySet()) {
            focus.add(PER_YEAR * (year - life.built() - 1) + FAILS_TEST);
            focus.add(PER_YEAR * (year - life.built() - 1) + FAILS_IN_SERVICE);
        }
        focus.forEach(function -> sampler.focus(function, LifePoint.adverse()));
        sampler.focus(PER_YEAR * (years - 1) + IN_SERVICE, new double[LifePoint.DIMENSIONS]);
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

    private static void evaluate(ServiceLife life, double[] tests, double[] scores, double[] values) {
        SectionModel model = life.model();
        LifePoint point = new LifePoint(model, life.deterioration(), life.growth(), scores);
        double resistance = point.resistance(life.resistance());
        double standing = 1;
        for (int t = 1; t <= tests.length && standing > 0; t++) {
            int at = PER_YEAR * (t - 1);
            double spare = resistance * point.remaining(t) - point.permanent;
            values[at + REACHED] = standing;
            if (tests[t - 1] > 0) {
                double margin = point.testMargin(spare, tests[t - 1]);
                values[at + FAILS_TEST] = standing * StandardNormal.survival(margin);
                standing *= StandardNormal.cdf(margin);
            }
            double risk = model.traffic().survival(spare / (point.bias * point.growth(t)));
            if (life.referenceYears() != 1) {
                risk = -FastMath.expm1(FastMath.log1p(-risk) / life.referenceYears());
            }
            values[at + IN_SERVICE] = standing;
            values[at + FAILS_IN_SERVICE] = standing * risk;
            values[at + FAILS] = values[at + FAILS_TEST] + standing * risk;
            standing *= 1 - risk;
        }
    }
}
