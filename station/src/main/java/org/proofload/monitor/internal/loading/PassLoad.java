package org.proofload.monitor.internal.loading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.proofload.monitor.internal.rules.Bounds;
import org.proofload.monitor.internal.rules.LoadRules;
import org.proofload.monitor.internal.signal.Median;
import org.proofload.monitor.internal.state.Part;

/** The load that a vehicle's pass is credited with: its peak if the top is smooth, and else the level that it sustained. */
final class PassLoad implements Part {
    private List<Double> loads = new ArrayList<>();
    private int stride = 1;
    private long seen;

    void begin() {
        loads.clear();
        stride = 1;
        seen = 0;
    }

    void add(double load) {
        if (seen++ % stride != 0) {
            return;
        }
        loads.add(load);
        if (loads.size() > Bounds.PASS_SAMPLES) {
            List<Double> all = loads;
            loads = IntStream.rangeClosed(0, all.size() / 2)
                    .mapToObj(i -> all.get(2 * i))
                    .collect(Collectors.toCollection(ArrayList::new));
            stride *= 2;
        }
    }

    /** A jolt or a bounce stands above the medians of the top, and these then lie close together. */
    double credited(double peak) {
        double narrow = highestMedian(1);
        double middle = highestMedian(2);
        double wide = highestMedian(3);
        boolean smooth = LoadRules.isRounded(peak - narrow, narrow - middle, peak)
                && LoadRules.isRounded(narrow - middle, middle - wide, peak);
        return smooth ? Math.min(peak, narrow + 2 * Math.max(0, narrow - middle)) : middle;
    }

    private double highestMedian(int eighths) {
        double[] all = loads.stream().mapToDouble(load -> load).toArray();
        int window = Math.min(all.length, LoadRules.passWindow(all.length, eighths));
        double highest = 0;
        for (int from = 0; from + window <= all.length; from++) {
            highest = Math.max(highest, Median.of(Arrays.copyOfRange(all, from, from + window)));
        }
        return highest;
    }
}
