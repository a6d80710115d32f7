package org.proofload.planning.system;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.proofload.chart.Chart;
import org.proofload.plan.InputException;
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
     * @param risk the probability that some section fails in it
     * @param concluded the β that the conclusion of its campaign would give
     */
    record Compared(
            String name,
            TestLoad load,
            double risk,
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
    private final FoundCampaign.Settings settings;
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
        settings = FoundCampaign.Settings.read(search);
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
        if (listed.get(0).system() == null) {
            throw new InputException("The model holds it impossible that the beam has survived its traffic so far."
                    + " Check the mean resistances and the loads, and their units.");
        }
        if (listed.get(0).meets(target)) {
            lines.add(name + ": the system meets the target of " + Words.beta(target) + " without a test.");
            return answer(new Search(Finding.NO_TEST_NEEDED, space.least(), null, null, null, List.of(), compared), "");
        }
        TestSearch search = new TestSearch(member, space, forecast, target);
        boolean wantsBoth = space.judge() == Judge.CONCLUDE;
        Found both = search.find(Judge.CONCLUDE, wantsBoth, done -> progress.accept(0.25 + 0.25 * done));
        boolean takesBoth = wantsBoth && both.reaches();
        Found alone = search.find(Judge.SYSTEM, !takesBoth, done -> progress.accept(0.5 + 0.45 * done));
        // A test that satisfies both also satisfies the system alone, so it stands for that if none is lighter.
        if (both.reaches() && (!alone.reaches() || load(both) < load(alone))) {
            alone = both;
        }
        Found chosen = takesBoth ? both : alone;
        Found other = takesBoth ? alone : both;
        Compared test = add(
                chosen.outcome().named(chosen.reaches() ? "found" : "nearest"),
                chosen.layout().load());
        if (chosen.reaches() && !other.equals(chosen)) {
            add(
                    other.outcome().named(takesBoth ? "system alone" : "for 'conclude'"),
                    other.layout().load());
        }

        FoundCampaign campaign = new FoundCampaign(member, forecast, chosen.layout(), settings);
        progress.accept(1);
        charts.add(SystemCharts.onTheBeam(
                name + (chosen.reaches() ? ": the test that was found" : ": the test that comes nearest"),
                member,
                chosen.layout()));
        describe(chosen, test, campaign);
        if (chosen.reaches()) {
            compare(chosen, other);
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

    private double load(Found found) {
        return space.least().of(found.layout().load());
    }

    private Compared add(TestOutcome outcome, TestLoad load) {
        tests.add(outcome);
        Compared entry = new Compared(
                outcome.name(),
                load,
                outcome.risk(tests.get(0)),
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
        for (int k = 0; k < campaign.positions.size(); k++) {
            FoundCampaign.Position position = campaign.positions.get(k);
            lines.add("Position " + (k + 1) + ": " + position.name() + ", with " + eachAxle(position.axles())
                    + Words.atLeast(position.load()) + " kN."
                    + (found.reaches() ? " It tests " + String.join(", ", position.sections()) + "." : ""));
        }
        lines.add(loads(test.load()));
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
        lines.add("The risk that some section fails in the test is " + SystemTool.risk(test.risk()) + ".");
        if (test.risk() >= HIGH_RISK) {
            cautions.add("By these priors the test fails in " + SystemTool.risk(test.risk())
                    + " of cases. Do not carry it out without indicators and stop criteria.");
        }
        compared.stream()
                .filter(other -> other.load().sum() > 0 && isSaferAndEnough(other, test))
                .findFirst()
                .ifPresent(other -> cautions.add("The least load is not the least risk: " + Spelling.quote(other.name())
                        + " also gives the system its target, and is less likely to break a section."));
        lines.add("Least means " + space.least().words() + ". Places were tried every " + Words.number(space.grid())
                + " m.");
    }

    private static String eachAxle(List<Double> axles) {
        if (axles.size() == 1) {
            return "";
        }
        boolean equal = axles.stream().distinct().count() == 1;
        return (equal ? axles.size() + " × " + Words.number(axles.get(0)) : FoundCampaign.listed(axles)) + " kN: ";
    }

    private boolean isSaferAndEnough(Compared other, Compared found) {
        Beta system = other.system();
        return system != null && system.value() >= target && other.risk() < found.risk() - 0.03;
    }

    /** Says what {@code conclude} will make of the test, and what the other way of judging would take. */
    private void compare(Found chosen, Found other) {
        String forecasted = "'conclude' adds the sections' failure probabilities, each from its own prior and position,"
                + " and at these loads will give β " + Figures.betaWithError(chosen.concluded());
        lines.add(forecasted + (chosen.concluded().value() >= target ? ", which meets the target." : "."));
        if (chosen.judge() == Judge.CONCLUDE) {
            if (other.reaches() && load(other) < 0.99 * load(chosen)) {
                lines.add(
                        "The system calculation alone lets a section speak for its family, and is met by a lighter test ("
                                + brief(other) + "). 'conclude' would give that one β "
                                + Figures.beta(other.concluded())
                                + ". 'judgedBy: system' chooses it.");
            }
        } else if (chosen.concluded().value() < target) {
            cautions.add("At these loads and by the priors, 'conclude' will say NOT PROVEN, with β "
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
        return "Largest axle " + Words.atLeast(load.largestAxle()) + " kN, heaviest position "
                + Words.atLeast(load.heaviestPosition()) + " kN, sum of all positions " + Words.atLeast(load.sum())
                + " kN.";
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
