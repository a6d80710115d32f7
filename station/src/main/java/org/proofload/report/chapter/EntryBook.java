package org.proofload.report.chapter;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.proofload.Internal;
import org.proofload.monitor.Command;

/** Every typed entry of a test, with its corrections. The monitor's state keeps only the latest entries. */
@Internal
public final class EntryBook {
    /**
     * An entry as it stands in the end. Names match in any letter case.
     *
     * @param firstValues those that a correction has replaced
     */
    public record Typed(Command command, Map<String, Double> values, Map<String, Double> firstValues) {}

    private final List<Typed> entries = new ArrayList<>();

    /** Takes any command that was carried out. */
    public void take(Command command) {
        if (command.kind() == Command.Kind.ENTER) {
            entries.add(new Typed(command, named(command.values()), named(Map.of())));
        } else if (command.kind() == Command.Kind.CORRECT) {
            correct(command.fromNanos(), named(command.values()));
        }
    }

    private void correct(long entryNanos, Map<String, Double> values) {
        for (int i = entries.size() - 1; i >= 0; i--) {
            Typed entry = entries.get(i);
            if ((entryNanos == 0 || entryNanos == entry.command.arrivalNanos())
                    && entry.values.keySet().containsAll(values.keySet())) {
                values.forEach((name, value) -> {
                    Double before = entry.values.put(name, value);
                    if (before != null && !before.equals(value)) {
                        entry.firstValues.putIfAbsent(name, before);
                    }
                });
                return;
            }
        }
    }

    private static Map<String, Double> named(Map<String, Double> values) {
        Map<String, Double> named = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        values.forEach((name, value) -> named.put(name.strip(), value));
        return named;
    }

    /** In the order in which they were given. */
    public List<Typed> all() {
        return entries;
    }
}
