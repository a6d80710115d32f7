package org.proofload.report;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.proofload.chart.Chart;
import org.proofload.chart.Colour;
import org.proofload.monitor.Nanos;

/** Plots against elapsed time, all on the same axis. */
final class Timeplots {
    static final int WIDTH = 700;

    private final Survey survey;
    private final List<Logbook.Voided> voided;
    private final String unit;
    private final double unitNanos;

    Timeplots(Survey survey) {
        this.survey = survey;
        voided = survey.log.voided();
        double seconds = (survey.lastNanos() - survey.firstNanos()) / 1e9;
        unit = seconds < 240 ? "s" : seconds < 4 * 3600 ? "min" : "h";
        unitNanos = Nanos.SECOND * (unit.equals("s") ? 1.0 : unit.equals("min") ? 60.0 : 3600.0);
    }

    double at(long timeNanos) {
        return (timeNanos - survey.firstNanos()) / unitNanos;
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
    Chart of(String quantity, List<Course> courses, int height, double... more) {
        double[] ends = ends(DoubleStream.concat(
                DoubleStream.of(more),
                courses.stream()
                        .flatMapToDouble(
                                course -> DoubleStream.of(course.readings.getMin(), course.readings.getMax()))));
        Chart chart = new Chart("")
                .size(WIDTH, height)
                .x("Elapsed time", unit)
                .y(quantity, courses.get(0).unit)
                .xRange(0, at(survey.lastNanos()))
                .yRange(ends[0], ends[1]);
        for (Outage outage : Outage.of(courses)) {
            chart.shade(
                    "No data",
                    Colour.GREY,
                    at(outage.gap().fromNanos()),
                    at(outage.gap().toNanos()));
        }
        for (Logbook.Voided stretch : voided) {
            if (courses.stream().anyMatch(course -> course.name.equals(stretch.channel()))) {
                chart.shade("Voided", Colour.ORANGE, at(stretch.fromNanos()), at(stretch.toNanos()));
            }
        }
        for (int i = 0; i < courses.size(); i++) {
            Trace.Points points = courses.get(i).trace.points();
            double[] times =
                    Arrays.stream(points.timesNanos()).mapToDouble(this::at).toArray();
            chart.thinLine(courses.get(i).name, Colour.series(i), times, points.values());
        }
        return chart;
    }
}
