package org.proofload.card;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.proofload.card.PocketCard.GaugeLine;
import org.proofload.card.PocketCard.Span;
import org.proofload.plan.Channel;
import org.proofload.plan.Criterion;
import org.proofload.plan.Plan;
import org.proofload.plan.Section;

/** Turns stretches of an indicator into what its gauges read: zeroed, without the offset, each by its weight. */
final class GaugeLines {
    private static final int MOST_LINES = 4;
    private static final int MOST_NAMES_IN_A_LINE = 3;

    /** A line's whole scale is 500 to 5000 of its last printed digit. */
    private static final double MOST_DIVISIONS = 5000;

    /** @param limit the size of reading above which a criterion, or the gauge's range, is exceeded */
    private record Marking(double weight, String unit, double limit) {}

    /** The weighted reading at the top of the ratio curve. */
    final double top;

    private final Map<Marking, List<String>> lines = new LinkedHashMap<>();

    GaugeLines(Plan plan, Section.Indicator indicator) {
        top = indicator.ratio().top() - indicator.offset();
        for (Channel.Term term : indicator.weights()) {
            Channel channel = plan.channels().get(term.channel());
            lines.computeIfAbsent(
                            new Marking(term.factor(), channel.unit().symbol(), limit(plan, channel)),
                            same -> new ArrayList<>())
                    .add(channel.name());
        }
        if (lines.size() > MOST_LINES
                || (lines.size() > 1
                        && lines.values().stream().anyMatch(names -> names.size() > MOST_NAMES_IN_A_LINE))) {
            lines.clear();
            lines.put(new Marking(1, indicator.unit().symbol(), Double.POSITIVE_INFINITY), List.of());
        }
    }

    private static double limit(Plan plan, Channel channel) {
        Channel.Range range = channel.range();
        return plan.criteria().stream()
                .filter(criterion ->
                        criterion.kind().isDirect() && criterion.channels().contains(channel.name()))
                .mapToDouble(Criterion::limit)
                .reduce(range == null ? Double.POSITIVE_INFINITY : range.max() - range.min(), Math::min);
    }

    List<GaugeLine> printed() {
        return lines.entrySet().stream()
                .map(line -> new GaugeLine(
                        List.copyOf(line.getValue()), line.getKey().unit()))
                .toList();
    }

    /** The coarsest last digit of any line, as a weighted reading. Rounding moves no threshold further than this. */
    double division() {
        return lines.keySet().stream()
                .mapToDouble(line -> Math.abs(line.weight()) * digit(line).doubleValue())
                .max()
                .orElseThrow();
    }

    private BigDecimal digit(Marking line) {
        return BigDecimal.ONE.scaleByPowerOfTen(
                (int) Math.ceil(StrictMath.log10(top / Math.abs(line.weight()) / MOST_DIVISIONS)));
    }

    /** Each line's readings for the weighted ones above {@code from}, up to {@code to}. The last stretch has no end. */
    List<@Nullable Span> readings(double from, double to) {
        List<@Nullable Span> spans = new ArrayList<>();
        for (Marking line : lines.keySet()) {
            BigDecimal first =
                    from == 0 ? BigDecimal.ZERO : lastUpTo(line, from).add(digit(line));
            BigDecimal last = Double.isInfinite(to) ? null : lastUpTo(line, to);
            BigDecimal sign = BigDecimal.valueOf(line.weight() < 0 ? -1 : 1);
            spans.add(
                    last != null && last.compareTo(first) < 0
                            ? null
                            : new Span(first.multiply(sign), last == null ? null : last.multiply(sign)));
        }
        return spans;
    }

    /** The size of the last printable reading up to a weighted one, and within the line's own limit. */
    private BigDecimal lastUpTo(Marking line, double weighted) {
        BigDecimal size =
                new BigDecimal(Math.min(line.limit(), weighted / Math.abs(line.weight())), MathContext.DECIMAL64);
        BigDecimal last = size.setScale(digit(line).scale(), RoundingMode.FLOOR);
        return last.setScale(Math.max(0, last.scale()), RoundingMode.UNNECESSARY);
    }
}
