package org.proofload.report.chapter;

import static org.proofload.report.chapter.TimePlots.WIDTH;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.proofload.chart.Chart;
import org.proofload.chart.Colour;
import org.proofload.chart.DeckMap;
import org.proofload.chart.DeckMap.Pin;
import org.proofload.chart.DeckMap.Standing;
import org.proofload.history.StepSnapshots;
import org.proofload.monitor.State;
import org.proofload.plan.Channel;
import org.proofload.plan.Deck;
import org.proofload.plan.Plan;
import org.proofload.plan.Profile;
import org.proofload.plan.Section;
import org.proofload.plan.Unit;
import org.proofload.plan.Words;
import org.proofload.report.document.Document;

/** The map of the sensors, and their readings along each profile. */
final class DeckFigures {
    private static final int MOST_PROFILES = 32;
    private static final int MOST_NAMED = 12;

    private final Evidence evidence;
    private final Plan plan;

    DeckFigures(Evidence evidence) {
        this.evidence = evidence;
        plan = evidence.plan();
    }

    void map(Document document) {
        Map<String, Deck.Point> places = plan.channels().places();
        if (places.isEmpty()) {
            return;
        }
        List<Pin> pins = evidence.state().channels().stream()
                .filter(channel -> places.containsKey(channel.name()))
                .map(channel -> pin(channel, Objects.requireNonNull(places.get(channel.name()))))
                .toList();
        List<List<Deck.Point>> lines = Profile.of(plan).stream()
                .map(profile -> profile.channels().stream()
                        .map(channel -> places.get(channel.name()))
                        .filter(Objects::nonNull)
                        .toList())
                .filter(line -> line.size() > 1)
                .toList();
        Deck deck = Objects.requireNonNullElse(plan.deck(), Deck.BARE);
        DeckMap map = new DeckMap(deck, pins, lines, WIDTH);
        List<String> left = plan.channels().names().stream()
                .filter(name -> !places.containsKey(name))
                .toList();
        document.figure(
                "The sensors on the deck, as they stood at the end of the recording. A percentage is the highest use"
                        + " of any limit on that channel, or of the ratio curve that it serves."
                        + (deck.supports().isEmpty() ? "" : " Supports are dark grey.")
                        + (deck.patches().isEmpty() ? "" : " The load acts on the crossed patches.")
                        + (lines.isEmpty() ? "" : " Profiles follow the dashed lines.")
                        + (map.untagged() == 0 ? "" : " There is no room to name " + map.untagged() + " of them.")
                        + (left.isEmpty() ? "" : " Not placed: " + Phrases.some(left, MOST_NAMED, ", ") + "."),
                map);
    }

    private Pin pin(State.Channel channel, Deck.Point at) {
        String name = Phrases.brief(channel.name(), 24);
        if (!evidence.isIntact()) {
            return new Pin(at, name + ": withheld", Standing.IN_DOUBT);
        }
        State state = evidence.state();
        List<State.Criterion> criteria = state.criteria().stream()
                .filter(criterion -> criterion.channels().contains(channel.name()))
                .toList();
        List<CriterionResult> results = criteria.stream()
                .map(criterion -> CriterionResult.of(criterion, state))
                .toList();
        double ofCurve = state.indicators().stream()
                .filter(indicator -> serves(channel, indicator))
                .mapToDouble(indicator -> indicator.value() / indicator.top())
                .reduce(-1, Math::max);
        double used = criteria.stream()
                .map(State.Criterion::worst)
                .filter(Objects::nonNull)
                .reduce(ofCurve, Math::max);
        String words = used < 0 ? name : name + ": " + (long) Math.ceil(100 * used - 1e-9) + " %";
        if (results.contains(CriterionResult.EXCEEDED) || results.contains(CriterionResult.UNCONFIRMED)) {
            return new Pin(at, words, Standing.BEYOND_LIMIT);
        }
        if (channel.health() != State.Health.SOUND) {
            String status = channel.health() == State.Health.AWAITING_ZERO ? "not-zeroed" : channel.status();
            return new Pin(at, name + ": " + status.replace('-', ' '), Standing.IN_DOUBT);
        }
        if (used > 1) {
            return new Pin(at, words, Standing.BEYOND_LIMIT);
        }
        if (!results.stream().allMatch(CriterionResult::isJudged)) {
            return new Pin(at, used < 0 ? name + ": not judged" : words + ", not all judged", Standing.IN_DOUBT);
        }
        return new Pin(at, words, results.contains(CriterionResult.WARNED) ? Standing.NEAR_LIMIT : Standing.SOUND);
    }

