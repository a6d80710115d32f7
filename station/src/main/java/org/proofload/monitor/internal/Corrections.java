package org.proofload.monitor.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Command;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.internal.state.Part;
import org.proofload.plan.Plan;

/** The typed entries of a test, and the values that have replaced some of theirs. */
final class Corrections implements Part {
    /** An entry as it should have been typed. */
    record Corrected(Command command, Map<String, Double> firstValues) {}

    /** Its number counts the events before it. */
    private record Entry(long number, long arrivalNanos, Map<String, Double> values) {}

    private List<Entry> entries = new ArrayList<>();
    private Map<Long, Map<String, Double>> replaced = new HashMap<>();

    void entered(long number, Command command, Plan plan) {
        entries.add(new Entry(number, command.arrivalNanos(), named(command.values(), plan)));
    }

    @Nullable
    String refusal(Command correction, Plan plan) {
        Map<String, Double> values = named(correction.values(), plan);
        Entry entry = find(correction, values);
        if (entry == null) {
            return "There is no such entry with a value for " + String.join(" and ", values.keySet())
                    + ". Choose one from the list of entries.";
        }
        return present(entry).entrySet().containsAll(values.entrySet()) ? "The entry has that value already." : null;
    }

    /** Takes a correction that was not refused, and says what it replaces. */
    String take(Command correction, Plan plan) {
        Map<String, Double> values = named(correction.values(), plan);
        Entry entry = Objects.requireNonNull(find(correction, values));
        Map<String, Double> before = present(entry);
        replaced.computeIfAbsent(entry.number, number -> new TreeMap<>()).putAll(values);
        return "the entry of " + Nanos.instant(entry.arrivalNanos) + ": "
                + values.entrySet().stream()
                        .map(each -> each.getKey() + " from " + plain(Objects.requireNonNull(before.get(each.getKey())))
                                + " to " + plain(each.getValue()))
                        .collect(Collectors.joining(", "))
                + ". ";
    }

    private static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    private Map<String, Double> present(Entry entry) {
        Map<String, Double> values = new TreeMap<>(entry.values);
        values.putAll(replaced.getOrDefault(entry.number, Map.of()));
        return values;
    }

    private @Nullable Entry find(Command correction, Map<String, Double> values) {
        for (int i = entries.size() - 1; i >= 0; i--) {
            Entry entry = entries.get(i);
            if ((correction.fromNanos() == 0 || correction.fromNanos() == entry.arrivalNanos)
                    && entry.values.keySet().containsAll(values.keySet())) {
                return entry;
            }
        }
        return null;
    }

    /** Values of channels that the plan no longer has are left out. */
    Corrected applied(long number, Command entry, Plan plan) {
        Map<String, Double> values = named(entry.values(), plan);
        Map<String, Double> first = new TreeMap<>();
        named(replaced.getOrDefault(number, Map.of()), plan)
                .forEach((name, value) -> first.put(name, Objects.requireNonNullElse(values.put(name, value), value)));
        return new Corrected(Command.enter(entry.arrivalNanos(), entry.by(), entry.reason(), values), first);
    }

    private static Map<String, Double> named(Map<String, Double> values, Plan plan) {
        Map<String, Double> named = new TreeMap<>();
        values.forEach(
                (name, value) -> plan.channels().find(name).ifPresent(channel -> named.put(channel.name(), value)));
        return named;
    }
}
