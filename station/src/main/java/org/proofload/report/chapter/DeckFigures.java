package org.proofload.report.chapter;

import static org.proofload.report.chapter.TimePlots.WIDTH;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.proofload.chart.DeckMap;
import org.proofload.chart.DeckMap.Pin;
import org.proofload.chart.DeckMap.Standing;
import org.proofload.monitor.State;
import org.proofload.plan.Deck;
import org.proofload.plan.Plan;
import org.proofload.plan.Profile;
import org.proofload.plan.Section;
import org.proofload.report.document.Document;

/** The map of the sensors and the loads. */
final class DeckFigures {
    private static final int MOST_NAMED = 12;

    private final Evidence evidence;
    private final Plan plan;

    DeckFigures(Evidence evidence) {
        this.evidence = evidence;
        plan = evidence.plan();
    }

    void map(Document document) {
        Map<String, Deck.Point> places = plan.channels().places();
        Deck deck = Objects.requireNonNullElse(plan.deck(), Deck.BARE);
        if (places.isEmpty() && deck.patches().isEmpty() && deck.paths().isEmpty()) {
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
        DeckMap map = new DeckMap(deck, pins, lines, WIDTH);
        List<String> left = plan.channels().names().stream()
                .filter(name -> !places.containsKey(name))
                .toList();
        document.figure(
                "The deck with its loads, and the sensors as they stood at the end of the recording. A percentage is the"
                        + " highest use of any limit on that channel, or of the ratio curve that it serves."
                        + (deck.patches().isEmpty() && deck.paths().isEmpty()
                                ? " The plan has no patch and no path that says where the load acted."
                                : "")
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
}
