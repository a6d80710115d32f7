package org.proofload.planning.beam;

import java.util.Arrays;

/** Axle loads in kN at places in m. */
public final class Vehicle {
    public static final int MOST_AXLES = 40;

    private final double[] loads;
    private final double[] places;

    public Vehicle(double[] loads, double[] places) {
        if (loads.length == 0 || loads.length != places.length) {
            throw new IllegalArgumentException("there are " + loads.length + " loads for " + places.length + " axles");
        }
        this.loads = loads.clone();
        this.places = places.clone();
    }

    /** With its first axle at 0 and these distances from each axle to the next. */
    public static Vehicle spaced(double[] loads, double... spacings) {
        double[] places = new double[spacings.length + 1];
        for (int i = 0; i < spacings.length; i++) {
            places[i + 1] = places[i] + spacings[i];
        }
        return new Vehicle(loads, places);
    }

    public double weight() {
        return Arrays.stream(loads).sum();
    }

    int axles() {
        return loads.length;
    }

    double load(int axle) {
        return loads[axle];
    }

    double place(int axle) {
        return places[axle];
    }

    double length() {
        return places[places.length - 1];
    }
}
