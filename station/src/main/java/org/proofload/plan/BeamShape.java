package org.proofload.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proofload.Internal;
import org.proofload.plan.Unit.Dimension;

/**
 * One span or several continuous ones, as a file describes them. Lengths are in m, and places count from the first
 * support.
 *
 * @param stiffness each span's, relative to the others
 */
@Internal
public record BeamShape(List<Double> spans, List<Double> stiffness) {
    public static final int MOST_AXLES = 40;

    private static final Unit METRE = Unit.of("m");
    private static final int MOST_SPANS = 20;
    private static final double ON_A_SUPPORT = 1e-6;
    private static final double ROUNDING = 1e-9;

    /**
     * A section of a beam: an {@code influence} block.
     *
     * @param unit of its effects, which says whether moment or shear is meant
     * @param negative the direction in which it fails; null for that in which its own weight loads it
     * @param share the part of a lane's effect that it carries
     */
    public record Cut(
            BeamShape beam, double at, Unit unit, @Nullable Boolean negative, double share) {
        public static Cut read(YamlNode node, Unit unit) {
            return BeamShape.read(node.allow("spans", "stiffness", "at", "sign", "share"))
                    .cut(node, unit);
        }

        public boolean isShear() {
            return unit.dimension() == Dimension.FORCE;
        }
    }

    /**
     * Axles that stand at places on the beam, or that cross it.
     *
     * @param places of moving axles, from the first of them
     */
    public record Axles(List<Double> loads, List<Double> places, boolean moving) {}

    /** Reads the keys {@code spans} and {@code stiffness}. */
    public static BeamShape read(YamlNode node) {
        List<Double> spans = node.get("spans").items(MOST_SPANS).stream()
                .map(span -> distance(span, 0.5, 500))
                .toList();
        YamlNode given = node.find("stiffness").orElse(null);
        if (given == null) {
            return new BeamShape(spans, Collections.nCopies(spans.size(), 1.0));
        }
        if (given.items().size() != spans.size()) {
            throw given.error("stiffness does not match spans", "Give one relative stiffness for each span");
        }
        return new BeamShape(
                spans,
                given.items().stream().map(each -> each.number(0.01, 100)).toList());
    }

    /** Reads the keys {@code at}, {@code sign} and {@code share}. */
    public Cut cut(YamlNode node, Unit unit) {
        if (unit.dimension() != Dimension.MOMENT && unit.dimension() != Dimension.FORCE) {
            throw node.error("an influence line gives no effect in " + unit, "Use a unit of moment or of force");
        }
        boolean moment = unit.dimension() == Dimension.MOMENT;
        double at = place(node.get("at"));
        int support = supportAt(at);
        boolean end = support == 0 || support == spans.size();
        if (support >= 0 && end == moment) {
            throw node.get("at")
                    .error(
                            end ? "there is no moment over an end support" : "shear has two values over a support",
                            "Put the section beside the support");
        }
        Boolean negative = node.find("sign")
                .map(given -> given.choice(List.of("positive", "negative")).equals("negative"))
                .orElse(null);
        double share = node.find("share")
                .map(given -> given.positive(given.fraction(10)))
                .orElse(1.0);
        if (negative != null && !takesSign(moment, support, negative)) {
            throw node.error("no load gives an effect of this sign here", "Change the sign or the place");
        }
        return new Cut(this, at, unit, negative, share);
    }

    /** One span never hogs and never lifts off a bearing, and two spans never sag over their middle support. */
    private boolean takesSign(boolean moment, int support, boolean negative) {
        if (spans.size() == 1) {
            return (moment || support == 0) ? !negative : (support < 0 || negative);
        }
        return negative || !moment || support < 0 || spans.size() > 2;
    }

    /** Its number from 0, or −1 if the place is on none. */
    private int supportAt(double place) {
        double support = 0;
        for (int i = 0; i <= spans.size(); i++) {
            if (Math.abs(support - place) < ON_A_SUPPORT) {
                return i;
            }
            support += i < spans.size() ? spans.get(i) : 0;
        }
        return -1;
    }

    /**
     * Reads axles that stand {@code at} places, or that cross with {@code spacings} between them.
     *
     * @param loads one for all axles, or one for each
     */
    public Axles axles(YamlNode node, List<Double> loads) {
        if (!node.has("at")) {
            return vehicle(node, loads);
        }
        return new Axles(
                forEachAxle(node, loads),
                node.get("at").items().stream().map(this::place).toList(),
                false);
    }

    /** Reads axles that cross with {@code spacings} between them. */
    static Axles vehicle(YamlNode node, List<Double> loads) {
        List<Double> each = forEachAxle(node, loads);
        List<Double> places = new ArrayList<>(List.of(0.0));
        for (YamlNode spacing : node.get("spacings").items()) {
            places.add(places.get(places.size() - 1) + distance(spacing, 0.1, 100));
        }
        return new Axles(each, List.copyOf(places), true);
    }

    private static List<Double> forEachAxle(YamlNode node, List<Double> loads) {
        int count = axleCount(node);
        if (loads.size() != 1 && loads.size() != count) {
            throw node.error(
                    "there are " + loads.size() + " loads for " + count + " axles",
                    "Give one for all axles, or one for each");
        }
        return loads.size() == 1 ? Collections.nCopies(count, loads.get(0)) : loads;
    }

    public static int axleCount(YamlNode node) {
        if (node.has("at") == node.has("spacings")) {
            throw node.error(
                    node.key() + (node.has("at") ? " has both at and spacings" : " lacks a key"),
                    "Give exactly one of: at, spacings");
        }
        if (node.has("at")) {
            return node.get("at").items(MOST_AXLES).size();
        }
        YamlNode spacings = node.get("spacings");
        return spacings.statedItems("a single axle").isEmpty()
                ? 1
                : spacings.items(MOST_AXLES - 1).size() + 1;
    }

    private double place(YamlNode node) {
        double length = 0;
        for (double span : spans) {
            length += span;
        }
        return Math.min(length, distance(node, 0, length + ROUNDING));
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
