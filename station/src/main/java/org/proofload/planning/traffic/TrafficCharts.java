package org.proofload.planning.traffic;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.proofload.chart.Chart;
import org.proofload.chart.Colour;
import org.proofload.plan.Unit;
import org.proofload.plan.Words;
import org.proofload.planning.Figures;
import org.proofload.planning.beam.InfluenceLine;

/** The plots of a record of traffic and of an influence line. */
final class TrafficCharts {
    private TrafficCharts() {}

    static Chart paper(String name, Unit unit, double[] sorted, int used, GumbelFit fit, String period) {
        int size = sorted.length;
        double[] reduced = IntStream.range(0, size)
                .mapToDouble(rank -> GumbelFit.reduced((rank + 0.56) / (size + 0.12)))
                .toArray();
        double[] ends = {reduced[size - used] - 1, reduced[size - 1] + 1};
        return new Chart(name + ": Gumbel plot")
                .x("Largest effect per " + period, unit.symbol())
                .y("−ln(−ln F)", "")
                .line("fit", Colour.VERMILION, Figures.map(ends, y -> fit.location() + fit.scale() * y), ends)
                .points(
                        used < size ? "counted only" : "",
                        Colour.GREY,
                        Arrays.copyOf(sorted, size - used),
                        Arrays.copyOf(reduced, size - used))
                .points(
                        "fitted",
                        Colour.BLUE,
                        Arrays.copyOfRange(sorted, size - used, size),
                        Arrays.copyOfRange(reduced, size - used, size));
    }

    static Chart influence(InfluenceLine line, Unit unit) {
        double[] places = Stream.of(Figures.spread(0, line.length(), 400), line.supports(), new double[] {
                    line.section() - 1e-6, line.section() + 1e-6
                })
                .flatMapToDouble(Arrays::stream)
                .sorted()
                .toArray();
        double[] supports = line.supports();
        return new Chart("Influence line at " + Words.number(line.section()) + " m")
                .size(760, 280)
                .x("Place of the load", "m")
                .xRange(0, line.length())
                .y("Effect of 1 kN", unit.symbol())
                .line("", Colour.BLUE, places, Figures.map(places, line::at))
                .points("supports", Colour.BLACK, supports, new double[supports.length]);
    }
}
