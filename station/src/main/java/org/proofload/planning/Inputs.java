package org.proofload.planning;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proofload.Internal;
import org.proofload.plan.DistributionReader;
import org.proofload.plan.PlanReader;
import org.proofload.plan.Unit;
import org.proofload.plan.Unit.Dimension;
import org.proofload.plan.Words;
import org.proofload.plan.YamlNode;
import org.proofload.reliability.Distribution;

/** Reads the values that several tools' files have in common. */
public final class Inputs {
    private Inputs() {}

    public static String name(YamlNode root, String otherwise) {
        return root.find("name").map(YamlNode::text).orElse(otherwise);
    }

    public static Unit effectUnit(YamlNode node) {
        return node.unit(Dimension.MOMENT, Dimension.FORCE, Dimension.LINE_LOAD, Dimension.PRESSURE);
    }

    public static Unit loadUnit(YamlNode node) {
        return node.unit(Dimension.FORCE, Dimension.LINE_LOAD, Dimension.PRESSURE);
    }

    /** A variable with a mean above zero; the unit is null for a factor. */
    public static Distribution positive(YamlNode node, @Nullable Unit unit) {
        return aboveZero(node, DistributionReader.read(node, unit));
    }

    private static Distribution aboveZero(YamlNode node, Distribution read) {
        if (!(read.mean() > 0)) {
            throw node.error(
                    node.key() + " has a mean of " + Words.number(read.mean()),
                    "Give a mean above zero; effects count as positive in the direction of failure");
        }
        return read;
    }

    /** A variable that may also be exactly zero. */
    public static Distribution notNegative(YamlNode node, @Nullable Unit unit) {
        Distribution read = DistributionReader.read(node, unit);
        return read.mean() == 0 ? read : aboveZero(node, read);
    }

    /** A β, or a {@code target} as a plan has it. */
    @Internal
    public static double targetBeta(YamlNode node) {
        return node.isMap() ? PlanReader.targetBeta(node) : node.number(0.5, 7);
    }

    /** A size that must state its unit. */
    public static double size(YamlNode node, Unit unit) {
        return node.positive(node.quantity(unit));
    }

    /** The one of these keys that the node has. */
    public static String oneOf(YamlNode node, String... keys) {
        List<String> given = List.of(keys).stream().filter(node::has).toList();
        if (given.size() != 1) {
            throw node.error(
                    node.key() + (given.isEmpty() ? " lacks a key" : " has both " + String.join(" and ", given)),
                    "Give exactly one of: " + String.join(", ", keys));
        }
        return given.get(0);
    }
}
