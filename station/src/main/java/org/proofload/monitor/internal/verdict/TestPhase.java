package org.proofload.monitor.internal.verdict;

import org.proofload.monitor.State;
import org.proofload.monitor.internal.state.Part;

/** How far the test is. Only commands move it on. */
public final class TestPhase implements Part {
    private State.Phase phase = State.Phase.SETUP;

    public State.Phase get() {
        return phase;
    }

    public boolean isRunning() {
        return phase == State.Phase.RUNNING;
    }

    public boolean isFinished() {
        return phase == State.Phase.FINISHED;
    }

    public void moveTo(State.Phase next) {
        phase = next;
    }
}
