package org.proofload.plan;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.proofload.Internal;
import org.proofload.plan.BeamShape.Axles;
import org.proofload.plan.Unit.Dimension;

/**
 * A plan's {@code rating}: the sections and vehicles by which the load carried is turned into postings.
 *
 * @param legalVehicles whether AASHTO's vehicles are rated
 * @param vehicles the owner's own, with their axles in kN
 * @param loadUnit that of the plan which holds it
 */
@Internal
public record RatingPlan(
        MbeLoading loading, boolean legalVehicles, List<OwnVehicle> vehicles, List<Place> sections, Unit loadUnit) {
    private static final int MOST_SECTIONS = 64;
    private static final int MOST_VEHICLES = 20;
    private static final int LONGEST_VEHICLE_METRES = 100;
    private static final Unit KILONEWTON = Unit.of("kN");

    public record OwnVehicle(String name, Axles axles) {}

    /**
     * A section to be rated. With neither an effect nor axles, this test does not load it.
     *
     * @param effectPerLoad in the section's unit for one unit of test load, if the plan states it
     * @param testLoad otherwise the axles of one unit of test load, in kN
     * @param bothWays whether those axles cross in both directions
     */
    public record Place(
            String name,
            BeamShape.Cut cut,
            @Nullable Double effectPerLoad,
            @Nullable Axles testLoad,
            boolean bothWays) {
        /** The reliability section that has this one's name, if there is one. */
        public @Nullable Section among(List<Section> modelled) {
            return modelled.stream()
                    .filter(section -> Spelling.fold(section.name()).equals(Spelling.fold(name)))
                    .findFirst()
                    .orElse(null);
        }
    }

    /** That of a plan's text, if it has one. */
    public static Optional<RatingPlan> in(YamlNode root) {
        return root.find("rating").map(node -> read(node, LoadingReader.unit(root.get("load"))));
    }

    /** Refuses a {@code rating} that is at odds with the plan's sections. */
    static void check(YamlNode root, List<Section> sections) {
        List<Place> places = in(root).map(RatingPlan::sections).orElse(List.of());
        for (int i = 0; i < places.size(); i++) {
            Place place = places.get(i);
            Section modelled = place.among(sections);
            YamlNode node = root.get("rating").get("sections").items().get(i);
            if (modelled != null
                    && modelled.unit().dimension() != place.cut.unit().dimension()) {
                throw node.get("unit")
                        .error(
                                Spelling.quote(place.name) + " is in " + modelled.unit() + " under 'sections'",
                                "Give it a unit of that kind here too, or another name");
            }
            if (modelled != null && place.effectPerLoad != null) {
                throw node.find("effectPerLoad")
                        .orElse(node)
                        .error(
                                Spelling.quote(place.name) + " has its effectPerLoad under 'sections'",
                                "Remove it from 'rating'");
            }
        }
    }

    private static RatingPlan read(YamlNode node, Unit loadUnit) {
        node.allow(
                "lanes",
                "dynamicAllowance",
                "adjustments",
                "legalVehicles",
                "vehicles",
                "testLoad",
                "sections",
                "effectPerLoad");
        // A forgotten second lane would double every rating.
        node.get("lanes");
        return new RatingPlan(
                MbeLoading.read(node),
                node.find("legalVehicles").map(YamlNode::bool).orElse(true),
                node.find("vehicles").map(RatingPlan::vehicles).orElse(List.of()),
                places(node, loadUnit),
                loadUnit);
    }

    private static List<OwnVehicle> vehicles(YamlNode list) {
        List<OwnVehicle> vehicles = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (YamlNode node : list.items().isEmpty() ? List.<YamlNode>of() : list.items(MOST_VEHICLES)) {
            String name = uniqueName(node.allow("name", "loads", "spacings"), names);
            List<Double> loads = node.get("loads").items(BeamShape.MOST_AXLES).stream()
                    .map(load -> load.positive(load.quantity(KILONEWTON)))
                    .toList();
            YamlNode spacings = node.get("spacings");
            if (spacings.items().size() != loads.size() - 1) {
                throw spacings.error(
                        "there are " + spacings.items().size() + " spacings for " + loads.size() + " axles",
                        "Give each axle's load, and the distance from each axle to the next");
            }
            vehicles.add(new OwnVehicle(name, notTooLong(BeamShape.vehicle(node, loads), node)));
        }
        return List.copyOf(vehicles);
    }

    private static List<Place> places(YamlNode rating, Unit loadUnit) {
        List<YamlNode> nodes = rating.get("sections").items(MOST_SECTIONS);
        Set<String> seen = new HashSet<>();
        String[] names = nodes.stream()
                .map(node -> uniqueName(node.allow("name", "unit", "influence", "effectPerLoad"), seen))
                .toArray(String[]::new);
        Optional<YamlNode> byName = rating.find("effectPerLoad").map(map -> map.allow(names));
        Optional<YamlNode> testLoad =
                rating.find("testLoad").map(node -> node.allow("spacings", "at", "shares", "bothWays"));
        boolean bothWays = testLoad.flatMap(node -> node.find("bothWays"))
                .map(YamlNode::bool)
                .orElse(false);
        List<Place> places = new ArrayList<>();
        for (YamlNode node : nodes) {
            String name = names[places.size()];
            Unit unit = node.get("unit").unit(Dimension.MOMENT, Dimension.FORCE);
            BeamShape.Cut cut = BeamShape.Cut.read(node.get("influence"), unit);
            Double stated = byName.flatMap(map -> map.find(name))
                    .or(() -> node.find("effectPerLoad"))
                    .map(given -> SectionReader.effectPerLoad(given, unit, loadUnit))
                    .orElse(null);
            Axles axles = stated != null
                    ? null
                    : testLoad.map(given -> axles(given, cut.beam(), loadUnit)).orElse(null);
            places.add(new Place(name, cut, stated, axles, bothWays));
        }
        return List.copyOf(places);
    }

    private static Axles axles(YamlNode node, BeamShape beam, Unit loadUnit) {
        if (loadUnit.dimension() != Dimension.FORCE) {
            throw node.error("a load in " + loadUnit + " has no axles", "Give each section's effectPerLoad instead");
        }
        List<Double> shares = node.find("shares")
                .map(list -> list.items(BeamShape.MOST_AXLES).stream()
                        .map(share -> share.positive(share.number()))
                        .toList())
                .orElse(List.of(1.0));
        Axles given = notTooLong(beam.axles(node, shares), node);
        double scale = loadUnit.factorTo(KILONEWTON) / given.loads().stream().reduce(0.0, Double::sum);
        return new Axles(given.loads().stream().map(share -> share * scale).toList(), given.places(), given.moving());
    }

    private static Axles notTooLong(Axles axles, YamlNode node) {
        double length = axles.places().get(axles.places().size() - 1);
        if (axles.moving() && length > LONGEST_VEHICLE_METRES) {
            throw node.get("spacings")
                    .error(
                            "the spacings add up to " + Words.number(length) + " m",
                            "Give a vehicle of at most " + LONGEST_VEHICLE_METRES + " m");
        }
        return axles;
    }

    private static String uniqueName(YamlNode node, Set<String> earlier) {
        String name = node.get("name").text();
        if (!earlier.add(Spelling.fold(name))) {
            throw node.get("name").error("two " + node.key() + " are called " + Spelling.quote(name), "Rename one");
        }
        return name;
    }
}
