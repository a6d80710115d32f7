package org.proofload.planning.system;

import org.proofload.plan.YamlNode;
import org.proofload.planning.Inputs;
import org.proofload.planning.Sampler;
import org.proofload.reliability.Distribution;

/**
 * What all components of a system have in common. The first {@value #SCORES} scores of a sampled point are theirs.
 *
 * @param permanentCorrelation between the permanent loads of any two components
 */
record SharedVariables(
        Distribution effectModel,
        Distribution proofEffectModel,
        double correlation,
        Distribution trafficBias,
        double proofLoadCov,
        double permanentCorrelation) {
    static final int TRAFFIC_BIAS = 0;
    static final int PROOF_MODEL = 1;
    static final int EFFECT_MODEL = 2;
    static final int RESISTANCE_MODEL = 3;
    static final int PERMANENT = 4;
    static final int SCORES = 5;

    static SharedVariables read(YamlNode node) {
        node.allow(
                "effectModel",
                "proofEffectModel",
                "correlation",
                "trafficBias",
                "proofLoadCov",
                "permanentCorrelation");
        return new SharedVariables(
                Inputs.positive(node.get("effectModel"), null),
                Inputs.positive(node.get("proofEffectModel"), null),
                node.get("correlation").number(-1, 1),
                Inputs.positive(node.get("trafficBias"), null),
                node.get("proofLoadCov").fraction(0.3),
                node.get("permanentCorrelation").number(0, 1));
    }

    /** Where failure after a test tends to lie: heavy traffic, and a proof load that had less effect than thought. */
    static double[] adverse(int dimensions) {
        double[] point = new double[dimensions];
        point[TRAFFIC_BIAS] = 1.5;
        point[PROOF_MODEL] = -1;
        point[EFFECT_MODEL] = 0.5;
        return point;
    }

    double effectModel(double[] point) {
        return factor(effectModel, point[EFFECT_MODEL]);
    }

    double proofEffectModel(double[] point) {
        return factor(proofEffectModel, Sampler.correlated(point[EFFECT_MODEL], point[PROOF_MODEL], correlation));
    }

    double trafficBias(double[] point) {
        return factor(trafficBias, point[TRAFFIC_BIAS]);
    }

    double permanent(Distribution load, double[] point, double ownScore) {
        return load.fromStandardNormal(Sampler.correlated(point[PERMANENT], ownScore, Math.sqrt(permanentCorrelation)));
    }

    /** A factor has no meaning unless it is positive. */
    static double factor(Distribution factor, double score) {
        return Math.max(1e-6 * factor.mean(), factor.fromStandardNormal(score));
    }
}
