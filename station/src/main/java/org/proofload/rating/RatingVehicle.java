package org.proofload.rating;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.proofload.plan.MbeLoading;
import org.proofload.plan.RatingPlan;
import org.proofload.plan.Unit;
import org.proofload.planning.beam.Beam;
import org.proofload.planning.beam.InfluenceLine;
import org.proofload.planning.beam.LoadModels;
import org.proofload.planning.beam.Vehicle;

/**
 * A vehicle that a bridge is rated for. AASHTO's are as in the Washington Bridge Foundation Libraries.
 *
 * @param tons its weight in US tons
 */
record RatingVehicle(String name, Posting.Kind kind, double tons, Model model) {
    private static final double KIP = Unit.of("kip").factorTo(Unit.of("kN"));
    private static final double FOOT = Unit.of("ft").inSi();
    private static final double US_TON = 2 * KIP;

    private static final double[] TYPE_3_3 = {12, 12, 12, 16, 14, 14};
    private static final double LEGAL_LANE_LOAD = 0.2 * KIP / FOOT;
    private static final double LANE_TRUCK_SHARE = 0.75;
    private static final double LONG_SPAN = 200 * FOOT;

    private static final List<RatingVehicle> AASHTO = List.of(
            legal("Type 3", truck(new double[] {16, 17, 17}, 15, 4)),
            legal("Type 3S2", truck(new double[] {10, 15.5, 15.5, 15.5, 15.5}, 11, 4, 22, 4)),
            new RatingVehicle("Type 3-3", Posting.Kind.LEGAL, 40, RatingVehicle::type33),
            legal("SU4", truck(new double[] {12, 8, 17, 17}, 10, 4, 4)),
            legal("SU5", truck(new double[] {12, 8, 8, 17, 17}, 10, 4, 4, 4)),
            legal("SU6", truck(new double[] {11.5, 8, 8, 17, 17, 8}, 10, 4, 4, 4, 4)),
            legal("SU7", truck(new double[] {11.5, 8, 8, 17, 17, 8, 8}, 10, 4, 4, 4, 4, 4)),
            new RatingVehicle("HS20 truck", Posting.Kind.DESIGN, 36, RatingVehicle::hs20),
            new RatingVehicle("HL-93", Posting.Kind.DESIGN, 36, RatingVehicle::hl93));

    /**
     * The largest effect in one lane.
     *
     * @param loadCase empty for the vehicle alone
     */
    record Effect(double axles, double lane, String loadCase) {
        /** L_R. */
        double atRest() {
            return axles + lane;
        }

        double moving(double dynamicAllowance) {
            return (1 + dynamicAllowance) * axles + lane;
        }
    }

    /** Gives the load case that governs with a dynamic allowance. */
    interface Model {
        Effect on(InfluenceLine line, double dynamicAllowance);
    }

    static List<RatingVehicle> of(boolean aashto, List<RatingPlan.OwnVehicle> own) {
        List<RatingVehicle> all = new ArrayList<>(aashto ? AASHTO : List.of());
        own.forEach(each -> all.add(alone(each.name(), Posting.Kind.OWN, Beam.vehicle(each.axles()))));
        return all;
    }

    /** In all the lanes. */
    Effect on(InfluenceLine line, MbeLoading loading) {
        Effect one = model.on(line, loading.dynamicAllowance());
        return new Effect(loading.lanes() * one.axles, loading.lanes() * one.lane, one.loadCase);
    }

    private static RatingVehicle legal(String name, Vehicle vehicle) {
        return alone(name, Posting.Kind.LEGAL, vehicle);
    }

    private static RatingVehicle alone(String name, Posting.Kind kind, Vehicle vehicle) {
        // To the pound, which takes out what the change of units has added.
        double tons = Math.round(2000 * vehicle.weight() / US_TON) / 2000.0;
        return new RatingVehicle(name, kind, tons, (line, allowance) -> new Effect(line.largest(vehicle), 0, ""));
    }

    /** Over a support, and on a long span, this truck also stands for a queue of legal traffic. */
    private static Effect type33(InfluenceLine line, double allowance) {
        double one = line.largest(truck(TYPE_3_3, 15, 4, 15, 16, 4));
        double lane = LEGAL_LANE_LOAD * line.adverseArea();
        List<Effect> cases = new ArrayList<>(List.of(new Effect(one, 0, "")));
        if (line.hogs()) {
            double[] both = DoubleStream.concat(Arrays.stream(TYPE_3_3), Arrays.stream(TYPE_3_3))
                    .toArray();
            double two = line.largest(truck(both, 15, 4, 15, 16, 4, 30, 15, 4, 15, 16, 4));
            cases.add(new Effect(LANE_TRUCK_SHARE * two, lane, "two trucks at 75 % and 0.2 kip/ft"));
        }
        double[] supports = line.supports();
        if (IntStream.range(1, supports.length).anyMatch(i -> supports[i] - supports[i - 1] > LONG_SPAN + 1e-6)) {
            cases.add(new Effect(LANE_TRUCK_SHARE * one, lane, "one truck at 75 % and 0.2 kip/ft"));
        }
        return heaviest(cases.stream(), allowance);
    }

    private static Effect hs20(InfluenceLine line, double allowance) {
        return heaviest(
                IntStream.rangeClosed(14, 30)
                        .mapToObj(rear -> new Effect(line.largest(truck(new double[] {8, 32, 32}, 14, rear)), 0, "")),
                allowance);
    }

    private static Effect hl93(InfluenceLine line, double allowance) {
        LoadModels models = LoadModels.on(line, 1, allowance);
        return new Effect(models.hl93Vehicles(), models.hl93Lane(), "");
    }

    private static Effect heaviest(Stream<Effect> cases, double allowance) {
        return cases.max(Comparator.comparingDouble(each -> each.moving(allowance)))
                .orElseThrow();
    }

    private static Vehicle truck(double[] kip, double... feet) {
        return Vehicle.spaced(
                Arrays.stream(kip).map(load -> load * KIP).toArray(),
                Arrays.stream(feet).map(spacing -> spacing * FOOT).toArray());
    }
}
