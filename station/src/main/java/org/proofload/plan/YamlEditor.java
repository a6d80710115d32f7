package org.proofload.plan;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.proofload.Internal;

/**
 * Changes values of a YAML file and leaves the rest of its text as it was: comments, order, layout and line endings.
 *
 * <p>The edits are made in a tree, in which every scalar is text. The text is changed once at the end, and is read back
 * to make sure that it says what the tree says. An edit changes only its own path, so an alias is written out when it
 * comes to differ from its anchor.
 */
@Internal
public final class YamlEditor {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
    private static final String BOM = "\uFEFF";

    private final String file;
    private final String mark;
    private final String text;
    private final BiFunction<YamlPath, String, String> speller;
    private final YamlSpan root;
    private JsonNode tree;

    /** The file's name is for messages. */
    public YamlEditor(String file, String text) {
        this(file, text, (map, key) -> key);
    }

    /** The tree spells a plan's keys as the manual does, however the file spells them. */
    public static YamlEditor ofPlan(String file, String text) {
        return new YamlEditor(file, text, PlanSchema::spelling);
    }

    /** The speller is given a map's path and one of its keys as typed, and says how the tree spells that key. */
    public YamlEditor(String file, String text, BiFunction<YamlPath, String, String> speller) {
        this.file = file;
        this.speller = speller;
        mark = text.startsWith(BOM) ? BOM : "";
        this.text = text.substring(mark.length());
        root = YamlSpan.read(file, this.text, speller);
        tree = root.value;
    }

    /** What is at a path now, or a missing node. It is the editor's own, and must not be changed. */
    public JsonNode at(YamlPath path) {
        JsonNode node = tree;
        for (Object step : path.steps()) {
            node = child(node, step);
        }
        return node;
    }

    /** Sets a value, and makes any map or list that the path needs. JSON's null removes it. */
    public YamlEditor set(YamlPath path, JsonNode value) {
        if (value.isNull()) {
            return remove(path);
        }
        tree = set(tree, path, 0, asText(value));
        return this;
    }

    public YamlEditor remove(YamlPath path) {
        if (path.steps().isEmpty()) {
            throw InputException.in(file, "the whole file cannot be removed", "Name one of its keys");
        }
        JsonNode parent = at(path.parent());
        if (child(parent, path.last()).isMissingNode()) {
            return this;
        }
        if (!(path.last() instanceof Integer index)) {
            ((ObjectNode) parent).remove(key(parent, path.last().toString()));
        } else if (parent instanceof ArrayNode list) {
            list.remove(index);
        } else {
            set(path.parent(), NODES.arrayNode());
        }
        return this;
    }

    /** Gives a key another name, in the same place. */
    public YamlEditor rename(YamlPath path, String name) {
        if (at(path.parent()) instanceof ObjectNode map) {
            String old = key(map, path.last().toString());
            Map<String, JsonNode> entries = new LinkedHashMap<>();
            map.properties()
                    .forEach(entry ->
                            entries.put(entry.getKey().equals(old) ? tidy(name) : entry.getKey(), entry.getValue()));
            if (entries.size() < map.size()) {
                throw InputException.in(file, Spelling.quote(name) + " is there already", "Choose another name");
            }
            map.removeAll().setAll(entries);
        }
        return this;
    }

    /** The text with every edit made. */
    public String text() {
        String changed = YamlSplices.apply(text, root, tree);
        try {
            if (YamlSpan.read(file, changed, speller).value.equals(tree)) {
                return mark + changed;
            }
        } catch (InputException unreadable) {
            throw new InputException(notEditable() + " (" + unreadable.problem().message() + ")", unreadable);
        }
        throw new InputException(notEditable());
    }

    private String notEditable() {
        return file + ": this change cannot be made to the text as it is laid out. Make it in the text itself.";
    }

