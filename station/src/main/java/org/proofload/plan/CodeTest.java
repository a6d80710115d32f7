package org.proofload.plan;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/**
 * A load test to a building code. The rules are second-hand, from Abu-Khajil's thesis on reliability-based load
 * testing, and have not been checked against the standards' own text.
 *
 * @param testLoad the load to add, in the loading's unit
 * @param span in the deflection channel's unit; 0 where the standard does not use it
 * @param depth likewise
 * @param sustain how long a monotonic test holds the full load
 * @param recovery how long after unloading the residual deflection is read
 * @param repeatability whether the cyclic test uses repeatability in place of the residual deflection
 */
public record CodeTest(
        Standard standard,
        double testLoad,
        String deflection,
        double span,
        double depth,
        Duration sustain,
        Duration recovery,
        boolean retest,
        boolean prestressed,
        boolean repeatability) {

    public static final Duration CODE_DAY = Duration.ofHours(24);

    /** The protocols that the station can run. */
    public enum Standard {
        ACI_437_CYCLIC("aci-437.2-cyclic", "ACI 437.2 cyclic"),
        ACI_437_MONOTONIC("aci-437.2-monotonic", "ACI 437.2 monotonic"),
        ACI_318("aci-318", "ACI 318 monotonic"),
        CSA_A23_3("csa-a23.3", "CSA A23.3");

        private final String key;
        private final String label;

        Standard(String key, String label) {
            this.key = key;
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    List<Double> defaultSteps() {
        return (standard == Standard.ACI_437_CYCLIC ? Stream.of(0.5, 0.75, 1.0) : Stream.of(0.25, 0.5, 0.75, 1.0))
                .map(part -> part * testLoad)
                .toList();
    }

    static CodeTest read(YamlNode node, Channels channels, Unit loadUnit) {
        node.allow(
                "standard",
                "testLoad",
                "deflection",
                "span",
                "depth",
                "sustain",
                "recovery",
                "retest",
                "prestressed",
                "repeatability");
        List<String> keys = Stream.of(Standard.values()).map(each -> each.key).toList();
        Standard standard = Standard.values()[keys.indexOf(node.get("standard").choice(keys))];
        Channel deflection = channels.named(node.get("deflection"), Channel.Kind.DISPLACEMENT);
        boolean retest = node.find("retest").map(YamlNode::bool).orElse(false);
        boolean repeatability = node.find("repeatability").map(YamlNode::bool).orElse(false);
        if (repeatability && standard != Standard.ACI_437_CYCLIC) {
            throw node.get("repeatability").error("repeatability needs twin cycles", "Remove it, or test cyclically");
        }
        boolean needsSpan = standard == Standard.ACI_437_MONOTONIC || standard == Standard.ACI_318;
        return new CodeTest(
                standard,
                node.get("testLoad").positive(node.get("testLoad").in(loadUnit)),
                deflection.name(),
                length(node, "span", needsSpan, deflection.unit()),
                length(node, "depth", standard == Standard.ACI_318, deflection.unit()),
                node.find("sustain").map(YamlNode::positiveDuration).orElse(CODE_DAY),
                node.find("recovery").map(YamlNode::positiveDuration).orElse(CODE_DAY),
                retest,
                node.find("prestressed").map(YamlNode::bool).orElse(false),
                repeatability);
    }

    private static double length(YamlNode node, String key, boolean required, Unit unit) {
        return required || node.has(key) ? node.get(key).positive(node.get(key).quantity(unit)) : 0;
    }
}
