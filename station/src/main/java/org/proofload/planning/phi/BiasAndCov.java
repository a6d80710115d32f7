package org.proofload.planning.phi;

import org.proofload.plan.YamlNode;
import org.proofload.reliability.Distribution;

/** The statistics of a resistance or a load: its mean ÷ its nominal value, and its coefficient of variation. */
record BiasAndCov(double bias, double cov) {
    static BiasAndCov of(Distribution ratio) {
        return new BiasAndCov(ratio.mean(), ratio.sd() / ratio.mean());
    }

    /** Reads the keys {@code bias} and {@code cov}. */
    static BiasAndCov read(YamlNode node) {
        double bias = node.get("bias").number(0.1, 5);
        YamlNode cov = node.get("cov");
        if (cov.fraction(1) < 0.005) {
            throw cov.error("cov is " + cov.text(), "Give from 0.005 to 1, like 0.10 or '10 %'");
        }
        return new BiasAndCov(bias, cov.fraction(1));
    }

    double sd() {
        return bias * cov;
    }
}
