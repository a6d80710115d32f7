package org.proofload.reliability;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Turns a costly score function into a {@link ScoreTable}, adding knots until the table predicts each new one. */
final class Tabulation {
    /** The error in a score that a finished table is taken to add to a result. */
    static final double ERROR = 2e-3;

    /** A panel is done once its midpoint was predicted this well; with the midpoint added it is several times better. */
    private static final double MISS = 1e-3;

    private static final double GUESS_STEP = 1.5;
    private static final int GUESSES_EACH_WAY = 7;

    /** No result that is resolved depends on the detail past this score. */
    private static final double REACH = 9;

    /** Across a narrower panel the slope would be the noise of the scores. */
    private static final double NARROWEST = 5 * MISS;

    private static final int MAX_ROUNDS = 30;
    private static final int MAX_KNOTS = 600;

    /** One good prediction may be luck, so the one before it must have been fair. */
    private static final double FAIR_MISS = 8 * MISS;

    private enum Panel {
        OPEN,
        FAIR,
        DONE
    }

    /** A knot, and the state of the panel above it. */
    private record Knot(double value, double score, Panel panel) {
        static Knot at(double value, DoubleUnaryOperator score) {
            return new Knot(value, score.applyAsDouble(value), Panel.OPEN);
        }
    }

    private Tabulation() {}

    /**
     * @param score the exact score of a value; infinite or NaN where it cannot be resolved
     * @param guess a value whose score is roughly the argument
     */
    static Variable of(DoubleUnaryOperator score, DoubleUnaryOperator guess) {
        return of(score, guess, Double.NEGATIVE_INFINITY);
    }

    /** The same, valid only from a value upwards, which saves the work below it. */
    static Variable of(DoubleUnaryOperator score, DoubleUnaryOperator guess, double from) {
        double low = guess.applyAsDouble(-REACH);
        double high = guess.applyAsDouble(REACH);
        if (high - low <= 1e-10 * Math.abs(high) || high <= from) {
            return Variable.constant(guess.applyAsDouble(0));
        }
        List<Knot> knots = new ArrayList<>();
        for (int i = -GUESSES_EACH_WAY; i <= GUESSES_EACH_WAY; i++) {
            double value = Math.max(from, guess.applyAsDouble(i * GUESS_STEP));
            knots.add(Knot.at(value, score));
        }
        knots.sort(Comparator.comparingDouble(Knot::value));
        extendEnds(knots, score, from);
        approachEnds(knots, score);
        List<Knot> rising = rising(knots);
        if (rising.size() < 2) {
            return Variable.constant(knots.stream()
                    .filter(knot -> knot.score() >= 0)
                    .mapToDouble(Knot::value)
                    .findFirst()
                    .orElse(high));
        }
        for (int round = 0; round < MAX_ROUNDS && rising.size() < MAX_KNOTS; round++) {
            List<Knot> finer = refine(rising, score);
            if (finer.size() == rising.size()) {
                break;
            }
            rising = finer;
        }
        return table(rising);
    }

    /** Where the guesses stopped short of a tail, steps outwards, doubling the range each time. */
    private static void extendEnds(List<Knot> knots, DoubleUnaryOperator score, double from) {
        for (int step = 0; step < 10; step++) {
            Knot first = knots.get(0);
            Knot last = knots.get(knots.size() - 1);
            double range = last.value() - first.value();
            if (last.score() < REACH) {
                knots.add(Knot.at(last.value() + range, score));
            }
            if (first.score() > -REACH && first.value() > from) {
                double value = Math.max(from, first.value() - range);
                knots.add(0, Knot.at(value, score));
            }
        }
    }

    /** Where a guess overshot the end of the range, bisects back to find the rest of the tail. */
    private static void approachEnds(List<Knot> knots, DoubleUnaryOperator score) {
        for (int i = knots.size() - 2; i >= 0; i--) {
            boolean firstInside = Double.isFinite(knots.get(i).score());
            if (firstInside == Double.isFinite(knots.get(i + 1).score())) {
                continue;
            }
            Knot inside = knots.get(firstInside ? i : i + 1);
            double outside = knots.get(firstInside ? i + 1 : i).value();
            Knot kept = inside;
            for (int step = 0; step < 36 && Math.abs(inside.score()) < REACH; step++) {
                double middle = 0.5 * (inside.value() + outside);
                Knot knot = Knot.at(middle, score);
                if (!Double.isFinite(knot.score())) {
                    outside = middle;
                    continue;
                }
                inside = knot;
                if (Math.abs(knot.score() - kept.score()) > 0.1) {
                    knots.add(knot);
                    kept = knot;
                }
            }
        }
        knots.sort(Comparator.comparingDouble(Knot::value));
    }

