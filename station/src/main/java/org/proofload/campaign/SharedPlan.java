package org.proofload.campaign;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.proofload.plan.Criterion;
import org.proofload.plan.FieldProblem;
import org.proofload.plan.InputException;
import org.proofload.plan.Plan;
import org.proofload.plan.Spelling;
import org.proofload.plan.YamlEditor;
import org.proofload.plan.YamlNode;
import org.proofload.plan.YamlPath;

/**
 * The plan that a campaign's positions share, and the laying of a position's keys over it. Maps merge, a list or a single
 * value replaces, and an empty value removes.
 */
public final class SharedPlan {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
    private static final YamlPath SECTIONS = YamlPath.of("sections");
    private static final YamlPath CRITERIA = YamlPath.of("criteria");
    /** A position's keys that are not laid over the plan as they stand. */
    private static final Set<String> OWN_KEYS = Set.of("name", "sections", "recordings", "rehearsal");
    /** Maps whose keys exclude each other, or whose every key counts, so that a merge would mix two meanings. */
    private static final Set<String> REPLACED = Set.of("target", "weights", "ratio", "prior", "sum");

    private final String file;
    private final String text;
    private final YamlNode root;
    private final JsonNode campaign;

    private SharedPlan(String file, String text, YamlNode root, JsonNode campaign) {
        this.file = file;
        this.text = text;
        this.root = root;
        this.campaign = campaign;
    }

    static SharedPlan of(String file, String text, String campaignFile, String campaignText) {
        return new SharedPlan(
                file, text, YamlNode.parse(file, text), new YamlEditor(campaignFile, campaignText).at(YamlPath.ROOT));
    }

    /** A plan that is written in the campaign file. It need not repeat the format and the name. */
    static SharedPlan inPlace(String campaignFile, String campaignText, YamlNode plan) {
        JsonNode campaign = new YamlEditor(campaignFile, campaignText).at(YamlPath.ROOT);
        YamlEditor own = new YamlEditor(campaignFile, "format: 1\n");
        child(campaign, "plan").properties().forEach(entry -> own.set(YamlPath.of(entry.getKey()), entry.getValue()));
        return new SharedPlan(campaignFile, own.text(), plan, campaign);
    }

    public String text() {
        return text;
    }

    YamlNode root() {
        return root;
    }

    List<String> sectionNames() {
        return sectionNodes().stream()
                .map(section -> section.get("name").text())
                .toList();
    }

    private List<YamlNode> sectionNodes() {
        return root.find("sections").map(YamlNode::items).orElse(List.of());
    }

    /** The plan's spelling of a section that the campaign names. */
    String sectionName(String typed, YamlNode at) {
        List<String> names = sectionNames();
        List<String> matches = names.contains(typed)
                ? List.of(typed)
                : names.stream().filter(typed::equalsIgnoreCase).toList();
        if (matches.size() != 1) {
            throw at.error(
                    "the shared plan has no section " + Spelling.quote(typed),
                    names.isEmpty() ? "Describe it there first" : Spelling.remedy(typed, names));
        }
        return matches.get(0);
    }

    /**
     * The plan with every section and every shared criterion. What the shared plan leaves to the positions comes from
     * the first one, and a section that has no effect per load gets 1: this plan is for looking things up, never for a test.
     */
    Plan whole(Campaign.Position first) {
        YamlEditor plan = YamlEditor.ofPlan(file, text);
        ObjectNode keys = spelt(first);
        if (items(plan.at(YamlPath.of("load", "steps"))).isEmpty()
                || items(plan.at(YamlPath.of("load", "channels"))).isEmpty()) {
            layOver(plan, YamlPath.ROOT, keys.retain("load", "channels", "code"));
        }
        for (int i = 0; i < sectionNodes().size(); i++) {
            YamlPath effect = SECTIONS.then(i, "effectPerLoad");
            if (plan.at(effect).asText().isEmpty()) {
                plan.set(effect, new TextNode("1"));
            }
        }
        return parse(plan.set(YamlPath.of("name"), new TextNode(first.name())), first, sectionNames(), false);
    }

