package org.proofload.planning.traffic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
import org.proofload.planning.beam.Beam;
import org.proofload.planning.beam.InfluenceLine;
import org.proofload.planning.beam.LoadModels;
import org.proofload.planning.beam.Vehicle;
import org.proofload.planning.traffic.BlockMaxima.Period;
import org.proofload.reliability.Estimate;

/** The annual maximum traffic effect as a Gumbel distribution, and the effects that an influence line gives. */
public final class TrafficTool {
    public static final int MOST_MAXIMA = 20_000;
    private static final int FEWEST_USED = 5;
    private static final int RESAMPLES = 200;
    private static final double CHARACTERISTIC = 0.999;

    /** Reads the tables that a file names. */
    public interface Records {
        List<Double> maxima(YamlNode source, Unit unit);

        void vehicles(YamlNode source, BlockMaxima into);
    }

    /** The errors are two standard deviations of what records of this length would give. */
    record Traffic(
            String period,
            int blocks,
            int fitted,
            double blockLocation,
            double scale,
            Estimate mean,
            Estimate cov,
            Estimate characteristic) {}

    record Result(
            String name,
            String unit,
            @Nullable Traffic traffic,
            @Nullable Long vehicles,
            @Nullable Double effectPerLoad,
            @Nullable String loadUnit,
            @Nullable Double effectOfUniformLoad,
            @Nullable Double lm1,
            @Nullable Double hl93) {}

    private final YamlNode root;
    private final Unit unit;
    private final List<Chart> charts = new ArrayList<>();
    private final List<String> cautions = new ArrayList<>();

    private TrafficTool(YamlNode root) {
        this.root = root.allow(
                "name", "unit", "influence", "testLoad", "maxima", "vehicles", "period", "periodsPerYear", "fitUpper");
        unit = Inputs.effectUnit(root.get("unit"));
    }

    public static Answer run(YamlNode root, Records records) {
        return new TrafficTool(root).answer(records);
    }

    private Answer answer(Records records) {
        boolean needsLine = root.has("vehicles") || root.has("testLoad") || !root.has("maxima");
        InfluenceLine line = needsLine || root.has("influence") ? Beam.influence(root.get("influence"), unit) : null;
        YamlNode testLoad = root.find("testLoad").orElse(null);
        Unit loadUnit = testLoad == null ? null : testLoad.get("unit").unit(Dimension.FORCE, Dimension.LINE_LOAD);
        Double effectPerLoad =
                testLoad == null || line == null || loadUnit == null ? null : effectPerLoad(testLoad, loadUnit, line);
        Traffic traffic = null;
        Long vehicles = null;
        if (root.has("vehicles") || root.has("maxima")) {
            YamlNode source = root.get(Inputs.oneOf(root, "maxima", "vehicles"));
            Period period = root.get("period").choice(Period.class);
            if (line != null && root.has("vehicles")) {
                BlockMaxima blocks = new BlockMaxima(line);
                records.vehicles(source, blocks);
                traffic = fit(source, blocks.maxima(period), period);
                vehicles = blocks.vehicles();
                cautionOnRecord(blocks, line);
            } else {
                traffic = fit(source, source.isMap() ? records.maxima(source, unit) : listed(source), period);
            }
        }
        LoadModels codes = line == null ? null : LoadModels.on(line);
        if (line != null) {
            charts.add(influence(line));
        }
        Result result = new Result(
                Inputs.name(root, "Traffic"),
                unit.symbol(),
                traffic,
                vehicles,
                effectPerLoad,
                loadUnit == null ? null : loadUnit.symbol(),
                line == null ? null : line.wholeArea(),
                codes == null ? null : codes.lm1(),
                codes == null ? null : codes.hl93());
        return new Answer(result, lines(result), charts, block(result), cautions);
    }

    private List<Double> listed(YamlNode list) {
        return list.items(MOST_MAXIMA).stream()
                .map(item -> item.positive(item.in(unit)))
                .toList();
    }

    private void cautionOnRecord(BlockMaxima blocks, InfluenceLine line) {
        cautions.add("Each vehicle crosses alone, and without dynamic effect, which belongs in trafficBias."
                + (line.length() > 20 ? " On a beam this long, vehicles that meet can give much more." : ""));
        if (blocks.coverage() < 0.7) {
            cautions.add("Only " + Words.percent(blocks.coverage())
                    + " of the days have vehicles; days on which the scale was off make the maxima too low.");
        }
    }

    private double effectPerLoad(YamlNode node, Unit loadUnit, InfluenceLine line) {
        if (loadUnit.dimension() == Dimension.LINE_LOAD) {
            node.allow("unit");
            return adverse(node, line.wholeArea() * loadUnit.factorTo(Unit.of("kN/m")));
        }
        node.allow("unit", "at", "spacings", "shares");
        double[] shares = node.find("shares")
                .map(list -> Figures.column(list.items(Vehicle.MOST_AXLES), share -> share.positive(share.number())))
                .orElse(new double[] {1});
        double total = shares.length == 1
                ? shares[0] * Beam.axleCount(node)
                : Arrays.stream(shares).sum();
        double[] loads = Figures.map(shares, share -> share / total * loadUnit.factorTo(Unit.of("kN")));
        return adverse(node, new Beam(root.get("influence")).axles(node, loads).applyAsDouble(line));
    }

