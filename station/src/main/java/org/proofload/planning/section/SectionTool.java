package org.proofload.planning.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.jspecify.annotations.Nullable;
import org.proofload.chart.Chart;
import org.proofload.chart.Colour;
import org.proofload.plan.Unit;
import org.proofload.plan.Unit.Dimension;
import org.proofload.plan.Words;
import org.proofload.plan.YamlNode;
import org.proofload.planning.Answer;
import org.proofload.planning.Figures;
import org.proofload.planning.Inputs;
import org.proofload.planning.TextTable;
import org.proofload.reliability.Estimate;

/** A ratio curve for steel strain from a model of the section: X = the moment at yield ÷ the moment now. */
public final class SectionTool {
    private static final Unit MICROSTRAIN = Unit.of("microstrain");
    private static final int FEWEST_FOR_NORMAL = 30;
    private static final int MOST_DRAWS = 20_000;

    /** The curve is near 1/ε, so with points 8 % apart a straight line between them is at most 0.15 % high. */
    private static final double STRIDE = 1.08;

    /** The errors are two standard errors of plain sampling, which a Latin hypercube does not exceed. */
    record Point(double at, double mean, double meanError, double cov, double covError, double moment) {}

    /** Strains are in microstrain; {@code specimens} is null unless there are so few draws that they count as such. */
    record Result(
            String name,
            String unit,
            int draws,
            double tailCut,
            @Nullable Integer specimens,
            Estimate offset,
            Estimate yieldMoment,
            double yieldMomentCov,
            List<Point> ratio) {}

    private final List<ConcreteSection> draws;
    private final double[] yieldMoments;
    private final double toUnit;

    private SectionTool(List<ConcreteSection> draws, Unit unit) {
        this.draws = draws;
        yieldMoments = each(draw -> draw.moment(draw.yieldStrain()));
        toUnit = Unit.of("Nmm").factorTo(unit);
    }

    public static Answer run(YamlNode root, DoubleConsumer progress) {
        root.allow(
                "name",
                "unit",
                "width",
                "height",
                "cover",
                "bars",
                "steelModulus",
                "yieldStrength",
                "concreteStrength",
                "concreteModulus",
                "strainCorrection",
                "permanent",
                "draws",
                "tailCut",
                "at",
                "prior");
        Unit unit = root.get("unit").unit(Dimension.MOMENT);
        int count =
                root.find("draws").map(given -> given.integer(3, MOST_DRAWS)).orElse(2000);
        double tailCut =
                root.find("tailCut").map(given -> given.percent(0.01, 5)).orElse(0.001);
        List<ConcreteSection> draws = new SectionDraws(count, tailCut).read(root);
        long brittle = draws.stream().filter(draw -> !draw.yields()).count();
        if (brittle > 0.01 * count) {
            throw root.get("bars")
                    .error(
                            "in " + Words.percent((double) brittle / count)
                                    + " of the draws the concrete crushes before the steel yields",
                            "Check the sizes; steel strain gives no warning of such a failure");
        }
        SectionTool tool = new SectionTool(draws, unit);
        DescriptiveStatistics strength = new DescriptiveStatistics(tool.yieldMoments);
        Estimate offset = tool.offset(root.get("permanent"), unit, strength.getMean() * tool.toUnit);
        Result result = new Result(
                Inputs.name(root, "Section"),
                unit.symbol(),
                count,
                tailCut,
                count < FEWEST_FOR_NORMAL ? count : null,
                offset,
                new Estimate(strength.getMean() * tool.toUnit, errorOfMean(strength) * tool.toUnit),
                strength.getStandardDeviation() / strength.getMean(),
                tool.curve(root, offset.value(), progress));
        List<String> cautions = new ArrayList<>(List.of(
                "The curve holds only for a section that is cracked in bending and fails by yielding; an uncracked one"
                        + " shows less strain and would look stronger than it is."));
        if (brittle > 0) {
            cautions.add("In " + brittle + " draws the concrete crushes first; they count with their crushing moment.");
        }
        boolean withPrior = root.find("prior").map(YamlNode::bool).orElse(false);
        return new Answer(result, lines(result), List.of(chart(result)), block(result, withPrior), cautions);
    }

    private double[] each(ToDoubleFunction<ConcreteSection> value) {
        return draws.parallelStream().mapToDouble(value).toArray();
    }

    private static double errorOfMean(DescriptiveStatistics values) {
        return 2 * values.getStandardDeviation() / Math.sqrt((double) values.getN());
    }

    /** The mean of what the gauge would have read under the permanent load. */
    private Estimate offset(YamlNode node, Unit unit, double yieldMoment) {
        double permanent = node.in(unit);
        if (permanent < 0 || permanent > 0.8 * yieldMoment) {
            throw node.error(
                    "the permanent moment is not between 0 and 80 % of the mean yield moment of "
                            + Words.quantity(yieldMoment, unit),
                    "Give it as a positive value, for the same width as the section");
        }
        if (permanent == 0) {
            return new Estimate(0, 0);
        }
        DescriptiveStatistics strains = new DescriptiveStatistics(each(draw -> {
            // The moment is nearly proportional to the strain, so scaling converges in a few steps.
            double strain = 0.3 * draw.yieldStrain();
            for (int step = 0; step < 8; step++) {
                strain = Math.min(draw.yieldStrain(), strain * permanent / toUnit / draw.moment(strain));
            }
            return strain / MICROSTRAIN.inSi();
        }));
        return new Estimate(strains.getMean(), errorOfMean(strains));
    }

