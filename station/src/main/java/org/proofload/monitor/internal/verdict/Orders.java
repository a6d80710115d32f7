package org.proofload.monitor.internal.verdict;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.proofload.monitor.Action;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.Step;
import org.proofload.monitor.internal.loading.LoadPosition;
import org.proofload.monitor.internal.loading.LoadSchedule;
import org.proofload.monitor.internal.log.Fault;
import org.proofload.monitor.internal.rules.Bounds;
import org.proofload.monitor.internal.steps.LiveRisk;
import org.proofload.monitor.internal.verdict.VerdictTable.Row;
import org.proofload.plan.Loading;

/** Puts a row of the verdict table into words for the crew. A row follows every frame, so words are made on demand. */
final class Orders {
    private static final String DO_NOT_RAISE = "Do not raise the load";

    private final Loading loading;
    private final LoadSchedule schedule;
    private final LoadPosition position;
    private final Situation situation;
    private final StepVerdicts steps;
    private final Conclusion conclusion;
    private final Latch latch;
    private final StepWords words;
    private final LiveRisk liveRisk;

    Orders(
            Loading loading,
            LoadSchedule schedule,
            LoadPosition position,
            Situation situation,
            StepVerdicts steps,
            Conclusion conclusion,
            Latch latch,
            StepWords words,
            LiveRisk liveRisk) {
        this.liveRisk = liveRisk;
        this.loading = loading;
        this.schedule = schedule;
        this.position = position;
        this.situation = situation;
        this.steps = steps;
        this.conclusion = conclusion;
        this.latch = latch;
        this.words = words;
    }

    Action.Kind kind(Row row) {
        return switch (row) {
            case STOPPED, PLAN_STOP, PROVEN -> Action.Kind.DONE;
            case NOT_STARTED -> Action.Kind.START;
            case SUSPENDED -> Action.Kind.CHECK;
            case INSPECTION, CONFIRMING, FAULT, DOUBTED -> Action.Kind.CHECK;
            case TARGET_REACHED -> towardsProof();
            case AWAITING_READINGS -> loading.passes() ? Action.Kind.WAIT : Action.Kind.HOLD;
            case ABOVE_CLEARED -> position.hold() == null ? Action.Kind.UNLOAD : Action.Kind.HOLD;
            case SUSTAINING, HOLDING -> Action.Kind.HOLD;
            case UNLOAD -> Action.Kind.UNLOAD;
            case RECOVERING -> Action.Kind.WAIT;
            case NEXT_STEP -> loading.passes() ? Action.Kind.PASS : Action.Kind.LOAD;
        };
    }

    Action action(Row row) {
        Action.Kind kind = kind(row);
        return switch (row) {
            case STOPPED, PLAN_STOP ->
                new Action(
                        kind,
                        null,
                        null,
                        situation.isUnloaded()
                                ? "The load is off. Do not load again; finish the test"
                                : "Stop loading, and unload");
            case PROVEN ->
                new Action(
                        kind,
                        null,
                        null,
                        situation.isUnloaded() ? "The load is off. Finish the test" : "No more load is needed; unload");
            case NOT_STARTED ->
                new Action(kind, null, null, situation.isZeroed() ? "Start the test" : "Zero the sensors, then start");
            case SUSPENDED ->
                new Action(
                        kind,
                        null,
                        null,
                        situation.isSuspended()
                                ? "Do not load. Resume the test to go on"
                                : "Do not load before the zero check");
            case INSPECTION, CONFIRMING, FAULT, DOUBTED -> new Action(kind, null, null, DO_NOT_RAISE);
            case TARGET_REACHED -> finishProof(kind);
            case AWAITING_READINGS ->
                new Action(kind, null, null, loading.passes() ? "Wait for the readings" : "Keep the load as it is");
            case ABOVE_CLEARED ->
                kind == Action.Kind.HOLD
                        ? holdOn()
                        : new Action(
                                kind,
                                situation.cleared(),
                                null,
                                "Lower the load to " + words.load(situation.cleared()));
            case SUSTAINING -> keep(next(), position.sustainLeftNanos());
            case HOLDING -> holdOn();
            case UNLOAD -> new Action(kind, loading.baseline(), null, "Unload to " + words.load(loading.baseline()));
            case RECOVERING -> stayUnloaded();
            case NEXT_STEP -> goOn(kind);
        };
    }

    List<String> reasons(Row row, List<Fault> faults) {
        return switch (row) {
            case STOPPED, PLAN_STOP -> latch.reasons();
            case PROVEN -> conclusion.proof(step());
            case NOT_STARTED -> troubles(List.of("The test has not started."), faults);
            case CONFIRMING ->
                troubles(
                        List.of(Objects.requireNonNull(situation.confirming()).title()
                                + " is beyond its limit; confirming."),
                        faults);
            case INSPECTION ->
                troubles(
                        faults.stream()
                                .filter(fault -> fault.kind().needsInspection())
                                .map(Fault::text)
                                .toList(),
                        faults);
            case SUSPENDED -> troubles(List.of(situation.pause()), faults);
            case FAULT, DOUBTED -> troubles(List.of(), faults);
            case TARGET_REACHED ->
                Stream.concat(
                                Stream.of(action(row).text() + ".", words.standing(step())),
                                conclusion.outstanding().stream())
                        .toList();
            case AWAITING_READINGS -> situation.doubts();
            case ABOVE_CLEARED ->
                List.of("The load, " + words.load(position.load()) + ", is above the cleared level of "
                        + words.load(situation.cleared()) + ".");
            case SUSTAINING -> List.of("The full test load is being sustained.");
            case HOLDING -> List.of("A step is being held.");
            case UNLOAD -> List.of(words.standing(step()), "The protocol unloads before it goes on.");
            case RECOVERING ->
                List.of("The structure is recovering; its residual is read in " + Nanos.words(situation.waitNanos())
                        + ".");
            case NEXT_STEP -> whyGoOn();
        };
    }

