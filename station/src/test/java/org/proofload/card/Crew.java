package org.proofload.card;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.proofload.card.PocketCard.Box;
import org.proofload.card.PocketCard.CardStep;
import org.proofload.card.PocketCard.Order;
import org.proofload.card.PocketCard.Scale;
import org.proofload.card.PocketCard.Span;
import org.proofload.plan.Channel;
import org.proofload.plan.Criterion;
import org.proofload.plan.Plan;

/** Follows a card as its words say. It takes the weights and the limits from the plan, as the card prints them. */
final class Crew {
    /** A step's load and zeroed readings. */
    record Row(double load, Map<String, Double> readings) {}

    /** With whether it lets the next step be loaded. */
    record Reading(Order order, boolean mayGoOn) {}

    private final Plan plan;
    private final PocketCard card;

    Crew(Plan plan, PocketCard card) {
        this.plan = plan;
        this.card = card;
    }

    /** The order after the last of these rows, one for each step from the first. */
    Reading order(List<Row> rows) {
        List<Reading> pages = new ArrayList<>();
        card.scales().forEach(scale -> pages.add(onePage(scale, rows)));
        boolean mayGoOn = pages.stream().allMatch(Reading::mayGoOn);
        if (exceedsALimit(rows.get(rows.size() - 1)) || pages.stream().anyMatch(page -> page.order == Order.STOP)) {
            return new Reading(Order.STOP, false);
        }
        if (pages.stream().allMatch(Crew::isMet)) {
            return new Reading(pages.get(0).order, mayGoOn);
        }
        if (pages.stream().anyMatch(page -> isMet(page) && !page.mayGoOn)) {
            return new Reading(Order.STOP, false);
        }
        return new Reading(mayGoOn ? Order.CONTINUE : Order.HOLD, mayGoOn);
    }

    static boolean isMet(Reading page) {
        return page.order == Order.PROVEN || page.order == Order.TARGET_MET;
    }

    private boolean exceedsALimit(Row row) {
        return plan.criteria().stream()
                .filter(criterion -> criterion.kind().isDirect())
                .anyMatch(criterion -> Math.abs(row.readings.get(channel(criterion))) > criterion.limit());
    }

    private static String channel(Criterion criterion) {
        return criterion.channels().get(0);
    }

    private Reading onePage(Scale scale, List<Row> rows) {
        CardStep step = scale.steps().get(rows.size() - 1);
        Box box = step.boxes().get(furthestBox(scale, step, rows));
        boolean doubted = scale.section() != null && !passesTheChecks(scale, step, rows);
        return doubted && box.order() != Order.STOP
                ? new Reading(Order.HOLD, false)
                : new Reading(box.order(), box.mayGoOn());
    }

    Map<String, Double> weights(Scale scale) {
        Map<String, Double> weights = new HashMap<>();
        plan.sections().stream()
                .filter(section -> section.name().equals(scale.section()))
                .forEach(section ->
                        section.indicator().weights().forEach(term -> weights.put(term.channel(), term.factor())));
        return weights;
    }

    /** Between two boxes this crew takes the later one, though it is told to take the worse: neither may be unsafe. */
    private int furthestBox(Scale scale, CardStep step, List<Row> rows) {
        Map<String, Double> weights = weights(scale);
        int furthest = 0;
        for (int line = 0; line < scale.gauges().size(); line++) {
            List<String> names = scale.gauges().get(line).channels();
            double size = 0;
            for (Row row : rows) {
                for (String name : names.isEmpty() ? weights.keySet() : names) {
                    double weight = weights.get(name);
                    size = Math.max(size, row.readings.get(name) * (names.isEmpty() ? weight : Math.signum(weight)));
                }
            }
            int box = 0;
            while (!reaches(step.boxes().get(box).readings().get(line), size)) {
                box++;
            }
            furthest = Math.max(furthest, box);
        }
        return furthest;
    }

    private static boolean reaches(Span span, double size) {
        return span != null && (span.to() == null || size <= span.to().abs().doubleValue());
    }

    private boolean passesTheChecks(Scale scale, CardStep step, List<Row> rows) {
        Map<String, Double> weights = weights(scale);
        Row now = rows.get(rows.size() - 1);
        List<Row> earlier = rows.subList(0, rows.size() - 1);
        boolean cracks = scale.steps().stream().anyMatch(each -> each.leastGrowthPercent() != null);
        boolean passes =
                step.expected().stream().allMatch(each -> isWithin(each.readings(), now.readings.get(each.channel())));
        if (step.leastGrowthPercent() != null) {
            passes &= largest(weights, now)
                    >= largest(weights, earlier.get(earlier.size() - 1)) * (1 + step.leastGrowthPercent() / 100.0);
        }
        for (String name : weights.keySet()) {
            double weight = weights.get(name);
            double weighted = weight * now.readings.get(name);
            for (Row then : earlier) {
                double before = weight * then.readings.get(name);
                passes &= step.leastSecantPercent() == null
                        || weighted / now.load >= step.leastSecantPercent() / 100.0 * before / then.load;
                passes &= !cracks || weighted >= before / 2;
            }
            Channel channel = plan.channels().get(name);
            double least = Math.abs(weight) * BelievedReadings.leastResponse(channel);
            passes &= weights.size() == 1
                    || (cracks ? weighted >= -least : weighted > least && weighted >= largest(weights, now) / 10);
        }
        return passes;
    }

    private static boolean isWithin(Span span, double value) {
        BigDecimal exact = BigDecimal.valueOf(value);
        return span.from().compareTo(exact) <= 0 && span.to().compareTo(exact) >= 0;
    }

    private static double largest(Map<String, Double> weights, Row row) {
        return weights.entrySet().stream()
                .mapToDouble(each -> each.getValue() * row.readings.get(each.getKey()))
                .max()
                .orElseThrow();
    }
}
