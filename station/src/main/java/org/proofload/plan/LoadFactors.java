package org.proofload.plan;

import java.util.Arrays;
import java.util.List;
import org.proofload.Internal;
import org.proofload.plan.Building.Nominal;

/** The load factors of ACI 318. Each set has its own values of φ, and gives a wrong strength with those of the other. */
@Internal
public enum LoadFactors {
    SINCE_2002("1.2 D + 1.6 L"),
    BEFORE_2002("1.4 D + 1.7 L");

    private final String formula;

    LoadFactors(String formula) {
        this.formula = formula;
    }

    /** The load that a member was designed for. The older editions count snow as live load. */
    public double factored(Nominal loads) {
        return this == SINCE_2002 ? loads.factored() : 1.4 * loads.permanent() + 1.7 * (loads.live() + loads.snow());
    }

    public static LoadFactors read(YamlNode node) {
        List<String> formulas =
                Arrays.stream(values()).map(each -> each.formula).toList();
        return values()[formulas.indexOf(node.choice(formulas))];
    }

    @Override
    public String toString() {
        return formula;
    }
}
