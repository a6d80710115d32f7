package org.proofload.planning.lab;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.proofload.chart.Chart;
import org.proofload.chart.Colour;
import org.proofload.plan.Spelling;
import org.proofload.plan.Unit;
import org.proofload.plan.Unit.Dimension;
import org.proofload.plan.Words;
import org.proofload.plan.YamlNode;
import org.proofload.planning.Answer;
import org.proofload.planning.Figures;
import org.proofload.planning.Inputs;
import org.proofload.planning.TextTable;
import org.proofload.reliability.RatioCurve.Decay;

/** A ratio curve from specimens that were tested to failure (de Vries 2026, chapter 5). */
public final class LabTool {
    public static final int MOST_SPECIMENS = 200;
    private static final int FEWEST_READINGS = 3;
    private static final int GRID = 200;
    private static final int TABLE_POINTS = 25;

    /** Reads the record that one entry of {@code specimens} names, with its indicator in the unit. */
    public interface Records {
        List<Specimen> read(YamlNode entry, Unit unit);
    }

    /** @param meanError the standard error that comes of having few specimens */
    record Point(double at, double mean, double meanError, double sd, double fittedMean, double fittedSd) {}

    record Tested(String name, double failureEffect, double lastIndicator) {}

    /**
     * @param misfit the root mean square difference from the specimens' statistic
     * @param error the most that the fit changes on a grid half as fine
     */
    record Fit(Decay curve, double misfit, double error) {}

    record Result(
            String name,
            String unit,
            double noiseFloor,
            double upTo,
            List<Tested> specimens,
            Fit mean,
            Fit sd,
            List<Point> ratio) {}

    private final List<Specimen> specimens;

    private LabTool(List<Specimen> specimens) {
        this.specimens = specimens;
    }

    public static Answer run(YamlNode root, Records records) {
        root.allow("name", "unit", "noiseFloor", "specimens", "at", "form");
        Unit unit = root.get("unit").unit(Dimension.LENGTH, Dimension.STRAIN, Dimension.ANGLE);
        double floor = root.get("noiseFloor").positive(root.get("noiseFloor").in(unit));
        boolean asTable = root.find("form")
                .map(given -> given.choice(List.of("exponential", "table")).equals("table"))
                .orElse(false);
        List<Specimen> specimens = new ArrayList<>();
        for (YamlNode entry : root.get("specimens").items(MOST_SPECIMENS)) {
            for (Specimen specimen : records.read(entry, unit)) {
                check(specimen, entry, floor, specimens);
                specimens.add(specimen);
            }
        }
        if (specimens.size() < 2 || specimens.size() > MOST_SPECIMENS) {
            throw root.get("specimens")
                    .error("the files hold " + specimens.size() + " specimens", "Give from 2 to " + MOST_SPECIMENS);
        }
        LabTool tool = new LabTool(specimens);
        Result result = tool.calibrate(root, unit, floor);
        return new Answer(
                result, lines(result), tool.charts(result), block(result, asTable), cautions(result, asTable));
    }

    private static void check(Specimen specimen, YamlNode entry, double floor, List<Specimen> earlier) {
        String name = "specimen " + Spelling.quote(specimen.name());
        if (earlier.stream().anyMatch(other -> other.name().equals(specimen.name()))) {
            throw entry.error(name + " is listed twice", "Keep one, or give each its own name");
        }
        if (specimen.readings() < FEWEST_READINGS) {
            throw entry.error(
                    name + " has fewer than " + FEWEST_READINGS + " readings",
                    "Remove it, or any row of totals that passes for one");
        }
        if (!specimen.wasLoaded()) {
            throw entry.error(name + " has no positive load", "For a load that is logged as negative, add 'sign: -1'");
        }
        if (specimen.lastIndicator() <= floor) {
            throw entry.error(
                    "the indicator of " + name + " never rises above the noise floor", "Check its unit and its sign");
        }
        if (!(specimen.ratio(floor) < 100)) {
            throw entry.error(
                    "the indicator of " + name + " passes the noise floor with next to no load on it",
                    "Raise noiseFloor, zero the readings, or give the permanent load effect");
        }
    }

