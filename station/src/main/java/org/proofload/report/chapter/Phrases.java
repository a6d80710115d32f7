package org.proofload.report.chapter;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Step;
import org.proofload.monitor.Verdict;
import org.proofload.plan.Words;
import org.proofload.reliability.Beta;
import org.proofload.report.document.Block.Tone;

/** Values as a report words them. What does not apply is empty. */
public final class Phrases {
    private static final MathContext ONE_DIGIT_UP = new MathContext(1, RoundingMode.UP);
    private static final double LEAST_ERROR = 0.001;

    private static final Pattern VERB_SUBJECT_REST = Pattern.compile("(\\S+ )(\\S+)( .*|\\.)");

    private Phrases() {}

    public static String number(@Nullable Double value) {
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
    public static String beta(Step.Result result, String name, @Nullable Double value) {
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

    /** A list of which each item gets an even share of the room, and a long one what the others leave. */
    static String bullets(List<String> items, int most, int characters) {
        List<String> shown = items.subList(0, Math.min(most, items.size()));
        int[] lengths = shown.stream().mapToInt(String::length).sorted().toArray();
        int left = characters;
        int whole = 0;
        while (whole < lengths.length - 1 && lengths[whole] * (lengths.length - whole) <= left) {
            left -= lengths[whole++];
        }
        int longest = left / Math.max(1, lengths.length - whole);
        String mark = items.size() > 1 ? "• " : "";
        return some(items.stream().map(item -> mark + brief(item, longest)).toList(), most, "\n");
    }

    /** "Dropped A, B." for "Dropped A." and "Dropped B."; other sentences follow each other. */
    static String merged(List<String> sentences) {
        List<Matcher> parts = sentences.stream()
                .map(VERB_SUBJECT_REST::matcher)
                .filter(Matcher::matches)
                .toList();
        boolean alike = parts.size() == sentences.size()
                && parts.stream()
                                .map(part -> part.group(1) + part.group(3))
                                .distinct()
                                .count()
                        == 1;
        return alike
                ? parts.stream()
                        .map(part -> part.group(2))
                        .collect(Collectors.joining(
                                ", ", parts.get(0).group(1), parts.get(0).group(3)))
                : String.join(" ", sentences);
    }

    /** A unit's symbol, short enough for a table's head or an axis. */
    static String unit(Object symbol) {
        return symbol.toString().equals("microstrain") ? "µε" : symbol.toString();
    }

    /** "OUT_OF_RANGE" as "Out of range". */
    static String label(Enum<?> constant) {
        return capital(constant.name().toLowerCase(Locale.ROOT).replace('_', ' '));
    }

    static String capital(String words) {
        return words.isEmpty() ? words : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }
}
