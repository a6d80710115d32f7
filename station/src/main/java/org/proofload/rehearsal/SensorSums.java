package org.proofload.rehearsal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.proofload.plan.Channel;
import org.proofload.plan.Channels;

/**
 * Finds sensor readings that give derived channels the readings wanted of them. Each wish is met exactly, by the least
 * change of the sensors that leaves all earlier wishes met. A wish that the earlier ones have decided is passed over.
 */
final class SensorSums {
    /** The part of a wish that must be free of the earlier ones, in the square of its length. */
    private static final double LEAST_FREE = 1e-14;

    private final Map<String, Map<String, Double>> factors = new HashMap<>();
    private final List<Sensor> sensors = new ArrayList<>();
    private final Map<String, Sensor> byName = new HashMap<>();

    /** The wishes so far as orthonormal directions, with each sensor measured in its freedom. */
    private final List<double[]> granted = new ArrayList<>();

    @SuppressWarnings("ArrayRecordComponent") // changed in place
    private record Sensor(int index, double[] readings, double freedom) {}

    SensorSums(Channels channels) {
        for (Channel channel : channels.all()) {
            Map<String, Double> own = new LinkedHashMap<>();
            if (!channel.derived()) {
                own.put(channel.name(), 1.0);
            }
            for (Channel.Term term : channel.terms()) {
                sensorsOf(term.channel())
                        .forEach((name, factor) -> own.merge(name, factor * term.factor(), Double::sum));
            }
            factors.put(channel.name(), own);
        }
    }

    /** The sensors that a channel adds up, with their factors. */
    Map<String, Double> sensorsOf(String channel) {
        return Objects.requireNonNull(factors.get(channel));
    }

    /**
     * Gives a sensor the readings that it has unless a wish changes them. Every sensor is started before the first wish.
     *
     * @param freedom how readily it changes, in its unit
     */
    void start(String name, double[] usual, double freedom) {
        Sensor sensor = new Sensor(sensors.size(), usual, freedom);
        sensors.add(sensor);
        byName.put(name, sensor);
    }

    void wish(String channel, double[] wanted) {
        double[] whole = new double[sensors.size()];
        sensorsOf(channel).forEach((name, factor) -> whole[sensor(name).index] = factor * sensor(name).freedom);
        int[] used = sensorsOf(channel).keySet().stream()
                .mapToInt(name -> sensor(name).index)
                .toArray();
        double[] free = whole.clone();
        for (double[] fixed : granted) {
            double along = 0;
            for (int i : used) {
                along += fixed[i] * whole[i];
            }
            for (int i = 0; along != 0 && i < free.length; i++) {
                free[i] -= along * fixed[i];
            }
        }
        double square = squareOf(free);
        if (!(square > LEAST_FREE * squareOf(whole))) {
            return;
        }
        double[] present = of(channel);
        for (Sensor sensor : sensors) {
            double share = free[sensor.index] / square * sensor.freedom;
            for (int i = 0; share != 0 && i < wanted.length; i++) {
                sensor.readings[i] += share * (wanted[i] - present[i]);
            }
            free[sensor.index] /= Math.sqrt(square);
        }
        granted.add(free);
    }

    /** A channel's readings, as the wishes so far leave them. */
    double[] of(String channel) {
        double[] all = new double[sensors.get(0).readings.length];
        sensorsOf(channel).forEach((name, factor) -> {
            for (int i = 0; i < all.length; i++) {
                all[i] += factor * sensor(name).readings[i];
            }
        });
        return all;
    }

    private Sensor sensor(String name) {
        return Objects.requireNonNull(byName.get(name));
    }

    private static double squareOf(double[] direction) {
        return Arrays.stream(direction).map(part -> part * part).sum();
    }
}