    private Result calibrate(YamlNode root, Unit unit, double floor) {
        double end =
                specimens.stream().mapToDouble(Specimen::lastIndicator).max().orElseThrow();
        double[] grid = Figures.spread(floor, end, GRID);
        double[] coarse = Figures.spread(floor, end, GRID / 2);
        Fit mean = fit(grid, Figures.map(grid, this::mean), coarse, Figures.map(coarse, this::mean));
        Fit sd = fit(grid, Figures.map(grid, this::sd), coarse, Figures.map(coarse, this::sd));
        if (mean.curve().a() == 0 || mean.curve().at(floor) <= 1) {
            throw root.get("specimens")
                    .error("the ratio does not fall as the indicator rises", "Check the columns, or lower noiseFloor");
        }
        Decay curve = mean.curve();
        double upTo =
                Figures.asWritten(curve.at(end) >= 1 ? end : StrictMath.log(curve.a() / (1 - curve.c())) / curve.b());
        double[] shown = root.find("at")
                .map(list -> Figures.column(list.items(100), at -> atLeast(at, unit, floor)))
                .orElseGet(() -> Figures.map(Figures.spread(floor, upTo, 9), Figures::asWritten));
        List<Point> points = Arrays.stream(shown)
                .mapToObj(at -> new Point(
                        at,
                        mean(at),
                        sd(at) / Math.sqrt(specimens.size()),
                        sd(at),
                        curve.at(at),
                        Math.max(0, sd.curve().at(at))))
                .toList();
        List<Tested> tested = specimens.stream()
                .map(each -> new Tested(each.name(), each.failureEffect(), each.lastIndicator()))
                .toList();
        return new Result(Inputs.name(root, "Specimens"), unit.symbol(), floor, upTo, tested, mean, sd, points);
    }

    private static double atLeast(YamlNode node, Unit unit, double floor) {
        if (node.in(unit) < floor) {
            throw node.error(node.text() + " is below the noise floor", "Remove it");
        }
        return node.in(unit);
    }

    private static Fit fit(double[] grid, double[] values, double[] coarse, double[] coarseValues) {
        Decay exact = DecayFit.of(grid, values);
        Decay written =
                new Decay(Figures.asWritten(exact.a()), Figures.asWritten(exact.b()), Figures.asWritten(exact.c()));
        Decay rough = DecayFit.of(coarse, coarseValues);
        double error = Arrays.stream(grid)
                .map(at -> Math.abs(written.at(at) - rough.at(at)))
                .max()
                .orElseThrow();
        return new Fit(written, DecayFit.misfit(written, grid, values), error);
    }

    private DescriptiveStatistics ratios(double at) {
        return new DescriptiveStatistics(Figures.column(specimens, specimen -> specimen.ratio(at)));
    }

    private double mean(double at) {
        return ratios(at).getMean();
    }

    private double sd(double at) {
        return ratios(at).getStandardDeviation();
    }

    private static List<String> lines(Result result) {
        TextTable tested = new TextTable("Specimen", "Effect at failure", "Last indicator, " + result.unit());
        result.specimens()
                .forEach(each -> tested.add(
                        each.name(), Words.number(each.failureEffect()), Words.number(each.lastIndicator())));
        TextTable table = new TextTable(
                "Indicator, " + result.unit(), "Mean ratio", "Standard error", "sd", "Fitted mean", "Fitted sd");
        result.ratio()
                .forEach(point -> table.add(
                        Words.number(point.at()),
                        Figures.fixed(point.mean(), 3),
                        Figures.fixed(point.meanError(), 3),
                        Figures.fixed(point.sd(), 3),
                        Figures.fixed(point.fittedMean(), 3),
                        Figures.fixed(point.fittedSd(), 3)));
        List<String> lines = new ArrayList<>();
        lines.add(
                result.name() + ": resistance ratio from " + result.specimens().size() + " specimens");
        lines.addAll(tested.lines());
        lines.add("");
        lines.addAll(table.lines());
        lines.add(quality("mean", result.mean()));
        lines.add(quality("sd", result.sd()));
        return lines;
    }

