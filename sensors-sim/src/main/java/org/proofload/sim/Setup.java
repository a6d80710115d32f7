package org.proofload.sim;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The options that say what is tested. A scenario is a stored set of them, and the user's go on top. */
final class Setup {
    private static final double USUAL_HOLD_SECONDS = 130;
    private static final double SETTLING_SECONDS = 10;

    @Option(names = "--bridge", paramLabel = "NAME", description = "de-beek, shear-slab, floor or generic.")
    private @Nullable String bridge;

    @Option(
            names = "--weak",
            paramLabel = "KIND:KN",
            description = "yielding, shear-crack, runaway-creep, shedding or snap-through above a load, as in"
                    + " yielding:800. The last two take the share of the load that is lost: shedding:800,size=0.1.")
    private @Nullable String weakness;

    @Option(
            names = "--fault",
            paramLabel = "FAULT",
            description = "KIND[:CHANNEL][,at=S][,load=KN][,for=S][,size=X], as in frozen:SG1,load=620. May repeat.")
    private List<String> faults = new ArrayList<>();

    @Option(
            names = "--field",
            split = ",",
            paramLabel = "CONDITION",
            description = "Harmless field conditions, as in lorries,sun,stick-slip; or random, or all.")
    private List<String> conditions = new ArrayList<>();

    @Option(
            names = "--steps",
            split = ",",
            paramLabel = "KN",
            description = "Ignore verdicts and hold these loads in turn.")
    private double @Nullable [] steps;

    @Option(
            names = "--passes",
            split = ",",
            paramLabel = "KN",
            description = "Ignore verdicts and drive these vehicles across.")
    private double @Nullable [] passes;

    @Option(names = "--hold", paramLabel = "S", description = "How long a fixed step is held (default 130).")
    private @Nullable Double holdSeconds;

    @Option(
            names = "--dwell",
            paramLabel = "S",
            description = "Run in real time for this long when a fault sets in (default 0).")
    private @Nullable Double dwellSeconds;

    double dwellSeconds() {
        return Objects.requireNonNullElse(dwellSeconds, 0.0);
    }

    boolean namesLoads() {
        return steps != null || passes != null;
    }

    Setup over(Scenario scenario) {
        Setup merged =
                CommandLine.populateCommand(new Setup(), scenario.arguments().toArray(String[]::new));
        merged.bridge = bridge == null ? merged.bridge : bridge;
        merged.weakness = weakness == null ? merged.weakness : weakness;
        merged.holdSeconds = holdSeconds == null ? merged.holdSeconds : holdSeconds;
        merged.dwellSeconds = dwellSeconds == null ? merged.dwellSeconds : dwellSeconds;
        merged.faults.addAll(faults);
        merged.conditions.addAll(conditions);
        if (namesLoads()) {
            merged.steps = steps;
            merged.passes = passes;
        }
        return merged;
    }

    /** These options, with the plan's own loads for a crew that ignores the verdicts. */
    Setup over(PlannedRig planned) {
        if (bridge != null) {
            throw new IllegalArgumentException("A plan describes its own bridge. Leave out --bridge.");
        }
        Setup merged = over(new Scenario("", "", 1, "", List.of()));
        double[] course = PlannedRig.unboxed(planned.course());
        if (!namesLoads()) {
            merged.steps = planned.passes() ? null : course;
            merged.passes = planned.passes() ? course : null;
        }
        merged.holdSeconds = Objects.requireNonNullElse(holdSeconds, planned.holdSeconds() + SETTLING_SECONDS);
        return merged;
    }

    Bridge bridge(long seed) {
        return weakened(Words.bridge(Objects.requireNonNullElse(bridge, "de-beek"), seed));
    }

    Bridge weakened(Bridge sound) {
        return weakness == null ? sound : Words.weakened(sound, weakness);
    }

    List<Fault> faults() {
        return faults.stream().map(Words::fault).toList();
    }

    Set<FieldCondition> conditions(long seed) {
        return conditions.stream()
                .flatMap(word -> Words.conditions(word, seed).stream())
                .collect(Collectors.toSet());
    }

    Schedule schedule() {
        double hold = Objects.requireNonNullElse(holdSeconds, USUAL_HOLD_SECONDS);
        if (passes == null) {
            return Schedule.steps(hold, steps == null ? new double[] {600, 1000, 1400} : steps);
        }
        if (steps != null) {
            throw new IllegalArgumentException("Give --steps or --passes, not both.");
        }
        return Schedule.passes(hold, passes);
    }
}
