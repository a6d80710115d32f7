package org.proofload.planning.beam;

/** A staircase above an influence line, which bounds a vehicle's effect at a small part of the cost of finding it. */
public final class Ceiling {
    /** For what the line can rise between two of the places where it is read. */
    private static final double MARGIN = 1.001;

    private final double peak;
    private final int spans;
    private final double step;

    /** Stair k covers the line from k − 1 to k + 1 steps. */
    private final double[] stairs;

    public Ceiling(InfluenceLine line) {
        peak = line.peak();
        spans = line.supports().length - 1;
        int steps = spans * InfluenceLine.STEPS_PER_SPAN;
        step = line.length() / steps;
        stairs = new double[steps + 2];
        for (int k = 0; k <= steps; k++) {
            double ordinate = line.at(k * step);
            raise(k, ordinate);
            raise(Math.max(0, k - 1), ordinate);
        }
        for (double place : line.strips()) {
            raise((int) (place / step), line.at(place));
        }
        raise((int) (line.section() / step), line.at(line.section()));
    }

    /** Rules out most vehicles whose {@link InfluenceLine#largest} effect is no more than this. */
    public boolean couldExceed(Vehicle vehicle, double value) {
        // On one span the effect itself is quicker to find than its ceiling.
        return vehicle.weight() * peak > value && (spans == 1 || over(vehicle) > value);
    }

    private void raise(int cell, double ordinate) {
        stairs[cell] = Math.max(stairs[cell], MARGIN * ordinate);
        stairs[cell + 1] = Math.max(stairs[cell + 1], MARGIN * ordinate);
    }

    /** No less than the vehicle's effect in any place, in either direction. */
    private double over(Vehicle vehicle) {
        int reach = (int) (vehicle.length() / step);
        double highest = 0;
        for (boolean reversed : new boolean[] {false, true}) {
            double[] sums = new double[stairs.length + reach];
            for (int axle = 0; axle < vehicle.axles(); axle++) {
                double place = reversed ? vehicle.length() - vehicle.place(axle) : vehicle.place(axle);
                int shift = reach - (int) (place / step);
                double load = vehicle.load(axle);
                for (int k = 0; k < stairs.length; k++) {
                    sums[k + shift] += load * stairs[k];
                }
            }
            for (double sum : sums) {
                highest = sum > highest ? sum : highest;
            }
        }
        return highest;
    }
}
