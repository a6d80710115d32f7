package org.proofload.planning.system;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.proofload.chart.Chart;
import org.proofload.plan.Spelling;
import org.proofload.plan.Words;
import org.proofload.plan.YamlNode;
import org.proofload.planning.Answer;
import org.proofload.planning.Figures;
import org.proofload.planning.TextTable;
import org.proofload.planning.system.SearchSpace.Judge;
import org.proofload.planning.system.TestSearch.Found;
import org.proofload.reliability.Beta;

/** The answer to a {@code search}: the test that was found, its campaign, and how it compares with the file's own tests. */
final class SearchTool {
    private static final String BOTH = "found";
    private static final String SYSTEM_ALONE = "system alone";

    /** From this risk on, a test needs more than its priors to go by. */
    private static final double HIGH_RISK = 0.1;

    enum Finding {
        REACHED,
        NOT_REACHABLE,
        NO_TEST_NEEDED
    }

    /**
     * A test, beside its entry in {@code tests}.
     *
     * @param risk the probability that some section fails in it; null if the years cannot have been survived
     * @param concluded the β that the conclusion of its campaign would give
     */
    record Compared(
            String name,
            TestLoad load,
            @Nullable Double risk,
            @Nullable Beta system,
            Beta concluded) {}

    /**
     * @param test the one that the campaign holds, or the nearest to the target; null if none is needed
     * @param loadError the part by which the numerical error leaves its loads uncertain
     */
    record Search(
            Finding finding,
            TestLoad.Measure least,
            @Nullable Judge judgedBy,
            @Nullable Compared test,
            @Nullable Double loadError,
            List<FoundCampaign.Position> positions,
            List<Compared> compared) {}

    record Result(String name, double targetBeta, List<TestOutcome> tests, Search search) {}

    private final String name;
    private final Member member;
    private final double target;
    private final SearchSpace space;
    private final @Nullable Double minBeta;
    private final SummedForecast forecast;

    private final List<TestOutcome> tests = new ArrayList<>();
    private final List<Compared> compared = new ArrayList<>();
    private final List<String> lines = new ArrayList<>();
    private final List<String> cautions = new ArrayList<>();
    private final List<Chart> charts = new ArrayList<>();

    SearchTool(String name, Member member, double target, YamlNode search) {
        this.name = name;
        this.member = member;
        this.target = target;
        space = SearchSpace.read(search, member);
        minBeta = search.find("risk")
                .map(risk -> risk.allow("minBeta").get("minBeta").number(-3, 6))
                .orElse(null);
        if (target > 6) {
            throw search.error("a search cannot resolve a target above 6", "Lower the target");
        }
        forecast = new SummedForecast(member);
    }

    Answer run(DoubleConsumer progress) {
        List<TestOutcome> listed = SystemTool.outcomes(member, done -> progress.accept(0.2 * done));
        for (int t = 0; t < listed.size(); t++) {
            add(listed.get(t), member.tests().get(t).load());
        }
        if (listed.get(0).meets(target)) {
            lines.add(name + ": the system meets the target of " + Words.beta(target) + " without a test.");
            return answer(new Search(Finding.NO_TEST_NEEDED, space.least(), null, null, null, List.of(), compared), "");
        }
        TestSearch search = new TestSearch(member, space, forecast, target);
        Found both = search.find(Judge.CONCLUDE, BOTH, done -> progress.accept(0.25 + 0.25 * done));
        Found alone = search.find(Judge.SYSTEM, SYSTEM_ALONE, done -> progress.accept(0.5 + 0.45 * done));
        Compared ofBoth = add(both.outcome(), both.layout().load());
        Compared ofAlone = add(alone.outcome(), alone.layout().load());
        boolean takesBoth = both.reaches() && (space.judge() == Judge.CONCLUDE || !alone.reaches());
        Found chosen = takesBoth ? both : alone;
        Compared test = takesBoth ? ofBoth : ofAlone;

        FoundCampaign campaign = new FoundCampaign(member, forecast, chosen.layout(), minBeta);
        progress.accept(1);
        charts.add(SystemCharts.onTheBeam(
                name + (chosen.reaches() ? ": the test that was found" : ": the test that comes nearest"),
                member,
                chosen.layout()));
        describe(chosen, test, campaign);
        if (chosen.reaches()) {
            compare(chosen, takesBoth ? alone : both);
            cautions.addAll(campaign.cautions());
        }
        return answer(
                new Search(
                        chosen.reaches() ? Finding.REACHED : Finding.NOT_REACHABLE,
                        space.least(),
                        chosen.judge(),
                        test,
                        chosen.loadError(),
                        campaign.positions,
                        compared),
                chosen.reaches() ? campaign.text(name, target) : "");
    }

    private Compared add(TestOutcome outcome, TestLoad load) {
        tests.add(outcome);
        double risk = outcome.risk(tests.get(0));
        Compared entry = new Compared(
                outcome.name(),
                load,
                Double.isFinite(risk) ? risk : null,
                outcome.system(),
                forecast.beta(outcome.largestEffects()));
        compared.add(entry);
        return entry;
    }

