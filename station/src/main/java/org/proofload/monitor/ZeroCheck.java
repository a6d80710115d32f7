package org.proofload.monitor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.proofload.plan.Loading;

/**
 * At 2 Hz or less, a zero rests on too few samples to outvote a spike or a logger's start-up row, and the spike filter
 * has nothing before the first sample to compare it with. So the next two samples may overrule it.
 */
final class ZeroCheck {
    private static final double OUTLIER_RATIO = 4;
    // Noise alone passes this ratio about one time in thirty.
    private static final double WITNESS_RATIO = 20;

    private final Rig rig;
    private final List<Sensor> cells;
    private final double leastLoading;
    private final Map<Sensor, Opening> pending = new HashMap<>();
    private boolean due;

    ZeroCheck(Rig rig, Loading loading) {
        this.rig = rig;
        this.cells = rig.load.parts().stream().map(Signal.Part::sensor).toList();
        this.leastLoading = loading.steps().get(0) / 3;
    }

    void begin(Sensor sensor) {
        pending.put(sensor, new Opening());
    }

    void cancel(Sensor sensor) {
        pending.remove(sensor);
    }

    /** Looks at part of a frame before the sensors take it, so that no reading is judged by an overruled zero. */
    void preview(Frame frame, int from, int to) {
        if (pending.isEmpty()) {
            return;
        }
        for (Frame.Series series : frame.series()) {
            Sensor sensor = rig.sensor(series.channel());
            Opening opening = pending.get(sensor);
            if (sensor != null && opening != null && !opening.isComplete()) {
                for (int i = from; i < Math.min(to, series.values().length); i++) {
                    opening.add(frame.timesNanos()[i], sensor.calibrated(series.values()[i]));
                }
                due |= opening.isComplete();
            }
        }
        if (due) {
            judge();
        }
    }

    private void judge() {
        double loadJump = 0;
        long loadEndNanos = Nanos.NEVER;
        for (Signal.Part cell : rig.load.parts()) {
            Opening opening = pending.get(cell.sensor());
            if (opening != null) {
                if (!opening.isComplete()) {
                    return;
                }
                loadJump += cell.factor() * opening.jump(OUTLIER_RATIO);
                loadEndNanos = opening.endNanos();
            }
        }
        if (loadJump < leastLoading || isLoadAlone()) {
            long end = loadEndNanos;
            pending.entrySet().removeIf(each -> settle(each.getKey(), each.getValue(), end));
        }
        due = pending.values().stream().anyMatch(Opening::isComplete);
    }

    /** A table written by hand may go from no load to a step at once, but then the gauges do too, and all zeros stand. */
    private boolean isLoadAlone() {
        List<Opening> witnesses = pending.entrySet().stream()
                .filter(each -> rig.isNeeded(each.getKey()) && !cells.contains(each.getKey()))
                .map(Map.Entry::getValue)
                .toList();
        List<Opening> heard = witnesses.stream().filter(Opening::isTelling).toList();
        long jumped =
                heard.stream().filter(each -> each.jump(WITNESS_RATIO) != 0).count();
        boolean alone = 2 * jumped < heard.size();
        if (!alone && (!heard.isEmpty() || witnesses.stream().allMatch(Opening::isComplete))) {
            pending.clear();
        }
        return alone;
    }

    /** Overrules the zero if it must be, and says whether that is decided. */
    private boolean settle(Sensor sensor, Opening opening, long loadEndNanos) {
        if (opening.jump(OUTLIER_RATIO) == 0) {
            return opening.isComplete();
        }
        // A gauge on other times than the load's may have been loaded meanwhile, which only the load can tell.
        boolean withLoad = cells.contains(sensor) || opening.endNanos() == loadEndNanos;
        if (!withLoad && rig.load.seenNanos() < opening.endNanos()) {
            return false;
        }
        if (withLoad || rig.mayZeroAt(opening.endNanos() + 1)) {
            sensor.zeroing.overrule(opening.afterJump());
        }
        return true;
    }
}
