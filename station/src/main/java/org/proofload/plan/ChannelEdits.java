package org.proofload.plan;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.proofload.Internal;

/** Renames or removes a channel throughout a plan's text. */
@Internal
public final class ChannelEdits {
    private static final YamlPath CHANNELS = YamlPath.of("channels");
    private static final YamlPath SOURCES = YamlPath.of("sources");

    /** The parts of a plan that say where a channel is found or drawn, and nothing of the verdict. */
    private static final Set<String> PLUMBING = Set.of("sources", "import", "deck");

    /** A place that names the channel, as a value or as the last key of the path. */
    private record Use(YamlPath path, boolean asKey) {}

    private ChannelEdits() {}

    /** A source that lists the channel goes on reading it under the name that it had. */
    public static void rename(YamlEditor plan, String name, String newName) {
        require(plan, name);
        if (newName.isBlank()) {
            throw new InputException("A channel needs a name. Type one.");
        }
        if (!name.equalsIgnoreCase(newName.strip())
                && !plan.at(CHANNELS.then(newName)).isMissingNode()) {
            throw new InputException(
                    "There is a channel named " + Spelling.quote(newName) + " already. Choose another name.");
        }
        uses(plan, name).forEach(use -> keepOrigin(plan, use, name));
        for (Use use : uses(plan, name)) {
            if (use.asKey()) {
                plan.rename(use.path(), newName);
            } else {
                plan.set(use.path(), new TextNode(newName));
            }
        }
    }

    /**
     * A load, sum, indicator or criterion goes on naming the channel, so the plan is invalid until the user decides
     * what becomes of it. Without the channel it would silently measure something else.
     */
    public static void remove(YamlEditor plan, String name) {
        require(plan, name);
        List<Use> uses = uses(plan, name);
        Collections.reverse(uses);
        for (Use use : uses) {
            if (PLUMBING.contains(use.path().steps().get(0).toString())) {
                removeFromPlumbing(plan, use);
            }
        }
        plan.remove(CHANNELS.then(name));
    }

    private static void removeFromPlumbing(YamlEditor plan, Use use) {
        boolean lone = !use.asKey() && use.path().last() instanceof String;
        YamlPath list = lone ? use.path() : use.path().parent();
        if (!lone && plan.at(list).size() > 1) {
            plan.remove(use.path());
            return;
        }
        // A source or a line with no channels left has no purpose.
        plan.remove(list.last().equals("channels") ? list.parent() : list);
        if (plan.at(SOURCES).isEmpty()) {
            plan.remove(SOURCES);
        }
    }

    private static void require(YamlEditor plan, String name) {
        if (plan.at(CHANNELS.then(name)).isMissingNode()) {
            throw new InputException("The plan has no channel named " + Spelling.quote(name) + ".");
        }
    }

    /** Where a source or a column is found by the channel's own name, that name must now be stated. */
    private static void keepOrigin(YamlEditor plan, Use use, String name) {
        String part = use.path().steps().get(0).toString();
        JsonNode entry = plan.at(use.path());
        if (part.equals("import") && entry.isObject() && !entry.has("column")) {
            plan.set(use.path().then("column"), new TextNode(name));
        }
        if (!part.equals("sources")) {
            return;
        }
        YamlPath list =
                use.asKey() || use.path().last() instanceof Integer ? use.path().parent() : use.path();
        if (plan.at(list.parent().then("payload")).asText().equalsIgnoreCase("number")) {
            return;
        }
        if (!use.asKey()) {
            ObjectNode origins = JsonNodeFactory.instance.objectNode();
            JsonNode names = plan.at(list);
            (names.isArray() ? names : List.of(names)).forEach(each -> origins.put(each.asText(), each.asText()));
            plan.set(list, origins);
        } else if (entry.isObject() && !entry.has("from") && !entry.has("node")) {
            plan.set(use.path().then("from"), new TextNode(name));
        }
    }

    private static List<Use> uses(YamlEditor plan, String name) {
        List<Use> uses = new ArrayList<>();
        find(plan.at(YamlPath.ROOT), YamlPath.ROOT, name.strip(), uses);
        return uses;
    }

    /** What is inside a key comes before the key, so that its path still holds when its turn comes. */
    private static void find(JsonNode node, YamlPath path, String name, List<Use> uses) {
        if (node.isTextual() && node.asText().equalsIgnoreCase(name) && PlanSchema.namesChannel(path)) {
            uses.add(new Use(path, false));
        }
        for (int i = 0; node.isArray() && i < node.size(); i++) {
            find(node.get(i), path.then(i), name, uses);
        }
        node.properties().forEach(entry -> find(entry.getValue(), path.then(entry.getKey()), name, uses));
        node.fieldNames().forEachRemaining(key -> {
            if (key.equalsIgnoreCase(name) && PlanSchema.hasChannelsAsKeys(path)) {
                uses.add(new Use(path.then(key), true));
            }
        });
    }
}