    /** A position's plan as far as it has been written, unchecked and without its criteria. It is for the planning tools. */
    public String draft(Campaign.Position position) {
        ObjectNode keys = spelt(position);
        keys.remove("criteria");
        return laidOver(position, keys).text();
    }

    /** The shared plan with a position's sections and keys. */
    YamlEditor laidOver(Campaign.Position position, Plan whole) {
        ObjectNode keys = spelt(position);
        if (keys.has("criteria")) {
            JsonNode shared = YamlEditor.ofPlan(file, text).at(CRITERIA);
            keys.set("criteria", criteria(position.keys().get("criteria"), keys.get("criteria"), shared, whole));
        }
        return laidOver(position, keys);
    }

    private YamlEditor laidOver(Campaign.Position position, ObjectNode keys) {
        YamlEditor plan = YamlEditor.ofPlan(file, text);
        JsonNode changes = keys.remove("sections");
        List<String> names = sectionNames();
        for (int i = names.size() - 1; i >= 0; i--) {
            int listed = position.sections().indexOf(names.get(i));
            if (listed < 0) {
                plan.remove(SECTIONS.then(i));
            } else {
                layOver(plan, SECTIONS.then(i), changes.get(listed));
            }
        }
        layOver(plan, YamlPath.ROOT, keys);
        return plan;
    }

    /** A position's keys as a plan spells them, with its sections as a list in the position's order. */
    private ObjectNode spelt(Campaign.Position position) {
        JsonNode entry = items(child(campaign, "positions")).stream()
                .filter(each -> child(each, "name").asText().equals(position.name()))
                .findFirst()
                .orElseThrow();
        YamlEditor keys = new YamlEditor(file, "format: 1\n");
        entry.properties().stream()
                .filter(each -> !OWN_KEYS.contains(Spelling.fold(each.getKey())))
                .forEach(each -> keys.set(YamlPath.of(each.getKey()), each.getValue()));
        ArrayNode sections = NODES.arrayNode();
        JsonNode given = child(entry, "sections");
        if (given.isObject()) {
            for (YamlNode section : position.keys().get("sections").entries().values()) {
                if (!section.items().isEmpty() && section.has("name")) {
                    throw section.get("name").error("a position cannot rename a section", "Remove 'name' here");
                }
            }
            given.forEach(changes -> sections.add(changes.isObject() ? changes : NODES.objectNode()));
        } else {
            position.sections().forEach(name -> sections.addObject());
        }
        return YamlEditor.ofPlan(file, keys.set(SECTIONS, sections).text())
                .at(YamlPath.ROOT)
                .deepCopy();
    }

    private static void layOver(YamlEditor plan, YamlPath path, JsonNode keys) {
        for (Map.Entry<String, JsonNode> entry : keys.properties()) {
            YamlPath key = path.then(entry.getKey());
            JsonNode value = entry.getValue();
            if (value.isTextual() && value.asText().isEmpty()) {
                plan.remove(key);
            } else if (value.isObject()
                    && plan.at(key).isObject()
                    && !REPLACED.contains(entry.getKey())
                    && !value.has("distribution")) {
                layOver(plan, key, value);
            } else {
                plan.set(key, value);
            }
        }
    }