    private boolean serves(State.Channel channel, State.Indicator shown) {
        return plan.sections().stream()
                .filter(section -> section.name().equals(shown.section()))
                .map(Section::indicator)
                .filter(Objects::nonNull)
                .flatMap(indicator -> indicator.weights().stream())
                .anyMatch(term -> term.channel().equals(channel.name()));
    }

    void profiles(Document document) {
        List<Profile> profiles = Profile.of(plan).stream()
                .filter(profile -> profile.unit() != null)
                .filter(profile -> profile.channels().stream().anyMatch(this::isDrawn))
                .toList();
        profiles.stream().limit(MOST_PROFILES).forEach(profile -> profile(profile, document));
        if (profiles.size() > MOST_PROFILES) {
            document.note("Not plotted: " + Phrases.count(profiles.size() - MOST_PROFILES, "more profile") + ".");
        }
    }

    private boolean isDrawn(Channel channel) {
        return evidence.collected().statistics(channel.name()).hasReadings() && !evidence.isDropped(channel.name());
    }

    private void profile(Profile profile, Document document) {
        List<Integer> kept = IntStream.range(0, profile.channels().size())
                .filter(i -> isDrawn(profile.channels().get(i)))
                .boxed()
                .toList();
        List<Channel> gauges = kept.stream().map(profile.channels()::get).toList();
        double[] places = kept.stream().mapToDouble(profile.places()::get).toArray();
        double[] largest = values(gauges, this::largest);
        boolean deflection = profile.kind() == Channel.Kind.DISPLACEMENT;
        String quantity = deflection ? "Deflection" : PlotsChapter.quantity(gauges.get(0));
        Unit length = Objects.requireNonNull(profile.unit());
        Chart chart = new Chart("")
                .size(WIDTH, 250)
                .x(profile.across() ? "Across" : "Position", length.symbol())
                .y(quantity, Phrases.unit(gauges.get(0).unit()));
        List<StepSnapshots.Shape> shapes = evidence.collected().shapes.all();
        List<Double> all = new ArrayList<>(List.of(0.0));
        for (int i = 0; i < shapes.size(); i++) {
            StepSnapshots.Shape shape = shapes.get(i);
            double[] then = values(gauges, gauge -> shape.values().getOrDefault(gauge.name(), Float.NaN));
            DoubleStream.of(then).forEach(all::add);
            chart.line(Words.quantity(shape.load(), plan.load().unit()), Colour.series(i), places, then)
                    .points("", Colour.series(i), places, then);
        }
        chart.dashedLine("Largest reading", Colour.BLACK, places, largest).points("", Colour.BLACK, places, largest);
        double[] up = TimePlots.ends(
                DoubleStream.concat(DoubleStream.of(largest), all.stream().mapToDouble(Double::doubleValue)));
        chart.yRange(up[0], up[1]);
        // A deflection is drawn sagging, whichever sign the gauges give it.
        if (deflection
                && DoubleStream.of(largest)
                                .boxed()
                                .max(Comparator.comparing(Math::abs))
                                .orElseThrow()
                        > 0) {
            chart.yDownwards();
        }
        document.figure(
                quantity + " profile" + (profile.name().isEmpty() ? "" : ", " + profile.name()) + ": from the left, "
                        + Phrases.some(gauges.stream().map(Channel::title).toList(), MOST_NAMED, "; ") + "."
                        + (shapes.isEmpty() ? "" : " The steps are the first and the latest five.")
                        + " The largest readings need not be of one moment, and include voided stretches."
                        + (gauges.size() < profile.channels().size()
                                ? " Gauges that were dropped or gave no reading are left out."
                                : ""),
                chart);
    }

    /** Whatever its sign. */
    private double largest(Channel gauge) {
        ChannelStatistics statistics = evidence.collected().statistics(gauge.name());
        return statistics.readings.getMax() == statistics.size() ? statistics.size() : -statistics.size();
    }

    private static double[] values(List<Channel> gauges, ToDoubleFunction<Channel> value) {
        return gauges.stream().mapToDouble(value).toArray();
    }
}
