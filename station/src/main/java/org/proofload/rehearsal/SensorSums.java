package org.proofload.rehearsal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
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
    private final Map<String, double[]> readings = new HashMap<>();
    private final Map<String, Double> freedom = new HashMap<>();

    /** The wishes so far as orthonormal directions, in sensors divided by their freedom; listed under each sensor. */
    private final Map<String, List<Direction>> granted = new HashMap<>();

    private static final class Direction {
        final Map<String, Double> parts = new LinkedHashMap<>();

        double dot(Direction other) {
            return sum(parts, sensor -> other.parts.getOrDefault(sensor, 0.0));
        }
    }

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
     * Gives a sensor the readings that it has unless a wish changes them.
     *
     * @param yielding how readily it changes, in its unit
     */
    void start(String sensor, double[] usual, double yielding) {
        readings.put(sensor, usual);
        freedom.put(sensor, yielding);
    }

    void wish(String channel, double[] wanted) {
        Direction whole = new Direction();
        sensorsOf(channel).forEach((sensor, factor) -> whole.parts.put(sensor, factor * freedomOf(sensor)));
        Direction free = new Direction();
        free.parts.putAll(whole.parts);
        Set<Direction> earlier = new LinkedHashSet<>();
        whole.parts.keySet().forEach(sensor -> earlier.addAll(granted.getOrDefault(sensor, List.of())));
        for (Direction fixed : earlier) {
            double along = fixed.dot(free);
            fixed.parts.forEach((sensor, part) -> free.parts.merge(sensor, -along * part, Double::sum));
        }
        double square = free.dot(free);
        if (!(square > LEAST_FREE * whole.dot(whole))) {
            return;
        }
        double[] present = of(channel);
        free.parts.forEach((sensor, part) -> {
            double[] own = Objects.requireNonNull(readings.get(sensor));
            for (int i = 0; i < own.length; i++) {
                own[i] += (wanted[i] - present[i]) * part / square * freedomOf(sensor);
            }
            granted.computeIfAbsent(sensor, key -> new ArrayList<>()).add(free);
        });
        free.parts.replaceAll((sensor, part) -> part / Math.sqrt(square));
    }

    /** A channel's readings, as the wishes so far leave them. */
    double[] of(String channel) {
        double[] all = new double[readings.values().iterator().next().length];
        for (int i = 0; i < all.length; i++) {
            int at = i;
            all[i] = sum(sensorsOf(channel), sensor -> Objects.requireNonNull(readings.get(sensor))[at]);
        }
        return all;
    }

    private double freedomOf(String sensor) {
        return Objects.requireNonNull(freedom.get(sensor));
    }

    private static double sum(Map<String, Double> factors, ToDoubleFunction<String> value) {
        return factors.entrySet().stream()
                .mapToDouble(each -> each.getValue() * value.applyAsDouble(each.getKey()))
                .sum();
    }
}
