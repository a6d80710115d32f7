package org.proofload.reliability;

import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;
import org.proofload.Internal;

/** The {@link Ratio} as a function of the indicator. It never extrapolates. */
public final class RatioCurve {
    /** One row of a table. */
    public record Point(double at, double mean, double sd) {
        public Point {
            Require.finite(at, "the indicator of a point");
            Require.positive(mean, "the mean of the ratio");
            Require.notNegative(sd, "the standard deviation of the ratio");
        }
    }

    /** a·exp(−b·w) + c, for the indicator w. */
    public record Decay(double a, double b, double c) {
        public Decay {
            Require.finite(a, "a");
            Require.finite(b, "b");
            Require.finite(c, "c");
        }

        public double at(double indicator) {
            return a * FastMath.exp(-b * indicator) + c;
        }
    }

    /** What the curve was made from, for equality. */
    private final List<?> definition;

    private final DoubleFunction<Point> pointAt;
    private final double bottom;
    private final double top;
    private final int specimens;

    private RatioCurve(List<?> definition, DoubleFunction<Point> pointAt, double bottom, double top, int specimens) {
        this.definition = definition;
        this.pointAt = pointAt;
        this.bottom = bottom;
        this.top = top;
        this.specimens = specimens;
        // Each piece is monotonic, so a curve that is valid at its ends is valid between them.
        at(bottom);
        at(top);
    }

    /** Interpolates mean and standard deviation linearly between points in rising order of the indicator. */
    public static RatioCurve table(List<Point> points, int specimens) {
        List<Point> rows = List.copyOf(points);
        Require.that(!rows.isEmpty(), "a ratio table needs at least one point");
        for (int i = 1; i < rows.size(); i++) {
            Require.that(
                    rows.get(i).at() > rows.get(i - 1).at(),
                    "the indicator must rise from each point of a ratio table to the next");
        }
        return new RatioCurve(
                rows,
                indicator -> interpolate(rows, indicator),
                rows.get(0).at(),
                rows.get(rows.size() - 1).at(),
                specimens);
    }

    /** Fitted curves that hold from 0 to {@code upTo}. Where the fitted standard deviation is negative it counts as 0. */
    public static RatioCurve exponential(Decay mean, Decay sd, double upTo, int specimens) {
        Require.positive(upTo, "upTo");
        return new RatioCurve(
                List.of(mean, sd),
                indicator -> new Point(indicator, mean.at(indicator), Math.max(0, sd.at(indicator))),
                0,
                upTo,
                specimens);
    }

    /**
     * The ratio for this indicator; below {@link #bottom} it is the ratio there.
     *
     * @throws IllegalArgumentException above {@link #top}
     */
    public Ratio at(double indicator) {
        Require.finite(indicator, "the indicator");
        Require.that(indicator <= top, "the indicator is above the top of its ratio curve");
        Point point = pointAt.apply(Math.max(indicator, bottom));
        return new Ratio(point.mean(), point.sd(), specimens);
    }

    /** The indicator at which a falling curve has this mean; the nearer end if it never has. */
    @Internal
    public double whereMeanIs(double ratio) {
        double low = bottom;
        double high = top;
        for (int step = 0; step < 50; step++) {
            double middle = (low + high) / 2;
            if (at(middle).mean() > ratio) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    /** The indicators at which the curve may have a kink, in rising order. Between them it is smooth. */
    @Internal
    public List<Double> corners() {
        return definition.get(0) instanceof Point
                ? definition.stream().map(row -> ((Point) row).at()).toList()
                : List.of(bottom, top);
    }

    public double bottom() {
        return bottom;
    }

    public double top() {
        return top;
    }

    /** The number of specimens behind the curve, or 0 if it comes from a calculation. */
    public int specimens() {
        return specimens;
    }

    private static Point interpolate(List<Point> rows, double indicator) {
        int above = 0;
        while (rows.get(above).at() < indicator) {
            above++;
        }
        Point high = rows.get(above);
        if (high.at() == indicator) {
            return high;
        }
        Point low = rows.get(above - 1);
        double share = (indicator - low.at()) / (high.at() - low.at());
        return new Point(
                indicator, (1 - share) * low.mean() + share * high.mean(), (1 - share) * low.sd() + share * high.sd());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RatioCurve curve
                && definition.equals(curve.definition)
                && Double.compare(top, curve.top) == 0
                && specimens == curve.specimens;
    }

    @Override
    public int hashCode() {
        return Objects.hash(definition, top, specimens);
    }

    @Override
    public String toString() {
        return "RatioCurve[" + definition + ", top=" + top + ", specimens=" + specimens + "]";
    }
}
