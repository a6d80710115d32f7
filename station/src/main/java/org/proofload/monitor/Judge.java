package org.proofload.monitor;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.CodeTest;
import org.proofload.plan.Loading;
import org.proofload.plan.Plan;
import org.proofload.plan.Words;

/** The verdict table: the first row that applies. */
final class Judge {
    /** The words are made only when someone asks, as a ruling follows every frame. */
    record Ruling(Verdict verdict, Action.Kind kind, Supplier<List<String>> reasons, Supplier<Action> action) {}

    private final Plan plan;
    private final Loading loading;
    private final Parts parts;
    private final Steps steps;
    private @Nullable Step riskChecked;
    private boolean accepted;

    Judge(Plan plan, Parts parts, Steps steps) {
        this.plan = plan;
        this.loading = plan.load();
        this.parts = parts;
        this.steps = steps;
    }

    /** Latches the STOP or the acceptance that the test has come to, and gives the verdict. */
    Ruling rule(List<Condition> conditions) {
        Step step = parts.phase == State.Phase.RUNNING ? steps.trusted() : null;
        if (step != null && !parts.latch.isStopped()) {
            conclude(step, conditions);
        }
        if (parts.latch.isStopped()) {
            return plain(Verdict.STOP, Action.Kind.DONE, parts.latch::reasons, "Stop loading, and unload");
        }
        if (step != null && isProven(step)) {
            return plain(Verdict.PROVEN, Action.Kind.DONE, () -> proof(step), "No more load is needed; unload");
        }
        if (parts.phase == State.Phase.SETUP) {
            return hold(Action.Kind.START, conditions, "The test has not started.", "Zero the sensors, then start");
        }
        Meter confirming = parts.confirming();
        if (confirming != null) {
            return check(conditions, confirming.title() + " is beyond its limit; confirming.");
        }
        if (step == null && steps.isAwaitingReadings() && !blocks(conditions)) {
            return loading.passes()
                    ? plain(Verdict.HOLD, Action.Kind.WAIT, steps::doubts, "Wait for the readings")
                    : plain(Verdict.HOLD, Action.Kind.HOLD, steps::doubts, "Keep the load as it is");
        }
        if (step == null || blocks(conditions)) {
            return check(conditions, null);
        }
        return underway(step);
    }

    /** The verdict of a finished test. PROVEN and STOP stand; there is no next step to continue to. */
    Ruling finish(Ruling last) {
        List<String> reasons = new ArrayList<>();
        Verdict verdict = last.verdict();
        Step step = steps.trusted();
        if (verdict == Verdict.PROVEN || verdict == Verdict.STOP) {
            reasons.addAll(last.reasons().get());
        } else {
            verdict = Verdict.STOP;
            reasons.add("The test was finished before the structure was proven.");
            reasons.addAll(step == null ? steps.doubts() : List.of(parts.assessor.standing(step)));
        }
        return plain(verdict, Action.Kind.DONE, () -> reasons, "The test is finished");
    }

    private boolean isProven(Step step) {
        if (plan.sections().isEmpty()) {
            return accepted;
        }
        return plan.code() == null ? step.verdict() == Verdict.PROVEN : accepted && parts.assessor.reachesTarget(step);
    }

    private void conclude(Step step, List<Condition> conditions) {
        if (isProven(step) || parts.protocol.repeat() != null) {
            return;
        }
        if (!step.equals(riskChecked)) {
            riskChecked = step;
            stop(parts.assessor.planStop(step));
        }
        boolean complete = parts.protocol.next() == null
                && !parts.latch.isStopped()
                && !parts.criteria.awaitsUnloading()
                && parts.criteria.confirming() == null
                && !blocks(conditions);
        if (complete) {
            stop(shortfall(step));
            accepted = !parts.latch.isStopped();
            if (isProven(step)) {
                steps.conclude(Verdict.PROVEN, proof(step));
            }
        }
    }

    private @Nullable String shortfall(Step step) {
        CodeTest code = plan.code();
        if (step.load() == 0 || (code != null && !parts.protocol.isReached(code.testLoad()))) {
            return "The steps have ended below the test load.";
        }
        Meter unjudged = parts.criteria.unjudged();
        return unjudged == null ? null : unjudged.title() + " could not be judged, so the test proves nothing.";
    }

    private void stop(@Nullable String reason) {
        if (reason != null) {
            parts.latch.stop(Latch.PLAN, reason, () -> null);
            steps.conclude(Verdict.STOP, List.of(reason));
        }
    }

    /** The steps or the readings have been changed by hand, so what followed from them is open again. */
    void reopen() {
        parts.latch.lift(Latch.PLAN);
        riskChecked = null;
        accepted = false;
    }

    private List<String> proof(Step step) {
        List<String> reasons = new ArrayList<>(List.of(parts.assessor.standing(step)));
        CodeTest code = plan.code();
        if (code != null) {
            reasons.add("The acceptance criteria of " + code.standard().label() + " have passed.");
        } else if (plan.sections().isEmpty()) {
            reasons.add(
                    plan.criteria().isEmpty()
                            ? "The steps are done. The plan has no criteria, so that is all that is shown."
                            : "The steps are done, and no criterion was exceeded.");
        }
        return reasons;
    }

