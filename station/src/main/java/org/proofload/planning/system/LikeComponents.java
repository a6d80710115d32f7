package org.proofload.planning.system;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;
import org.proofload.planning.Figures;
import org.proofload.planning.LoadSearch;
import org.proofload.planning.Means;
import org.proofload.planning.Sampler;
import org.proofload.reliability.Beta;
import org.proofload.reliability.Distribution;
import org.proofload.reliability.Estimate;
import org.proofload.reliability.StandardNormal;

/**
 * A series system of like components, of which some are tested (de Vries 2026, chapter 6). All have survived one year.
 * Given the shared variables the components are independent, so the cost does not grow with their number.
 */
final class LikeComponents {
    /** One component's model. */
    record Model(SharedVariables shared, ComponentFamily family, Distribution permanent, Distribution traffic) {}

    /** The indices after a test; the last is null if all were tested. */
    record Indices(
            @Nullable Beta system,
            @Nullable Beta tested,
            @Nullable Beta untested) {}

    private static final int MEAN = SharedVariables.SCORES;
    private static final int COV = MEAN + 1;
    private static final int DIMENSIONS = COV + 1;

    private static final int SURVIVED = 0;
    private static final int ANY_FAILS = 1;
    private static final int TESTED_FAILS = 2;
    private static final int UNTESTED_FAILS = 3;

    /** Past this score a probability is taken as 0 or 1. */
    private static final double CERTAIN = 7.5;

    /** The Gauss-Hermite rule of four points, for a standard normal variable. */
    private static final double[] SCORES = {-2.3344142183, -0.7419637843, 0.7419637843, 2.3344142183};

    private static final double[] WEIGHTS = {0.0458758548, 0.4541241452, 0.4541241452, 0.0458758548};
    private static final double[] TRAFFIC_SCORES = Figures.spread(-4, 7.2, 29);

    /** The weights of those scores for one year's traffic, and what the larger of two years adds to them. */
    private static final double[] ONE_YEAR = normalised(Figures.map(TRAFFIC_SCORES, StandardNormal::density));

    private static final double[] SECOND_YEAR = secondYear();

    private final Model model;
    private final int components;
    private final int tested;
    private final double[] traffic;
    private final Sampler sampler = new Sampler(DIMENSIONS, 4);

    LikeComponents(Model model, int components, int tested) {
        this.model = model;
        this.components = components;
        this.tested = tested;
        traffic = Figures.map(TRAFFIC_SCORES, model.traffic()::fromStandardNormal);
        sampler.focus(TESTED_FAILS, SharedVariables.adverse(DIMENSIONS));
        if (tested < components) {
            sampler.focus(UNTESTED_FAILS, SharedVariables.adverse(DIMENSIONS));
        }
        sampler.focus(SURVIVED, new double[DIMENSIONS]);
    }

    /** The proof load effect at which the system reaches the target; null if none does. */
    @Nullable
    Estimate effectFor(double target) {
        double guess =
                1.9 * model.traffic().mean() * model.shared().trafficBias().mean();
        return new LoadSearch(target)
                .findOnSmooth(
                        effect -> rough(effect).system(),
                        effect -> indices(effect, components == 1 ? 1024 : 512).system(),
                        guess);
    }

    Indices rough(double effect) {
        sampler.adapt((point, values) -> evaluate(effect, point, values), 2, 128);
        return indices(effect, 32);
    }

    Indices indices(double effect, int points) {
        Means means = sampler.integrate((point, values) -> evaluate(effect, point, values), points);
        return new Indices(
                means.beta(ANY_FAILS, SURVIVED),
                means.beta(TESTED_FAILS, SURVIVED),
                tested < components ? means.beta(UNTESTED_FAILS, SURVIVED) : null);
    }

    private void evaluate(double effect, double[] point, double[] values) {
        SharedVariables shared = model.shared();
        double effectModel = shared.effectModel(point);
        double logSd = model.family().logSd(point[COV]);
        double mean = SharedVariables.factor(model.family().meanResistance(), point[MEAN]);
        double logMedian = FastMath.log(model.family().resistanceModel(point) * mean / effectModel) - logSd * logSd / 2;
        double[] permanent = new double[SCORES.length];
        Arrays.setAll(permanent, node -> shared.permanent(model.permanent(), point, SCORES[node]));

        double bias = shared.trafficBias(point);
        double[] byTraffic = new double[traffic.length];
        Arrays.setAll(byTraffic, j -> breaks(bias * traffic[j], permanent, logMedian, logSd));
        double proof = effect * shared.proofEffectModel(point) / effectModel;
        double testedStands = 0;
        double testedFalls = 0;
        for (int node = 0; node < permanent.length; node++) {
            double byProof = breaks(proof * (1 + shared.proofLoadCov() * SCORES[node]), permanent, logMedian, logSd);
            testedStands += WEIGHTS[node] * (1 - byProof - beyond(ONE_YEAR, byTraffic, byProof));
            testedFalls += WEIGHTS[node] * beyond(SECOND_YEAR, byTraffic, byProof);
        }
        double untestedStands = 1 - beyond(ONE_YEAR, byTraffic, 0);
        if (testedStands < 1e-13 || untestedStands < 1e-13) {
            return;
        }
        double testedRisk = share(testedFalls, testedStands);
        double untestedRisk = share(beyond(SECOND_YEAR, byTraffic, 0), untestedStands);
        int untested = components - tested;
        double survived = FastMath.pow(testedStands, tested) * FastMath.pow(untestedStands, untested);
        values[SURVIVED] = survived;
        values[TESTED_FAILS] = survived * testedRisk;
        values[UNTESTED_FAILS] = survived * untestedRisk;
        values[ANY_FAILS] = -survived
                * FastMath.expm1(tested * FastMath.log1p(-testedRisk) + untested * FastMath.log1p(-untestedRisk));
    }

    private static double share(double part, double whole) {
        return Math.max(0, Math.min(1 - 1e-12, part / whole));
    }

    /** The probability that a component breaks under a variable load on top of its permanent one. */
    private static double breaks(double load, double[] permanent, double logMedian, double logSd) {
        double sum = 0;
        for (int node = 0; node < permanent.length; node++) {
            double total = load + permanent[node];
            double score = total > 0 ? (Math.log(total) - logMedian) / logSd : -CERTAIN;
            sum += WEIGHTS[node] * (score <= -CERTAIN ? 0 : score >= CERTAIN ? 1 : StandardNormal.cdf(score));
        }
        return sum;
    }

    /** The weighted probability of breaking under traffic but not under a load that breaks it this often. */
    private static double beyond(double[] weights, double[] byTraffic, double byProof) {
        double sum = 0;
        for (int j = 0; j < weights.length; j++) {
            sum += byTraffic[j] > byProof ? weights[j] * (byTraffic[j] - byProof) : 0;
        }
        return sum;
    }

    private static double[] secondYear() {
        double[] larger = normalised(
                Figures.map(TRAFFIC_SCORES, score -> StandardNormal.density(score) * StandardNormal.cdf(score)));
        Arrays.setAll(larger, j -> larger[j] - ONE_YEAR[j]);
        return larger;
    }

    private static double[] normalised(double[] weights) {
        double total = Arrays.stream(weights).sum();
        return Figures.map(weights, weight -> weight / total);
    }
}
