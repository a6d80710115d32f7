package org.proofload.planning.beam;

/**
 * The effects of the codes' traffic on one lane.
 *
 * @param lm1 Eurocode load model 1, first lane: two 300 kN axles 1.2 m apart, and 9 kN/m² over 3 m
 * @param hl93Vehicles the design truck or tandem of HL-93, without dynamic allowance
 * @param hl93Lane its lane load of 9.3 kN/m
 */
public record LoadModels(double lm1, double hl93Vehicles, double hl93Lane) {
    private static final double[] TRUCK = {35, 145, 145};
    private static final double[] TWO_TRUCKS = {35, 145, 145, 35, 145, 145};
    private static final int TRIALS = 48;

    public static LoadModels on(InfluenceLine line) {
        double lm1 = pair(line, 300) + 27 * line.adverseArea();
        double lane = 9.3 * line.adverseArea();
        double single = pair(line, 110);
        double two = 0;
        for (int n = 0; n < TRIALS; n++) {
            double share = n / (TRIALS - 1.0);
            single = Math.max(single, line.largest(Vehicle.spaced(TRUCK, 4.3, 4.3 + 4.7 * share)));
            double headway = 15 + share * Math.min(line.length(), 200);
            two = line.hogs()
                    ? Math.max(two, line.largest(Vehicle.spaced(TWO_TRUCKS, 4.3, 4.3, headway, 4.3, 4.3)))
                    : 0;
        }
        // For hogging, 90 % of two trucks at least 15 m apart and of the lane load may govern.
        return 0.9 * (two + lane) > single + lane
                ? new LoadModels(lm1, 0.9 * two, 0.9 * lane)
                : new LoadModels(lm1, single, lane);
    }

    private static double pair(InfluenceLine line, double axle) {
        return line.largest(Vehicle.spaced(new double[] {axle, axle}, 1.2));
    }

    public double hl93() {
        return hl93Vehicles + hl93Lane;
    }
}
