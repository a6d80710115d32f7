package org.proofload.monitor.internal.verdict;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Action;
import org.proofload.monitor.Decision;
import org.proofload.monitor.Step;
import org.proofload.monitor.Verdict;
import org.proofload.monitor.internal.log.EventLog;
import org.proofload.monitor.internal.log.Fault;
import org.proofload.monitor.internal.log.LogEvent;
import org.proofload.monitor.internal.state.Part;
import org.proofload.monitor.internal.verdict.VerdictTable.Row;

/** The station's present advice, and each change of it. */
public final class Advice implements Part {
    private record Final(Verdict verdict, List<String> reasons) {}

    private final Situation situation;
    private final Orders orders;
    private final StepVerdicts steps;
    private final Latch latch;
    private final EventLog log;
    private Row row = Row.NOT_STARTED;
    private List<Fault> faults = List.of();
    private @Nullable Final finished;
    private @Nullable Decision decided;
    private List<Step> decidedSteps = List.of();

    Advice(Situation situation, Orders orders, StepVerdicts steps, Latch latch, EventLog log) {
        this.situation = situation;
        this.orders = orders;
        this.steps = steps;
        this.latch = latch;
        this.log = log;
    }

    /** Asks the table anew. */
    public void update(List<Fault> present) {
        faults = present;
        row = VerdictTable.decide(situation.facts(present));
    }

    /** PROVEN and STOP stand. Any other verdict becomes STOP, as there is no next step to continue to. */
    public void finish() {
        boolean stands = row.verdict == Verdict.PROVEN || row.verdict == Verdict.STOP;
        finished = stands ? new Final(row.verdict, reasons()) : new Final(Verdict.STOP, orders.unproven());
    }

    public Verdict verdict() {
        return finished != null ? finished.verdict : row.verdict;
    }

    public List<String> reasons() {
        return finished != null ? finished.reasons : orders.reasons(row, faults);
    }

    public Action action() {
        return finished != null ? new Action(Action.Kind.DONE, null, null, "The test is finished") : orders.action(row);
    }

    /** Whether the crew has been told to put load on or take it off. */
    public boolean ordersAChange(boolean loaded) {
        Action.Kind kind = orders.kind(row);
        return kind == Action.Kind.LOAD || kind == Action.Kind.UNLOAD || (kind == Action.Kind.DONE && loaded);
    }

    public List<Fault> faults() {
        return faults;
    }

    /** Makes the next {@link #decide} give the whole advice, whether or not it has changed. */
    public void forgetDecided() {
        decided = null;
        decidedSteps = List.of();
    }

    /** The change of advice since the last call, if there is one. */
    @Nullable
    public Decision decide() {
        List<String> blocking = new ArrayList<>();
        for (Fault fault : faults) {
            if (fault.blocking()) {
                blocking.add(fault.key().label());
            }
        }
        Action.Kind kind = finished != null ? Action.Kind.DONE : orders.kind(row);
        boolean newSteps = !steps.all().equals(decidedSteps);
        Decision before = decided;
        if (before != null
                && !newSteps
                && before.verdict() == verdict()
                && before.action() == kind
                && before.conditions().equals(blocking)) {
            return null;
        }
        decidedSteps = steps.all();
        decided = new Decision(verdict(), kind, blocking, newSteps ? decidedSteps : null, reasons());
        if (before == null || before.verdict() != decided.verdict()) {
            // The alarm of a latched STOP has just given its reason.
            log.add(new LogEvent.VerdictChanged(decided.verdict(), latch.isStopped() ? List.of() : decided.reasons()));
        }
        return decided;
    }
}
