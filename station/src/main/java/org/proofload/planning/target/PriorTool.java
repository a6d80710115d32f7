package org.proofload.planning.target;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.proofload.chart.Chart;
import org.proofload.chart.Colour;
import org.proofload.plan.Building;
import org.proofload.plan.Preset;
import org.proofload.plan.PriorReader;
import org.proofload.plan.SectionReader;
import org.proofload.plan.Unit;
import org.proofload.plan.Words;
import org.proofload.plan.YamlNode;
import org.proofload.planning.Answer;
import org.proofload.planning.Figures;
import org.proofload.planning.Inputs;
import org.proofload.planning.TextTable;
import org.proofload.reliability.Beta;
import org.proofload.reliability.Distribution;
import org.proofload.reliability.Estimate;
import org.proofload.reliability.SectionModel;
import org.proofload.reliability.SectionReliability;

/** Shows the presets for a prior, and what the priors in a file come to. */
public final class PriorTool {
    /** @param designBeta of a member designed exactly to the code, averaged over the usual shares of dead load */
    record Listed(
            String name,
            double bias,
            double cov,
            double phi,
            String loadFactors,
            double referenceYears,
            double designBeta) {}

    record Presets(List<Listed> presets) {}

    /** The load and the index need the section's model; the load is given for a building only. */
    record Section(
            String name,
            String unit,
            String distribution,
            @Nullable Double nominal,
            Estimate mean,
            double sd,
            @Nullable Double bias,
            double cov,
            @Nullable Double meanLoad,
            @Nullable Double sdLoad,
            @Nullable Beta betaUntested) {}

    record Result(String name, List<Section> sections) {}

    private final List<Chart> charts = new ArrayList<>();
    private final List<String> cautions = new ArrayList<>();

    private PriorTool() {}

    public static Answer presets() {
        List<Listed> presets = Preset.all().stream().map(PriorTool::listed).toList();
        TextTable table = new TextTable("Preset", "Bias", "COV", "φ", "with", "Design β", "for years");
        presets.forEach(each -> table.add(
                each.name(),
                Figures.fixed(each.bias(), 3),
                Figures.fixed(each.cov(), 3),
                Figures.fixed(each.phi(), 2),
                each.loadFactors(),
                Words.beta(each.designBeta()),
                Words.number(each.referenceYears())));
        List<String> lines = new ArrayList<>(table.lines());
        lines.add("Simulated from the section's sizes: " + String.join(", ", Preset.SIMULATED) + ".");
        Chart chart = new Chart("Presets").x("COV of the resistance", "").y("Mean ÷ nominal resistance", "");
        int series = 0;
        for (Preset.Kind kind : Preset.Kind.values()) {
            List<Preset> ofKind =
                    Preset.all().stream().filter(each -> each.kind() == kind).toList();
            chart.points(
                    kind.name().toLowerCase(Locale.ROOT).replace('_', ' '),
                    Colour.series(series++),
                    Figures.column(ofKind, Preset::cov),
                    Figures.column(ofKind, Preset::bias));
        }
        return new Answer(new Presets(presets), lines, List.of(chart), "", List.of());
    }

    private static Listed listed(Preset preset) {
        double beta = preset.kind().deadShares().stream()
                .map(dead -> new Building.Nominal(dead, 0, 1 - dead, 0))
                .mapToDouble(loads -> {
                    double mean = preset.bias() * preset.loadFactors().factored(loads) / preset.phi();
                    Distribution resistance = preset.lognormal()
                            ? Distribution.lognormal(mean, preset.cov() * mean)
                            : Distribution.normal(mean, preset.cov() * mean);
                    return DesignCheck.untested(resistance, preset.loads().total(loads))
                            .value();
                })
                .average()
                .orElseThrow();
        return new Listed(
                preset.name(),
                preset.bias(),
                preset.cov(),
                preset.phi(),
                preset.loadFactors().toString(),
                preset.loads().years(),
                beta);
    }

