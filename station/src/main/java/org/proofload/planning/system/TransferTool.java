package org.proofload.planning.system;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.proofload.Internal;
import org.proofload.chart.Chart;
import org.proofload.chart.Colour;
import org.proofload.plan.InputException;
import org.proofload.plan.PlanReader;
import org.proofload.plan.Words;
import org.proofload.plan.YamlNode;
import org.proofload.planning.Answer;
import org.proofload.planning.Figures;
import org.proofload.planning.Inputs;
import org.proofload.planning.TextTable;
import org.proofload.planning.system.LikeComponents.Model;
import org.proofload.reliability.Beta;
import org.proofload.reliability.Distribution;
import org.proofload.reliability.Estimate;

/** Transfer factors: how much heavier a test must be to speak for like components that it leaves untested. */
public final class TransferTool {
    public static final int MOST_COMPONENTS = 1000;
    private static final int MOST_CASES = 40;

    /** The two published models, scaled to a mean traffic effect of 1: de Vries 2026, Tables 6.3 and 6.4. */
    public enum Mode {
        BENDING(0.05, 2.55, 0.05, 0.7, 0.025),
        SHEAR(0.10, 2.70, 0.10, 0.8, 0.035);

        private final double modelCov;
        private final double resistance;
        private final double resistanceCov;
        private final double permanent;
        private final double trafficCov;

        Mode(double modelCov, double resistance, double resistanceCov, double permanent, double trafficCov) {
            this.modelCov = modelCov;
            this.resistance = resistance;
            this.resistanceCov = resistanceCov;
            this.permanent = permanent;
            this.trafficCov = trafficCov;
        }

        private Model model() {
            Distribution factor = lognormal(1, 0.1);
            return new Model(
                    new SharedVariables(factor, factor, 0.7, factor, 0.02, 0.7),
                    new ComponentFamily(
                            lognormal(1, modelCov), lognormal(resistance, 0.5), lognormal(resistanceCov, 0.1)),
                    Distribution.normal(permanent, 0.07 * permanent),
                    Distribution.gumbel(1, trafficCov));
        }

        private static Distribution lognormal(double mean, double cov) {
            return Distribution.lognormal(mean, cov * mean);
        }
    }

    /** Effects are multiples of the mean annual traffic effect. */
    record Result(
            String mode,
            int components,
            int tested,
            double targetBeta,
            double transferFactor,
            double transferFactorError,
            Estimate effect,
            Estimate effectForOne,
            @Nullable Beta betaTested,
            @Nullable Beta betaUntested) {}

    record Results(String name, List<Result> cases) {}

    private final double target;
    private final Map<Model, Estimate> effectForOne = new HashMap<>();

    private TransferTool(double target) {
        this.target = target;
    }

    /** One case of a published model. */
    public static Answer run(Mode mode, int components, int tested, double target, boolean plotted) {
        Result result = new TransferTool(target).solve(mode, mode.model(), components, tested);
        List<Chart> charts = plotted ? List.of(curves(mode.model(), result)) : List.of();
        return new Answer(result, lines("Transfer factor", List.of(result)), charts, "", cautions());
    }

    /** The factor alone, by a published model. */
    @Internal
    public static Estimate factor(Mode mode, int components, int tested, double target) {
        Result result = new TransferTool(target).solve(mode, mode.model(), components, tested);
        return new Estimate(result.transferFactor(), result.transferFactorError());
    }

    static Answer run(YamlNode root, DoubleConsumer progress) {
        root.allow("name", "target", "cases");
        TransferTool tool = new TransferTool(PlanReader.targetBeta(root.get("target")));
        List<YamlNode> cases = root.get("cases").items(MOST_CASES);
        List<Model> models = cases.stream().map(TransferTool::model).toList();
        List<Result> results = new ArrayList<>();
        for (YamlNode node : cases) {
            int components = node.get("components").integer(1, MOST_COMPONENTS);
            results.add(tool.solve(
                    node.get("mode").choice(Mode.class),
                    models.get(results.size()),
                    components,
                    node.get("tested").integer(1, components)));
            progress.accept((double) results.size() / cases.size());
        }
        String name = Inputs.name(root, "Transfer factors");
        return new Answer(
                new Results(name, results), lines(name, results), List.of(bars(name, results)), "", cautions());
    }

    private static Model model(YamlNode node) {
        node.allow(
                "mode",
                "components",
                "tested",
                "model",
                "resistanceModel",
                "meanResistance",
                "resistanceCov",
                "permanent",
                "trafficCov");
        Model usual = node.get("mode").choice(Mode.class).model();
        ComponentFamily family = usual.family();
        return new Model(
                node.find("model").map(SharedVariables::read).orElse(usual.shared()),
                new ComponentFamily(
                        variable(node, "resistanceModel", family.resistanceModel()),
                        variable(node, "meanResistance", family.meanResistance()),
                        variable(node, "resistanceCov", family.resistanceCov())),
                variable(node, "permanent", usual.permanent()),
                node.find("trafficCov")
                        .map(given -> Distribution.gumbel(1, given.positive(given.fraction(0.5))))
                        .orElse(usual.traffic()));
    }

