package org.proofload.sim;

import java.util.Arrays;

/** One channel: an instrument, and what it reads on first loading once creep has died away. */
public final class Gauge {
    private final String name;
    private final Sensor sensor;
    private final double[] loads;
    private final double[] readings;
    private final Wiring wiring;

    private Gauge(String name, Sensor sensor, double[] loads, double[] readings) {
        this(name, sensor, loads, readings, Wiring.DIRECT);
    }

    Gauge(String name, Sensor sensor, double[] loads, double[] readings, Wiring wiring) {
        this.wiring = wiring;
        this.name = name;
        this.sensor = sensor;
        this.loads = loads;
        this.readings = readings;
    }

    /** A gauge that reads {@code perLoad} for each kN. For a load cell that is its share of the load. */
    public static Gauge linear(String name, Sensor sensor, double perLoad) {
        return new Gauge(name, sensor, new double[] {1}, new double[] {perLoad});
    }

    /**
     * A gauge that passes through the given readings at the given rising loads, straight between and beyond them. It
     * aims two noise bounds high: one for the error of zeroing and one for the noise, so that no seed makes the bridge
     * look stronger than it was measured to be.
     */
    public static Gauge through(String name, Sensor sensor, double[] loads, double... readings) {
        if (loads.length == 0 || loads.length != readings.length) {
            throw new IllegalArgumentException(name + " needs one reading for each load");
        }
        double margin = 2 * sensor.noiseBound + StrictMath.pow(10, -sensor.decimals);
        return new Gauge(
                name,
                sensor,
                Arrays.stream(loads).map(Jack::settledAt).toArray(),
                Arrays.stream(readings).map(reading -> reading + margin).toArray());
    }

    public String name() {
        return name;
    }

    public Sensor sensor() {
        return sensor;
    }

    Wiring wiring() {
        return wiring;
    }

    double at(double load) {
        int upper = 0;
        while (upper < loads.length - 1 && loads[upper] < load) {
            upper++;
        }
        double fromLoad = upper == 0 ? 0 : loads[upper - 1];
        double from = upper == 0 ? 0 : readings[upper - 1];
        return from + (readings[upper] - from) * (load - fromLoad) / (loads[upper] - fromLoad);
    }
}
