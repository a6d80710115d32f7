package org.proofload.card;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.proofload.card.Crew.Row;
import org.proofload.card.PocketCard.CardStep;
import org.proofload.card.PocketCard.Order;
import org.proofload.card.PocketCard.Scale;
import org.proofload.card.PocketCard.Span;
import org.proofload.monitor.Readings;
import org.proofload.monitor.State;
import org.proofload.monitor.Step;
import org.proofload.monitor.Verdict;
import org.proofload.plan.Channel;
import org.proofload.plan.Plan;

/**
 * A crew that follows the card must never be allowed more than {@code assess} allows. Each step is tried on both sides
 * of each threshold, after seeded earlier readings. The plans that are not published get a quarter of those after step 1;
 * {@code -Dcard.rounds=N} tries them all, N times with other seeds.
 */
class CardAgainstAssessTest {
    private static final int ROUNDS = Integer.getInteger("card.rounds", 1);
    private static final List<String> PUBLISHED = List.of("de-beek", "shear-slab");

    private final Random random = new Random(2026);
    private final Set<Order> seen = EnumSet.noneOf(Order.class);
    private Plan plan;
    private PocketCard card;
    private Crew crew;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "de-beek",
                "shear-slab",
                "dutch-cycles",
                "aci-cyclic",
                "expected readings and a prior",
                "a weak prior that rules low readings out",
                "a curve with a dip",
                "gauges of both signs, one with a limit",
                "five weights",
                "a crack on a calculated curve",
                "three sections",
                "a prior alone",
                "the lower bound",
                "a service load and a contract load"
            })
    void theCardIsNeverMorePermissive(String name) {
        plan = CardPlans.named(name);
        card = CardPlans.card(plan);
        crew = new Crew(plan, card);
        for (int round = 0; round < ROUNDS; round++) {
            for (Scale scale : card.scales()) {
                for (CardStep step : scale.steps()) {
                    for (double reading : probes(scale, step, round)) {
                        if (ROUNDS > 1
                                || PUBLISHED.contains(name)
                                || step.number() == 1
                                || scale.gauges().isEmpty()
                                || random.nextInt(4) == 0) {
                            compare(rows(scale, step.number(), reading));
                        }
                    }
                }
            }
        }
        assertThat(seen)
                .as("a card that allows nothing would pass too")
                .contains(Order.CONTINUE)
                .hasSizeGreaterThan(1);
    }

    /** The last reading of each box and the first of the next, as weighted readings; in later rounds, any. */
    private List<Double> probes(Scale scale, CardStep step, int round) {
        if (scale.gauges().isEmpty()) {
            return List.of(0.0, 0.0);
        }
        int line = random.nextInt(scale.gauges().size());
        List<String> names = scale.gauges().get(line).channels();
        double weight = names.isEmpty() ? 1 : crew.weights(scale).get(names.get(0));
        List<Double> ends = step.boxes().stream()
                .flatMap(box -> Stream.ofNullable(box.readings().get(line)))
                .flatMap(span -> Stream.concat(Stream.of(span.from()), Stream.ofNullable(span.to())))
                .filter(end -> end.signum() != 0)
                .map(end -> weight * end.doubleValue())
                .toList();
        return round % 2 == 0
                ? ends
                : ends.stream()
                        .map(end -> random.nextDouble() * ends.get(ends.size() - 1))
                        .toList();
    }

    /**
     * Rows that end with this reading on one scale. Of several seeded histories it takes the one that lets the crew get
     * furthest, since the card must be right wherever a crew can get to.
     */
    private List<Row> rows(Scale probed, int count, double reading) {
        List<Row> best = List.of();
        for (int attempt = 0; attempt < 200 && best.size() < count; attempt++) {
            List<Row> rows = asFarAsAllowed(history(probed, count, reading));
            best = rows.size() > best.size() ? rows : best;
        }
        return best;
    }

    /** It goes on past a met target too where the card would let another section do so, to try the later steps. */
    private List<Row> asFarAsAllowed(List<Row> rows) {
        int count = 1;
        while (count < rows.size() && goesOn(crew.order(rows.subList(0, count)))) {
            count++;
        }
        return rows.subList(0, count);
    }

    private static boolean goesOn(Crew.Reading order) {
        return order.mayGoOn() || Crew.isMet(order);
    }

    private List<Row> history(Scale probed, int count, double reading) {
        List<Row> rows = new ArrayList<>();
        for (CardStep step : probed.steps().subList(0, count)) {
            double load = load(step.loads());
            Map<String, Double> readings = new HashMap<>();
            for (Channel channel : plan.channels().all()) {
                if (channel.kind() != Channel.Kind.LOAD) {
                    readings.put(channel.name(), channel.kind() == Channel.Kind.DISPLACEMENT ? load / 200 : 0);
                }
            }
            rows.add(new Row(load, readings));
        }
        for (Scale scale : card.scales()) {
            fill(rows, scale, scale.equals(probed) ? reading : anyReading(scale, count));
        }
        return rows;
    }

    private double load(Span loads) {
        double share = List.of(0.0, 1.0, random.nextDouble()).get(random.nextInt(3));
        return share == 1
                ? loads.to().doubleValue()
                : loads.from().doubleValue()
                        + share * loads.to().subtract(loads.from()).doubleValue();
    }

    /** In any box but a STOP, which would settle the verdict whatever the probed scale says. */
    private double anyReading(Scale scale, int count) {
        List<Span> open = scale.steps().get(count - 1).boxes().stream()
                .filter(box -> box.order() != Order.STOP)
                .map(box -> box.readings().get(0))
                .toList();
        Span span = open.get(open.size() - 1 - random.nextInt(open.size()) * random.nextInt(2));
        return span.from().doubleValue()
                + random.nextDouble() * span.to().subtract(span.from()).doubleValue();
    }

    /** Backwards from the last reading: often as high as the check allows, and at times too high for it. */
    private void fill(List<Row> rows, Scale scale, double last) {
        List<Map.Entry<String, Double>> gauges = crew.weights(scale).entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .toList();
        int lead = gauges.isEmpty() ? 0 : random.nextInt(gauges.size());
        for (int gauge = 0; gauge < gauges.size(); gauge++) {
            double secant = last / rows.get(rows.size() - 1).load() * (gauge == lead ? 1 : random.nextDouble());
            for (int i = rows.size() - 1; i >= 0; i--) {
                rows.get(i)
                        .readings()
                        .put(
                                gauges.get(gauge).getKey(),
                                secant * rows.get(i).load() / gauges.get(gauge).getValue());
                secant *= random.nextBoolean() ? 1.03 : 0.6 + 0.5 * random.nextDouble();
            }
        }
    }

    private void compare(List<Row> rows) {
        Readings table = new Readings(plan);
        rows.forEach(row -> table.add(row.load(), row.readings()));
        State state = table.state();
        Step last = state.steps().get(rows.size() - 1);
        Crew.Reading order = crew.order(rows);
        seen.add(order.order());
        String context = rows + " gave " + order + " and " + last;
        // A table cannot judge residuals or a code's criteria, so it holds where they are all that is left.
        boolean waits = last.verdict() == Verdict.HOLD
                && (!state.trust().outstanding().isEmpty() || (plan.sections().isEmpty() && last.nextLoad() == null));
        switch (order.order()) {
            case PROVEN -> assertThat(last.verdict()).as(context).isEqualTo(Verdict.PROVEN);
            case TARGET_MET ->
                assertThat(last.verdict() == Verdict.PROVEN || waits)
                        .as(context)
                        .isTrue();
            case CONTINUE ->
                assertThat(last.verdict() == Verdict.CONTINUE || last.verdict() == Verdict.PROVEN || waits)
                        .as(context)
                        .isTrue();
            case HOLD -> assertThat(last.verdict()).as(context).isNotEqualTo(Verdict.STOP);
            case STOP -> assertThat(order.mayGoOn()).isFalse();
        }
        if (order.mayGoOn()) {
            assertThat(last.nextLoad())
                    .as(context)
                    .isEqualTo(plan.load().steps().get(rows.size()));
            assertThat(last.sections())
                    .as(context)
                    .allMatch(result -> result.betaNext() == null
                            || last.nextLoad() <= plan.serviceLoad()
                            || result.betaNext() >= plan.goal().minBeta());
        }
    }
}
