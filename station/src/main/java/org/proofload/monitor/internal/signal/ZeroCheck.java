package org.proofload.monitor.internal.signal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.proofload.monitor.Frame;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.internal.rules.LoadRules;
import org.proofload.monitor.internal.rules.ZeroRules;
import org.proofload.monitor.internal.state.Part;
import org.proofload.plan.Loading;

/**
 * At 2 Hz or less, a zero rests on too few samples to outvote a spike or a logger's start-up row, and the spike filter
 * has nothing before the first sample to compare it with. So the next two samples may overrule it.
 */
public final class ZeroCheck implements Part {
    private final Rig rig;
    private final List<Sensor> cells;
    private final double leastLoading;
    private Map<ChannelId, FirstSamples> pending = new LinkedHashMap<>();
    private boolean due;

    ZeroCheck(Rig rig, Loading loading) {
        this.rig = rig;
        this.cells = rig.load.parts().stream().map(Signal.Term::sensor).toList();
        this.leastLoading = LoadRules.seatingUpTo(loading.steps().get(0));
    }

    public void begin(Sensor sensor) {
        if (!sensor.channel.manual()) {
            pending.put(sensor.id(), new FirstSamples());
        }
    }

    public void cancel(Sensor sensor) {
        pending.remove(sensor.id());
    }

    /** Looks at part of a frame before the sensors take it, so that no reading is judged by an overruled zero. */
    void preview(Frame frame, int from, int to) {
        if (pending.isEmpty()) {
            return;
        }
        for (Frame.Series series : frame.series()) {
            Sensor sensor = rig.sensor(series.channel());
            FirstSamples first = sensor == null ? null : pending.get(sensor.id());
            if (sensor != null && first != null && !first.isComplete()) {
                for (int i = from; i < Math.min(to, series.values().length); i++) {
                    first.add(frame.timesNanos()[i], sensor.range.calibrated(series.values()[i]));
                }
                due |= first.isComplete();
            }
        }
        if (due) {
            judge();
        }
    }

    private void judge() {
        double loadJump = 0;
        long loadEndNanos = Nanos.NEVER;
        for (Signal.Term cell : rig.load.parts()) {
            FirstSamples first = pending.get(cell.sensor().id());
            if (first != null) {
                if (!first.isComplete()) {
                    return;
                }
                loadJump += cell.factor() * first.jump(ZeroRules.OUTLIER_RATIO);
                loadEndNanos = first.endNanos();
            }
        }
        if (loadJump < leastLoading || isLoadAlone()) {
            long end = loadEndNanos;
            pending.entrySet().removeIf(each -> settle(rig.sensor(each.getKey()), each.getValue(), end));
        }
        due = pending.values().stream().anyMatch(FirstSamples::isComplete);
    }

    /** A table written by hand may go from no load to a step at once, but then the gauges do too, and all zeros stand. */
    private boolean isLoadAlone() {
        List<FirstSamples> witnesses = pending.entrySet().stream()
                .filter(each -> rig.isNeeded(rig.sensor(each.getKey())) && !cells.contains(rig.sensor(each.getKey())))
                .map(Map.Entry::getValue)
                .toList();
        List<FirstSamples> heard =
                witnesses.stream().filter(FirstSamples::isTelling).toList();
        long jumped = heard.stream()
                .filter(each -> each.jump(ZeroRules.WITNESS_RATIO) != 0)
                .count();
        boolean alone = 2 * jumped < heard.size();
        if (!alone && (!heard.isEmpty() || witnesses.stream().allMatch(FirstSamples::isComplete))) {
            pending.clear();
        }
        return alone;
    }

    /** Overrules the zero if it must be, and says whether that is decided. */
    private boolean settle(Sensor sensor, FirstSamples first, long loadEndNanos) {
        if (first.jump(ZeroRules.OUTLIER_RATIO) == 0) {
            return first.isComplete();
        }
        // A gauge on other times than the load's may have been loaded meanwhile, which only the load can tell.
        boolean withLoad = cells.contains(sensor) || first.endNanos() == loadEndNanos;
        if (!withLoad && rig.load.seenNanos() < first.endNanos()) {
            return false;
        }
        if (withLoad || rig.mayZeroAt(first.endNanos() + 1)) {
            sensor.zeroing.overrule(first.afterJump());
        }
        return true;
    }
}
