package org.proofload.planning.life;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;
import org.proofload.Internal;
import org.proofload.plan.LifePlan;
import org.proofload.planning.Means;
import org.proofload.planning.Sampler;
import org.proofload.reliability.Beta;
import org.proofload.reliability.Prior;
import org.proofload.reliability.Ratio;
import org.proofload.reliability.SectionModel;
import org.proofload.reliability.StandardNormal;
import org.proofload.reliability.SurvivedRatio;

/**
 * A section's annual β from the year of its test on. It starts from the resistance that the station's own update gives,
 * and the model's traffic is that of the test's year. With d for the part of the resistance that remains and g for the
 * growth, the section fails in year t if R·d(t) ÷ d(test) < G + C·Q·g(t) ÷ g(test).
 */
@Internal
public final class LifeAfterTest {
    private static final int POINTS = 512;
    private static final int SPREAD_CENTRES = 4;

    // The functions of each year.
    private static final int STANDS = 0;
    private static final int FAILS = 1;
    private static final int PER_YEAR = 2;

    private final SectionModel model;
    private final double effect;
    private final @Nullable SurvivedRatio ratio;
    private final @Nullable Prior prior;

    /**
     * With neither a ratio nor a prior, the resistance is what was carried: the lower bound.
     *
     * @param effect of the proof load; with a prior it may be 0
     * @param ratio what the indicator showed. It goes before the prior
     */
    public LifeAfterTest(SectionModel model, double effect, @Nullable Ratio ratio, @Nullable Prior prior) {
        this.model = model;
        this.effect = effect;
        this.ratio = ratio == null ? null : new SurvivedRatio(model, ratio);
        this.prior = ratio == null ? prior : null;
    }

    /** One β for each year from that of the test to the last. It ends early where the model holds survival impossible. */
    public List<Beta> years(LifePlan life, int testYear, int lastYear) {
        int count = lastYear - testYear + 1;
        Sampler sampler = new Sampler(LifePoint.DIMENSIONS, PER_YEAR * count);
        for (int n = 0; n <= SPREAD_CENTRES; n++) {
            sampler.focus(PER_YEAR * ((count - 1) * n / SPREAD_CENTRES) + FAILS, LifePoint.adverse());
        }
        sampler.focus(STANDS, new double[LifePoint.DIMENSIONS]);
        Sampler.Integrand integrand = (scores, values) -> evaluate(life, testYear - life.built(), scores, values);
        sampler.adapt(integrand, 6, 256);
        Means means = sampler.integrate(integrand, POINTS);
        List<Beta> years = new ArrayList<>();
        for (int at = 0; at < PER_YEAR * count; at += PER_YEAR) {
            Beta beta = means.beta(at + FAILS, at + STANDS);
            if (beta == null) {
                break;
            }
            years.add(beta);
        }
        return years;
    }

    private void evaluate(LifePlan life, int testAge, double[] scores, double[] values) {
        LifePoint point = new LifePoint(model, life.deterioration(), life.growth(), scores);
        double resistance;
        double standing = 1;
        if (prior != null) {
            resistance = point.resistance(prior.resistance());
            double spare = resistance - point.permanent;
            standing = FastMath.pow(model.traffic().cdf(spare / point.bias), prior.yearsSurvived())
                    * (effect == 0 ? 1 : StandardNormal.cdf(point.testMargin(spare, effect)));
        } else {
            // θR is within the ratio, so its score is free for the error of the load cells.
            double loadCells = 1 + model.proofLoadCov() * scores[LifePoint.RESISTANCE_MODEL];
            resistance = (point.permanent + effect * point.proof * loadCells)
                    * (ratio == null ? 1 : ratio.fromStandardNormal(scores[LifePoint.RESISTANCE]));
        }
        double whenNew = resistance / Math.max(1e-6, point.remaining(testAge));
        int growthAge = life.growsFromTest() ? 0 : testAge;
        // A bound on the resistance learns nothing from the years that it survives.
        boolean learns = prior != null || ratio != null;
        for (int t = 0; PER_YEAR * t < values.length && standing > 0; t++) {
            double spare = whenNew * point.remaining(testAge + t) - point.permanent;
            double growth = point.growth(growthAge + t) / point.growth(growthAge);
            double risk = model.traffic().survival(spare / (point.bias * growth));
            values[PER_YEAR * t + STANDS] = standing;
            values[PER_YEAR * t + FAILS] = standing * risk;
            standing *= learns ? 1 - risk : 1;
        }
    }
}