    /** From the offset up to where the mean ratio has fallen to 1. */
    private List<Point> curve(YamlNode root, double offset, DoubleConsumer progress) {
        double yield = new DescriptiveStatistics(each(ConcreteSection::yieldStrain)).getMean() / MICROSTRAIN.inSi();
        TreeSet<Double> wanted = new TreeSet<>();
        root.find("at")
                .ifPresent(list -> list.items(100).forEach(node -> {
                    double at = node.quantity(MICROSTRAIN);
                    if (at < 10 || at > 1.2 * yield) {
                        throw node.error(
                                node.text() + " is off the curve", "Give from 10 microstrain up to the yield strain");
                    }
                    wanted.add(Figures.asWritten(at));
                }));
        TreeMap<Double, Point> points = new TreeMap<>();
        double first = Math.rint(Math.max(offset, 0.15 * yield));
        Point last = point(first);
        while (last.mean() > 1 && last.at() < 3 * yield) {
            points.put(last.at(), last);
            progress.accept(Math.min(1, Math.log(last.at() / first) / Math.log(yield / first)));
            Point next = point(Math.rint(last.at() * STRIDE));
            if (next.mean() <= 1) {
                double share = (last.mean() - 1) / (last.mean() - next.mean());
                last = point(Math.rint(last.at() + share * (next.at() - last.at())));
                break;
            }
            last = next;
        }
        points.put(last.at(), last);
        wanted.headSet(last.at()).forEach(at -> points.put(at, point(at)));
        return List.copyOf(points.values());
    }

    private Point point(double microstrain) {
        double[] moments = each(draw -> draw.moment(microstrain * MICROSTRAIN.inSi()));
        double[] ratios = new double[moments.length];
        Arrays.setAll(ratios, i -> yieldMoments[i] / moments[i]);
        DescriptiveStatistics ratio = new DescriptiveStatistics(ratios);
        double cov = ratio.getStandardDeviation() / ratio.getMean();
        double excessKurtosis = ratio.getKurtosis() > 0 ? ratio.getKurtosis() : 0;
        return new Point(
                microstrain,
                ratio.getMean(),
                errorOfMean(ratio),
                cov,
                cov * Math.sqrt((2 + excessKurtosis) / ratios.length),
                new DescriptiveStatistics(moments).getMean() * toUnit);
    }

    private static List<String> lines(Result result) {
        TextTable table = new TextTable("Microstrain", "Mean ratio", "COV", "Mean moment, " + result.unit());
        result.ratio()
                .forEach(point -> table.add(
                        Words.number(point.at()),
                        Figures.fixed(point.mean(), 3) + " ± " + Figures.error(point.meanError()),
                        Figures.fixed(point.cov(), 3) + " ± " + Figures.error(point.covError()),
                        Words.number(point.moment())));
        List<String> lines = new ArrayList<>();
        lines.add(result.name() + ": resistance ratio against steel strain, from " + result.draws() + " draws");
        lines.addAll(table.lines());
        lines.add("The moment at yield is " + Figures.estimate(result.yieldMoment()) + " " + result.unit()
                + ", with a COV of " + Figures.fixed(result.yieldMomentCov(), 3) + ".");
        lines.add("The permanent load has caused " + Figures.estimate(result.offset()) + " microstrain.");
        lines.add("A strength from samples has " + Words.number(100 * result.tailCut()) + " % cut from each tail.");
        return lines;
    }

    private static String block(Result result, boolean withPrior) {
        StringBuilder block = new StringBuilder("indicator:\n  unit: microstrain\n");
        block.append("  offset: ").append(Math.round(result.offset().value())).append("\nratio:\n");
        if (result.specimens() != null) {
            block.append("  specimens: ").append(result.specimens()).append('\n');
        }
        block.append("  table:\n");
        result.ratio()
                .forEach(point -> block.append("    - {at: " + Words.number(point.at()) + ", mean: "
                        + Figures.fixed(point.mean(), 3) + ", cov: " + Figures.fixed(point.cov(), 3) + "}\n"));
        if (withPrior) {
            block.append("prior:\n  resistance: {distribution: lognormal, mean: "
                    + Words.number(result.yieldMoment().value()) + " " + result.unit() + ", cov: "
                    + Figures.fixed(result.yieldMomentCov(), 3) + "}\n");
        }
        return block.toString();
    }

    private static Chart chart(Result result) {
        List<Point> points = result.ratio();
        double[] at = Figures.column(points, Point::at);
        double[] mean = Figures.column(points, Point::mean);
        return new Chart(result.name())
                .x("Steel strain with the permanent load's", "microstrain")
                .y("Resistance ÷ present load effect", "")
                .band(
                        "± 2 standard deviations",
                        Colour.BLUE,
                        at,
                        Figures.column(points, point -> point.mean() * (1 - 2 * point.cov())),
                        Figures.column(points, point -> point.mean() * (1 + 2 * point.cov())))
                .line("mean", Colour.BLUE, at, mean)
                .points("", Colour.BLUE, at, mean)
                .horizontal("", Colour.VERMILION, 1)
                .vertical("permanent load", Colour.GREY, result.offset().value());
    }
}
