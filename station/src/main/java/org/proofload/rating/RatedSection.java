package org.proofload.rating;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.BeamShape;
import org.proofload.plan.Plan;
import org.proofload.plan.RatingPlan;
import org.proofload.plan.Section;
import org.proofload.plan.Unit;
import org.proofload.plan.Words;
import org.proofload.planning.beam.Beam;
import org.proofload.planning.beam.InfluenceLine;
import org.proofload.planning.beam.Vehicle;

/** A section of a plan's {@code rating}, with its influence line. */
record RatedSection(RatingPlan.Place place, InfluenceLine line) {
    /** Less than this part of the line's peak is no load on the section. */
    private static final double LEAST_ORDINATE = 1e-6;

    private static final Unit KILONEWTON = Unit.of("kN");

    RatedSection(RatingPlan.Place place) {
        this(place, Beam.line(place.cut()));
    }

    String name() {
        return place.name();
    }

    Unit unit() {
        return place.cut().unit();
    }

    /** Where it is, in feet if its effects are in US units. */
    String words() {
        BeamShape.Cut cut = place.cut();
        List<Double> spans = cut.beam().spans();
        return name() + ": " + (cut.isShear() ? "shear" : line.hogs() ? "hogging" : "sagging") + " at "
                + lengths(List.of(cut.at())) + " of "
                + (spans.size() == 1 ? "a simple span of " : "continuous spans of ") + lengths(spans)
                + (cut.share() == 1 ? "." : ", with " + Words.percent(cut.share()) + " of each lane.");
    }

    /** A vehicle's axles, in the same kind of units. */
    String words(RatingPlan.OwnVehicle vehicle) {
        BeamShape.Axles axles = vehicle.axles();
        return vehicle.name() + ": axles of " + listed(axles.loads(), KILONEWTON, isCustomary() ? "kip" : "kN")
                + ", at " + lengths(axles.places()) + ".";
    }

    private String lengths(List<Double> metres) {
        return listed(metres, Unit.of("m"), isCustomary() ? "ft" : "m");
    }

    private boolean isCustomary() {
        return unit().symbol().startsWith("kip") || unit().symbol().startsWith("lbf");
    }

    private static String listed(List<Double> values, Unit given, String shown) {
        return values.stream()
                        .map(value -> Words.number(given.convert(value, Unit.of(shown))))
                        .collect(Collectors.joining(", "))
                + " " + shown;
    }

    /** Whether another plan means the same section. A name alone may be a coincidence. */
    boolean is(RatingPlan.Place other) {
        return other.name().equals(name()) && other.cut().equals(place.cut());
    }

    /**
     * The effect here of one unit of a plan's test load; 0 if that does not load this section.
     *
     * @param rating the plan's own, or one that was given later
     */
    double effectPerLoad(Plan plan, @Nullable RatingPlan rating) {
        RatingPlan.Place own = rating == null
                ? place
                : rating.sections().stream().filter(this::is).findFirst().orElse(null);
        Section modelled = own == null ? null : own.among(plan.sections());
        if (modelled != null) {
            return modelled.unit().dimension() == unit().dimension()
                    ? modelled.effectPerLoad() * modelled.unit().factorTo(unit())
                    : 0;
        }
        Unit load = plan.load().unit();
        if (own == null || rating == null || rating.loadUnit().dimension() != load.dimension()) {
            return 0;
        }
        return effectPerLoad(own) * load.factorTo(rating.loadUnit());
    }

    private double effectPerLoad(RatingPlan.Place own) {
        BeamShape.Axles axles = own.testLoad();
        if (axles == null) {
            return own.effectPerLoad() == null ? 0 : own.effectPerLoad();
        }
        Vehicle vehicle = Beam.vehicle(axles);
        double effect = !axles.moving()
                ? line.of(vehicle)
                : own.bothWays() ? line.largest(vehicle) : line.largestOneWay(vehicle);
        return effect > LEAST_ORDINATE * line.peak() * vehicle.weight() ? effect : 0;
    }

    /** A caution if no load on this beam could have that effect, as after a slip in a unit or in the share; else null. */
    @Nullable
    String implausibility(double effectPerLoad, Unit load) {
        if (load.dimension() != Unit.Dimension.FORCE) {
            return null;
        }
        double most = line.peak() * load.factorTo(KILONEWTON);
        return effectPerLoad <= 1.01 * most
                ? null
                : "The test load counts with " + Words.quantity(effectPerLoad, unit()) + " per " + load + " at "
                        + name()
                        + ", but one axle in its worst place gives only " + Words.number(most)
                        + " there. If that effect or the section's share is wrong, the rating is too high.";
    }
}
