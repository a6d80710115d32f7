package org.proofload.report;

import java.util.Arrays;
import java.util.List;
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

    /** Channels of one unit, with their gaps and voided stretches shaded. */
    Chart of(String quantity, List<Course> courses, int height) {
        Chart chart = new Chart("")
                .size(WIDTH, height)
                .x("Elapsed time", unit)
                .y(quantity, courses.get(0).unit)
                .xRange(0, at(survey.lastNanos()));
        for (Course course : courses) {
            for (Course.Gap gap : course.longestGaps()) {
                chart.shade("No data", Colour.GREY, at(gap.fromNanos()), at(gap.toNanos()));
            }
            voided.stream()
                    .filter(stretch -> stretch.channel().equals(course.name))
                    .forEach(stretch ->
                            chart.shade("Voided", Colour.ORANGE, at(stretch.fromNanos()), at(stretch.toNanos())));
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
