package org.proofload.planning.system;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proofload.Internal;
import org.proofload.plan.PlanReader;
import org.proofload.plan.Words;
import org.proofload.plan.YamlNode;
import org.proofload.planning.Answer;
import org.proofload.planning.Figures;
import org.proofload.planning.Inputs;
import org.proofload.planning.TextTable;
import org.proofload.reliability.Beta;

/** β by section and for the whole member, for each way of testing it. */
public final class SystemTool {
    record Result(String name, double targetBeta, List<TestOutcome> tests) {}

    private SystemTool() {}

    /** The file describes a member, or lists {@code cases} for transfer factors. */
    public static Answer run(YamlNode root, DoubleConsumer progress) {
        return run(
                root,
                named -> {
                    throw named.error("no other file can be read here", "Put the beam's keys into this one");
                },
                progress);
    }

    /**
     * The same for a file that may take its member from another.
     *
     * @param files reads the file that a value names
     */
    @Internal
    public static Answer run(YamlNode root, UnaryOperator<YamlNode> files, DoubleConsumer progress) {
        if (root.has("cases")) {
            return TransferTool.run(root, progress);
        }
        YamlNode beam = root.has("beam")
                ? files.apply(root.allow("beam", "name", "target", "search").get("beam"))
                : root;
        Member member = Member.read(beam);
        double target = PlanReader.targetBeta((root.has("target") ? root : beam).get("target"));
        String name = Inputs.name(root, Inputs.name(beam, "System reliability"));
        if (root.has("search")) {
            return new SearchTool(name, member, target, root.get("search")).run(progress);
        }
        List<TestOutcome> tests = outcomes(member, progress);
        return new Answer(
                new Result(name, target, tests),
                Stream.concat(Stream.of(heading(name, target)), table(target, tests).lines().stream())
                        .toList(),
                SystemCharts.alongTheBeam(name, target, tests),
                "",
                List.of(scope(member)));
    }

    /** Of no test, and then of each that the file lists. */
    static List<TestOutcome> outcomes(Member member, DoubleConsumer progress) {
        List<TestOutcome> tests = new ArrayList<>();
        for (Member.Test test : member.tests()) {
            tests.add(TestOutcome.of(member, test.name(), test.effects(member.sections())));
            progress.accept((double) tests.size() / member.tests().size());
        }
        return tests;
    }

    static String scope(Member member) {
        return "Only the listed sections can fail"
                + (member.traffic().isCorrelated() ? "." : ", and their traffic is taken as independent.");
    }

    static String heading(String name, double target) {
        return name + ": annual β after each test, against a target of " + Words.beta(target);
    }

    static TextTable table(double target, List<TestOutcome> tests) {
        TextTable table = new TextTable(row("Section", tests, TestOutcome::name));
        TestOutcome untested = tests.get(0);
        for (int i = 0; i < untested.sections().size(); i++) {
            int index = i;
            table.add(row(
                    untested.sections().get(i).name(),
                    tests,
                    test -> cell(test.sections().get(index).beta())));
        }
        table.add(row("System", tests, test -> cell(test.system())));
        table.add(row("Meets the target", tests, test -> test.meets(target) ? "yes" : "no"));
        table.add(row("Risk of the test", tests, test -> test.equals(untested) ? "" : risk(test.risk(untested))));
        return table;
    }

    static String risk(double risk) {
        return !Double.isFinite(risk) ? "" : risk < 0.02 ? "under 2 %" : "about " + Math.round(100 * risk) + " %";
    }

    static String cell(@Nullable Beta beta) {
        return beta == null ? "not survived" : Figures.betaWithError(beta);
    }

    static <T> List<String> row(String first, List<T> columns, Function<T, String> cell) {
        return Stream.concat(Stream.of(first), columns.stream().map(cell)).toList();
    }
}