    /** The file is a plan, or lists {@code sections}, of which only name, unit and prior are needed. */
    public static Answer run(YamlNode root) {
        List<YamlNode> nodes = root.get("sections").items(TargetTool.MOST_SECTIONS);
        if (!TargetTool.isPlan(root)) {
            root.allow("name", "target", "risk", "load", "sections", "expected", "codes", "loads");
            nodes.forEach(TargetTool::allowSectionKeys);
        }
        PriorTool tool = new PriorTool();
        List<Section> sections = nodes.stream()
                .filter(node -> node.has("prior"))
                .map(tool::section)
                .toList();
        if (sections.isEmpty()) {
            throw root.get("sections").error("no section has a prior", "Add one, or run 'plan prior' for the presets");
        }
        Result result = new Result(Inputs.name(root, "Priors"), sections);
        return new Answer(
                result,
                lines(result),
                tool.charts,
                "",
                tool.cautions.stream().distinct().toList());
    }

    private Section section(YamlNode node) {
        Unit unit = Inputs.effectUnit(node.get("unit"));
        Building building =
                node.find("model").map(model -> Building.read(model, unit)).orElse(null);
        SectionModel model = building != null
                ? building.model()
                : node.find("model")
                        .map(given -> SectionReader.model(given, unit))
                        .orElse(null);
        PriorReader.Basis basis = PriorReader.read(node.get("prior"), unit, building);
        cautions.addAll(basis.cautions());
        Building.Statistics statistics = building == null ? null : building.statistics();
        Distribution load = building == null || statistics == null ? null : statistics.total(building.present());
        Distribution resistance = basis.prior().resistance();
        charts.add(densities(node.get("name").text(), unit, basis, load));
        return new Section(
                node.get("name").text(),
                unit.symbol(),
                resistance.family(),
                basis.nominal(),
                new Estimate(resistance.mean(), basis.error()),
                resistance.sd(),
                basis.nominal() == null ? null : resistance.mean() / basis.nominal(),
                resistance.sd() / resistance.mean(),
                load == null ? null : load.mean(),
                load == null ? null : load.sd(),
                model == null ? null : new SectionReliability(model).betaAfter(basis.prior(), 0));
    }

    private static List<String> lines(Result result) {
        TextTable table = new TextTable(
                "Section", "Unit", "Nominal", "Mean", "sd", "Bias", "COV", "Mean load", "its sd", "β untested");
        result.sections()
                .forEach(each -> table.add(
                        each.name(),
                        each.unit(),
                        Figures.number(each.nominal()),
                        Figures.estimate(each.mean()),
                        Words.number(each.sd()),
                        Figures.fixed(each.bias(), 3),
                        Figures.fixed(each.cov(), 3),
                        Figures.number(each.meanLoad()),
                        Figures.number(each.sdLoad()),
                        Figures.betaWithError(each.betaUntested())));
        List<String> lines = new ArrayList<>(List.of(result.name() + ": resistance before the test"));
        lines.addAll(table.lines());
        return lines;
    }

    private static Chart densities(String name, Unit unit, PriorReader.Basis basis, @Nullable Distribution load) {
        Chart chart =
                new Chart(name).size(760, 260).x("Load effect", unit.symbol()).y("Density", "1/" + unit);
        density(chart, "resistance", Colour.BLUE, basis.prior().resistance());
        if (!basis.designed().equals(basis.prior().resistance())) {
            density(chart, "as designed", Colour.GREY, basis.designed());
        }
        if (load != null) {
            density(chart, "load", Colour.VERMILION, load);
        }
        return basis.nominal() == null ? chart : chart.vertical("nominal", Colour.BLACK, basis.nominal());
    }

    private static void density(Chart chart, String name, Colour colour, Distribution variable) {
        if (variable.sd() == 0) {
            chart.vertical(name, colour, variable.mean());
            return;
        }
        double[] values = Figures.spread(variable.fromStandardNormal(-3.5), variable.fromStandardNormal(3.5), 120);
        double[] density = Arrays.stream(values).map(variable::density).toArray();
        chart.band("", colour, values, new double[values.length], density).line(name, colour, values, density);
    }
}