    /** The rows that depend on where the load is. */
    private Ruling underway(Step step) {
        double load = parts.rig.load.value();
        double cleared = cleared();
        if (load > cleared * (1 + loading.tolerance())) {
            String above = "The load, " + load(load) + ", is above the cleared level of " + load(cleared) + ".";
            Ruling holding = holding(above);
            return holding != null
                    ? holding
                    : timed(
                            Action.Kind.UNLOAD,
                            cleared,
                            null,
                            () -> List.of(above),
                            () -> "Lower the load to " + load(cleared));
        }
        long sustain = parts.protocol.sustainLeftNanos(parts.path.sustainedNanos());
        Double next = parts.protocol.next();
        if (sustain > 0 && next != null) {
            return keep(next, sustain, "The full test load is being sustained.");
        }
        boolean mustUnload = parts.protocol.mustUnload() || next == null;
        Ruling holding = mustUnload && !parts.protocol.isNewStep(load) ? null : holding("A step is being held.");
        if (holding != null) {
            return holding;
        }
        if (mustUnload && parts.path.isLoaded()) {
            String text = "Unload to " + load(loading.baseline());
            return new Ruling(
                    Verdict.CONTINUE,
                    Action.Kind.UNLOAD,
                    () -> List.of(parts.assessor.standing(step), "The protocol unloads before it goes on."),
                    () -> new Action(Action.Kind.UNLOAD, loading.baseline(), null, text));
        }
        long wait = parts.path.isLoaded() ? 0 : parts.criteria.waitNanos();
        if (wait > 0 || next == null) {
            return timed(
                    Action.Kind.WAIT,
                    loading.baseline(),
                    Nanos.seconds(wait),
                    () -> List.of("The structure is recovering; its residual is read in " + Nanos.words(wait) + "."),
                    () -> "Stay unloaded for " + Nanos.words(wait));
        }
        return goOn(step, next);
    }

    double cleared() {
        Step step = parts.phase == State.Phase.RUNNING ? steps.trusted() : null;
        return parts.protocol.cleared(step != null && !parts.latch.isStopped() && !parts.protocol.mustUnload());
    }

    /** The level being held towards a step, as far as it has come; null if the load is on its way or at rest. */
    State.@Nullable Hold hold() {
        HoldFinder finder = parts.path.finder();
        double load = parts.rig.load.value();
        Double next = parts.protocol.next();
        if (finder.heldNanos() == 0 && (loading.passes() || parts.path.present() != null)) {
            return null;
        }
        boolean atNext = next != null && finder.isAt(load, next) && !parts.protocol.mustUnload();
        boolean offPlan = parts.protocol.isNewStep(load) && finder.steadyNanos() >= parts.rig.timing.holdNanos() / 4;
        return atNext || offPlan
                ? new State.Hold(
                        atNext && next != null ? next : load,
                        Nanos.seconds(finder.heldNanos()),
                        Nanos.seconds(parts.rig.timing.holdNanos()))
                : null;
    }

    private @Nullable Ruling holding(String reason) {
        State.Hold hold = hold();
        if (hold == null) {
            return null;
        }
        long left = parts.rig.timing.holdNanos() - parts.path.finder().heldNanos();
        return keep(hold.level(), left, reason);
    }

    private Ruling keep(double level, long leftNanos, String reason) {
        return timed(
                Action.Kind.HOLD,
                level,
                Nanos.seconds(leftNanos),
                () -> List.of(reason),
                () -> "Hold " + load(level) + " for " + Nanos.words(leftNanos) + " more");
    }

    private Ruling goOn(Step step, double next) {
        Action.Kind kind = loading.passes() ? Action.Kind.PASS : Action.Kind.LOAD;
        boolean repeat = parts.protocol.repeat() != null;
        int cycle = parts.protocol.cycleNumber();
        int cycles = parts.protocol.cyclesAt(next);
        double tare = step.load() == 0 ? parts.rig.loadAtZero() : 0;
        return new Ruling(
                Verdict.CONTINUE,
                kind,
                () -> {
                    List<String> reasons = new ArrayList<>(List.of(parts.assessor.standing(step)));
                    if (loading.isLargeForAZero(tare)) {
                        reasons.add("The load cells read " + load(tare)
                                + " when they were zeroed. If that was load, unload and zero again.");
                    }
                    reasons.addAll(repeat ? List.of() : parts.assessor.riskNotes(step, next));
                    return reasons;
                },
                () -> new Action(
                        kind,
                        next,
                        null,
                        (loading.passes() ? "Drive " + load(next) + " across" : "Load to " + load(next))
                                + (cycle <= cycles && cycles > 1 ? " (cycle " + cycle + " of " + cycles + ")" : "")
                                + (repeat ? "" : parts.assessor.advice(step, next))));
    }

    private Ruling check(List<Condition> conditions, @Nullable String reason) {
        return hold(Action.Kind.CHECK, conditions, reason, "Do not raise the load");
    }

    private Ruling hold(Action.Kind kind, List<Condition> conditions, @Nullable String first, String text) {
        List<String> doubts = steps.doubts();
        return plain(
                Verdict.HOLD,
                kind,
                () -> {
                    List<String> reasons = new ArrayList<>(first == null ? List.of() : List.of(first));
                    conditions.stream().filter(Condition::blocking).forEach(each -> reasons.add(each.text()));
                    reasons.addAll(doubts);
                    return reasons.stream().distinct().limit(8).toList();
                },
                text);
    }

    private static Ruling plain(Verdict verdict, Action.Kind kind, Supplier<List<String>> reasons, String text) {
        return new Ruling(verdict, kind, reasons, () -> new Action(kind, null, null, text));
    }

    private static Ruling timed(
            Action.Kind kind,
            double load,
            @Nullable Double seconds,
            Supplier<List<String>> reasons,
            Supplier<String> text) {
        return new Ruling(Verdict.HOLD, kind, reasons, () -> new Action(kind, load, seconds, text.get()));
    }

    private static boolean blocks(List<Condition> conditions) {
        for (Condition condition : conditions) {
            if (condition.blocking()) {
                return true;
            }
        }
        return false;
    }

    private String load(double load) {
        return Words.quantity(load, loading.unit());
    }
}
