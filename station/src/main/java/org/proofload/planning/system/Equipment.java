package org.proofload.planning.system;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.proofload.plan.Unit;
import org.proofload.plan.YamlNode;
import org.proofload.planning.Figures;
import org.proofload.planning.Inputs;
import org.proofload.planning.beam.Vehicle;
import org.proofload.planning.system.Member.Section;

/** One kind of axle group or vehicle that a test may use, and every way in which it can stand on the beam. */
final class Equipment {
    private static final Unit METRE = Unit.of("m");
    private static final int MOST_OF_A_KIND = 6;
    private static final double USUAL_GAP = 2;
    private static final double SAME_PLACE = 1e-6;

    /** One way to stand, or the crossing of the whole beam. */
    static final class Stand {
        /** Its place in {@link #stands}. */
        final int index;

        /** In m, from left to right; none for a crossing. */
        final double[] places;

        /** Each axle's load as a part of the heaviest one's. */
        final double[] ratios;

        /** At each section, for 1 kN on the heaviest axle. */
        final double[] effects;

        /** Whether its first axle is at the right. */
        final boolean turned;

        private Stand(int index, boolean turned, double[] places, double[] ratios, double[] effects) {
            this.turned = turned;
            this.index = index;
            this.places = places;
            this.ratios = ratios;
            this.effects = effects;
        }
    }

    final String name;

    /** The most that the heaviest axle can carry, in kN. */
    final double greatestAxle;

    /** The weight of one of them for 1 kN on its heaviest axle. */
    final double weightPerAxleLoad;

    final int count;
    final boolean crosses;

    /** From left to right, and then the same turned round if that differs. */
    final List<Stand> stands = new ArrayList<>();

    private final double gap;

    /** @param grid in m, between the places that are tried for its leftmost axle */
    Equipment(YamlNode node, List<Section> sections, double grid) {
        node.allow("name", "axle", "spacings", "count", "gap", "crosses");
        name = node.get("name").text();
        double[] spacings = node.find("spacings")
                .filter(given -> !given.isList() || !given.items().isEmpty())
                .map(given -> Figures.column(given.items(Vehicle.MOST_AXLES - 1), Equipment::distance))
                .orElse(new double[0]);
        double[] loads = loads(node.get("axle"), spacings.length + 1);
        greatestAxle = Arrays.stream(loads).max().orElseThrow();
        crosses = node.find("crosses").map(YamlNode::bool).orElse(false);
        count = node.find("count")
                .map(given -> given.integer(1, MOST_OF_A_KIND))
                .orElse(1);
        gap = node.find("gap").map(Equipment::distance).orElse(USUAL_GAP);
        if (crosses && count > 1) {
            throw node.get("count")
                    .error("a vehicle crosses alone", "Remove count, or give the axles of the whole convoy");
        }
        double[] ratios = Figures.map(loads, load -> load / greatestAxle);
        weightPerAxleLoad = Arrays.stream(ratios).sum();
        if (crosses) {
            Vehicle vehicle = Vehicle.spaced(ratios, spacings);
            stands.add(new Stand(
                    0,
                    false,
                    new double[0],
                    ratios,
                    Figures.column(sections, section -> section.line().largest(vehicle))));
            return;
        }
        addStands(false, ratios, spacings, sections, grid);
        if (!Arrays.equals(ratios, reversed(ratios)) || !Arrays.equals(spacings, reversed(spacings))) {
            addStands(true, reversed(ratios), reversed(spacings), sections, grid);
        }
    }

    private static double[] loads(YamlNode node, int axles) {
        double[] given = Figures.column(node.items(Vehicle.MOST_AXLES), axle -> {
            double load = Inputs.size(axle, Unit.of("kN"));
            if (load < 1 || load > 1e5) {
                throw axle.error("axle holds " + axle.text(), "Give from 1 kN to 100000 kN");
            }
            return load;
        });
        if (given.length != 1 && given.length != axles) {
            throw node.error(
                    "there are " + given.length + " axle loads and " + (axles - 1) + " spacings",
                    "Give one for all axles or one for each, and a spacing from each axle to the next");
        }
        return IntStream.range(0, axles)
                .mapToDouble(i -> given[i % given.length])
                .toArray();
    }

    private static double distance(YamlNode node) {
        double metres = node.quantity(METRE);
        if (metres < 0.1 || metres > 100) {
            throw node.error(node.key() + " holds " + node.text(), "Give from 0.1 m to 100 m");
        }
        return metres;
    }

    private static double[] reversed(double[] values) {
        return IntStream.range(0, values.length)
                .mapToDouble(i -> values[values.length - 1 - i])
                .toArray();
    }

    /** Some axles may stand off the beam, as those of a lorry on a short span do. */
    private void addStands(boolean turned, double[] ratios, double[] spacings, List<Section> sections, double grid) {
        double[] offsets = new double[ratios.length];
        for (int i = 0; i < spacings.length; i++) {
            offsets[i + 1] = offsets[i] + spacings[i];
        }
        double beam = sections.get(0).line().length();
        for (int n = -(int) Math.min(offsets[spacings.length] / grid, 2 * beam / grid); n * grid < beam; n++) {
            double first = n * grid;
            double[] places = Figures.map(offsets, offset -> Math.rint((first + offset) * 1e6) / 1e6);
            Vehicle vehicle = new Vehicle(ratios, places);
            stands.add(new Stand(
                    stands.size(),
                    turned,
                    places,
                    ratios,
                    Figures.column(sections, section -> section.line().of(vehicle))));
        }
    }

    /** Whether one more is at hand, and keeps its distance from those that stand already. */
    boolean hasRoom(List<Stand> standing, Stand added) {
        if (standing.size() >= count) {
            return false;
        }
        for (Stand other : standing) {
            int last = other.places.length - 1;
            if (Math.max(added.places[0] - other.places[last], other.places[0] - added.places[last])
                    < gap - SAME_PLACE) {
                return false;
            }
        }
        return true;
    }

    static List<Stand> inOrder(List<Stand> stands) {
        return stands.stream()
                .sorted(Comparator.comparingDouble(stand -> stand.places.length == 0 ? 0 : stand.places[0]))
                .toList();
    }
}
