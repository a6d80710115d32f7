package org.proofload.report.chapter;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.proofload.chart.Chart;
import org.proofload.chart.Colour;
import org.proofload.monitor.Nanos;
import org.proofload.plan.Channel;

/** Plots against elapsed time, all on the same axis. */
final class TimePlots {
    static final int WIDTH = 700;

    private static final int MOST_BREAKS_MARKED = 12;

    private final EvidenceCollector collected;
    private final List<Logbook.Voided> voided;
    private final String unit;
    private final double unitNanos;

    TimePlots(EvidenceCollector collected) {
        this.collected = collected;
        voided = collected.log.voided();
        double seconds =
                (collected.breaks.at(collected.lastNanos()) - collected.breaks.at(collected.firstNanos())) / 1e9;
        unit = seconds < 240 ? "s" : seconds < 4 * 3600 ? "min" : "h";
        unitNanos = Nanos.SECOND * (unit.equals("s") ? 1.0 : unit.equals("min") ? 60.0 : 3600.0);
    }

    double at(long timeNanos) {
        return atCut(collected.breaks.at(timeNanos));
    }

    private double atCut(long cutNanos) {
        return (cutNanos - collected.breaks.at(collected.firstNanos())) / unitNanos;
    }

    /** An axis's two ends, with a little room round the values. Noise about zero would else add a whole empty tick. */
    static double[] ends(DoubleStream values) {
        DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
        double room = 0.06 * (range.getMax() - range.getMin());
        return room > 0
                ? new double[] {range.getMin() - room, range.getMax() + 2 * room}
                : new double[] {Double.NaN, Double.NaN};
    }

    /** Channels of one unit, with their gaps and voided stretches shaded, and with room for some more values. */
    Chart of(String quantity, List<ChannelStatistics> channelStatistics, int height, double... more) {
        double[] ends = ends(DoubleStream.concat(
                DoubleStream.of(more),
                channelStatistics.stream()
                        .flatMapToDouble(statistics ->
                                DoubleStream.of(statistics.readings.getMin(), statistics.readings.getMax()))));
        Chart chart = new Chart("")
                .size(WIDTH, height)
                .x(collected.breaks.all().isEmpty() ? "Elapsed time" : "Elapsed time without breaks", unit)
                .y(quantity, channelStatistics.get(0).unit)
                .xRange(0, at(collected.lastNanos()))
                .yRange(ends[0], ends[1]);
        for (SharedGap sharedGap : SharedGap.of(channelStatistics)) {
            chart.shade(
                    "No data",
                    Colour.GREY,
                    at(sharedGap.gap().fromNanos()),
                    at(sharedGap.gap().toNanos()));
        }
        for (Logbook.Voided stretch : voided) {
            if (channelStatistics.stream().anyMatch(statistics -> statistics.name.equals(stretch.channel()))) {
                chart.shade("Voided", Colour.ORANGE, at(stretch.fromNanos()), at(stretch.toNanos()));
            }
        }
        collected.breaks.all().stream()
                .limit(MOST_BREAKS_MARKED)
                .forEach(cut -> chart.vertical("Break", Colour.GREY, at(cut.fromNanos())));
        for (int i = 0; i < channelStatistics.size(); i++) {
            MinMaxTrace.Points points = channelStatistics.get(i).trace.points();
            double[] times =
                    Arrays.stream(points.timesNanos()).mapToDouble(this::atCut).toArray();
            String name = channelStatistics.get(i).name;
            String title =
                    collected.plan.channels().find(name).map(Channel::title).orElse(name);
            Long dropped = collected.log.droppedNanos.get(name);
            if (dropped != null) {
                chart.thinLine(name + " (dropped: not to be relied on)", Colour.GREY, times, points.values())
                        .vertical(name + " dropped", Colour.GREY, at(dropped));
            } else if (collected
                    .plan
                    .channels()
                    .find(name)
                    .filter(Channel::manual)
                    .isPresent()) {
                chart.points(title + " (typed)", Colour.series(i), times, points.values());
            } else {
                chart.thinLine(title, Colour.series(i), times, points.values());
            }
        }
        return chart;
    }
}
