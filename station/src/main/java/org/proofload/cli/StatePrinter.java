package org.proofload.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Json;
import org.proofload.monitor.SimulatedMark;
import org.proofload.monitor.State;
import org.proofload.monitor.Step;
import org.proofload.monitor.Verdict;
import org.proofload.plan.Words;
import org.proofload.reliability.Beta;
import org.proofload.report.chapter.TrustPhrases;

/** Prints a test's steps and verdict. */
final class StatePrinter {
    static final String SIMULATED = "SIMULATED. " + SimulatedMark.WARNING;

    private static final String NONE = "–";

    private StatePrinter() {}

    static void print(State state, boolean json, PrintWriter out) {
        if (json) {
            out.println(Json.write(state));
            return;
        }
        out.println(plain(state.name()));
        warnIfSimulated(state, out);
        out.println();
        table(rows(state)).forEach(out::println);
        if (TrustPhrases.hasGuess(state.steps())) {
            out.println(TrustPhrases.GUESS_NOTE);
        }
        out.println();
        assurance(state).forEach(out::println);
        out.println(verdict(state));
    }

    static void warnIfSimulated(State state, PrintWriter out) {
        if (state.simulated()) {
            out.println(SIMULATED);
        }
    }

    /** The risk taken and the firmness, less what the verdict's reasons say already. Both need a section. */
    static List<String> assurance(State state) {
        List<String> lines = new ArrayList<>();
        if (state.steps().stream().anyMatch(step -> !step.sections().isEmpty())) {
            lines.add("Risk taken: " + TrustPhrases.riskTaken(state));
        }
        TrustPhrases.firmness(state.trust()).stream()
                .filter(text -> !state.reasons().contains(text))
                .map(text ->
                        (state.verdict() == Verdict.PROVEN ? "Firmness: " : "Firmness, once proven: ") + plain(text))
                .forEach(lines::add);
        state.course().targets().forEach(target -> lines.add(plain("Target " + TrustPhrases.target(target, state))));
        return lines;
    }

    static String verdict(State state) {
        // At the target the order is also the first reason.
        String order = state.action().text() + ".";
        return plain(state.verdict() + ". " + String.join(" ", state.reasons())
                + (state.reasons().contains(order) ? "" : " " + order) + (state.simulated() ? " [simulated]" : ""));
    }

    private static List<List<String>> rows(State state) {
        String unit = " " + state.load().unit();
        List<List<String>> rows = new ArrayList<>();
        boolean sections =
                state.steps().stream().anyMatch(step -> !step.sections().isEmpty());
        rows.add(
                sections
                        ? List.of(
                                "Load" + unit,
                                "Section",
                                "Effect",
                                "Indicator",
                                "β after",
                                "β lower bound",
                                "β during",
                                "β next",
                                "To target" + unit,
                                "Risk limit" + unit,
                                "Verdict")
                        : List.of("Load" + unit, "Verdict"));
        for (Step step : state.steps()) {
            if (!sections) {
                rows.add(List.of(number(step.load()), step.verdict().name()));
            }
            step.sections().forEach(result -> rows.add(row(step, result)));
        }
        return rows;
    }

    private static List<String> row(Step step, Step.Result result) {
        return List.of(
                number(step.load()),
                plain(result.name()),
                number(result.effect()),
                result.indicator() == null ? NONE : TrustPhrases.indicator(result),
                beta(result, "betaAfter", result.betaAfter()),
                beta(result, "betaLowerBound", result.betaLowerBound()),
                beta(result, "betaDuring", result.betaDuring()),
                beta(result, "betaNext", result.betaNext()),
                result.loadToTarget() == null ? NONE : Words.atLeast(result.loadToTarget()),
                result.loadAtRiskLimit() == null ? NONE : Words.atMost(result.loadAtRiskLimit()),
                step.verdict().name());
    }

    private static String number(@Nullable Double value) {
        return value == null ? NONE : Words.number(value);
    }

    private static String beta(Step.Result result, String name, @Nullable Double value) {
        if (value == null) {
            return NONE;
        }
        Beta.Bound bound = result.bounds().get(name);
        return bound == null ? Words.beta(value) : Words.beta(new Beta(value, 0, bound));
    }

    private static List<String> table(List<List<String>> rows) {
        int[] widths = new int[rows.get(0).size()];
        for (List<String> row : rows) {
            for (int i = 0; i < widths.length; i++) {
                widths[i] = Math.max(widths[i], row.get(i).length());
            }
        }
        List<String> lines = new ArrayList<>();
        for (List<String> row : rows) {
            List<String> cells = new ArrayList<>();
            for (int i = 0; i < widths.length; i++) {
                cells.add(" ".repeat(widths[i] - row.get(i).length()) + row.get(i));
            }
            lines.add(String.join("  ", cells));
        }
        return lines;
    }

    /** Names and notes must not be able to steer the terminal. */
    static String plain(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }
}
