package org.proofload.workbench;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.proofload.plan.Deck;
import org.proofload.plan.DeckReader;
import org.proofload.plan.InputException;
import org.proofload.plan.YamlNode;
import org.proofload.web.DeckView;

/** The deck of a plan that may still be incomplete. The page changes it through the plan's own route. */
final class DeckRoutes {
    /** @param metresPerUnit the length of the deck's unit */
    private record Editable(DeckView deck, double metresPerUnit, List<Sensor> sensors) {}

    private record Sensor(String name, String label, String kind, String unit) {}

    private DeckRoutes() {}

    static void addTo(Routes routes) {
        routes.get("jobs/:job/deck", call -> editable(plan(call)));
        routes.get("jobs/:job/deck/drawing", call -> DeckView.Image.of(deck(plan(call))));
    }

    private static YamlNode plan(Call call) {
        return YamlNode.parse("plan.yaml", call.job().planText());
    }

    private static Deck deck(YamlNode plan) {
        return filled(plan, "deck").map(DeckReader::read).orElse(Deck.BARE);
    }

    private static Editable editable(YamlNode plan) {
        List<Sensor> sensors = new ArrayList<>();
        Map<String, Deck.Point> places = new LinkedHashMap<>();
        filled(plan, "channels").map(YamlNode::entries).orElse(Map.of()).forEach((name, channel) -> {
            sensors.add(new Sensor(name, text(channel, "label"), text(channel, "kind"), text(channel, "unit")));
            place(channel).ifPresent(place -> places.put(name, place));
        });
        Deck deck = deck(plan);
        return new Editable(DeckView.of(deck, places), deck.unit().inSi(), sensors);
    }

    /** A place that cannot be read counts as none, so that placing the sensor again mends it. */
    private static Optional<Deck.Point> place(YamlNode channel) {
        try {
            return filled(channel, "position")
                    .flatMap(along -> filled(channel, "across")
                            .map(across -> new Deck.Point(DeckReader.metres(along), DeckReader.metres(across))));
        } catch (InputException shownWithThePlansErrors) {
            return Optional.empty();
        }
    }

    private static String text(YamlNode channel, String key) {
        return filled(channel, key)
                .filter(value -> !value.isMap() && !value.isList())
                .map(YamlNode::text)
                .orElse("");
    }

    private static Optional<YamlNode> filled(YamlNode node, String key) {
        return node.isMap() ? node.find(key).filter(value -> !value.items().isEmpty()) : Optional.empty();
    }
}