    private static Distribution variable(YamlNode node, String key, Distribution usual) {
        return node.find(key).map(given -> Inputs.positive(given, null)).orElse(usual);
    }

    private Result solve(Mode mode, Model model, int components, int tested) {
        Estimate one = effectForOne.computeIfAbsent(model, same -> needed(new LikeComponents(model, 1, 1)));
        LikeComponents system = new LikeComponents(model, components, tested);
        Estimate effect = components == 1 ? one : needed(system);
        if (components == 1) {
            system.rough(effect.value());
        }
        LikeComponents.Indices indices = system.indices(effect.value(), 128);
        double factor = effect.value() / one.value();
        double error = factor * Math.hypot(effect.error() / effect.value(), one.error() / one.value());
        return new Result(
                mode.name().toLowerCase(Locale.ROOT),
                components,
                tested,
                target,
                factor,
                components == 1 ? 0 : error,
                effect,
                one,
                indices.tested(),
                indices.untested());
    }

    private Estimate needed(LikeComponents system) {
        Estimate effect = system.effectFor(target);
        if (effect == null) {
            throw new InputException("No load that the components could survive gives the system a β of "
                    + Words.beta(target) + ". Test more of them, or lower the target.");
        }
        if (effect.value() == 0) {
            throw new InputException("The components reach a β of " + Words.beta(target)
                    + " without a test, so there is no transfer factor. Check the target and the model.");
        }
        return effect;
    }

    private static List<String> lines(String name, List<Result> results) {
        TextTable table = new TextTable(
                "Mode", "Components", "Tested", "Transfer factor", "Effect ÷ mean traffic", "β tested", "β untested");
        results.forEach(result -> table.add(
                result.mode(),
                String.valueOf(result.components()),
                String.valueOf(result.tested()),
                Figures.estimate(new Estimate(result.transferFactor(), result.transferFactorError())),
                Figures.estimate(result.effect()),
                Figures.betaWithError(result.betaTested()),
                Figures.betaWithError(result.betaUntested())));
        List<String> lines = new ArrayList<>();
        lines.add(name + ", for an annual system β of "
                + Words.beta(results.get(0).targetBeta()));
        lines.addAll(table.lines());
        lines.add("Multiply the proof load that one component alone would need by the transfer factor.");
        return lines;
    }

    private static List<String> cautions() {
        return List.of("The factor holds only for components built alike and picked without regard to their"
                + " condition, or picked as the worst.");
    }

    private static Chart curves(Model model, Result result) {
        double[] effects = Figures.spread(
                0.7 * result.effectForOne().value(), 1.15 * result.effect().value(), 8);
        LikeComponents one = new LikeComponents(model, 1, 1);
        LikeComponents all = new LikeComponents(model, result.components(), result.tested());
        return new Chart("Transfer factor " + Figures.fixed(result.transferFactor(), 2) + " for " + result.mode())
                .x("Proof load effect ÷ mean annual traffic effect", "")
                .y("Annual β of the system", "")
                .line("one component", Colour.GREY, effects, Figures.map(effects, at -> plotted(one, at)))
                .line(
                        result.tested() + " of " + result.components() + " tested",
                        Colour.BLUE,
                        effects,
                        Figures.map(effects, at -> plotted(all, at)))
                .horizontal("target", Colour.VERMILION, result.targetBeta())
                .vertical(
                        Words.number(result.effectForOne().value()),
                        Colour.GREY,
                        result.effectForOne().value())
                .vertical(
                        Words.number(result.effect().value()),
                        Colour.BLUE,
                        result.effect().value());
    }

    private static double plotted(LikeComponents system, double effect) {
        system.rough(effect);
        return Figures.plotted(system.indices(effect, 256).system());
    }

    private static Chart bars(String name, List<Result> results) {
        Chart chart = new Chart(name)
                .x("Components tested / all", "")
                .y("Transfer factor", "")
                .categories(results.stream()
                        .map(each -> each.tested() + "/" + each.components())
                        .toList());
        for (int i = 0; i < results.size(); i++) {
            Result result = results.get(i);
            Colour colour = result.mode().equals("bending") ? Colour.BLUE : Colour.ORANGE;
            chart.bars(result.mode(), colour, new double[] {i}, new double[] {result.transferFactor()}, 0.7);
        }
        return chart.horizontal("", Colour.BLACK, 1);
    }
}
