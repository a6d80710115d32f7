package org.proofload.monitor.internal.signal;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Spares a look-up by name for each series, as a frame mostly names the same channels in the order of the one before. */
final class SensorsInOrder {
    private final Function<String, @Nullable Sensor> byName;
    private final @Nullable String[] names;
    private final @Nullable Sensor[] sensors;

    SensorsInOrder(Function<String, @Nullable Sensor> byName, int positions) {
        this.byName = byName;
        names = new String[positions];
        sensors = new Sensor[positions];
    }

    @Nullable
    Sensor named(String name, int position) {
        if (position >= names.length) {
            return byName.apply(name);
        }
        if (!name.equals(names[position])) {
            names[position] = name;
            sensors[position] = byName.apply(name);
        }
        return sensors[position];
    }
}
