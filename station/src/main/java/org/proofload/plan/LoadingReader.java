package org.proofload.plan;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.Channel.Kind;

/** Reads a plan's {@code load}. */
final class LoadingReader {
    private static final int MOST_CYCLES = 50;
    private static final double DEFAULT_AGREEMENT = 0.10;

    private LoadingReader() {}

    static Unit unit(YamlNode node) {
        node.allow(
                "channels",
                "unit",
                "steps",
                "hold",
                "tolerance",
                "cycles",
                "baseline",
                "passes",
                "shares",
                "agreement",
                "contract");
        return node.get("unit").unit(Kind.LOAD.dimensions());
    }

    static Loading read(YamlNode node, Channels channels, @Nullable CodeTest code) {
        Unit unit = unit(node);
        List<Channel> cells = channels.listed(node.get("channels"), Kind.LOAD);
        if (cells.stream().anyMatch(Channel::manual) && !cells.stream().allMatch(Channel::manual)) {
            throw node.get("channels")
                    .error(
                            "the load is partly typed in and partly logged",
                            "Use only manual channels for the load, or only logged ones");
        }
        double tolerance = tolerance(node);
        boolean passes = node.find("passes").map(YamlNode::bool).orElse(false);
        if (passes && code != null) {
            throw node.get("passes").error("a code test holds its loads", "Remove 'passes' or 'code'");
        }
        List<Double> steps =
                code == null || node.has("steps") ? steps(node.get("steps"), unit, tolerance) : code.defaultSteps();
        Optional<YamlNode> cycles = node.find("cycles");
        if (code != null) {
            checkAgainst(code, node, steps);
        }
        boolean cyclic = code != null && code.standard() == CodeTest.Standard.ACI_437_CYCLIC;
        return new Loading(
                cells.stream()
                        .map(cell -> Channels.term(cell, 1, unit, node.get("unit")))
                        .toList(),
                node.find("shares")
                        .map(given -> shares(given, cells.size()))
                        .orElse(Collections.nCopies(cells.size(), 1.0 / cells.size())),
                node.find("agreement").map(given -> given.percent(0.1, 100)).orElse(DEFAULT_AGREEMENT),
                unit,
                steps,
                cycles.map(given -> cycles(given, steps.size()))
                        .orElse(Collections.nCopies(steps.size(), cyclic ? 2 : 1)),
                passes || cyclic || cycles.isPresent(),
                node.find("baseline")
                        .map(given -> baseline(given, unit, steps.get(0)))
                        .orElse(0.0),
                passes && !node.has("hold") ? Duration.ZERO : hold(node.get("hold")),
                tolerance,
                passes);
    }

    /** The load to go on to after the target has been reached; null if the plan gives none. */
    static @Nullable Double contract(YamlNode node, Loading loading) {
        return node.find("contract")
                .map(given -> {
                    double load = given.in(loading.unit());
                    if (loading.steps().stream().noneMatch(step -> Math.abs(step - load) <= 1e-6 * step)) {
                        throw given.error("the contract load is not one of the steps", "Add it to 'steps'");
                    }
                    return load;
                })
                .orElse(null);
    }

    static double tolerance(YamlNode load) {
        return load.get("tolerance").percent(0.05, 20);
    }

    static Duration hold(YamlNode node) {
        if (node.duration().toMillis() < 100) {
            throw node.error("hold is " + node.text(), "Hold for at least 0.1 s, or write 'passes: true' for vehicles");
        }
        return node.duration();
    }

    static List<Double> steps(YamlNode list, Unit unit, double tolerance) {
        List<Double> steps = new ArrayList<>();
        for (YamlNode item : list.items(Loading.MOST_STEPS)) {
            double load = item.in(unit);
            double before = steps.isEmpty() ? 0 : steps.get(steps.size() - 1);
            if (!steps.isEmpty() && load <= before) {
                throw item.error(
                        "the steps are out of order: " + Words.quantity(load, unit) + " follows "
                                + Words.quantity(before, unit),
                        "List them in rising order, with no comma inside a number; 'cycles' repeats a level");
            }
            if (!Loading.isAbove(item.positive(load), before, tolerance)) {
                throw item.error(
                        "the steps " + Words.number(before) + " and " + Words.quantity(load, unit)
                                + " are within the tolerance of each other",
                        "Set them further apart, or lower the tolerance");
            }
            steps.add(load);
        }
        return List.copyOf(steps);
    }

    private static void checkAgainst(CodeTest code, YamlNode node, List<Double> steps) {
        if (node.has("cycles")) {
            throw node.get("cycles").error("the code sets the cycles", "Remove 'cycles'");
        }
        if (!node.has("steps")) {
            return;
        }
        YamlNode given = node.get("steps");
        if (code.standard() == CodeTest.Standard.ACI_437_CYCLIC && steps.size() != 3) {
            throw given.error("the cyclic test has three levels", "Give three, or leave 'steps' out");
        }
        if (code.standard() != CodeTest.Standard.ACI_437_CYCLIC && steps.size() < 4) {
            throw given.error("a monotonic test needs at least four steps", "Add steps, or leave 'steps' out");
        }
        if (Math.abs(steps.get(steps.size() - 1) / code.testLoad() - 1) > 1e-3) {
            throw given.error("the last step is not the code's testLoad", "End the steps at the test load");
        }
    }

    private static List<Integer> cycles(YamlNode node, int steps) {
        if (!node.isList()) {
            return Collections.nCopies(steps, node.integer(1, MOST_CYCLES));
        }
        if (node.items().size() != steps) {
            throw node.error(
                    "cycles has " + node.items().size() + " entries for " + steps + " steps",
                    "Give one number for all steps, or one for each");
        }
        return node.items().stream().map(item -> item.integer(1, MOST_CYCLES)).toList();
    }

    private static List<Double> shares(YamlNode node, int cells) {
        List<Double> parts =
                node.items().stream().map(item -> item.positive(item.number())).toList();
        if (parts.size() != cells) {
            throw node.error(
                    "shares has " + parts.size() + " entries for " + cells + " channels", "Give one for each channel");
        }
        double total = parts.stream().reduce(0.0, Double::sum);
        return parts.stream().map(part -> part / total).toList();
    }

    private static double baseline(YamlNode node, Unit unit, double firstStep) {
        double baseline = node.in(unit);
        if (baseline < 0 || baseline > firstStep / 2) {
            throw node.error("baseline is " + node.text(), "Give a load from 0 to half the first step");
        }
        return baseline;
    }
}
