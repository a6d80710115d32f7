package org.proofload.sim;

import static org.proofload.sim.FieldCondition.FILTERED;
import static org.proofload.sim.FieldCondition.HUM;
import static org.proofload.sim.FieldCondition.LAG;
import static org.proofload.sim.FieldCondition.NOISE;
import static org.proofload.sim.FieldCondition.QUANTISED;
import static org.proofload.sim.FieldCondition.STICK_SLIP;

/** The flaws of a healthy sensor and its logger. Signal and noise pass apart, as a fault may spoil only one. */
final class Instrument {
    private final double play;
    private final double[] delayed;
    private final LowPass signalFilter;
    private final LowPass noiseFilter;
    private final Dice noise;
    private final double noiseSd;
    private final double hum;
    private final double humPerSample;
    private final double humPhase;
    private final double digit;
    private double stuckAt;

    Instrument(Site site, Gauge gauge, double intervalSeconds) {
        Sensor sensor = gauge.sensor();
        String name = gauge.name();
        play = switch (sensor) {
            case LVDT -> site.size(STICK_SLIP, name, 0.005, 0.03);
            case CRACK_GAUGE -> site.size(STICK_SLIP, name, 0.001, 0.004);
            default -> 0;
        };
        double lagSeconds = sensor == Sensor.LOAD_CELL ? 0 : site.size(LAG, "time", 0.3, 2);
        delayed = new double[1 + (int) Math.round(lagSeconds / intervalSeconds)];
        double smoothingSeconds = site.size(FILTERED, "time", 0.15, 1.5);
        signalFilter = new LowPass(smoothingSeconds, intervalSeconds);
        noiseFilter = new LowPass(smoothingSeconds, intervalSeconds);
        noise = site.dice(NOISE, name);
        noiseSd = usualSd(sensor) * site.size(NOISE, "level", 0.3, 3);
        hum = usualSd(sensor) * site.size(HUM, name, 1, 5);
        humPerSample = 2 * Math.PI * intervalSeconds * site.size(HUM, "beat", 0.005, 0.05);
        humPhase = site.size(HUM, "phase " + name, 0, 2 * Math.PI);
        digit = site.has(QUANTISED) ? digit(sensor, site.dice(QUANTISED, name).uniform(0) < 0.5) : 0;
    }

    private static double usualSd(Sensor sensor) {
        return switch (sensor) {
            case LOAD_CELL -> 0.1;
            case STRAIN_GAUGE, OTHER -> 0.4;
            case THERMOMETER -> 0.02;
            case LVDT -> 0.0015;
            case CRACK_GAUGE, DIC -> 0.0003;
        };
    }

    private static double digit(Sensor sensor, boolean coarse) {
        return switch (sensor) {
            case LOAD_CELL, THERMOMETER -> 0.05;
            case STRAIN_GAUGE, OTHER -> coarse ? 1 : 0.15;
            case LVDT -> coarse ? 0.01 : 0.002;
            case CRACK_GAUGE, DIC -> coarse ? 0.001 : 0.0002;
        };
    }

    double signal(long sample, double actual) {
        if (Math.abs(actual - stuckAt) > play) {
            stuckAt = actual;
        }
        delayed[(int) (sample % delayed.length)] = stuckAt;
        return signalFilter.next(delayed[(int) ((sample + 1) % delayed.length)]);
    }

    /** All the noise of a sample, given the logger's own. */
    double noise(long sample, double bounded) {
        double extra = (noiseSd == 0 ? 0 : noiseSd * noise.gaussian(sample))
                + (hum == 0 ? 0 : hum * StrictMath.sin(humPerSample * (double) sample + humPhase));
        return noiseFilter.next(bounded + extra);
    }

    double digitised(double reading) {
        return digit == 0 ? reading : Math.rint(reading / digit) * digit;
    }
}
