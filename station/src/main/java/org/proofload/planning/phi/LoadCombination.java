package org.proofload.planning.phi;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.proofload.plan.Building.Nominal;
import org.proofload.plan.LoadFactors;
import org.proofload.plan.Spelling;
import org.proofload.plan.Words;
import org.proofload.plan.YamlNode;

/** The factors on dead and live load that a member is designed for. */
record LoadCombination(double dead, double live) {
    /** The factors that MacGregor proposed for all kinds of failure. */
    static final LoadCombination COMMON = new LoadCombination(1.25, 1.5);

    private static final LoadCombination ACI = of(LoadFactors.SINCE_2002);
    private static final Pattern WRITTEN =
            Pattern.compile("(\\d(?:[.,]\\d{1,4})?)[*×·]?[dg]\\+(\\d(?:[.,]\\d{1,4})?)[*×·]?[lq]");

    static LoadCombination of(LoadFactors factors) {
        return factors == LoadFactors.SINCE_2002 ? new LoadCombination(1.2, 1.6) : new LoadCombination(1.4, 1.7);
    }

    static LoadCombination read(YamlNode node) {
        Matcher parts = WRITTEN.matcher(node.text().toLowerCase(Locale.ROOT).replaceAll("\\h", ""));
        if (!parts.matches()) {
            throw node.error(node.key() + " is " + Spelling.quote(node.text()), "Write it like '1.2 D + 1.6 L'");
        }
        return new LoadCombination(factor(node, parts.group(1)), factor(node, parts.group(2)));
    }

    private static double factor(YamlNode node, String digits) {
        double factor = Double.parseDouble(digits.replace(',', '.'));
        if (factor < 0.5 || factor > 3) {
            throw node.error(node.key() + " holds a factor of " + digits, "Give factors from 0.5 to 3");
        }
        return factor;
    }

    /** The factored load for D + L = 1. ACI 318 has 1.4 D beside its 1.2 D + 1.6 L, which governs above a share of 8/9. */
    double factored(double deadShare) {
        return equals(ACI)
                ? new Nominal(deadShare, 0, 1 - deadShare, 0).factored()
                : dead * deadShare + live * (1 - deadShare);
    }

    String formula() {
        return Words.number(dead) + " D + " + Words.number(live) + " L";
    }
}
