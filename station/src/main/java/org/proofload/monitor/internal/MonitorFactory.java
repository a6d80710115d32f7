package org.proofload.monitor.internal;

import org.proofload.monitor.internal.state.SavedState;
import org.proofload.plan.Plan;

/** Makes every monitor, so that a live test, an import, a replay and a report all run the same one. */
public final class MonitorFactory {
    private MonitorFactory() {}

    public static Pipeline create(Plan plan, Listener listener) {
        return new Pipeline(plan, listener);
    }

    /**
     * A monitor that goes on where another one of the same plan and program was saved.
     *
     * @throws IllegalArgumentException if the state was saved by another plan or program
     */
    public static Pipeline restore(Plan plan, Listener listener, byte[] saved) {
        Pipeline pipeline = create(plan, listener);
        SavedState.restore(pipeline, saved);
        return pipeline;
    }
}
