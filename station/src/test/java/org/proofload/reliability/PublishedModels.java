package org.proofload.reliability;

import static org.proofload.reliability.Distribution.gumbel;
import static org.proofload.reliability.Distribution.lognormal;
import static org.proofload.reliability.Distribution.normal;

import java.util.List;
import org.proofload.reliability.RatioCurve.Decay;
import org.proofload.reliability.RatioCurve.Point;

/** The two cases of de Vries 2026, section 5.4, as in the example plans. */
public final class PublishedModels {
    public static final Goal GOAL = new Goal(4, 1.5);

    public static final SectionModel DE_BEEK = model(604, 143, gumbel(1301, 1301 * 0.058));
    public static final double DE_BEEK_EFFECT_PER_LOAD = 1.875;
    public static final RatioCurve DE_BEEK_CURVE = RatioCurve.table(
            List.of(
                    point(419, 2.42, 0.090),
                    point(594, 1.76, 0.082),
                    point(824, 1.36, 0.068),
                    point(1044, 1.17, 0.056),
                    point(1084, 1.15, 0.054)),
            0);

    public static final SectionModel SHEAR_SLAB = model(356, 59.3, gumbel(390, 390 * 0.035));
    public static final RatioCurve SHEAR_SLAB_CURVE =
            RatioCurve.exponential(new Decay(1.5, 3.0, 0.88), new Decay(0.53, 2.1, -0.05), 0.85, 5);

    private PublishedModels() {}

    private static SectionModel model(double dead, double superimposed, Distribution traffic) {
        return new SectionModel(
                lognormal(1, 0.15),
                lognormal(1, 0.1),
                lognormal(1, 0.1),
                0.7,
                normal(dead, 0.05 * dead),
                normal(superimposed, 0.1 * superimposed),
                lognormal(1.1, 0.11),
                traffic,
                0.02);
    }

    private static Point point(double at, double mean, double cov) {
        return new Point(at, mean, mean * cov);
    }
}
