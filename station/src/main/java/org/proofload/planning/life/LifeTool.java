package org.proofload.planning.life;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proofload.chart.Chart;
import org.proofload.chart.Colour;
import org.proofload.plan.PlanReader;
import org.proofload.plan.Unit;
import org.proofload.plan.Words;
import org.proofload.plan.YamlNode;
import org.proofload.plan.YearlyTrend;
import org.proofload.planning.Answer;
import org.proofload.planning.Figures;
import org.proofload.planning.Inputs;
import org.proofload.planning.LoadSearch;
import org.proofload.planning.TextTable;
import org.proofload.planning.life.ServiceLife.Scenario;
import org.proofload.planning.life.ServiceLife.Year;
import org.proofload.reliability.Beta;
import org.proofload.reliability.Estimate;

/** The annual β through a section's life, the year in which it loses its target, and the test that buys more years. */
public final class LifeTool {
    private static final int POINTS = 256;

    /** @param effect 0 if no test is needed, null if none would do */
    record Extension(
            int year,
            int years,
            @Nullable Estimate effect,
            @Nullable Beta betaOfTest) {}

    /**
     * @param scenarios each adds one assumption to the one before; the last has them all
     * @param targetLostIn the first year from {@code from} on whose β in service is below the target, if any
     */
    record Result(
            String name,
            String unit,
            double targetBeta,
            int from,
            List<Scenario> scenarios,
            @Nullable Integer targetLostIn,
            @Nullable Integer targetLostWithoutTestsIn,
            @Nullable Extension extension) {}

    private LifeTool() {}

    public static Answer run(YamlNode root, DoubleConsumer progress) {
        root.allow(
                "name",
                "target",
                "unit",
                "model",
                "prior",
                "built",
                "from",
                "until",
                "deterioration",
                "growth",
                "tests",
                "extend");
        Unit unit = Inputs.effectUnit(root.get("unit"));
        double target = PlanReader.targetBeta(root.get("target"));
        ServiceLife life = LifeReader.read(root, unit);
        int from = root.find("from")
                .map(given -> given.integer(life.built() + 1, life.until()))
                .orElse(life.built() + 1);
        Extension extension =
                root.find("extend").map(node -> extend(node, life, target)).orElse(null);
        progress.accept(0.4);
        List<Scenario> scenarios = scenarios(life, done -> progress.accept(0.4 + 0.6 * done));
        int last = scenarios.size() - 1;
        Result result = new Result(
                Inputs.name(root, "Service life"),
                unit.symbol(),
                target,
                from,
                scenarios,
                lostIn(scenarios.get(last), from, target),
                lostIn(scenarios.get(life.tests().isEmpty() ? last : last - 1), from, target),
                extension);
        return new Answer(result, lines(result, life), List.of(chart(result)), "", List.of());
    }

    private static List<Scenario> scenarios(ServiceLife life, DoubleConsumer progress) {
        List<Scenario> scenarios = new ArrayList<>();
        scenarios.add(
                scenario("no change", life.with(YearlyTrend.NO_DETERIORATION, YearlyTrend.NO_GROWTH, new TreeMap<>())));
        progress.accept(0.25);
        if (!life.growth().equals(YearlyTrend.NO_GROWTH)) {
            scenarios.add(
                    scenario("+ growth", life.with(YearlyTrend.NO_DETERIORATION, life.growth(), new TreeMap<>())));
        }
        progress.accept(0.5);
        if (!life.deterioration().equals(YearlyTrend.NO_DETERIORATION)) {
            scenarios.add(scenario("+ deterioration", life.with(life.deterioration(), life.growth(), new TreeMap<>())));
        }
        progress.accept(0.75);
        if (!life.tests().isEmpty()) {
            scenarios.add(scenario("+ tests", life));
        }
        return scenarios;
    }

    private static Scenario scenario(String name, ServiceLife life) {
        LifeReliability reliability = new LifeReliability(life);
        reliability.adapt(life, 5);
        return new Scenario(name, reliability.years(life, POINTS));
    }

    private static @Nullable Integer lostIn(Scenario scenario, int from, double target) {
        return scenario.years().stream()
                .filter(year -> year.year() >= from && inService(year) < target)
                .map(Year::year)
                .findFirst()
                .orElse(null);
    }

    private static double inService(Year year) {
        Beta beta = year.betaInService();
        return beta == null ? Double.NEGATIVE_INFINITY : beta.value();
    }

