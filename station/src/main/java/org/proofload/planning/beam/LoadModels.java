package org.proofload.planning.beam;

import org.proofload.Internal;

/**
 * The unfactored effects of the codes' traffic.
 *
 * @param lm1 Eurocode load model 1. Its first lane has two 300 kN axles 1.2 m apart, and 9 kN/m² over 3 m
 * @param hl93Vehicles the design truck or tandem of HL-93, without dynamic allowance
 * @param hl93Lane its lane load of 9.3 kN/m
 */
public record LoadModels(double lm1, double hl93Vehicles, double hl93Lane) {
    /** The axle loads of LM1's first lanes, in kN. Further lanes have none. */
    private static final double[] LM1_AXLES = {300, 200, 100};

    private static final double LM1_FIRST_LANE = 9 * 3;
    private static final double LM1_OTHER_LANE = 2.5 * 3;
    private static final double[] TRUCK = {35, 145, 145};
    private static final double[] TWO_TRUCKS = {35, 145, 145, 35, 145, 145};
    private static final double SHORTEST_SPACING = 4.3;
    private static final double LONGEST_SPACING = 9.1;
    private static final int TRIALS = 49;

    /** One lane, with the case of HL-93 that governs without dynamic allowance. */
    public static LoadModels on(InfluenceLine line) {
        return on(line, 1, 0);
    }

    /**
     * Lanes side by side, with no factor for their being loaded at once.
     *
     * @param allowance the dynamic allowance on HL-93's vehicles. It only decides between one truck and two
     */
    @Internal
    public static LoadModels on(InfluenceLine line, int lanes, double allowance) {
        double area = line.adverseArea();
        double lm1 = (LM1_FIRST_LANE + (lanes - 1) * LM1_OTHER_LANE) * area;
        for (int i = 0; i < Math.min(lanes, LM1_AXLES.length); i++) {
            lm1 += line.largest(pair(LM1_AXLES[i]));
        }
        double lane = 9.3 * area;
        double single = line.largestUnrelieved(pair(110));
        double two = 0;
        for (int n = 0; n < TRIALS; n++) {
            double share = n / (TRIALS - 1.0);
            double rear = SHORTEST_SPACING + (LONGEST_SPACING - SHORTEST_SPACING) * share;
            single = Math.max(single, line.largestUnrelieved(Vehicle.spaced(TRUCK, SHORTEST_SPACING, rear)));
            if (line.hogs()) {
                two = Math.max(two, line.largestUnrelieved(twoTrucks(15 + share * Math.min(line.length(), 200))));
            }
        }
        // For hogging, 90 % of two trucks at least 15 m apart and of the lane load may govern.
        return 0.9 * ((1 + allowance) * two + lane) > (1 + allowance) * single + lane
                ? new LoadModels(lm1, lanes * 0.9 * two, lanes * 0.9 * lane)
                : new LoadModels(lm1, lanes * single, lanes * lane);
    }

    private static Vehicle pair(double axle) {
        return Vehicle.spaced(new double[] {axle, axle}, 1.2);
    }

    private static Vehicle twoTrucks(double gap) {
        return Vehicle.spaced(TWO_TRUCKS, SHORTEST_SPACING, SHORTEST_SPACING, gap, SHORTEST_SPACING, SHORTEST_SPACING);
    }

    public double hl93() {
        return hl93(0);
    }

    /** With a dynamic allowance, which the lane load does not get. */
    @Internal
    public double hl93(double allowance) {
        return (1 + allowance) * hl93Vehicles + hl93Lane;
    }
}
