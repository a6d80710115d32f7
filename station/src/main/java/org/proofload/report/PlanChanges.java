package org.proofload.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proofload.Internal;
import org.proofload.plan.Channel;
import org.proofload.plan.InputException;
import org.proofload.plan.Picture;
import org.proofload.plan.Plan;
import org.proofload.plan.Unit;
import org.proofload.plan.YamlNode;
import org.proofload.report.Reassessment.Change;

/** How a changed plan differs from the recorded one, and whether it still fits the recorded readings. */
@Internal
public final class PlanChanges {
    /** A gain that converts a unit may correct the calibration by this factor as well. */
    private static final double LARGEST_CORRECTION = 1.25;

    private PlanChanges() {}

    /** Compares values, so comments, layout and the order of keys do not count. */
    public static List<Change> between(Plan recorded, Plan changed) {
        Map<String, String> before = values(recorded);
        Map<String, String> after = values(changed);
        return Stream.concat(after.keySet().stream(), before.keySet().stream())
                .distinct()
                .filter(key -> !same(before.get(key), after.get(key)))
                .map(key -> new Change(key, before.get(key), after.get(key)))
                .toList();
    }

    public static String words(Change change) {
        return change.key() + ": " + Objects.toString(change.from(), "not given") + " → "
                + Objects.toString(change.to(), "not given");
    }

    private static Map<String, String> values(Plan plan) {
        Map<String, String> values = new LinkedHashMap<>();
        YamlNode.parse("the plan", plan.text()).entries().forEach((key, node) -> collect(key, node, values));
        return values;
    }

    private static void collect(String key, YamlNode node, Map<String, String> values) {
        if (node.isMap()) {
            node.entries().forEach((name, value) -> collect(key + "." + name, value, values));
            return;
        }
        List<YamlNode> items = node.items();
        if (items.stream().noneMatch(item -> item.isMap() || item.isList())) {
            values.put(
                    key,
                    items.stream()
                            .flatMap(item -> item.items().stream())
                            .map(item -> Picture.abridged(item.text()))
                            .collect(Collectors.joining(", ")));
            return;
        }
        List<String> labels = new ArrayList<>();
        for (YamlNode item : items) {
            String label = label(item);
            labels.add(label.isEmpty() || labels.contains(label) ? (label + " " + (labels.size() + 1)).strip() : label);
            collect(key + "[" + labels.get(labels.size() - 1) + "]", item, values);
        }
    }

    /** Items go by name where they can, so that removing one does not make all later ones differ. */
    private static String label(YamlNode item) {
        if (!item.isMap()) {
            return "";
        }
        return (item.has("name") ? Stream.of("name") : Stream.of("kind", "channel"))
                .flatMap(key -> item.find(key).stream())
                .filter(value -> !value.isMap() && !value.isList())
                .flatMap(value -> value.items().stream())
                .map(YamlNode::text)
                .collect(Collectors.joining(" "));
    }

    private static boolean same(@Nullable String before, @Nullable String after) {
        try {
            return Objects.equals(before, after)
                    || (before != null
                            && after != null
                            && new BigDecimal(before).compareTo(new BigDecimal(after)) == 0);
        } catch (NumberFormatException words) {
            return false;
        }
    }

    /** Whether a change is to what had been applied before the readings were recorded. */
    static boolean isUpstream(Change change) {
        return change.key().toLowerCase(Locale.ROOT).matches("(?s)(sources|import|dic)\\b.*");
    }

    /** Refuses a plan under which the recorded numbers would be lost, or would mean something else unnoticed. */
    static void requireFit(Plan recorded, Plan changed) {
        for (Channel before : recorded.channels().all()) {
            if (before.derived()) {
                continue;
            }
            Channel after = changed.channels()
                    .find(before.name())
                    .filter(channel -> !channel.derived())
                    .orElseThrow(
                            () -> refusal(
                                    "lacks the recorded channel " + before.name(),
                                    "Keep it under channels; to leave it out of the verdict, take it out of the sections and criteria"));
            if (!keepsMeaning(before, after)) {
                throw refusal(
                        "gives " + before.name() + " in " + after.unit() + ", but it was recorded in " + before.unit(),
                        "Keep the unit, and correct the readings with the calibration's gain");
            }
        }
        Unit unit = recorded.load().unit();
        if (!unit.equals(changed.load().unit())) {
            throw refusal(
                    "gives the load in " + changed.load().unit() + ", but the test and its commands used " + unit,
                    "Keep the load's unit");
        }
    }

    private static boolean keepsMeaning(Channel before, Channel after) {
        if (before.unit().equals(after.unit())) {
            return true;
        }
        double gains = after.calibration().gain() / before.calibration().gain();
        if (before.unit().dimension() != after.unit().dimension()
                || gains == 1
                || before.kind() == Channel.Kind.TEMPERATURE) {
            return false;
        }
        double correction = gains / before.unit().factorTo(after.unit());
        return correction <= LARGEST_CORRECTION && correction >= 1 / LARGEST_CORRECTION;
    }

    static InputException refusal(String fault, String remedy) {
        return new InputException("The changed plan " + fault + ". " + remedy + ".");
    }
}
