package org.proofload.plan;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.proofload.reliability.Distribution;

/** Reads a random variable: a distribution with its parameters, or a constant. */
public final class DistributionReader {
    private static final List<String> FAMILIES =
            List.of("normal", "lognormal", "gumbel", "gamma", "weibull", "uniform", "triangular", "constant");
    private static final double LARGEST_COV = 2;

    private final YamlNode node;
    private final @Nullable Unit unit;

    private DistributionReader(YamlNode node, @Nullable Unit unit) {
        this.node = node;
        this.unit = unit;
    }

    /** Values are converted to the unit, which bare numbers are taken to be in; null is for a pure factor. */
    public static Distribution read(YamlNode node, @Nullable Unit unit) {
        DistributionReader reader = new DistributionReader(node, unit);
        return node.isMap() ? reader.distribution() : Distribution.constant(reader.value(node));
    }

    private Distribution distribution() {
        node.allow("distribution", "mean", "cov", "sd", "min", "mode", "max", "value");
        String family = node.get("distribution").choice(FAMILIES);
        Supplier<Distribution> factory = switch (family) {
            case "constant" -> this::constant;
            case "uniform", "triangular" -> () -> bounded(family.equals("uniform"));
            default -> () -> byMoments(family);
        };
        return node.build(factory, "Correct its parameters");
    }

    private Distribution constant() {
        String key = node.has("mean") ? "mean" : "value";
        return Distribution.constant(value(node.allow("distribution", key).get(key)));
    }

    private Distribution bounded(boolean uniform) {
        if (node.has("mean")) {
            double sd = sd();
            double mean = value(node.get("mean"));
            double half = sd * Math.sqrt(uniform ? 3 : 6);
            if (half == 0) {
                return Distribution.constant(mean);
            }
            return uniform
                    ? Distribution.uniform(mean - half, mean + half)
                    : Distribution.triangular(mean - half, mean, mean + half);
        }
        if (uniform) {
            node.allow("distribution", "min", "max");
            return Distribution.uniform(value(node.get("min")), value(node.get("max")));
        }
        node.allow("distribution", "min", "mode", "max");
        return Distribution.triangular(value(node.get("min")), value(node.get("mode")), value(node.get("max")));
    }

    private Distribution byMoments(String family) {
        double sd = sd();
        double mean = value(node.get("mean"));
        return switch (family) {
            case "normal" -> Distribution.normal(mean, sd);
            case "lognormal" -> Distribution.lognormal(mean, sd);
            case "gumbel" -> Distribution.gumbel(mean, sd);
            case "gamma" -> Distribution.gamma(mean, sd);
            default -> Distribution.weibull(mean, sd);
        };
    }

    private double sd() {
        node.allow("distribution", "mean", "cov", "sd");
        if (node.has("cov") == node.has("sd")) {
            throw node.error(node.key() + " needs one measure of scatter", "Give either cov or sd");
        }
        return node.has("sd")
                ? value(node.get("sd"))
                : node.get("cov").fraction(LARGEST_COV) * Math.abs(value(node.get("mean")));
    }

    private double value(YamlNode value) {
        return unit == null ? value.number() : value.in(unit);
    }
}
