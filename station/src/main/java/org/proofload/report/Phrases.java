package org.proofload.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Step;
import org.proofload.monitor.Verdict;
import org.proofload.plan.Words;
import org.proofload.reliability.Beta;
import org.proofload.report.Block.Tone;

/** Values as a report words them. What does not apply is empty. */
final class Phrases {
    static final String NONE = "–";
    private static final MathContext ONE_DIGIT_UP = new MathContext(1, RoundingMode.UP);
    private static final double LEAST_ERROR = 0.001;

    private Phrases() {}

    static String number(@Nullable Double value) {
        return value == null ? "" : Words.number(value);
    }

    /** Every digit, for what the plan states. */
    static String exact(double value) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(12))
                .stripTrailingZeros()
                .toPlainString();
    }

    static String count(long count, String thing) {
        return grouped(count) + " " + thing + (count == 1 ? "" : "s");
    }

    static String grouped(long count) {
        return count < 10_000
                ? Long.toString(count)
                : String.format(Locale.ROOT, "%,d", count).replace(',', '\u00A0');
    }

    /** Rounded down, with the sign of a bound. */
    static String beta(Step.Result result, String name, @Nullable Double value) {
        if (value == null) {
            return "";
        }
        Beta.Bound bound = result.bounds().get(name);
        return bound == null ? Words.beta(value) : Words.beta(new Beta(value, 0, bound));
    }

    /** The same, with its numerical error, rounded up, on a second line. */
    static String betaWithError(Step.Result result, String name, @Nullable Double value) {
        if (value == null || result.bounds().containsKey(name)) {
            return beta(result, name, value);
        }
        double error = Math.max(LEAST_ERROR, result.errors().getOrDefault(name, 0.0));
        return Words.beta(value) + "\n±"
                + BigDecimal.valueOf(error).round(ONE_DIGIT_UP).toPlainString();
    }

    /** A load that must be reached is rounded up, and one that may not be passed down. */
    static String load(@Nullable Double load, RoundingMode rounding) {
        return load == null
                ? ""
                : BigDecimal.valueOf(load)
                        .round(new MathContext(4, rounding))
                        .stripTrailingZeros()
                        .toPlainString();
    }

    static Tone tone(Verdict verdict) {
        return switch (verdict) {
            case PROVEN -> Tone.GOOD;
            case STOP -> Tone.BAD;
            case HOLD -> Tone.CAUTION;
            case CONTINUE -> Tone.PLAIN;
        };
    }

    /** One line of at most this many characters. */
    static String brief(String text, int most) {
        String line = text.strip().replaceAll("\\s+", " ");
        return line.codePointCount(0, line.length()) <= most
                ? line
                : line.substring(0, line.offsetByCodePoints(0, most - 1)).stripTrailing() + "…";
    }

    /** The first few, and how many more there are. */
    static String some(List<String> items, int most, String separator) {
        return items.size() <= most
                ? String.join(separator, items)
                : String.join(separator, items.subList(0, most)) + separator + "and " + (items.size() - most) + " more";
    }

    /** "OUT_OF_RANGE" as "Out of range". */
    static String label(Enum<?> constant) {
        return capital(constant.name().toLowerCase(Locale.ROOT).replace('_', ' '));
    }

    static String capital(String words) {
        return words.isEmpty() ? words : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }
}
