package org.proofload.planning.beam;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.proofload.plan.Unit;
import org.proofload.plan.Unit.Dimension;
import org.proofload.plan.Words;
import org.proofload.plan.YamlNode;
import org.proofload.planning.Inputs;
import org.proofload.planning.beam.InfluenceLine.Effect;

/** One span or several continuous ones, as a file describes them, with the sections and axles that it places there. */
public final class Beam {
    private static final Unit METRE = Unit.of("m");
    private static final int MOST_SPANS = 20;

    private final double[] spans;
    private final double[] stiffness;

    /** Reads the keys {@code spans} and {@code stiffness}. */
    public Beam(YamlNode node) {
        spans = node.get("spans").items(MOST_SPANS).stream()
                .mapToDouble(span -> distance(span, 0.5, 500))
                .toArray();
        stiffness = new double[spans.length];
        Arrays.fill(stiffness, 1);
        node.find("stiffness").ifPresent(given -> {
            if (given.items().size() != spans.length) {
                throw given.error("stiffness does not match spans", "Give one relative stiffness for each span");
            }
            Arrays.setAll(stiffness, i -> given.items().get(i).number(0.01, 100));
        });
    }

    /** An {@code influence} block, with its effects in the unit. */
    public static InfluenceLine influence(YamlNode node, Unit unit) {
        return new Beam(node.allow("spans", "stiffness", "at", "sign", "share")).line(node, unit);
    }

    /** Reads the keys {@code at}, {@code sign} and {@code share}. The unit says whether moment or shear is meant. */
    public InfluenceLine line(YamlNode node, Unit unit) {
        if (unit.dimension() != Dimension.MOMENT && unit.dimension() != Dimension.FORCE) {
            throw node.error("an influence line gives no effect in " + unit, "Use a unit of moment or of force");
        }
        Effect effect = unit.dimension() == Dimension.MOMENT ? Effect.MOMENT : Effect.SHEAR;
        double section = place(node.get("at"));
        InfluenceLine plain = new InfluenceLine(spans, stiffness, effect, section, 1);
        double[] supports = plain.supports();
        for (int i = 0; i < supports.length; i++) {
            boolean end = i == 0 || i == spans.length;
            if (Math.abs(supports[i] - section) < 1e-6 && end == (effect == Effect.MOMENT)) {
                throw node.get("at")
                        .error(
                                end ? "there is no moment over an end support" : "shear has two values over a support",
                                "Put the section beside the support");
            }
        }
        // By default the section fails in the direction in which its own weight loads it.
        boolean negative = node.find("sign")
                .map(given -> given.choice(List.of("positive", "negative")).equals("negative"))
                .orElse(plain.wholeArea() < -1e-6);
        double share = node.find("share")
                .map(given -> given.positive(given.fraction(10)))
                .orElse(1.0);
        double toUnit = Unit.of(effect == Effect.MOMENT ? "kNm" : "kN").factorTo(unit);
        InfluenceLine line = new InfluenceLine(spans, stiffness, effect, section, (negative ? -share : share) * toUnit);
        if (line.peak() < 1e-9 * share * toUnit) {
            throw node.error("no load gives an effect of this sign here", "Change the sign or the place");
        }
        return line;
    }

    /**
     * Reads axles that stand {@code at} places, or that cross with {@code spacings} between them.
     *
     * @param loads in kN: one for all axles, or one for each
     * @return their effect on a line of this beam, the largest one if they move
     */
    public ToDoubleFunction<InfluenceLine> axles(YamlNode node, double[] loads) {
        double[] each = new double[axleCount(node)];
        if (loads.length != 1 && loads.length != each.length) {
            throw node.error(
                    "there are " + loads.length + " loads for " + each.length + " axles",
                    "Give one for all axles, or one for each");
        }
        Arrays.setAll(each, i -> loads[i % loads.length]);
        if (node.has("at")) {
            Vehicle standing = new Vehicle(
                    each,
                    node.get("at").items().stream().mapToDouble(this::place).toArray());
            return line -> line.of(standing);
        }
        Vehicle moving = Vehicle.spaced(
                each,
                node.get("spacings").items().stream()
                        .mapToDouble(spacing -> distance(spacing, 0.1, 100))
                        .toArray());
        return line -> line.largest(moving);
    }

    public static int axleCount(YamlNode node) {
        YamlNode list = node.get(Inputs.oneOf(node, "at", "spacings"));
        return node.has("at")
                ? list.items(Vehicle.MOST_AXLES).size()
                : list.items().isEmpty()
                        ? 1
                        : list.items(Vehicle.MOST_AXLES - 1).size() + 1;
    }

    private double place(YamlNode node) {
        double length = 0;
        for (double span : spans) {
            length += span;
        }
        return Math.min(length, distance(node, 0, length + InfluenceLine.SAME_PLACE));
    }

    private static double distance(YamlNode node, double least, double most) {
        double metres = node.quantity(METRE);
        if (metres < least || metres > most) {
            throw node.error(
                    node.key() + " holds " + node.text(),
                    "Give from " + Words.number(least) + " m to " + Words.number(most) + " m");
        }
        return metres;
    }
}