    /** The finite knots that rise, kept from the centre outwards because the far ones are the least exact. */
    private static List<Knot> rising(List<Knot> knots) {
        List<Knot> finite = knots.stream()
                .filter(knot -> Double.isFinite(knot.score()) && Double.isFinite(knot.value()))
                .toList();
        List<Knot> kept = new ArrayList<>();
        finite.stream()
                .min(Comparator.comparingDouble(knot -> Math.abs(knot.score())))
                .ifPresent(kept::add);
        for (Knot knot : finite) {
            if (rises(kept.get(kept.size() - 1), knot)) {
                kept.add(knot);
            }
        }
        for (int i = finite.size() - 1; i >= 0; i--) {
            if (rises(finite.get(i), kept.get(0))) {
                kept.add(0, finite.get(i));
            }
        }
        return kept;
    }

    private static boolean rises(Knot low, Knot high) {
        return high.score() - low.score() > MISS / 10
                && high.value() - low.value() > Math.max(1e-100, 1e-14 * Math.abs(high.value()));
    }

    private static List<Knot> refine(List<Knot> knots, DoubleUnaryOperator score) {
        ScoreTable table = table(knots);
        List<Knot> finer = new ArrayList<>();
        for (int i = 0; i < knots.size() - 1; i++) {
            Knot low = knots.get(i);
            Knot high = knots.get(i + 1);
            // A much narrower neighbour has changed the slope that this panel was checked with.
            boolean done = low.panel() == Panel.DONE
                    && width(knots, i) < 6 * Math.min(width(knots, i - 1), width(knots, i + 1));
            if (done || width(knots, i) < NARROWEST || low.score() > REACH || high.score() < -REACH) {
                finer.add(low);
            } else {
                split(low, high, table, score, finer);
            }
        }
        finer.add(knots.get(knots.size() - 1));
        return finer;
    }

    private static double width(List<Knot> knots, int panel) {
        return panel < 0 || panel >= knots.size() - 1
                ? Double.POSITIVE_INFINITY
                : knots.get(panel + 1).score() - knots.get(panel).score();
    }

    private static void split(Knot low, Knot high, ScoreTable table, DoubleUnaryOperator score, List<Knot> into) {
        double width = high.score() - low.score();
        // Off centre, because an error that is odd about the centre would pass unseen there.
        double predicted = low.score() + 0.36 * width;
        double value = table.value(predicted);
        Knot middle = Knot.at(value, score);
        // A prediction may land on a stretch as flat as an end; bisect away from it.
        double from = low.value();
        double to = high.value();
        for (int i = 0; i < 40 && !(rises(low, middle) && rises(middle, high)); i++) {
            if (rises(low, middle)) {
                to = middle.value();
            } else {
                from = middle.value();
            }
            middle = Knot.at(0.5 * (from + to), score);
        }
        if (!(rises(low, middle) && rises(middle, high))) {
            into.add(new Knot(low.value(), low.score(), Panel.DONE));
            return;
        }
        double miss = Math.abs(middle.score() - table.score(middle.value()));
        // A small next step feels the slope of the table, so a narrow panel must do better.
        boolean done = low.panel() == Panel.FAIR && miss < MISS * Math.min(1, 0.2 + 2 * width);
        Panel panel = done ? Panel.DONE : miss < FAIR_MISS ? Panel.FAIR : Panel.OPEN;
        into.add(new Knot(low.value(), low.score(), panel));
        into.add(new Knot(middle.value(), middle.score(), panel));
    }

    private static ScoreTable table(List<Knot> knots) {
        double[] scores = new double[knots.size()];
        double[] values = new double[knots.size()];
        for (int i = 0; i < scores.length; i++) {
            scores[i] = knots.get(i).score();
            values[i] = knots.get(i).value();
        }
        return new ScoreTable(scores, values);
    }
}
