package org.proofload.planning.system;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proofload.chart.Chart;
import org.proofload.chart.Colour;
import org.proofload.plan.PlanReader;
import org.proofload.plan.Words;
import org.proofload.plan.YamlNode;
import org.proofload.planning.Answer;
import org.proofload.planning.Figures;
import org.proofload.planning.Inputs;
import org.proofload.planning.Means;
import org.proofload.planning.TextTable;
import org.proofload.reliability.Beta;

/** β by section and for the whole member, for each way of testing it. */
public final class SystemTool {
    /** @param at in m */
    record SectionResult(
            String name,
            double at,
            String unit,
            double proofEffect,
            @Nullable Beta beta) {}

    /** @param survival the probability, beforehand, of surviving both the years and the test */
    record TestResult(String name, @Nullable Beta system, double survival, List<SectionResult> sections) {}

    record Result(String name, double targetBeta, List<TestResult> tests) {}

    private SystemTool() {}

    /** The file describes a member, or lists {@code cases} for transfer factors. */
    public static Answer run(YamlNode root, DoubleConsumer progress) {
        if (root.has("cases")) {
            return TransferTool.run(root, progress);
        }
        Member member = Member.read(root);
        double target = PlanReader.targetBeta(root.get("target"));
        List<TestResult> tests = new ArrayList<>();
        for (Member.Test test : member.tests()) {
            tests.add(assess(member, test));
            progress.accept((double) tests.size() / member.tests().size());
        }
        Result result = new Result(Inputs.name(root, "System reliability"), target, tests);
        return new Answer(
                result,
                lines(result),
                charts(result),
                "",
                List.of("Only the listed sections can fail, and their traffic is taken as independent."));
    }

    private static TestResult assess(Member member, Member.Test test) {
        MemberReliability reliability = new MemberReliability(member, test);
        Means means = reliability.integrate();
        List<SectionResult> sections = IntStream.range(0, member.sections().size())
                .mapToObj(i -> {
                    Member.Section section = member.sections().get(i);
                    return new SectionResult(
                            section.name(),
                            section.line().section(),
                            section.unit().symbol(),
                            reliability.largestProofEffect(i),
                            means.beta(i, reliability.survived()));
                })
                .toList();
        return new TestResult(
                test.name(),
                means.beta(reliability.anyFails(), reliability.survived()),
                Math.min(1, means.mean(reliability.survived())),
                sections);
    }

    private static List<String> lines(Result result) {
        List<TestResult> tests = result.tests();
        TextTable table = new TextTable(row("Section", tests.stream().map(TestResult::name)));
        List<SectionResult> sections = tests.get(0).sections();
        for (int i = 0; i < sections.size(); i++) {
            int index = i;
            table.add(row(
                    sections.get(i).name(),
                    tests.stream().map(test -> cell(test.sections().get(index).beta()))));
        }
        table.add(row("System", tests.stream().map(test -> cell(test.system()))));
        table.add(row("Meets the target", tests.stream().map(test -> {
            Beta system = test.system();
            return system != null && system.value() >= result.targetBeta() ? "yes" : "no";
        })));
        double untested = tests.get(0).survival();
        table.add(row("Risk of the test", tests.stream().map(test -> {
            double risk = 1 - test.survival() / untested;
            return test.equals(tests.get(0)) || !Double.isFinite(risk)
                    ? ""
                    : risk < 0.02 ? "under 2 %" : "about " + Math.round(100 * risk) + " %";
        })));
        List<String> lines = new ArrayList<>();
        lines.add(result.name() + ": annual β after each test, against a target of " + Words.beta(result.targetBeta()));
        lines.addAll(table.lines());
        return lines;
    }

    private static String cell(@Nullable Beta beta) {
        return beta == null ? "not survived" : Figures.betaWithError(beta);
    }

    private static List<String> row(String first, Stream<String> others) {
        return Stream.concat(Stream.of(first), others).toList();
    }

    /** One chart for each unit, which sets moment and shear apart. */
    private static List<Chart> charts(Result result) {
        List<Chart> charts = new ArrayList<>();
        for (String unit : result.tests().get(0).sections().stream()
                .map(SectionResult::unit)
                .distinct()
                .toList()) {
            Chart chart = new Chart(result.name() + ": sections in " + unit)
                    .size(760, 340)
                    .x("Place", "m")
                    .y("Annual β", "")
                    .horizontal("target", Colour.BLACK, result.targetBeta());
            for (int t = 0; t < result.tests().size(); t++) {
                TestResult test = result.tests().get(t);
                List<SectionResult> shown = test.sections().stream()
                        .filter(section -> section.unit().equals(unit))
                        .toList();
                chart.points(
                        test.name() + " (system " + Figures.beta(test.system()) + ")",
                        t == 0 ? Colour.GREY : Colour.series(t - 1),
                        Figures.column(shown, SectionResult::at),
                        Figures.column(shown, section -> Figures.plotted(section.beta())));
            }
            charts.add(chart);
        }
        return charts;
    }
}
