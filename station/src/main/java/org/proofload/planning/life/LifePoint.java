package org.proofload.planning.life;

import org.proofload.plan.YearlyTrend;
import org.proofload.planning.Sampler;
import org.proofload.reliability.Distribution;
import org.proofload.reliability.SectionModel;

/** One sample of all that stays the same through the years. Effects and resistances are divided by θE. */
final class LifePoint {
    // The scores of a point.
    static final int EFFECT_MODEL = 0;
    static final int TRAFFIC_BIAS = 1;
    static final int RESISTANCE = 2;
    static final int RESISTANCE_MODEL = 3;
    private static final int GROWTH_START = 4;
    private static final int PROOF_MODEL = 5;
    private static final int DEAD_LOAD = 6;
    private static final int GROWTH_RATE = 7;
    private static final int LOSS_RATE = 8;
    private static final int LOSS_START = 9;
    private static final int SUPERIMPOSED = 10;
    static final int DIMENSIONS = 11;

    /** θP ÷ θE. */
    final double proof;

    final double permanent;
    final double bias;

    private final SectionModel model;
    private final double[] scores;
    private final double effectModel;
    private final double lossStart;
    private final double lossRate;
    private final double growthStart;
    private final double growthRate;

    LifePoint(SectionModel model, YearlyTrend deterioration, YearlyTrend growth, double[] scores) {
        this.model = model;
        this.scores = scores;
        effectModel = positive(model.effectModel().fromStandardNormal(scores[EFFECT_MODEL]));
        double proofScore = Sampler.correlated(scores[EFFECT_MODEL], scores[PROOF_MODEL], model.correlation());
        proof = positive(model.proofEffectModel().fromStandardNormal(proofScore)) / effectModel;
        permanent = model.deadLoad().fromStandardNormal(scores[DEAD_LOAD])
                + model.superimposedLoad().fromStandardNormal(scores[SUPERIMPOSED]);
        bias = positive(model.trafficBias().fromStandardNormal(scores[TRAFFIC_BIAS]));
        lossStart = deterioration.start().fromStandardNormal(scores[LOSS_START]);
        lossRate = Math.max(0, deterioration.perYear().fromStandardNormal(scores[LOSS_RATE]));
        growthStart = growth.start().fromStandardNormal(scores[GROWTH_START]);
        growthRate = growth.perYear().fromStandardNormal(scores[GROWTH_RATE]);
    }

    /** The direction in which a section fails, as a first guess. */
    static double[] adverse() {
        double[] adverse = new double[DIMENSIONS];
        adverse[EFFECT_MODEL] = 1;
        adverse[TRAFFIC_BIAS] = 1;
        adverse[RESISTANCE] = -1;
        adverse[RESISTANCE_MODEL] = -1;
        return adverse;
    }

    /** θR·R ÷ θE. */
    double resistance(Distribution prior) {
        return positive(model.resistanceModel().fromStandardNormal(scores[RESISTANCE_MODEL]))
                * prior.fromStandardNormal(scores[RESISTANCE])
                / effectModel;
    }

    /** The normal score of the load cells' error at which a test effect would use up the spare resistance. */
    double testMargin(double spare, double effect) {
        return (spare / (proof * effect) - 1) / Math.max(1e-9, model.proofLoadCov());
    }

    /** The part of its first resistance that the section has at an age. */
    double remaining(int age) {
        return Math.max(0, 1 - lossRate * Math.max(0, age - lossStart));
    }

    /** The factor on the traffic at an age. */
    double growth(int age) {
        return positive(growthStart + growthRate * age);
    }

    private static double positive(double factor) {
        return Math.max(1e-6, factor);
    }
}