    private static double adverse(YamlNode node, double effect) {
        if (effect < 1e-9) {
            throw node.error("this load does not add to the effect at the section", "Place it elsewhere");
        }
        return effect;
    }

    private Traffic fit(YamlNode source, List<Double> maxima, Period period) {
        double[] sorted =
                maxima.stream().mapToDouble(Double::doubleValue).sorted().toArray();
        double upper = root.find("fitUpper").map(given -> given.percent(1, 100)).orElse(0.25);
        int used = (int) Math.round(upper * sorted.length);
        if (used < FEWEST_USED || sorted.length > MOST_MAXIMA) {
            throw source.error(
                    "there are " + sorted.length + " maxima, of which " + used + " would be fitted",
                    "Fit at least " + FEWEST_USED + " of at most " + MOST_MAXIMA
                            + ": change the record, the period or fitUpper");
        }
        if (sorted[sorted.length - used] == sorted[sorted.length - 1]) {
            throw source.error("the largest maxima are all equal", "Check whether the scale was at its limit");
        }
        double perYear = root.find("periodsPerYear")
                .map(given -> given.number(1, period.perYear + 1))
                .orElse((double) period.perYear);
        GumbelFit block = GumbelFit.of(sorted, used);
        Random random = new Random(1);
        List<GumbelFit> others = Stream.generate(
                        () -> block.refitted(sorted.length, used, random).over(perYear))
                .limit(RESAMPLES)
                .toList();
        GumbelFit annual = block.over(perYear);
        if (sorted[sorted.length - 1] > block.over(sorted.length).fractile(0.99)) {
            cautions.add(
                    "The largest maximum lies far above the fit. Check that it is real: if so, the fit is too low.");
        }
        String name = period.name().toLowerCase(Locale.ROOT);
        charts.add(paper(sorted, used, block, name));
        return new Traffic(
                name,
                sorted.length,
                used,
                block.location(),
                block.scale(),
                estimate(annual, others, GumbelFit::mean),
                estimate(annual, others, fit -> fit.sd() / fit.mean()),
                estimate(annual, others, fit -> fit.fractile(CHARACTERISTIC)));
    }

    private static Estimate estimate(GumbelFit fit, List<GumbelFit> others, ToDoubleFunction<GumbelFit> value) {
        double sd = new DescriptiveStatistics(Figures.column(others, value)).getStandardDeviation();
        return new Estimate(value.applyAsDouble(fit), 2 * sd);
    }

    private static List<String> lines(Result result) {
        TextTable table = new TextTable("Effect of", result.unit());
        List<String> lines = new ArrayList<>(List.of(result.name()));
        Traffic traffic = result.traffic();
        if (traffic != null) {
            table.add("annual maximum traffic, mean", Figures.estimate(traffic.mean()));
            table.add("characteristic traffic (0.999)", Figures.estimate(traffic.characteristic()));
        }
        if (result.lm1() != null) {
            table.add("Eurocode LM1, first lane", Figures.number(result.lm1()));
            table.add("HL-93, without dynamic allowance", Figures.number(result.hl93()));
            table.add("1 kN/m on all spans", Figures.number(result.effectOfUniformLoad()));
        }
        if (result.effectPerLoad() != null) {
            table.add("1 " + result.loadUnit() + " of test load", Figures.number(result.effectPerLoad()));
        }
        lines.addAll(table.lines());
        if (traffic != null) {
            lines.add(
                    "The annual maximum is Gumbel with a COV of " + Figures.estimate(traffic.cov()) + ", fitted to the "
                            + traffic.fitted() + " largest of " + traffic.blocks() + " maxima per " + traffic.period()
                            + (result.vehicles() == null ? "." : ", from " + result.vehicles() + " vehicles."));
            lines.add("The ± is statistical: it comes of the record's length.");
        }
        return lines;
    }

    private static String block(Result result) {
        Traffic traffic = result.traffic();
        if (traffic == null && result.effectPerLoad() == null) {
            return "";
        }
        return "unit: " + result.unit() + "\n"
                + (result.effectPerLoad() == null
                        ? ""
                        : "effectPerLoad: " + Figures.number(result.effectPerLoad()) + "   # per " + result.loadUnit()
                                + "\n")
                + (traffic == null
                        ? ""
                        : "model:\n  traffic: {distribution: gumbel, mean: "
                                + Words.number(traffic.mean().value()) + ", cov: "
                                + Words.number(traffic.cov().value()) + "}\n");
    }

    private Chart paper(double[] sorted, int used, GumbelFit fit, String period) {
        int size = sorted.length;
        double[] reduced = IntStream.range(0, size)
                .mapToDouble(rank -> GumbelFit.reduced((rank + 0.56) / (size + 0.12)))
                .toArray();
        double[] ends = {reduced[size - used] - 1, reduced[size - 1] + 1};
        return new Chart(Inputs.name(root, "Traffic") + ": Gumbel plot")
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

    private Chart influence(InfluenceLine line) {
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
