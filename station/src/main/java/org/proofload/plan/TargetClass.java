package org.proofload.plan;

import java.util.Arrays;
import java.util.List;
import org.proofload.Internal;

/** The levels that a target may give as its {@code class}, each with its annual β. */
@Internal
public enum TargetClass {
    CC1B("CC1b", 2.3, ""),
    CC2("CC2", 3.4, ""),
    CC3("CC3", 4.0, ""),
    RBK_USAGE(
            "RBK-usage",
            3.7,
            "De Vries gives this annual β for the RBK's usage level. The RBK's own text was not seen."),
    RBK_RECONSTRUCTION("RBK-reconstruction", 4.1, ownPairing("the renovation of a CC3 structure", "reconstruction")),
    RBK_DESIGN("RBK-design", 4.7, ownPairing("a new CC3 structure", "design"));

    public final String label;
    public final double beta;

    /** How sure it is that the β stands for this level; empty where there is no doubt. */
    public final String status;

    TargetClass(String label, double beta, String status) {
        this.label = label;
        this.beta = beta;
        this.status = status;
    }

    private static String ownPairing(String structure, String level) {
        return "De Vries gives this annual β for " + structure + ". That it stands for the RBK's " + level
                + " level is Proofload's own pairing with a recalled level, and is not confirmed.";
    }

    public static TargetClass read(YamlNode node) {
        if (Spelling.fold(node.text()).equals("rbkdisapproval")) {
            throw node.error(
                    "no annual β is published for the RBK's disapproval level",
                    "Use RBK-usage, which is stricter, or give the owner's annual beta");
        }
        List<String> labels = Arrays.stream(values()).map(each -> each.label).toList();
        return values()[labels.indexOf(node.choice(labels))];
    }
}
