package org.proofload.plan;

import org.proofload.reliability.Distribution;
import org.proofload.reliability.Prior;

/** Reads what is believed of a section's resistance before the test. */
public final class PriorReader {
    private PriorReader() {}

    public static Prior read(YamlNode node, Unit unit) {
        node.allow("resistance", "yearsSurvived");
        Distribution resistance = DistributionReader.read(node.get("resistance"), unit);
        double years =
                node.find("yearsSurvived").map(given -> given.number(0, 200)).orElse(0.0);
        return node.build(() -> new Prior(resistance, years), "Correct the prior");
    }
}