    /** Why a test that is finished without a PROVEN or a STOP proves nothing. */
    List<String> unproven() {
        Step step = steps.trusted();
        List<String> reasons = new ArrayList<>(List.of("The test was finished before the structure was proven."));
        reasons.addAll(step == null ? situation.doubts() : List.of(words.standing(step)));
        reasons.addAll(conclusion.outstanding());
        return reasons;
    }

    private List<String> troubles(List<String> first, List<Fault> faults) {
        List<String> reasons = new ArrayList<>(first);
        faults.stream().filter(Fault::blocking).forEach(fault -> reasons.add(fault.text()));
        reasons.addAll(situation.doubts());
        return reasons.stream().distinct().limit(Bounds.HOLD_REASONS).toList();
    }

    /** What is left to do once no higher load is needed. */
    private Action.Kind towardsProof() {
        boolean repeats = schedule.repeat() != null;
        if (position.isLoaded() && (repeats ? schedule.mustUnload() : situation.awaitsUnloading())) {
            return Action.Kind.UNLOAD;
        }
        if (situation.waitNanos() > 0) {
            return Action.Kind.WAIT;
        }
        return repeats ? kind(Row.NEXT_STEP) : Action.Kind.CHECK;
    }

    private Action finishProof(Action.Kind kind) {
        long rest = situation.restNanos();
        Action order = switch (kind) {
            case UNLOAD ->
                new Action(
                        kind,
                        loading.baseline(),
                        null,
                        rest > 0
                                ? "Unload, and wait " + Nanos.words(rest)
                                : "Unload to " + words.load(loading.baseline()));
            case WAIT -> stayUnloaded();
            case CHECK -> new Action(kind, null, null, DO_NOT_RAISE);
            default -> goOn(kind);
        };
        return new Action(kind, order.load(), order.seconds(), "Target reached. " + order.text());
    }

    private Action stayUnloaded() {
        return new Action(
                Action.Kind.WAIT,
                loading.baseline(),
                Nanos.seconds(situation.waitNanos()),
                situation.waitNanos() < Nanos.SECOND
                        ? "Stay unloaded until the gauges have been read"
                        : "Stay unloaded for " + Nanos.words(situation.waitNanos()));
    }

    private Action holdOn() {
        return keep(Objects.requireNonNull(position.hold()).level(), position.holdLeftNanos());
    }

    private Action keep(double level, long leftNanos) {
        return new Action(
                Action.Kind.HOLD,
                level,
                Nanos.seconds(leftNanos),
                "Hold " + words.load(level)
                        + (leftNanos <= 1
                                ? " until the gauges have been read"
                                : " for " + Nanos.words(leftNanos) + " more"));
    }

    private Action goOn(Action.Kind kind) {
        double next = next();
        int cycle = schedule.cycleNumber();
        int cycles = schedule.cyclesAt(next);
        return new Action(
                kind,
                next,
                null,
                (loading.passes() ? "Drive " + words.load(next) + " across" : "Load to " + words.load(next))
                        + (cycle <= cycles && cycles > 1 ? " (cycle " + cycle + " of " + cycles + ")" : "")
                        + (schedule.repeat() != null ? "" : words.advice(step(), next, liveRisk.ahead())));
    }

    private List<String> whyGoOn() {
        Step step = step();
        List<String> reasons = new ArrayList<>(List.of(words.standing(step)));
        if (situation.isBlind()) {
            reasons.add(
                    "Every deflection gauge has been dropped, so the station may not see the structure fail. Watch it yourself.");
        }
        Double goal = schedule.goingOnTo();
        if (goal != null && conclusion.meetsTheTarget()) {
            reasons.add("The test goes on to " + words.load(goal) + ", as was asked for.");
        }
        double tare = step.load() == 0 ? position.loadAtZero() : 0;
        if (loading.isLargeForAZero(tare)) {
            reasons.add("The load cells read " + words.load(tare)
                    + " when they were zeroed. If that was load, unload and zero again.");
        }
        LiveRisk.Ahead ahead = liveRisk.ahead();
        if (ahead != null) {
            reasons.add("Going on from " + words.load(ahead.load()) + " to " + words.load(ahead.nextLoad()) + " has "
                    + StepWords.risk(ahead.beta()) + ".");
        } else if (schedule.repeat() == null) {
            reasons.addAll(words.riskNotes(step, next()));
        }
        return reasons;
    }

    private Step step() {
        return Objects.requireNonNull(steps.trusted());
    }

    private double next() {
        return Objects.requireNonNull(schedule.next());
    }
}
