package org.proofload.planning.traffic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.jspecify.annotations.Nullable;
import org.proofload.Internal;
import org.proofload.chart.Chart;
import org.proofload.plan.Unit;
import org.proofload.plan.Unit.Dimension;
import org.proofload.plan.Words;
import org.proofload.plan.YamlNode;
import org.proofload.planning.Answer;
import org.proofload.planning.Figures;
import org.proofload.planning.Inputs;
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
    private static final String[] SOURCES = {"maxima", "vehicles", "preset", "bySpan"};

    /** Reads the tables that a file names. */
    public interface Records {
        List<Double> maxima(YamlNode source, Unit unit);

        void vehicles(YamlNode source, BlockMaxima into);

        /** By rising span. */
        @Internal
        default List<SpanRow> bySpan(YamlNode source, Unit unit) {
            throw source.error("this program reads no table by span", "Give records of traffic");
        }
    }

    /**
     * The errors of a fit are two standard deviations of what records of this length would give. Those of a table come of
     * interpolating in it.
     *
     * @param basis the source and limits of a preset or a table, which have no blocks; null for a fit
     */
    record Traffic(
            String period,
            @Nullable Integer blocks,
            @Nullable Integer fitted,
            double blockLocation,
            double scale,
            Estimate mean,
            Estimate cov,
            Estimate characteristic,
            @Nullable String basis) {}

    record Result(
            String name,
            String unit,
            @Nullable Traffic traffic,
            @Nullable Long vehicles,
            @Nullable Double effectPerLoad,
            @Nullable String loadUnit,
            @Nullable Double effectOfUniformLoad,
            @Nullable Double lm1,
            @Nullable Double hl93,
            List<StaticProof> proofEffects) {}

    record Listed(String name, double mean, String unit, double cov, String holdsFor, String source) {}

    record Presets(List<Listed> presets) {}

    private final YamlNode root;
    private final Unit unit;
    private final List<Chart> charts = new ArrayList<>();
    private final List<String> cautions = new ArrayList<>();

    private TrafficTool(YamlNode root) {
        this.root = root.allow(
                "name",
                "unit",
                "influence",
                "testLoad",
                "maxima",
                "vehicles",
                "preset",
                "bySpan",
                "period",
                "periodsPerYear",
                "fitUpper",
                "target");
        unit = Inputs.effectUnit(root.get("unit"));
    }

    public static Answer run(YamlNode root, Records records) {
        return new TrafficTool(root).answer(records);
    }

    /** The published values, with their limits. */
    @Internal
    public static Answer presets() {
        List<Listed> presets = Stream.of(TrafficPreset.values())
                .map(each -> new Listed(
                        each.key,
                        each.mean,
                        each.unit,
                        each.cov,
                        "one lane, " + each.place + " of a simple span up to " + Words.number(TrafficPreset.SPAN_METRES)
                                + " m",
                        TrafficPreset.THESIS + ", " + each.printedIn))
                .toList();
        List<String> lines = presets.stream()
                .map(each ->
                        each.name() + ": the annual maximum is Gumbel with a mean of " + Words.number(each.mean()) + " "
                                + each.unit() + " and a COV of " + Words.number(each.cov()) + ", for " + each.holdsFor()
                                + ". From "
                                + each.source() + ".")
                .toList();
        return new Answer(new Presets(presets), lines, List.of(), "", List.of(TrafficPreset.LIMITS));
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
        String kind = Stream.of(SOURCES).anyMatch(root::has) ? Inputs.oneOf(root, SOURCES) : "";
        if (line != null && (kind.equals("preset") || kind.equals("bySpan"))) {
            traffic = ready(root.get(kind), line, records);
        } else if (!kind.isEmpty()) {
            YamlNode source = root.get(kind);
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
            charts.add(TrafficCharts.influence(line, unit));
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
                codes == null ? null : codes.hl93(),
                proofEffects(traffic, codes, effectPerLoad));
        return new Answer(result, TrafficText.lines(result), charts, TrafficText.block(result), cautions);
    }

    private Traffic ready(YamlNode source, InfluenceLine line, Records records) {
        for (String key : List.of("period", "periodsPerYear", "fitUpper")) {
            if (root.has(key)) {
                throw root.get(key).error(key + " has no effect, as these values are annual already", "Remove it");
            }
        }
        ReadyTraffic ready = root.has("preset")
                ? ReadyTraffic.ofPreset(source, root.get("influence"), line, unit)
                : ReadyTraffic.ofTable(source, records.bySpan(source, unit), root.get("influence"), line, unit);
        cautions.addAll(ready.cautions());
        Stream.ofNullable(ready.chart()).forEach(charts::add);
        Estimate mean = ready.mean();
        GumbelFit annual = GumbelFit.ofMeanAndCov(mean.value(), ready.cov().value());
        double characteristic = annual.fractile(CHARACTERISTIC);
        GumbelFit highest = GumbelFit.ofMeanAndCov(
                mean.value() + mean.error(), ready.cov().value() + ready.cov().error());
        return new Traffic(
                "year",
                null,
                null,
                annual.location(),
                annual.scale(),
                mean,
                ready.cov(),
                new Estimate(characteristic, highest.fractile(CHARACTERISTIC) - characteristic),
                ready.basis());
    }

    /** A fit shows them only if the file names a target. */
    private List<StaticProof> proofEffects(
            @Nullable Traffic traffic, @Nullable LoadModels codes, @Nullable Double effectPerLoad) {
        YamlNode target = root.find("target").orElse(null);
        if (traffic == null && target != null) {
            throw target.error("a target needs the traffic", "Add one of: " + String.join(", ", SOURCES));
        }
        if (traffic == null || (target == null && traffic.basis() == null)) {
            return List.of();
        }
        return StaticProof.of(
                traffic.mean(),
                traffic.cov().value(),
                target == null ? StaticProof.USUAL_TARGETS : List.of(Inputs.targetBeta(target)),
                codes,
                effectPerLoad);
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
        charts.add(TrafficCharts.paper(Inputs.name(root, "Traffic"), unit, sorted, used, block, name));
        return new Traffic(
                name,
                sorted.length,
                used,
                block.location(),
                block.scale(),
                estimate(annual, others, GumbelFit::mean),
                estimate(annual, others, fit -> fit.sd() / fit.mean()),
                estimate(annual, others, fit -> fit.fractile(CHARACTERISTIC)),
                null);
    }

    private static Estimate estimate(GumbelFit fit, List<GumbelFit> others, ToDoubleFunction<GumbelFit> value) {
        double sd = new DescriptiveStatistics(Figures.column(others, value)).getStandardDeviation();
        return new Estimate(value.applyAsDouble(fit), 2 * sd);
    }
}
