package org.proofload.plan;

import java.util.List;
import org.proofload.reliability.Distribution;

/** Reads variables in a block that has no unit of its own, where a bare 470 could be millimetres or inches. */
public final class Quantities {
    private Quantities() {}

    /** A value or a distribution whose every parameter states its unit, converted to this one. */
    public static Distribution variable(YamlNode node, Unit unit) {
        if (node.isMap()) {
            for (String key : List.of("mean", "sd", "min", "mode", "max", "value")) {
                node.find(key).ifPresent(given -> given.quantity(unit));
            }
        } else {
            node.quantity(unit);
        }
        return DistributionReader.read(node, unit);
    }
}
