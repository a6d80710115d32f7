package org.proofload.report.chapter;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * The path of the load against one gauge, in fixed memory. The two may come in different frames and at different rates.
 * It is thinned by distance and not by time, so that a day's hold does not crowd out a minute's loading.
 */
final class LoadResponseCurve {
    private static final int MOST_WAITING = 1 << 15;
    private static final int MOST_POINTS = 3000;
    private static final double RESOLUTION = 500;

    private record Sample(long timeNanos, double value, boolean afterGap) {}

    private record Point(double gauge, double load) {
        boolean isGap() {
            return Double.isNaN(load);
        }
    }

    private static final Point GAP = new Point(Double.NaN, Double.NaN);

    private final Deque<Sample> loads = new ArrayDeque<>();
    private final Deque<Sample> waiting = new ArrayDeque<>();
    private final DoubleSummaryStatistics gaugeRange = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics loadRange = new DoubleSummaryStatistics();
    private final boolean typedLoad;
    private final boolean typedGauge;
    private List<Point> path = new ArrayList<>();
    private double gaugeStep;
    private double loadStep;

    LoadResponseCurve() {
        this(false, false);
    }

    LoadResponseCurve(boolean typedLoad, boolean typedGauge) {
        this.typedLoad = typedLoad;
        this.typedGauge = typedGauge;
    }

    /** A dial gauge that was read after the last typed load was read under it. */
    void end() {
        if (typedLoad && typedGauge && !loads.isEmpty()) {
            load(Long.MAX_VALUE, loads.getLast().value, false);
        }
    }

    void load(long timeNanos, double value, boolean afterGap) {
        take(loads, new Sample(timeNanos, value, afterGap));
    }

    void gauge(long timeNanos, double value, boolean afterGap) {
        take(waiting, new Sample(timeNanos, value, afterGap));
    }

    private void take(Deque<Sample> queue, Sample sample) {
        if (!queue.isEmpty() && sample.timeNanos < queue.getLast().timeNanos) {
            // The clocks were aligned.
            queue.clear();
        } else if (queue.size() == MOST_WAITING) {
            queue.removeFirst();
        }
        queue.add(sample);
        while (!waiting.isEmpty() && !loads.isEmpty() && waiting.getFirst().timeNanos <= loads.getLast().timeNanos) {
            Sample gauge = waiting.removeFirst();
            double load = loadAt(gauge.timeNanos);
            if (gauge.afterGap || (Double.isNaN(load) && !typedLoad)) {
                add(GAP);
            }
            if (!Double.isNaN(load)) {
                gaugeRange.accept(gauge.value);
                loadRange.accept(load);
                add(new Point(gauge.value, load));
            }
        }
    }

    /** Interpolates, but never across a gap. Earlier loads are forgotten. */
    private double loadAt(long timeNanos) {
        Sample before = loads.removeFirst();
        while (!loads.isEmpty() && loads.getFirst().timeNanos <= timeNanos) {
            before = loads.removeFirst();
        }
        Sample after = loads.peekFirst();
        loads.addFirst(before);
        if (before.timeNanos == timeNanos) {
            return before.value;
        }
        if (after == null || after.afterGap || before.timeNanos > timeNanos) {
            return Double.NaN;
        }
        if (typedLoad) {
            // Nobody knows when between two entries the load changed, but dial gauges are read at rest.
            return typedGauge || before.value == after.value ? before.value : Double.NaN;
        }
        double share = (double) (timeNanos - before.timeNanos) / (double) (after.timeNanos - before.timeNanos);
        return before.value + share * (after.value - before.value);
    }

    private void add(Point point) {
        gaugeStep = Math.max(gaugeStep, (gaugeRange.getMax() - gaugeRange.getMin()) / RESOLUTION);
        loadStep = Math.max(loadStep, (loadRange.getMax() - loadRange.getMin()) / RESOLUTION);
        keep(point);
        for (int round = 0; path.size() > (round == 0 ? MOST_POINTS : MOST_POINTS / 2); round++) {
            gaugeStep *= round == 0 ? 1 : 1.5;
            loadStep *= round == 0 ? 1 : 1.5;
            thin();
        }
    }

    /** Keeps the first point at each extreme, and the others if they are far enough apart. */
    private void thin() {
        List<Point> fine = path;
        path = new ArrayList<>();
        double[] extremes = {gaugeRange.getMin(), gaugeRange.getMax(), loadRange.getMin(), loadRange.getMax()};
        for (Point point : fine) {
            boolean extreme = false;
            for (int i = 0; i < extremes.length; i++) {
                if (extremes[i] == (i < 2 ? point.gauge : point.load)) {
                    extremes[i] = Double.NaN;
                    extreme = true;
                }
            }
            if (extreme || isApart(point)) {
                path.add(point);
            }
        }
    }

    private void keep(Point point) {
        boolean extreme = point.gauge == gaugeRange.getMax()
                || point.gauge == gaugeRange.getMin()
                || point.load == loadRange.getMax()
                || point.load == loadRange.getMin();
        if (extreme || isApart(point)) {
            path.add(point);
        }
    }

    private boolean isApart(Point point) {
        if (path.isEmpty()) {
            return !point.isGap();
        }
        Point last = path.get(path.size() - 1);
        if (point.isGap()) {
            return !last.isGap();
        }
        Point drawn = last.isGap() ? path.get(path.size() - 2) : last;
        return Math.abs(point.gauge - drawn.gauge) > gaugeStep || Math.abs(point.load - drawn.load) > loadStep;
    }

    /** NaN stands for a gap. */
    double[] gaugeValues() {
        return path.stream().mapToDouble(Point::gauge).toArray();
    }

    double[] loadValues() {
        return path.stream().mapToDouble(Point::load).toArray();
    }
}
