package org.proofload.planning.system;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.Unit;
import org.proofload.plan.Words;
import org.proofload.plan.YamlNode;
import org.proofload.planning.Figures;
import org.proofload.reliability.Beta;

/** A layout as a campaign: its positions, the sections that each tests, and its steps. */
final class FoundCampaign {
    private static final double[] STEP_SHARES = {0.4, 0.6, 0.75, 0.88};
    private static final Unit KILONEWTON = Unit.of("kN");
    private static final double TOLERANCE = 0.02;
    private static final double SHORTEST_STEP = 1 + 2.25 * TOLERANCE;

    /** A last step that is short by the whole tolerance still proves, even on the card, which takes off β's error. */
    private static final double SPARE = 0.025;

    private static final int MOST_STEPS = 16;

    /** In β: a step that is measured a little short makes the next one longer. */
    private static final double STEP_MARGIN = 0.1;

    /**
     * @param at the places of all axles in m; empty for a crossing
     * @param axles their loads in kN
     * @param load their sum, which is what the load cells must show
     * @param sections those that no other position loads more
     * @param steps in the unit of the campaign
     * @param betaOfRiskiestStep the lowest {@code betaNext} that the station will work out
     */
    record Position(
            String name,
            String equipment,
            List<Double> at,
            List<Double> axles,
            double load,
            List<String> sections,
            List<Double> steps,
            double betaOfRiskiestStep) {}

    /**
     * @param minBeta null if the file gives none, and the plan is then incomplete
     * @param unit of the plan's loads
     */
    record Settings(@Nullable Double minBeta, Unit unit) {
        static Settings read(YamlNode search) {
            return new Settings(
                    search.find("risk")
                            .map(risk -> risk.allow("minBeta").get("minBeta").number(-3, 6))
                            .orElse(null),
                    search.find("unit")
                            .map(given -> given.unit(Unit.Dimension.FORCE))
                            .orElse(KILONEWTON));
        }
    }

    final List<Position> positions = new ArrayList<>();

    private final Member member;
    private final SummedForecast forecast;
    private final List<LoadedPosition> layout;
    private final @Nullable Double minBeta;
    private final Unit unit;

    /** For each position, the sections that it tests. */
    private final List<List<Integer>> tested = new ArrayList<>();

    FoundCampaign(Member member, SummedForecast forecast, TestLayout found, Settings settings) {
        minBeta = settings.minBeta();
        unit = settings.unit();
        this.member = member;
        this.forecast = forecast;
        layout = found.positions();
        for (LoadedPosition position : layout) {
            tested.add(testedBy(position));
            positions.add(describe(position, tested.get(positions.size())));
        }
    }

    /** A position too light to count for any section is given the one that it loads most, as a plan needs one. */
    private List<Integer> testedBy(LoadedPosition position) {
        List<Integer> all = IntStream.range(0, member.sections().size()).boxed().toList();
        List<Integer> own = all.stream()
                .filter(i -> Collections.max(layout, Comparator.comparingDouble(each -> each.effect(i)))
                        .equals(position))
                .toList();
        List<Integer> counted =
                own.stream().filter(i -> forecast.counts(i, position.effect(i))).toList();
        Comparator<Integer> byRatio = Comparator.comparingDouble(i -> position.effect(i) / member.meanTraffic(i));
        return counted.isEmpty() ? List.of(Collections.max(own.isEmpty() ? all : own, byRatio)) : counted;
    }

    private Position describe(LoadedPosition position, List<Integer> sections) {
        List<Double> steps = new ArrayList<>();
        double riskiest = Beta.LIMIT;
        for (double load : usualSteps(position)) {
            riskiest = Math.min(riskiest, addStep(steps, load, position, sections));
        }
        return new Position(
                name(position),
                position.equipment().name,
                Arrays.stream(position.places()).boxed().toList(),
                Arrays.stream(position.axleLoads()).boxed().toList(),
                position.load(),
                sections.stream().map(i -> member.sections().get(i).name()).toList(),
                steps,
                riskiest);
    }

    private String name(LoadedPosition position) {
        String where = where(position);
        boolean taken = positions.stream().anyMatch(earlier -> earlier.name().equals(where));
        return taken ? where + " (" + (positions.size() + 1) + ")" : where;
    }

    /** "tandem at 2.5 to 3.7 m and at 5.7 to 6.9 m". */
    static String where(LoadedPosition position) {
        if (position.equipment().crosses) {
            return position.equipment().name + " crossing in both directions";
        }
        return Equipment.inOrder(position.stands()).stream()
                .map(stand -> "at " + Words.number(stand.places[0])
                        + (stand.places.length > 1 ? " to " + Words.number(stand.places[stand.places.length - 1]) : "")
                        + " m" + (stand.turned ? " (first axle at the right)" : ""))
                .collect(Collectors.joining(" and ", position.equipment().name + " ", ""));
    }

    /** A step is credited with what was measured, so the last is raised, if the equipment allows. */
    private List<Double> usualSteps(LoadedPosition position) {
        double top = Math.min(
                Double.parseDouble(Words.atLeast(load(position) * (1 + SPARE))),
                Double.parseDouble(Words.atMost(load(position.at(position.equipment().greatestAxle)))));
        List<Double> steps = new ArrayList<>();
        for (double share : STEP_SHARES) {
            steps.add(rounded(share * top));
        }
        steps.add(top);
        return steps;
    }

    private double load(LoadedPosition position) {
        return KILONEWTON.convert(position.load(), unit);
    }