    private static String quality(String statistic, Fit fit) {
        return "The fitted " + statistic + " is " + Figures.fixed(fit.misfit(), 3)
                + " from the data (root mean square), with a numerical error of " + Figures.error(fit.error()) + ".";
    }

    private static List<String> cautions(Result result, boolean asTable) {
        List<String> cautions = new ArrayList<>();
        cautions.add("Each specimen's highest load counts as its failure load. The curve holds only for members like"
                + " these, measured the same way.");
        if (!asTable) {
            Decay mean = result.mean().curve();
            cautions.add("Below the noise floor the fitted mean goes on rising, from "
                    + Figures.fixed(mean.at(result.noiseFloor()), 2) + " to " + Figures.fixed(mean.at(0), 2)
                    + ". With 'form: table' it stays level there.");
        }
        return cautions;
    }

    private static String block(Result result, boolean asTable) {
        String start = "indicator:\n  unit: " + result.unit() + "\nratio:\n  specimens: "
                + result.specimens().size() + "\n";
        Decay mean = result.mean().curve();
        Decay sd = result.sd().curve();
        if (!asTable) {
            return start + "  exponential:\n    mean: " + yaml(mean) + "\n    sd: " + yaml(sd) + "\n    upTo: "
                    + Words.number(result.upTo()) + "\n";
        }
        StringBuilder block = new StringBuilder(start + "  table:\n");
        Arrays.stream(Figures.spread(result.noiseFloor(), result.upTo(), TABLE_POINTS))
                .map(Figures::asWritten)
                .distinct()
                .forEach(at -> block.append("    - {at: " + Words.number(at) + ", mean: "
                        + Figures.fixed(mean.at(at), 3) + ", sd: " + Figures.fixed(Math.max(0, sd.at(at)), 3) + "}\n"));
        return block.toString();
    }

    private static String yaml(Decay fit) {
        return "{a: " + Words.number(fit.a()) + ", b: " + Words.number(fit.b()) + ", c: " + Words.number(fit.c()) + "}";
    }

    private List<Chart> charts(Result result) {
        double floor = result.noiseFloor();
        double end = result.specimens().stream()
                .mapToDouble(Tested::lastIndicator)
                .max()
                .orElseThrow();
        double[] all = Figures.spread(end / GRID, end, GRID);
        double[] trusted = Figures.spread(floor, end, 40);
        double[] fitted = Figures.spread(0, result.upTo(), 60);
        Decay mean = result.mean().curve();
        Decay sd = result.sd().curve();
        Chart ratio = new Chart(result.name())
                .x("Indicator", result.unit())
                .y("Effect at failure ÷ present effect", "")
                .xRange(0, Double.NaN)
                .yRange(0.8, Math.max(mean.at(0), mean(floor)) + 2 * Math.max(sd.at(0), sd(floor)) + 0.2)
                .shade("below the noise floor", Colour.ORANGE, 0, floor);
        specimens.forEach(specimen -> ratio.thinLine("specimens", Colour.GREY, all, specimen.ratios(all)));
        ratio.band(
                        "fit ± sd",
                        Colour.BLUE,
                        fitted,
                        Figures.map(fitted, at -> mean.at(at) - Math.max(0, sd.at(at))),
                        Figures.map(fitted, at -> mean.at(at) + Math.max(0, sd.at(at))))
                .points("their mean", Colour.BLACK, trusted, Figures.map(trusted, this::mean))
                .line("fit", Colour.BLUE, fitted, Figures.map(fitted, mean::at));
        Chart scatter = new Chart("")
                .size(760, 240)
                .x("Indicator", result.unit())
                .y("Standard deviation", "")
                .xRange(0, Double.NaN)
                .yRange(0, Double.NaN)
                .shade("", Colour.ORANGE, 0, floor)
                .points("", Colour.BLACK, trusted, Figures.map(trusted, this::sd))
                .line("", Colour.BLUE, fitted, Figures.map(fitted, at -> Math.max(0, sd.at(at))));
        return List.of(ratio, scatter);
    }
}
