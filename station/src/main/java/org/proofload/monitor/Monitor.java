package org.proofload.monitor;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.internal.Listener;
import org.proofload.monitor.internal.MonitorFactory;
import org.proofload.monitor.internal.Pipeline;
import org.proofload.plan.Plan;

/**
 * Folds events into the state of a test. It has no clock, thread or I/O of its own, so the same events give the same
 * verdicts live, in an import and in a replay. For one thread.
 */
public final class Monitor {
    private final Pipeline pipeline;

    public Monitor(Plan plan, Observer observer) {
        pipeline = MonitorFactory.create(plan, Listener.of(plan, observer));
    }

    /** What to record and apply for an event: itself or, for a frame that has come before, a notice. */
    public Event admit(Event event) {
        return pipeline.admit(event);
    }

    /** Why a command would not be carried out now, with the remedy. */
    public Optional<String> refusal(Command command) {
        return Optional.ofNullable(pipeline.refusal(command));
    }

    /** Takes the next event, and returns the change of advice that it brought, if any. */
    public @Nullable Decision apply(Event given) {
        return pipeline.apply(given);
    }

    public Verdict verdict() {
        return pipeline.verdict();
    }

    public State.Phase phase() {
        return pipeline.phase();
    }

    public State state() {
        return pipeline.state();
    }
}
