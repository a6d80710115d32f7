package org.proofload.card;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proofload.card.PocketCard.Box;
import org.proofload.card.PocketCard.CardStep;
import org.proofload.card.PocketCard.GaugeLine;
import org.proofload.card.PocketCard.Order;
import org.proofload.card.PocketCard.Rule;
import org.proofload.card.PocketCard.Scale;
import org.proofload.card.PocketCard.Span;
import org.proofload.plan.Words;
import org.proofload.planning.Figures;
import org.proofload.planning.TextTable;

/** The words of a card that its page and its text for a terminal share. */
public final class CardWords {
    private static final int MOST_NAMES = 3;

    private CardWords() {}

    /** The whole card as text. */
    public static List<String> lines(PocketCard card) {
        List<String> lines = new ArrayList<>(List.of(card.name(), basis(card)));
        for (Scale scale : card.scales()) {
            lines.add("");
            if (scale.section() != null) {
                lines.add("Section " + scale.section());
            }
            for (CardStep step : scale.steps()) {
                lines.add("Step " + step.number() + ": " + Words.number(step.load()) + " " + card.loadUnit() + " ("
                        + step.loads().words() + "), " + holds(step) + ". " + check(scale, step));
                lines.addAll(table(card, scale, step).lines().stream()
                        .map(line -> "  " + line)
                        .toList());
            }
            scale.rules().forEach(rule -> lines.add(line(rule)));
        }
        lines.add("");
        card.rules().forEach(rule -> lines.add(line(rule)));
        return lines.stream()
                .map(line -> line.replaceAll("\\p{Cc}", " ").stripTrailing())
                .toList();
    }

    private static String line(Rule rule) {
        return rule.topic() + ": " + rule.text();
    }

    private static TextTable table(PocketCard card, Scale scale, CardStep step) {
        TextTable table = new TextTable(
                Stream.concat(Stream.of("Verdict"), scale.gauges().stream().map(CardWords::label))
                        .toList());
        for (Box box : step.boxes()) {
            table.add(Stream.concat(
                            Stream.of((box.order().words() + " " + onwards(card, step, box)).strip()),
                            box.readings().stream().map(CardWords::readings))
                    .toList());
        }
        return table;
    }

    static String basis(PocketCard card) {
        Double target = card.targetBeta();
        Double least = card.minBeta();
        return (target == null || least == null
                        ? ""
                        : "Target β " + Words.beta(target) + ", least β of a step " + Words.beta(least)
                                + ", numerical error at most " + Figures.error(Math.max(0.001, card.betaError()))
                                + ". ")
                + "Every limit is rounded to the safe side.";
    }

    static String holds(CardStep step) {
        if (step.hold().isEmpty()) {
            return step.cycles() + (step.cycles() == 1 ? " pass" : " passes");
        }
        return step.cycles() == 1 ? "hold " + step.hold() : step.cycles() + " holds of " + step.hold();
    }

    /** What a box says of the next step. */
    static String onwards(PocketCard card, CardStep step, Box box) {
        Double next = step.nextLoad();
        if (next == null || box.order() == Order.STOP || box.order() == Order.HOLD) {
            return "";
        }
        if (box.order() == Order.CONTINUE) {
            return "to " + Words.number(next) + " " + card.loadUnit();
        }
        return box.mayGoOn() ? "may go on" : "no higher";
    }

    static String readings(@Nullable Span span) {
        return span == null ? "–" : span.words();
    }

    static String label(GaugeLine line) {
        List<String> names = line.channels();
        return (names.isEmpty() ? "weighted" : names.size() > MOST_NAMES ? "any gauge" : String.join(", ", names))
                + " (" + unit(line.unit()) + ")";
    }

    static boolean hasOneGauge(Scale scale) {
        return scale.gauges().size() == 1 && scale.gauges().get(0).channels().size() == 1;
    }

    /** The comparison with the earlier steps and the expected readings; empty if there is none. */
    static String check(Scale scale, CardStep step) {
        List<String> parts = new ArrayList<>();
        if (step.leastSecantPercent() != null) {
            parts.add((hasOneGauge(scale) ? "reading" : "each gauge's reading") + " ÷ load is at least "
                    + step.leastSecantPercent() + " % of its highest so far");
        }
        if (step.leastGrowthPercent() != null) {
            parts.add("the " + (hasOneGauge(scale) ? "" : "largest weighted ") + "reading is at least "
                    + step.leastGrowthPercent() + " % above that of step " + (step.number() - 1));
        }
        step.expected()
                .forEach(each ->
                        parts.add(each.channel() + " reads " + each.readings().words()));
        return parts.isEmpty() ? "" : parts.stream().collect(Collectors.joining("; ", "Check: ", "."));
    }

    static String unit(String symbol) {
        return symbol.equals("microstrain") ? "µε" : symbol;
    }

    static String factor(double value) {
        return new BigDecimal(value, new MathContext(6))
                .stripTrailingZeros()
                .toPlainString()
                .replace('-', '−');
    }
}