    private void describe(Found found, Compared test, FoundCampaign campaign) {
        String goal = "the target of " + Words.beta(target);
        lines.add(
                found.reaches()
                        ? name + ": this test reaches " + goal + " with the least load that was found, "
                                + (found.judge() == Judge.SYSTEM
                                        ? "by the system calculation alone."
                                        : "both by the system calculation and by 'conclude'.")
                        : name + ": " + goal + " cannot be reached with this equipment in " + space.mostPositions()
                                + (space.mostPositions() == 1 ? " position" : " positions")
                                + ". This test comes nearest.");
        for (FoundCampaign.Position position : campaign.positions) {
            List<Double> axles = position.axles();
            boolean equal = axles.stream().distinct().count() == 1;
            lines.add("Position " + position.name() + ", with "
                    + (equal ? axles.size() + " × " + Words.number(axles.get(0)) : FoundCampaign.listed(axles))
                    + " kN: "
                    + Words.atLeast(position.load()) + " kN. It tests " + String.join(", ", position.sections()) + ".");
        }
        lines.add("Largest axle " + loads(test.load()) + ".");
        Beta system = test.system();
        lines.add(
                system == null
                        ? "The model holds it impossible that this test is survived. Check the mean resistances."
                        : "The full system calculation gives β " + Figures.betaWithError(system) + ". That error is "
                                + Figures.error(100 * found.loadError()) + " % of the loads.");
        if (!found.reaches()) {
            lines.add("Allow heavier axles, more of them or more positions, or lower the target.");
            return;
        }
        Double risk = test.risk();
        if (risk != null) {
            lines.add("The risk that some section fails in the test is " + SystemTool.risk(risk) + ".");
            if (risk >= HIGH_RISK) {
                cautions.add("By these priors the test fails in " + SystemTool.risk(risk)
                        + " of cases. Do not carry it out without indicators and stop criteria.");
            }
        }
        compared.stream()
                .filter(other -> other.load().sum() > 0 && isSaferAndEnough(other, test))
                .findFirst()
                .ifPresent(other -> cautions.add("The least load is not the least risk: " + Spelling.quote(other.name())
                        + " also gives the system its target, and is less likely to break a section."));
        lines.add("Least means " + space.least().words() + ". Places were tried every " + Words.number(space.grid())
                + " m.");
    }

    private boolean isSaferAndEnough(Compared other, Compared found) {
        Beta system = other.system();
        Double risk = other.risk();
        Double foundRisk = found.risk();
        return system != null
                && system.value() >= target
                && risk != null
                && foundRisk != null
                && risk < foundRisk - 0.03;
    }

    /** Says what {@code conclude} will make of the test, and what the other way of judging would take. */
    private void compare(Found chosen, Found other) {
        String forecasted = "'conclude' adds the sections' failure probabilities, each from its own prior and position,"
                + " and at these loads will give β " + Figures.betaWithError(chosen.concluded());
        lines.add(forecasted + (chosen.concluded().value() >= target ? ", which meets the target." : "."));
        if (chosen.judge() == Judge.CONCLUDE) {
            if (other.reaches()
                    && space.least().of(other.layout().load())
                            < 0.99 * space.least().of(chosen.layout().load())) {
                lines.add(
                        "The system calculation alone lets a section speak for its family, and is met by a lighter test ("
                                + brief(other) + "). 'conclude' would give that one β "
                                + Figures.beta(other.concluded())
                                + ". 'judgedBy: system' chooses it.");
            }
        } else if (chosen.concluded().value() < target) {
            cautions.add("By the priors, 'conclude' will say NOT PROVEN after this test, with β "
                    + Figures.beta(chosen.concluded()) + ", as it lets no section speak for another. "
                    + (other.reaches()
                            ? "'judgedBy: conclude' chooses a test that it accepts (" + brief(other) + ")."
                            : "With this equipment it gives at most about " + Figures.beta(other.concluded()) + "."));
        }
        if (member.traffic().hasOtherLanes()) {
            cautions.add(
                    "A plan has one traffic effect, so the campaign takes all lanes together as a Gumbel distribution.");
        }
    }

    static String brief(Found found) {
        List<String> positions = new ArrayList<>();
        for (LoadedPosition position : found.layout().positions()) {
            positions.add(FoundCampaign.where(position) + ", " + Words.atLeast(position.load()) + " kN");
        }
        return String.join("; ", positions);
    }

    private static String loads(TestLoad load) {
        return Words.atLeast(load.largestAxle()) + " kN, heaviest position " + Words.atLeast(load.heaviestPosition())
                + " kN, sum of all positions " + Words.atLeast(load.sum()) + " kN";
    }

    private Answer answer(Search search, String campaign) {
        TextTable table = SystemTool.table(target, tests);
        table.add(SystemTool.row("β by 'conclude'", compared, test -> Figures.betaWithError(test.concluded())));
        table.add(loadRow("Largest axle, kN", TestLoad::largestAxle));
        table.add(loadRow("Heaviest position, kN", TestLoad::heaviestPosition));
        table.add(loadRow("Sum of positions, kN", TestLoad::sum));
        lines.add("");
        lines.add(SystemTool.heading(name, target));
        lines.addAll(table.lines());
        charts.addAll(SystemCharts.alongTheBeam(name, target, tests));
        cautions.add(SystemTool.scope(member));
        return new Answer(new Result(name, target, tests, search), lines, charts, campaign, cautions);
    }

    private List<String> loadRow(String heading, ToDoubleFunction<TestLoad> measure) {
        return SystemTool.row(
                heading,
                compared,
                test -> test.load().sum() == 0 ? "" : Words.number(measure.applyAsDouble(test.load())));
    }
}
