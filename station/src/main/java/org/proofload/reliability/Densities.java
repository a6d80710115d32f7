package org.proofload.reliability;

import java.util.List;

/**
 * Probability densities for a plot, each at the total load effects {@code x}, which rise evenly.
 *
 * @param resistanceBefore of the resistance, not yet given that the step was survived
 * @param resistanceAfter of the resistance, given that it was
 * @param loadEffect of the annual maximum load effect in service
 */
public record Densities(
        List<Double> x, List<Double> resistanceBefore, List<Double> resistanceAfter, List<Double> loadEffect) {
    public Densities {
        x = List.copyOf(x);
        resistanceBefore = List.copyOf(resistanceBefore);
        resistanceAfter = List.copyOf(resistanceAfter);
        loadEffect = List.copyOf(loadEffect);
    }
}
