package org.proofload.planning.system;

import java.util.ArrayList;
import java.util.List;
import org.proofload.chart.Chart;
import org.proofload.chart.Colour;
import org.proofload.plan.Words;
import org.proofload.planning.Figures;
import org.proofload.planning.beam.InfluenceLine;
import org.proofload.planning.system.TestOutcome.AtSection;

/** The plots of a member: a test on the beam, and β along it. */
final class SystemCharts {
    private SystemCharts() {}

    /** Each axle stands at its place and is as tall as its load. A crossing is a dashed line at its heaviest axle. */
    static Chart onTheBeam(String title, Member member, TestLayout layout) {
        InfluenceLine beam = member.sections().get(0).line();
        double[] ends = {0, beam.length()};
        double top = layout.load().largestAxle();
        Chart chart = new Chart(title)
                .size(760, 320)
                .x("Place", "m")
                .y("Axle load", "kN")
                .yRange(-0.15 * top, 1.1 * top)
                .line("", Colour.BLACK, ends, new double[2]);
        for (int k = 0; k < layout.positions().size(); k++) {
            LoadedPosition position = layout.positions().get(k);
            String name = "Position " + (k + 1) + ": " + Words.atLeast(position.load()) + " kN";
            Colour colour = Colour.series(k % 6);
            if (position.equipment().crosses) {
                chart.dashedLine(name + ", crossing", colour, ends, new double[] {position.axle(), position.axle()});
                continue;
            }
            double[] places = position.places();
            double[] loads = position.axleLoads();
            chart.points(name, colour, places, loads);
            for (int axle = 0; axle < places.length; axle++) {
                chart.line("", colour, new double[] {places[axle], places[axle]}, new double[] {0, loads[axle]});
            }
        }
        double half = beam.length() / 80;
        double foot = -0.1 * top;
        for (double at : beam.supports()) {
            chart.line("", Colour.BLACK, new double[] {at, at - half, at + half, at}, new double[] {0, foot, foot, 0});
        }
        double[] sections =
                Figures.column(member.sections(), section -> section.line().section());
        return chart.points("sections", Colour.GREY, sections, new double[sections.length]);
    }

    /** One chart for each unit, which sets moment and shear apart. The first test is none. */
    static List<Chart> alongTheBeam(String name, double target, List<TestOutcome> tests) {
        List<Chart> charts = new ArrayList<>();
        for (String unit :
                tests.get(0).sections().stream().map(AtSection::unit).distinct().toList()) {
            Chart chart = new Chart(name + ": sections in " + unit)
                    .size(760, 340)
                    .x("Place", "m")
                    .y("Annual β", "")
                    .horizontal("target", Colour.BLACK, target);
            for (int t = 0; t < tests.size(); t++) {
                TestOutcome test = tests.get(t);
                List<AtSection> shown = test.sections().stream()
                        .filter(section -> section.unit().equals(unit))
                        .toList();
                chart.points(
                        test.name() + " (system " + Figures.beta(test.system()) + ")",
                        t == 0 ? Colour.GREY : Colour.series(t - 1),
                        Figures.column(shown, AtSection::at),
                        Figures.column(shown, section -> Figures.plotted(section.beta())));
            }
            charts.add(chart);
        }
        return charts;
    }
}
