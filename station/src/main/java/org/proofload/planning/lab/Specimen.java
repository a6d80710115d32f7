package org.proofload.planning.lab;

import java.util.ArrayList;
import java.util.List;
import org.proofload.planning.Figures;

/** A laboratory test to failure, kept as the station sees a test: the highest load and indicator so far. */
public final class Specimen {
    private record Reading(double effect, double indicator) {}

    private final String name;
    private final double permanent;
    private final double effectPerLoad;
    private final List<Reading> envelope = new ArrayList<>();
    private double lowestLoad;
    private double highestLoad;
    private long readings;

    /** The load effect is {@code permanent} + {@code effectPerLoad} × load. */
    public Specimen(String name, double permanent, double effectPerLoad) {
        this.name = name;
        this.permanent = permanent;
        this.effectPerLoad = effectPerLoad;
    }

    /** Takes the readings in the order of the test. One that lacks its indicator still counts for its load. */
    public void add(double load, double indicator) {
        lowestLoad = Math.min(lowestLoad, load);
        highestLoad = Math.max(highestLoad, load);
        if (Double.isNaN(indicator)) {
            return;
        }
        readings++;
        int size = envelope.size();
        Reading next = new Reading(failureEffect(), size == 0 ? indicator : Math.max(indicator, lastIndicator()));
        if (size >= 2 && envelope.get(size - 2).indicator() == next.indicator()) {
            // Of a rise in load at one indicator, only the ends matter.
            envelope.set(size - 1, next);
        } else {
            envelope.add(next);
        }
    }

    String name() {
        return name;
    }

    long readings() {
        return readings;
    }

    /** Whether the load was ever applied, and counted positive. */
    boolean wasLoaded() {
        return highestLoad > -lowestLoad;
    }

    double failureEffect() {
        return permanent + effectPerLoad * highestLoad;
    }

    double lastIndicator() {
        return envelope.isEmpty()
                ? Double.NEGATIVE_INFINITY
                : envelope.get(envelope.size() - 1).indicator();
    }

    /** The effect at failure ÷ the effect when the indicator first reached this value; 1 if it never did. */
    double ratio(double indicator) {
        if (indicator > lastIndicator()) {
            return 1;
        }
        int low = -1;
        int high = envelope.size() - 1;
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (envelope.get(middle).indicator() >= indicator) {
                high = middle;
            } else {
                low = middle;
            }
        }
        Reading after = envelope.get(high);
        if (low < 0) {
            return failureEffect() / after.effect();
        }
        Reading before = envelope.get(low);
        double share = (indicator - before.indicator()) / (after.indicator() - before.indicator());
        return failureEffect() / (before.effect() + share * (after.effect() - before.effect()));
    }

    double[] ratios(double[] indicators) {
        return Figures.map(indicators, this::ratio);
    }
}
