package org.proofload.planning.target;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.proofload.chart.Chart;
import org.proofload.chart.Colour;
import org.proofload.plan.Section;
import org.proofload.planning.Figures;
import org.proofload.planning.target.SectionForecast.Outcome;
import org.proofload.planning.target.TargetTool.Result;

/** For each section, β against the test load by each method, with the risk of getting there. */
final class TargetCharts {
    private static final int POINTS = 14;

    private TargetCharts() {}

    static List<Chart> of(Result result, List<SectionForecast> forecasts) {
        List<Chart> charts = new ArrayList<>();
        for (SectionForecast forecast : forecasts) {
            charts.add(chart(result, result.sections().get(charts.size()), forecast));
        }
        return charts;
    }

    private static Chart chart(Result result, SectionTargets section, SectionForecast forecast) {
        double perLoad = forecast.section.effectPerLoad();
        double highest = section.candidates().stream()
                .mapToDouble(each -> each.load().value())
                .max()
                .orElse(1);
        double[] loads = Figures.spread(0.25 * highest, 1.08 * highest, POINTS);
        double[] effects = Figures.map(loads, load -> load * perLoad);
        Chart chart = new Chart(result.name() + ": " + section.name())
                .x("Test load", result.loadUnit())
                .y(Section.period(section.referenceYears()) + " β after the test", "")
                .yRange(0, Math.ceil(result.targetBeta()) + 2.5)
                .line(
                        "lower bound",
                        Colour.BLACK,
                        loads,
                        Figures.map(effects, at -> Figures.plotted(forecast.lowerBound(at))));
        method(chart, "prior", Colour.ORANGE, loads, effects, forecast::byPrior);
        method(chart, "indicator", Colour.BLUE, loads, effects, forecast::byIndicator);
        chart.horizontal("target", Colour.VERMILION, result.targetBeta());
        DoubleSummaryStatistics codes = section.codes().stream()
                .mapToDouble(code -> code.load().value())
                .summaryStatistics();
        if (codes.getCount() > 0) {
            chart.shade("code loads", Colour.GREY, codes.getMin(), codes.getMax());
        }
        return chart.points(
                result.steps().isEmpty() ? "" : "steps",
                Colour.GREEN,
                Figures.column(result.steps(), SuggestedSteps.Step::load),
                Figures.column(result.steps(), step -> Figures.plotted(forecast.after(step.load() * perLoad))));
    }

    private static void method(
            Chart chart,
            String name,
            Colour colour,
            double[] loads,
            double[] effects,
            DoubleFunction<@Nullable Outcome> at) {
        double[] after = new double[loads.length];
        double[] during = new double[loads.length];
        IntStream.range(0, loads.length).parallel().forEach(i -> {
            Outcome outcome = at.apply(effects[i]);
            after[i] = outcome == null ? Double.NaN : Figures.plotted(outcome.betaAfter());
            during[i] = outcome == null ? Double.NaN : Figures.plotted(outcome.betaOfTest());
        });
        if (Arrays.stream(after).anyMatch(Double::isFinite)) {
            chart.line(name, colour, loads, after).dashedLine("the test itself, by " + name, colour, loads, during);
        }
    }
}
