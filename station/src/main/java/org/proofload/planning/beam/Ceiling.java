package org.proofload.planning.beam;

import java.util.function.DoubleUnaryOperator;

/** A staircase above an influence line, which bounds a vehicle's effect at a small part of the cost of finding it. */
final class Ceiling {
    /** For what the line can rise between two of the places where it is read. */
    private static final double MARGIN = 1.001;

    private final double step;

    /** Stair k covers the line from k − 1 to k + 1 steps. */
    private final double[] stairs;

    /** @param places close enough together to find every peak of the line */
    Ceiling(DoubleUnaryOperator line, double length, int steps, double[] places) {
        step = length / steps;
        stairs = new double[steps + 2];
        for (int k = 0; k <= steps; k++) {
            double ordinate = line.applyAsDouble(k * step);
            raise(k, ordinate);
            raise(Math.max(0, k - 1), ordinate);
        }
        for (double place : places) {
            raise(Math.min(steps, (int) (place / step)), line.applyAsDouble(place));
        }
    }

    private void raise(int cell, double ordinate) {
        stairs[cell] = Math.max(stairs[cell], MARGIN * ordinate);
        stairs[cell + 1] = Math.max(stairs[cell + 1], MARGIN * ordinate);
    }

    /** No less than the vehicle's effect in any place, in either direction. */
    double over(Vehicle vehicle) {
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
