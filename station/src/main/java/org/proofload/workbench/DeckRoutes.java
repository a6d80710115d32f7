package org.proofload.workbench;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.Deck;
import org.proofload.plan.DeckReader;
import org.proofload.plan.InputException;
import org.proofload.plan.YamlNode;
import org.proofload.web.DeckView;

/** The deck of a plan that may still be incomplete. The page changes it through the plan's own route. */
final class DeckRoutes {
    /** @param metresPerUnit the length of the deck's unit */
    private record Editable(DeckView deck, double metresPerUnit, List<Sensor> sensors) {}

    /** Its place is in the deck's unit, and may be half given. */
    private record Sensor(
            String name,
            String label,
            String kind,
            String unit,
            @Nullable Double position,
            @Nullable Double across) {}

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
        Deck deck = deck(plan);
        double metresPerUnit = deck.unit().inSi();
        List<Sensor> sensors = new ArrayList<>();
        Map<String, Deck.Point> places = new LinkedHashMap<>();
        filled(plan, "channels").map(YamlNode::entries).orElse(Map.of()).forEach((name, channel) -> {
            Double along = metres(channel, "position");
            Double across = metres(channel, "across");
            sensors.add(new Sensor(
                    name,
                    text(channel, "label"),
                    text(channel, "kind"),
                    text(channel, "unit"),
                    along == null ? null : along / metresPerUnit,
                    across == null ? null : across / metresPerUnit));
            if (along != null && across != null) {
                places.put(name, new Deck.Point(along, across));
            }
        });
        return new Editable(DeckView.of(deck, places), metresPerUnit, sensors);
    }

    /** A length that cannot be read counts as none, so that placing the sensor again mends it. */
    private static @Nullable Double metres(YamlNode channel, String key) {
        try {
            return filled(channel, key).map(DeckReader::metres).orElse(null);
        } catch (InputException shownWithThePlansErrors) {
            return null;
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
