package org.proofload.web;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.Channel;
import org.proofload.plan.Criterion;
import org.proofload.plan.Deck;
import org.proofload.plan.Loading;
import org.proofload.plan.Plan;
import org.proofload.plan.Section;
import org.proofload.reliability.Goal;
import org.proofload.reliability.Ratio;
import org.proofload.reliability.RatioCurve;

/** What the page needs of a plan. */
record PlanView(
        String name,
        List<String> assumptions,
        @Nullable Goal goal,
        double referenceYears,
        @Nullable String code,
        Load load,
        List<Place> sections,
        List<ProfileView> profiles,
        @Nullable DeckView deck,
        @Nullable String deflection,
        List<String> waivable,
        List<Gauge> channels,
        @Nullable Double contractLoad,
        String text) {

    private static final int CURVE_POINTS = 60;

    record Load(
            String unit,
            List<Double> steps,
            List<Integer> cycles,
            boolean unloads,
            boolean passes,
            double baseline,
            double holdSeconds,
            double tolerance) {}

    /** @param load whether it is a part of the test load */
    record Gauge(String name, String label, String kind, String unit, boolean manual, boolean load) {}

    /** @param gauges the channels of its indicator */
    record Place(String name, String unit, @Nullable Curve ratio, List<String> gauges) {}

    record Curve(String unit, int specimens, List<RatioCurve.Point> points) {}

    static PlanView of(Plan plan) {
        Loading load = plan.load();
        return new PlanView(
                plan.name(),
                plan.assumptions(),
                plan.goal(),
                plan.sections().stream()
                        .mapToDouble(Section::referenceYears)
                        .max()
                        .orElse(1),
                plan.code() == null ? null : plan.code().standard().label(),
                new Load(
                        load.unit().symbol(),
                        load.steps(),
                        load.cycles(),
                        load.unloads(),
                        load.passes(),
                        load.baseline(),
                        load.hold().toMillis() / 1000.0,
                        load.tolerance()),
                plan.sections().stream()
                        .map(each -> new Place(
                                each.name(), each.unit().symbol(), curve(each.indicator()), gauges(each.indicator())))
                        .toList(),
                ProfileView.of(plan),
                deck(plan),
                deflection(plan),
                plan.criteria().stream().map(Criterion::name).distinct().toList(),
                plan.channels().all().stream().map(each -> gauge(each, load)).toList(),
                plan.contractLoad(),
                plan.text());
    }

    private static Gauge gauge(Channel channel, Loading load) {
        boolean isCell = load.cells().stream().anyMatch(cell -> cell.channel().equals(channel.name()));
        return new Gauge(
                channel.name(),
                channel.label(),
                channel.kind().label(),
                channel.unit().symbol(),
                channel.manual(),
                isCell);
    }

    /** Null if there is nothing to put on a map. */
    private static @Nullable DeckView deck(Plan plan) {
        Map<String, Deck.Point> places = plan.channels().places();
        Deck deck = Objects.requireNonNullElse(plan.deck(), Deck.BARE);
        boolean blank = places.isEmpty() && deck.outline().isEmpty() && deck.drawing() == null;
        return blank ? null : DeckView.of(deck, places);
    }

    private static List<String> gauges(Section.@Nullable Indicator indicator) {
        return indicator == null
                ? List.of()
                : indicator.weights().stream().map(Channel.Term::channel).toList();
    }

    /** The deflection that the plan cares most about. */
    private static @Nullable String deflection(Plan plan) {
        if (plan.code() != null) {
            return plan.code().deflection();
        }
        List<String> judged = plan.criteria().stream()
                .filter(each -> each.kind() != Criterion.Kind.DEFLECTION_PROFILE)
                .flatMap(each -> each.channels().stream())
                .toList();
        List<String> all = plan.channels().all().stream()
                .filter(each -> each.kind() == Channel.Kind.DISPLACEMENT)
                .map(Channel::name)
                .toList();
        return judged.stream().filter(all::contains).findFirst().orElse(all.isEmpty() ? null : all.get(0));
    }

    private static @Nullable Curve curve(Section.@Nullable Indicator indicator) {
        if (indicator == null) {
            return null;
        }
        RatioCurve curve = indicator.ratio();
        double step = (curve.top() - curve.bottom()) / CURVE_POINTS;
        List<RatioCurve.Point> points = IntStream.rangeClosed(0, CURVE_POINTS)
                .mapToObj(i -> {
                    double at = Math.min(curve.top(), curve.bottom() + i * step);
                    Ratio ratio = curve.at(at);
                    return new RatioCurve.Point(at, ratio.mean(), ratio.sd());
                })
                .toList();
        return new Curve(indicator.unit().symbol(), curve.specimens(), points);
    }
}
