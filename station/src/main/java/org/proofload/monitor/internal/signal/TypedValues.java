package org.proofload.monitor.internal.signal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.proofload.monitor.Frame;
import org.proofload.monitor.internal.rules.TypingRules;
import org.proofload.monitor.internal.state.Part;

/**
 * Turns typed values into readings at the present test time. A typed load stays on until the crew is told to change
 * it. From then until the next entry it is unknown, so that gauges which move meanwhile are not taken for distress.
 */
public final class TypedValues implements Part {
    private static final String STREAM = "typed";

    private final Rig rig;
    private final FrameReception reception;
    private final List<Sensor> cells;
    private boolean changing;
    private long entered;

    TypedValues(Rig rig, FrameReception reception) {
        this.rig = rig;
        this.reception = reception;
        cells = rig.load.isManual()
                ? rig.load.parts().stream().map(Signal.Term::sensor).toList()
                : List.of();
    }

    /** Takes raw values under the plan's names. */
    public void enter(Map<String, Double> values, long now) {
        entered += values.size();
        boolean ofLoad = cells.stream().anyMatch(cell -> values.containsKey(cell.channel.name()));
        carryOn(now);
        changing &= !ofLoad;
        Map<String, Double> all = new LinkedHashMap<>();
        for (Sensor cell : changing ? List.<Sensor>of() : cells) {
            all.put(cell.channel.name(), cell.raw());
        }
        all.putAll(values);
        all.values().removeIf(value -> value.isNaN());
        long time = reception.testNanosAt(now);
        for (String name : all.keySet()) {
            Sensor sensor = Objects.requireNonNull(rig.sensor(name));
            time = Math.max(time, sensor.clock.seenNanos() + 1);
            rig.dependents(sensor.signal).forEach(signal -> signal.slots().cut());
        }
        send(new long[] {time}, all, now);
    }

    /** The crew has been told to change the load. */
    public void changeOrdered() {
        changing = true;
    }

    /** Repeats a typed load up to the present. */
    public void carryOn(long now) {
        if (changing || cells.isEmpty() || cells.stream().anyMatch(cell -> Double.isNaN(cell.raw()))) {
            return;
        }
        long from =
                cells.stream().mapToLong(cell -> cell.clock.seenNanos()).max().orElseThrow();
        // An entry may follow at this very moment.
        long to = reception.testNanosAt(now) - 1;
        int count = (int) Math.min(TypingRules.MOST_FILLED, (to - from) / rig.timing.slotNanos());
        if (count > 0) {
            Map<String, Double> loads = new LinkedHashMap<>();
            cells.forEach(cell -> loads.put(cell.channel.name(), cell.raw()));
            send(
                    IntStream.range(0, count)
                            .mapToLong(i -> to - (to - from) / count * (count - 1 - i))
                            .toArray(),
                    loads,
                    now);
        }
    }

    private void send(long[] times, Map<String, Double> values, long now) {
        List<Frame.Series> series = new ArrayList<>();
        values.forEach((name, value) -> {
            double[] repeated = new double[times.length];
            Arrays.fill(repeated, value);
            series.add(new Frame.Series(name, repeated));
        });
        reception.accept(new Frame(now, STREAM, Frame.NO_SEQ, Frame.Origin.SOURCE, times, series), now, () -> {});
    }

    /** Whether typed values can be placed in test time. They cannot before the logger that keeps it has sent anything. */
    public boolean hasAClock() {
        return rig.timekeeper().channel.manual() || rig.timekeeper().clock.hasData();
    }

    long entered() {
        return entered;
    }
}