    /** The least test that keeps the target in its own year and this many after it, with no help from later tests. */
    private static Extension extend(YamlNode node, ServiceLife life, double target) {
        int last = life.built() + YearlyTrend.LONGEST_YEARS;
        int year = node.allow("year", "years").get("year").integer(life.built() + 1, last - 1);
        int years = node.get("years").integer(1, last - year);
        ServiceLife past = life.with(
                life.deterioration(), life.growth(), new TreeMap<>(life.tests().headMap(year)));
        DoubleFunction<ServiceLife> tested = effect -> past.withTest(year, effect, year + years);
        LifeReliability reliability = new LifeReliability(tested.apply(0));
        reliability.adapt(tested.apply(0), 5);
        Beta untested = lowest(reliability.years(tested.apply(0), POINTS / 2), year);
        if (untested != null && untested.value() >= target) {
            return new Extension(year, years, new Estimate(0, 0), null);
        }
        double guess =
                1.5 * life.model().traffic().mean() * life.model().trafficBias().mean();
        LifeReliability search = new LifeReliability(tested.apply(guess));
        search.adapt(tested.apply(guess), 3);

        Estimate effect = new LoadSearch(target)
                .find(
                        load -> {
                            search.adapt(tested.apply(load), 1);
                            return lowest(search.years(tested.apply(load), POINTS / 4), year);
                        },
                        load -> lowest(search.years(tested.apply(load), POINTS), year),
                        guess);
        if (effect == null || effect.value() == 0) {
            return new Extension(year, years, effect, null);
        }
        List<Year> found = search.years(tested.apply(effect.value()), POINTS / 2);
        return new Extension(
                year, years, effect, found.get(year - life.built() - 1).betaOfTest());
    }

    private static @Nullable Beta lowest(List<Year> years, int from) {
        return years.stream()
                .filter(year -> year.year() >= from)
                .min(Comparator.comparingDouble(LifeTool::inService))
                .map(Year::betaInService)
                .orElse(null);
    }

    private static List<String> lines(Result result, ServiceLife life) {
        List<Scenario> scenarios = result.scenarios();
        List<Year> whole = scenarios.get(scenarios.size() - 1).years();
        List<String> headings = new ArrayList<>(List.of("Year"));
        scenarios.forEach(scenario -> headings.add(scenario.name()));
        headings.add("Risk of the test");
        TextTable table = new TextTable(headings);
        for (int i = 0; i < whole.size(); i++) {
            int year = whole.get(i).year();
            boolean notable = Stream.of(result.targetLostIn(), result.targetLostWithoutTestsIn(), life.until())
                            .anyMatch(Integer.valueOf(year)::equals)
                    || !life.tests().subMap(year - 1, year + 2).isEmpty();
            if (i == 0 || year % 10 == 0 || notable) {
                List<String> cells = new ArrayList<>(List.of(String.valueOf(year)));
                for (Scenario scenario : scenarios) {
                    cells.add(Figures.betaWithError(scenario.years().get(i).beta()));
                }
                cells.add(Figures.risk(whole.get(i).betaOfTest()));
                table.add(cells);
            }
        }
        List<String> lines = new ArrayList<>();
        lines.add(result.name() + ": annual β, given that all earlier years were survived");
        lines.addAll(table.lines());
        String target = "the target of " + Words.beta(result.targetBeta());
        lines.add("Untested, " + target + fate(result.targetLostWithoutTestsIn(), life));
        if (!life.tests().isEmpty()) {
            lines.add("With the tests, and their own risk aside, it" + fate(result.targetLostIn(), life));
        }
        Extension extension = result.extension();
        if (extension != null) {
            lines.add("To keep " + target + " from " + extension.year() + " to "
                    + (extension.year() + extension.years()) + ", " + need(extension, result.unit()));
        }
        return lines;
    }

    private static String fate(@Nullable Integer lostIn, ServiceLife life) {
        return lostIn == null ? " holds until " + life.until() + "." : " is lost in " + lostIn + ".";
    }

    private static String need(Extension extension, String unit) {
        Estimate effect = extension.effect();
        if (effect == null || effect.value() == 0) {
            return effect == null ? "no load that could be survived is enough." : "no test is needed.";
        }
        return "test to an effect of " + Figures.estimate(effect) + " " + unit + ". The risk of that test is "
                + Figures.risk(extension.betaOfTest()) + ".";
    }

    private static Chart chart(Result result) {
        Chart chart = new Chart(result.name()).x("Year", "").y("Conditional annual β", "");
        List<Scenario> scenarios = result.scenarios();
        for (int i = 0; i < scenarios.size(); i++) {
            List<Year> years = scenarios.get(i).years();
            double[] x = Figures.column(years, Year::year);
            Colour colour = Colour.series(scenarios.size() - 1 - i);
            chart.line(
                    scenarios.get(i).name(), colour, x, Figures.column(years, y -> Figures.plotted(y.betaInService())));
            if (years.stream().anyMatch(year -> year.betaOfTest() != null)) {
                chart.points("a test itself", colour, x, Figures.column(years, y -> Figures.plotted(y.betaOfTest())));
            }
        }
        Integer lost = result.targetLostIn();
        chart.horizontal("target", Colour.BLACK, result.targetBeta());
        return lost == null ? chart : chart.vertical("lost in " + lost, Colour.GREY, lost);
    }
}
