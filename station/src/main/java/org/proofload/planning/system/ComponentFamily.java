package org.proofload.planning.system;

import org.apache.commons.math3.util.FastMath;
import org.proofload.plan.Unit;
import org.proofload.plan.YamlNode;
import org.proofload.planning.Inputs;
import org.proofload.reliability.Distribution;

/** Components built alike. Each has a lognormal resistance, whose uncertain mean and COV they share. */
record ComponentFamily(Distribution resistanceModel, Distribution meanResistance, Distribution resistanceCov) {
    static ComponentFamily read(YamlNode node, Unit unit) {
        return new ComponentFamily(
                Inputs.positive(node.get("resistanceModel"), null),
                Inputs.positive(node.get("meanResistance"), unit),
                Inputs.positive(node.get("resistanceCov"), null));
    }

    double resistanceModel(double[] point) {
        return SharedVariables.factor(resistanceModel, point[SharedVariables.RESISTANCE_MODEL]);
    }

    /** The standard deviation of ln R, given the score of the COV. */
    double logSd(double score) {
        double cov = SharedVariables.factor(resistanceCov, score);
        return Math.sqrt(FastMath.log1p(cov * cov));
    }
}
