package org.proofload.planning.system;

import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.proofload.planning.Figures;

/**
 * Looks for the layout that reaches a target with the least load, by simulated annealing. Every layout is scaled until
 * it just reaches the target, and is then judged by its load. The same seed always gives the same layout.
 */
final class Annealing {
    private static final double CLOSE_ENOUGH = 0.002;
    private static final int MOST_SCALINGS = 8;

    /**
     * @param score the logarithm of its load; one that falls short of the target scores above all that reach it
     */
    record Scored(TestLayout layout, double score, boolean reaches) {}

    private final SearchSpace space;
    private final ToDoubleFunction<double[]> index;
    private final double target;
    private final double[] usualEffects;

    /** How much β rises with the logarithm of the load. */
    private final double usualSlope;

    /**
     * @param index β for the largest effect at each section
     * @param usualEffects about what each section needs
     */
    Annealing(SearchSpace space, ToDoubleFunction<double[]> index, double target, double[] usualEffects) {
        this.space = space;
        this.index = index;
        this.target = target;
        this.usualEffects = usualEffects;
        double lower = index.applyAsDouble(Figures.map(usualEffects, effect -> 0.95 * effect));
        usualSlope = Math.max(0.5, (index.applyAsDouble(usualEffects) - lower) / 0.05);
    }

    /** From a layout of its own, hot enough at first to change the whole arrangement. */
    Scored explore(int seed, int steps) {
        Random random = new Random(0x9E3779B97F4A7C15L * (seed + 1));
        LayoutMoves moves = new LayoutMoves(space, usualEffects, random);
        return anneal(moves.first(), moves, random, steps, 0.04, 0.001);
    }

    /** From a good layout, and so cool that it stays near. */
    Scored refine(TestLayout start, int steps) {
        Random random = new Random(1);
        return anneal(start, new LayoutMoves(space, usualEffects, random), random, steps, 0.003, 0.0001);
    }

    private Scored anneal(TestLayout start, LayoutMoves moves, Random random, int steps, double hot, double cold) {
        Scored now = settle(start);
        Scored best = now;
        for (int step = 0; step < steps; step++) {
            TestLayout next = moves.next(now.layout());
            if (next == null) {
                continue;
            }
            double temperature = hot * StrictMath.pow(cold / hot, (double) step / steps);
            double accepted = now.score() - temperature * StrictMath.log(1 - random.nextDouble());
            double shortfall = shortfall(next);
            // Most changes are so much worse that even a hopeful guess at their scaling rules them out.
            if (logLoad(next) + shortfall / usualSlope * (shortfall > 0 ? 0.8 : 1.3) < accepted) {
                Scored scored = settle(next, shortfall);
                now = scored.score() < accepted ? scored : now;
                best = now.score() < best.score() ? now : best;
            }
        }
        return best;
    }

    Scored settle(TestLayout layout) {
        return settle(layout, shortfall(layout));
    }

    /** Scales the loads to the target by the secant method. */
    private Scored settle(TestLayout start, double firstShortfall) {
        TestLayout layout = start;
        double shortfall = firstShortfall;
        double slope = usualSlope;
        for (int n = 0; n < MOST_SCALINGS && Math.abs(shortfall) > CLOSE_ENOUGH; n++) {
            if (shortfall > 0 && layout.isFull()) {
                break;
            }
            double stride = Math.max(-0.5, Math.min(0.5, shortfall / slope));
            layout = layout.scaled(StrictMath.exp(stride));
            double left = shortfall(layout);
            slope = Math.max(slope / 10, (shortfall - left) / stride);
            shortfall = left;
        }
        boolean reaches = shortfall <= CLOSE_ENOUGH;
        double score = reaches
                ? logLoad(layout) + Math.max(shortfall / slope, Math.max(shortfall, -CLOSE_ENOUGH) / usualSlope)
                : StrictMath.log(space.greatestLoad()) + shortfall / usualSlope;
        return new Scored(layout, score, reaches);
    }

    private double shortfall(TestLayout layout) {
        return target - index.applyAsDouble(layout.effects(usualEffects.length));
    }

    private double logLoad(TestLayout layout) {
        return StrictMath.log(space.least().of(layout.load()));
    }
}
