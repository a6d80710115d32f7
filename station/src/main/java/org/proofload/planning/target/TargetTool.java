package org.proofload.planning.target;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.PlanReader;
import org.proofload.plan.PriorReader;
import org.proofload.plan.Spelling;
import org.proofload.plan.Unit;
import org.proofload.plan.Words;
import org.proofload.plan.YamlNode;
import org.proofload.planning.Answer;
import org.proofload.planning.Inputs;
import org.proofload.planning.target.SectionTargets.Candidate;
import org.proofload.reliability.Goal;

/** The load that a test needs to reach its target, by each method and by the codes, and steps to get there. */
public final class TargetTool {
    static final int MOST_SECTIONS = 64;
    private static final int MOST_LOADS = 20;
    private static final double USUAL_TOLERANCE = 0.02;

    record Result(
            String name,
            String loadUnit,
            double targetBeta,
            double minBeta,
            List<SectionTargets> sections,
            List<SuggestedSteps.Step> steps) {}

    private final YamlNode root;
    private final YamlNode plan;
    private final Set<String> cautions = new LinkedHashSet<>();

    private TargetTool(YamlNode root, YamlNode plan) {
        this.root = root;
        this.plan = plan;
    }

    /**
     * The file is a plan, names one, or holds sections of its own.
     *
     * @param plans opens and checks the plan that a node names
     * @param plotted whether the charts are wanted, which take about as long as the answer
     */
    public static Answer run(
            YamlNode root, Function<YamlNode, YamlNode> plans, boolean plotted, DoubleConsumer progress) {
        if (root.has("plan")) {
            root.allow("name", "plan", "expected", "codes", "loads");
            return new TargetTool(root, plans.apply(root.get("plan"))).answer(plotted, progress);
        }
        if (!isPlan(root)) {
            root.allow("name", "target", "risk", "load", "sections", "expected", "codes", "loads");
            root.get("risk").allow("minBeta", "serviceLoad");
            root.get("load").allow("unit", "tolerance");
            root.get("sections").items().forEach(TargetTool::allowSectionKeys);
        }
        return new TargetTool(root, root).answer(plotted, progress);
    }

    public static boolean isPlan(YamlNode root) {
        return root.has("format");
    }

    static void allowSectionKeys(YamlNode section) {
        section.allow("name", "unit", "effectPerLoad", "model", "indicator", "ratio", "prior", "basis");
        section.find("indicator").ifPresent(indicator -> indicator.allow("unit", "weights", "offset"));
    }

