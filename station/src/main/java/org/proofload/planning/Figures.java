package org.proofload.planning;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.Words;
import org.proofload.reliability.Beta;
import org.proofload.reliability.Estimate;

/** Results as cells of a table, where a value that does not apply is empty, and as series for a chart. */
public final class Figures {
    private Figures() {}

    public static String fixed(@Nullable Double value, int decimals) {
        return value == null
                ? ""
                : new BigDecimal(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
    }

    public static String number(@Nullable Double value) {
        return value == null ? "" : Words.number(value);
    }

    /** "1890 ± 2". */
    public static String estimate(@Nullable Estimate estimate) {
        if (estimate == null) {
            return "";
        }
        if (estimate.error() == 0) {
            return Words.number(estimate.value());
        }
        BigDecimal error = new BigDecimal(error(estimate.error()));
        BigDecimal value = new BigDecimal(Words.number(estimate.value()));
        int decimals = Math.max(0, Math.min(error.scale(), value.scale() + 4 - value.precision()));
        return fixed(estimate.value(), decimals) + " ± " + error.toPlainString();
    }

    /** Rounded down: "3.98", or "≥ 6.50" for a bound. */
    public static String beta(@Nullable Beta beta) {
        return beta == null ? "" : Words.beta(beta).replace("= ", "");
    }

    public static String betaWithError(@Nullable Beta beta) {
        return beta == null || beta.bound() != Beta.Bound.NONE
                ? beta(beta)
                : beta(beta) + " ± " + error(Math.max(0.001, beta.error()));
    }

    public static String risk(@Nullable Beta beta) {
        return beta == null ? "" : Words.risk(beta.probability()).replace("below", "<");
    }

    /** A small probability, as "1.51e-6". */
    public static String probability(double probability) {
        BigDecimal rounded = new BigDecimal(probability).round(new MathContext(3));
        int power = rounded.precision() - rounded.scale() - 1;
        return power >= -2
                ? rounded.toPlainString()
                : rounded.movePointLeft(power).toPlainString() + "e" + power;
    }

    /** Rounded up to one digit, or to two if it is above 10. */
    public static String error(double error) {
        return new BigDecimal(Math.max(error, 1e-6) * (1 - 1e-9))
                .round(new MathContext(error > 10 ? 2 : 1, RoundingMode.UP))
                .stripTrailingZeros()
                .toPlainString();
    }

    /** The value that a plan reads back from {@link Words#number}. */
    public static double asWritten(double value) {
        return Double.parseDouble(Words.number(value));
    }

    /** Evenly spaced values, both ends included. */
    public static double[] spread(double from, double to, int count) {
        return IntStream.range(0, count)
                .mapToDouble(i -> i == count - 1 ? to : from + (to - from) * i / (count - 1))
                .toArray();
    }

    public static double[] map(double[] values, DoubleUnaryOperator function) {
        return DoubleStream.of(values).map(function).toArray();
    }

    public static <T> double[] column(List<T> rows, ToDoubleFunction<T> value) {
        return rows.stream().mapToDouble(value).toArray();
    }

    /** The value to plot: a gap where there is none, or only a bound. */
    public static double plotted(@Nullable Beta beta) {
        return beta == null || beta.bound() != Beta.Bound.NONE ? Double.NaN : beta.value();
    }
}
