package org.proofload.plan;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.proofload.reliability.Beta;

/** Numbers as an engineer writes them, the same in every locale. */
public final class Words {
    private static final MathContext TWO_DIGITS_UP = new MathContext(2, RoundingMode.UP);

    private Words() {}

    /** Four significant digits, and every digit before the point. */
    public static String number(double value) {
        return number(value, RoundingMode.HALF_UP);
    }

    /** A load that must be reached is rounded up. */
    public static String atLeast(double value) {
        return number(value, RoundingMode.CEILING);
    }

    /** A load that may not be passed is rounded down. */
    public static String atMost(double value) {
        return number(value, RoundingMode.FLOOR);
    }

    private static String number(double value, RoundingMode rounding) {
        if (!Double.isFinite(value)) {
            return "no value";
        }
        BigDecimal exact = new BigDecimal(value);
        return plain(Math.abs(value) >= 1000 ? exact.setScale(0, rounding) : exact.round(new MathContext(4, rounding)));
    }

    public static String quantity(double value, Unit unit) {
        return number(value) + " " + unit.symbol();
    }

    public static String percent(double fraction) {
        return number(Math.round(fraction * 1000) / 10.0) + " %";
    }

    /** Rounded down, so that 3.988 never reads 4.0. */
    public static String beta(double beta) {
        // The nudge keeps a target of 3.8, stored as 3.7999…, from reading 3.79.
        return new BigDecimal(beta + 1e-12).setScale(2, RoundingMode.FLOOR).toPlainString();
    }

    /** "= 3.98", or "≥ 8.00" for a bound. */
    public static String beta(Beta beta) {
        String relation = switch (beta.bound()) {
            case NONE -> "= ";
            case AT_LEAST -> "≥ ";
            case AT_MOST -> "≤ ";
        };
        return relation + beta(beta.value());
    }

    /** A probability of failure, rounded up. */
    public static String risk(double probability) {
        return probability < 1e-5
                ? "below 0.001 %"
                : plain(new BigDecimal(100 * probability).round(TWO_DIGITS_UP)) + " %";
    }

    /** "45 s", "2 min 5 s", "24 h". */
    public static String duration(double seconds) {
        if (seconds < 10) {
            return number(Math.round(seconds * 100) / 100.0) + " s";
        }
        long whole = Math.round(seconds);
        if (whole < 60) {
            return whole + " s";
        }
        if (whole < 3600) {
            return whole / 60 + " min" + (whole % 60 == 0 ? "" : " " + whole % 60 + " s");
        }
        return whole / 3600 + " h" + (whole / 60 % 60 == 0 ? "" : " " + whole / 60 % 60 + " min");
    }

    private static String plain(BigDecimal value) {
        return value.stripTrailingZeros().toPlainString();
    }
}