    private Answer answer(boolean plotted, DoubleConsumer progress) {
        YamlNode load = plan.get("load");
        Unit loadUnit = Inputs.loadUnit(load.get("unit"));
        Goal goal = new Goal(
                PlanReader.targetBeta(plan.get("target")),
                plan.get("risk").get("minBeta").number(-3, 6));
        List<PlannedSection> sections = sections(loadUnit);
        List<String> names = sections.stream().map(PlannedSection::name).toList();
        List<SectionForecast> forecasts = sections.stream()
                .map(each ->
                        new SectionForecast(each, ExpectedIndicator.of(each, entry("expected", each, names), loadUnit)))
                .toList();
        List<CodeLoads> codes = sections.stream()
                .map(each -> CodeLoads.read(entry("codes", each, names), each))
                .toList();
        codes.forEach(each -> cautions.addAll(each.cautions()));
        List<Double> loads = root.find("loads").map(list -> list.items(MOST_LOADS)).orElse(List.of()).stream()
                .map(item -> item.positive(item.in(loadUnit)))
                .toList();

        List<SectionTargets> targets = new ArrayList<>();
        double needed = 0;
        double certain = 0;
        for (SectionForecast forecast : forecasts) {
            SectionTargets target = SectionTargets.of(forecast, codes.get(targets.size()), loads, goal.targetBeta());
            targets.add(target);
            caution(forecast, target);
            needed = Math.max(
                    needed, loadOf(forecast.section.gauge() == null ? target.byPrior() : target.byIndicator(), target));
            certain = Math.max(certain, forecast.section.gauge() == null ? 0 : loadOf(null, target));
            progress.accept(0.8 * targets.size() / forecasts.size());
        }
        List<SuggestedSteps.Step> steps = new SuggestedSteps(
                        forecasts,
                        goal,
                        plan.get("risk")
                                .find("serviceLoad")
                                .map(given -> given.in(loadUnit))
                                .orElse(0.0),
                        load.find("tolerance")
                                .map(given -> given.percent(0.05, 20))
                                .orElse(USUAL_TOLERANCE))
                .suggest(needed, certain);
        steps.stream()
                .filter(step -> !step.withinRiskLimit())
                .findFirst()
                .ifPresent(step -> cautions.add("The step to " + Words.quantity(step.load(), loadUnit)
                        + " is over the risk limit, so the station would"
                        + " stop before it. You can learn more of the section first, for a firmer prior, or agree a lower"
                        + " target or a higher risk with the owner. In a campaign you can also test more of the alike spans, name them as not"
                        + " tested, or let each section decide, as each of these lowers this position's target."));
        Result result = new Result(
                Inputs.name(root, Inputs.name(plan, "Target load")),
                loadUnit.symbol(),
                goal.targetBeta(),
                goal.minBeta(),
                targets,
                steps);
        return new Answer(
                result,
                TargetText.lines(result),
                plotted ? TargetCharts.of(result, forecasts) : List.of(),
                block(steps, loadUnit),
                List.copyOf(cautions));
    }

    private List<PlannedSection> sections(Unit loadUnit) {
        List<PlannedSection> sections = new ArrayList<>();
        for (YamlNode node : plan.get("sections").items(MOST_SECTIONS)) {
            PlannedSection section = PlannedSection.read(node, loadUnit);
            if (sections.stream().anyMatch(earlier -> earlier.name().equals(section.name()))) {
                throw node.error("two sections are called " + Spelling.quote(section.name()), "Rename one");
            }
            sections.add(section);
        }
        return sections;
    }

    /** A section's entry in a map by section name. */
    private @Nullable YamlNode entry(String key, PlannedSection section, List<String> names) {
        return root.find(key)
                .flatMap(map -> map.allow(names.toArray(String[]::new)).find(section.name()))
                .orElse(null);
    }

    /** The lower bound stands in where the station's own method gives no load. */
    private double loadOf(@Nullable Candidate own, SectionTargets section) {
        Candidate candidate = own == null ? section.byLowerBound() : own;
        if (candidate == null) {
            throw plan.get("target")
                    .error("no load proves " + Spelling.quote(section.name()), "Check its model, or lower the target");
        }
        return candidate.load().value();
    }

    private void caution(SectionForecast forecast, SectionTargets target) {
        PlannedSection section = forecast.section;
        String start = "Section " + section.name() + " ";
        PriorReader.Basis basis = section.basis();
        if (basis != null) {
            cautions.addAll(basis.cautions());
        } else if (!forecast.expectsIndicator()) {
            cautions.add(start + "has neither a prior nor expected readings, so the risk of its test is not known.");
        }
        if (forecast.expectsIndicator() && target.byIndicator() == null) {
            cautions.add(start + "does not reach the target within its expected readings and its ratio curve.");
        }
        if (!target.codes().isEmpty()) {
            cautions.add("The codes' rules are second-hand; check them against the edition that applies."
                    + (section.building() == null ? " ACI and CSA A23.3 are written for buildings." : ""));
        }
    }

    private static String block(List<SuggestedSteps.Step> steps, Unit loadUnit) {
        if (steps.isEmpty()) {
            return "";
        }
        return "load:\n  unit: " + loadUnit + "\n  steps: ["
                + steps.stream().map(step -> Words.number(step.load())).collect(Collectors.joining(", ")) + "]\n";
    }
}
