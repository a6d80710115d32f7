package org.proofload.monitor.internal.signal;

import java.util.ArrayList;
import java.util.List;
import org.proofload.monitor.internal.rules.DistressRules;
import org.proofload.monitor.internal.rules.GaugeRules;
import org.proofload.monitor.internal.state.Part;

/** How much a gauge wanders while the load is steady: the mean change between medians of 15 s. */
public final class Scatter implements Part {
    private List<Double> block = new ArrayList<>();
    private long blockFromNanos;
    private double blockLoad;
    private double lastMedian = Double.NaN;
    private double mean;
    private int blocks;

    /** Takes a reading. The load is steady while it keeps within the band. */
    public void add(long timeNanos, double load, double band, double reading) {
        if (Math.abs(load - blockLoad) > band || timeNanos < blockFromNanos) {
            block.clear();
            lastMedian = Double.NaN;
            blockLoad = load;
        } else if (!block.isEmpty() && timeNanos - blockFromNanos >= GaugeRules.SCATTER_BLOCK_NANOS) {
            double median = Median.of(block.stream().mapToDouble(each -> each).toArray());
            // Readings that are minutes apart differ by creep, which is no scatter.
            if (!Double.isNaN(lastMedian) && timeNanos - blockFromNanos <= DistressRules.WINDOW_NANOS) {
                blocks = Math.min(blocks + 1, GaugeRules.SCATTER_BLOCKS);
                mean += (Math.abs(median - lastMedian) - mean) / blocks;
            }
            lastMedian = median;
            block.clear();
        }
        blockFromNanos = block.isEmpty() ? timeNanos : blockFromNanos;
        block.add(reading);
    }

    /** The reading has jumped or been zeroed, so the next one is not compared with those before. */
    public void interrupt() {
        block.clear();
        lastMedian = Double.NaN;
    }

    double value() {
        return mean;
    }
}
