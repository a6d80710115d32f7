package org.proofload.monitor.internal.signal;

import org.proofload.monitor.Nanos;
import org.proofload.monitor.internal.rules.ClockRules;
import org.proofload.monitor.internal.state.Part;

/** How the load's clock runs against the station's: faster in a simulation or a backlog, and behind in a queue. */
final class LoadPace implements Part {
    private long arrivalNanos = Nanos.NEVER;
    private long testNanos = Nanos.NEVER;
    private long secondFromNanos = Nanos.NEVER;
    private long thisSecondNanos;
    private long lastSecondNanos;
    private long leastDelayNanos;
    private long liveDelayNanos;
    private long steadyDelayNanos;
    private long steadyFromNanos;
    private boolean live;

    /** Notes that the load reached a test time, having covered {@code coveredNanos} of it with samples. */
    void arrived(long now, long reachedNanos, long coveredNanos) {
        long delay = now - reachedNanos;
        if (arrivalNanos == Nanos.NEVER || Math.abs(delay - steadyDelayNanos) > ClockRules.STEADY_DELAY_NANOS) {
            steadyDelayNanos = delay;
            steadyFromNanos = now;
        }
        // Only a source that has kept to real time can fall behind it. One that runs ahead of it is a rehearsal.
        live &= delay > liveDelayNanos - ClockRules.STALE_NANOS;
        leastDelayNanos = live ? Math.min(delay, leastDelayNanos + ClockRules.driftNanos(now - arrivalNanos)) : delay;
        boolean inStep = Math.abs(steadyDelayNanos) <= ClockRules.STEADY_DELAY_NANOS;
        if (!live && now - steadyFromNanos >= (inStep ? ClockRules.LIVE_IN_STEP_NANOS : ClockRules.LIVE_AFTER_NANOS)) {
            live = true;
            liveDelayNanos = delay;
        }
        if (now - secondFromNanos >= Nanos.SECOND) {
            lastSecondNanos = thisSecondNanos;
            thisSecondNanos = 0;
            secondFromNanos = now;
        }
        thisSecondNanos = Math.min(thisSecondNanos + coveredNanos, 1_000_000 * Nanos.SECOND);
        arrivalNanos = now;
        testNanos = reachedNanos;
    }

    /** How much later than usual the latest load sample came. */
    long delayNanos() {
        return live ? arrivalNanos - testNanos - leastDelayNanos : 0;
    }

    /** The test time by which two streams may differ merely because the data runs faster than real time. A live source that catches up on a backlog gets no such allowance. */
    long slackNanos() {
        return live ? 0 : ClockRules.skewAllowanceNanos(Math.max(thisSecondNanos, lastSecondNanos));
    }

    /** The test time now, running on by the station's clock since the latest load sample. */
    long testNanosAt(long now) {
        return arrivalNanos == Nanos.NEVER ? now : testNanos + (now - arrivalNanos);
    }

    void align(long now, long reachedNanos) {
        arrivalNanos = now;
        testNanos = reachedNanos;
        leastDelayNanos = now - reachedNanos;
    }
}