    /** A position's criteria, with each shared one that it only names written out. */
    private static JsonNode criteria(YamlNode nodes, JsonNode given, JsonNode shared, Plan whole) {
        Map<String, JsonNode> byName = new LinkedHashMap<>();
        Iterator<Criterion> read = whole.criteria().iterator();
        for (JsonNode entry : items(shared)) {
            Criterion criterion = read.next();
            if (criterion.kind() == Criterion.Kind.DEFLECTION_PROFILE) {
                byName.put(criterion.name(), entry);
                continue;
            }
            int channels = items(entry.has("channels") ? entry.get("channels") : entry.get("channel"))
                    .size();
            for (int i = 0; i < channels; i++) {
                criterion = i == 0 ? criterion : read.next();
                ObjectNode one = entry.deepCopy();
                one.remove("channels");
                byName.put(
                        criterion.name(),
                        one.put("channel", criterion.channels().get(0)).put("name", criterion.name()));
            }
        }
        ArrayNode list = NODES.arrayNode();
        for (YamlNode node : nodes.items()) {
            list.add(
                    node.isMap()
                            ? items(given).get(list.size())
                            : byName.entrySet().stream()
                                    .filter(entry -> entry.getKey().equalsIgnoreCase(node.text()))
                                    .map(Map.Entry::getValue)
                                    .findFirst()
                                    .orElseThrow(() -> node.error(
                                            "the shared plan has no criterion " + Spelling.quote(node.text()),
                                            byName.isEmpty()
                                                    ? "Describe it there first"
                                                    : Spelling.remedy(node.text(), byName.keySet()))));
        }
        return list;
    }

    /** Reads the plan of a position. A fault is put at the line that caused it, in the campaign or the shared plan. */
    Plan parse(YamlEditor plan, Campaign.Position position) {
        return parse(
                plan,
                position,
                sectionNames().stream().filter(position.sections()::contains).toList(),
                true);
    }

    private Plan parse(YamlEditor plan, Campaign.Position position, List<String> sections, boolean positionFirst) {
        String made = plan.text();
        try {
            return Plan.parse(file, made);
        } catch (InputException fault) {
            FieldProblem problem = fault.problem();
            List<Object> steps = problem.path().steps();
            Reached inPosition = reach(position.keys(), steps);
            Reached inPlan = reach(root, steps);
            if (steps.size() > 1 && steps.get(0).equals("sections") && steps.get(1) instanceof Integer index) {
                String name = sections.get(index);
                List<Object> rest = steps.subList(2, steps.size());
                YamlNode listed = position.keys().find("sections").orElse(position.keys());
                inPosition = reach(listed.isMap() ? listed.find(name).orElse(listed) : listed, rest);
                inPlan = reach(sectionNodes().get(sectionNames().indexOf(name)), rest);
            }
            String message = problem.message().replaceFirst("\\.$", "");
            if (inPosition.left() < inPlan.left() || (positionFirst && inPosition.left() == 0 && !steps.isEmpty())) {
                throw inPosition.node().error(message, "This is in the position " + Spelling.quote(position.name()));
            }
            throw inPlan.node()
                    .error(
                            message,
                            positionFirst
                                    ? "The position " + Spelling.quote(position.name())
                                            + " takes this from the shared plan"
                                    : "This is in the shared plan");
        }
    }

    /** The deepest value on a path that a file has, and the steps of the path that are left. */
    private record Reached(YamlNode node, int left) {}

    private static Reached reach(YamlNode from, List<Object> steps) {
        if (steps.isEmpty()) {
            return new Reached(from, 0);
        }
        Optional<YamlNode> next = steps.get(0) instanceof Integer index
                ? from.items().stream().skip(index).findFirst()
                : from.isMap() ? from.find(steps.get(0).toString()) : Optional.empty();
        return next.map(node -> reach(node, steps.subList(1, steps.size()))).orElse(new Reached(from, steps.size()));
    }

    private static JsonNode child(JsonNode map, String key) {
        return map.properties().stream()
                .filter(entry -> Spelling.fold(entry.getKey()).equals(Spelling.fold(key)))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(NODES.missingNode());
    }

    /** As in every reader, a lone value counts as a list of one. */
    static List<JsonNode> items(JsonNode list) {
        return list.isArray()
                ? list.valueStream().toList()
                : list.isObject() || !list.asText().isEmpty() ? List.of(list) : List.of();
    }
}