    private JsonNode set(JsonNode node, YamlPath path, int depth, JsonNode value) {
        if (depth == path.steps().size()) {
            return merge(node, value);
        }
        Object step = path.steps().get(depth);
        if (!(step instanceof Integer index)) {
            ObjectNode map = node instanceof ObjectNode given ? given : NODES.objectNode();
            if (node.isArray() && !node.isEmpty()) {
                throw InputException.in(file, "the path " + path + " has a key where there is a list", "Give a place");
            }
            return map.set(key(map, step.toString()), set(child(map, step), path, depth + 1, value));
        }
        if (!node.isArray() && index == 0) {
            JsonNode item = set(child(node, 0), path, depth + 1, value);
            return isBlank(node) ? NODES.arrayNode().add(item) : item;
        }
        ArrayNode list = node instanceof ArrayNode given ? given : NODES.arrayNode();
        if (!node.isArray() && !isBlank(node)) {
            list.add(node);
        }
        if (index < 0 || index > list.size()) {
            throw InputException.in(file, "the path " + path + " is past the end of its list", "Load the file again");
        }
        JsonNode item = set(list.path(index), path, depth + 1, value);
        if (index == list.size()) {
            list.add(item);
        } else {
            list.set(index, item);
        }
        return list;
    }

    /** Makes the old value equal the new, keeping every part that it can, so that the part keeps its text. */
    private static JsonNode merge(JsonNode old, JsonNode value) {
        if (old instanceof ObjectNode map && value.isObject()) {
            map.properties().removeIf(entry -> !value.has(entry.getKey()));
            value.properties()
                    .forEach(entry -> map.set(entry.getKey(), merge(map.path(entry.getKey()), entry.getValue())));
            return map;
        }
        if (old instanceof ArrayNode list && value.isArray()) {
            int tail = 0;
            while (tail < Math.min(list.size(), value.size())
                    && list.get(list.size() - 1 - tail).equals(value.get(value.size() - 1 - tail))) {
                tail++;
            }
            List<JsonNode> items = new ArrayList<>();
            for (int i = 0; i < value.size(); i++) {
                int from = i < value.size() - tail ? i : i + list.size() - value.size();
                boolean paired = i >= value.size() - tail || i < list.size() - tail;
                items.add(paired ? merge(list.get(from), value.get(i)) : value.get(i));
            }
            return list.removeAll().addAll(items);
        }
        return old.equals(value) ? old : value;
    }

    /** As in every reader, a lone value counts as a list of one. */
    private static JsonNode child(JsonNode node, Object step) {
        if (!(step instanceof Integer index)) {
            return node.path(key(node, step.toString()));
        }
        if (node.isArray()) {
            return node.path(index);
        }
        return index == 0 && !isBlank(node) ? node : MissingNode.getInstance();
    }

    private static boolean isBlank(JsonNode node) {
        return !node.isContainerNode() && node.asText().isEmpty();
    }

    /** The map's own spelling of a key, which matches in any letter case. */
    private static String key(JsonNode map, String typed) {
        String name = tidy(typed);
        if (map.has(name)) {
            return name;
        }
        return map.properties().stream()
                .map(Map.Entry::getKey)
                .filter(name::equalsIgnoreCase)
                .findFirst()
                .orElse(name);
    }

    private static JsonNode asText(JsonNode value) {
        if (value.isObject()) {
            ObjectNode map = NODES.objectNode();
            value.properties().stream()
                    .filter(entry -> !entry.getValue().isNull())
                    .forEach(entry -> map.set(tidy(entry.getKey()), asText(entry.getValue())));
            return map;
        }
        if (value.isArray()) {
            ArrayNode list = NODES.arrayNode();
            value.forEach(item -> list.add(asText(item)));
            return list;
        }
        return new TextNode(tidy(value.asText("")));
    }

    /** Text as a reader would give it back. */
    private static String tidy(String text) {
        return YamlDocument.plain(text).strip();
    }
}