    private static double rounded(double load) {
        MathContext digits = new MathContext(Words.number(load).matches("[12].*") ? 3 : 2);
        return new BigDecimal(load).round(digits).doubleValue();
    }

    /** Adds a step, or halves it while it is too risky for {@code minBeta}. Returns the lowest β of what was added. */
    private double addStep(List<Double> steps, double to, LoadedPosition position, List<Integer> sections) {
        double from = steps.isEmpty() ? 0 : steps.get(steps.size() - 1);
        double beta = sections.parallelStream()
                .mapToDouble(i -> {
                    double perLoad = position.effect(i) / load(position);
                    return forecast.sections
                            .get(i)
                            .step(from * perLoad, to * perLoad)
                            .value();
                })
                .min()
                .orElseThrow();
        double middle = rounded((from + to) / 2);
        boolean hasRoom = to > SHORTEST_STEP * middle && middle > SHORTEST_STEP * from && middle > to * STEP_SHARES[0];
        if (minBeta != null && beta < minBeta + STEP_MARGIN && hasRoom && steps.size() < MOST_STEPS) {
            return Math.min(addStep(steps, middle, position, sections), addStep(steps, to, position, sections));
        }
        steps.add(to);
        return beta;
    }

    String text(String name, double target) {
        List<String> lines = new ArrayList<>(List.of(
                "format: 1",
                "name: " + quoted(name),
                "decides: system",
                "plan:",
                "  format: 1",
                "  name: " + quoted(name),
                "  target: {beta: " + Words.number(target) + "}",
                "  risk: {minBeta: " + Figures.number(minBeta) + "}",
                "  channels:                  # add your sensors, with criteria and an indicator for each section",
                "    F: {kind: load, unit: " + unit.symbol() + "}",
                "  load: {channels: [F], unit: " + unit.symbol() + ", hold: 2 min, tolerance: "
                        + Words.percent(TOLERANCE) + "}",
                "  sections:"));
        for (int i = 0; i < member.sections().size(); i++) {
            lines.add("    - name: " + quoted(member.sections().get(i).name()));
            forecast.sections.get(i).keys.lines().forEach(line -> lines.add("      " + line));
        }
        lines.add("positions:");
        for (int k = 0; k < layout.size(); k++) {
            addPosition(lines, k);
        }
        return String.join("\n", lines) + "\n";
    }

    private void addPosition(List<String> lines, int k) {
        LoadedPosition position = layout.get(k);
        // The position is PROVEN when its weakest section has what it gets at the load that was found.
        double weakest = tested.get(k).stream()
                .mapToDouble(
                        i -> forecast.sections.get(i).after(position.effect(i)).value())
                .min()
                .orElseThrow();
        lines.add("  - name: " + quoted(positions.get(k).name()));
        lines.add("    # Keep the axle loads in the proportions of "
                + listed(positions.get(k).axles()) + " kN"
                + (position.equipment().crosses
                        ? "."
                        : ", at " + listed(positions.get(k).at()) + " m."));
        lines.add("    target: {beta: " + Words.atMost(Math.max(0.5, Math.min(7, weakest - 0.001))) + "}");
        // A section's effect is that of the worse direction, so one pass alone must not end a step.
        lines.add("    load: {steps: [" + listed(positions.get(k).steps()) + "]"
                + (position.equipment().crosses ? ", passes: true, cycles: 2}   # one pass each way" : "}"));
        lines.add("    sections:");
        for (int i : tested.get(k)) {
            lines.add("      " + quoted(member.sections().get(i).name()) + ": {effectPerLoad: "
                    + Words.atMost(position.effect(i) / load(position)) + "}");
        }
    }

    static String listed(List<Double> values) {
        return values.stream().map(Words::number).collect(Collectors.joining(", "));
    }

    private static String quoted(String name) {
        return "'" + name.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ").replace("'", "''") + "'";
    }

    List<String> cautions() {
        List<String> cautions = new ArrayList<>();
        for (int k = 0; k < layout.size(); k++) {
            Position position = positions.get(k);
            String start = "Position " + (k + 1);
            if (minBeta != null && position.betaOfRiskiestStep() < minBeta) {
                cautions.add(
                        start + " has a step with a β of " + Words.beta(position.betaOfRiskiestStep())
                                + ", below minBeta, so the station would stop before it. Add an indicator, or give a firmer prior.");
            }
            if (Collections.max(position.steps()) < load(layout.get(k)) * (1 + SPARE)) {
                cautions.add(start + " needs nearly all that its equipment can apply, so its last step has less than "
                        + Words.percent(SPARE) + " to spare.");
            }
            if (layout.get(k).equipment().crosses) {
                cautions.add(start + " counts on one pass in each direction at every step."
                        + " The station counts the passes, but cannot see their direction.");
            }
            unwatched(k)
                    .ifPresent(
                            names -> cautions.add(
                                    start + " also loads " + names + " beyond the traffic's effect, before"
                                            + " the position that tests it. Its plan does not count that risk, so watch there too."));
        }
        return cautions;
    }

    /** The sections of later positions that this one already loads more than traffic does. */
    private Optional<String> unwatched(int k) {
        return tested.subList(k + 1, tested.size()).stream()
                .flatMap(List::stream)
                .filter(i -> layout.get(k).effect(i) > member.meanTraffic(i))
                .map(i -> member.sections().get(i).name())
                .reduce((one, other) -> one + ", " + other);
    }
}
