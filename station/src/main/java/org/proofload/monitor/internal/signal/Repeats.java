package org.proofload.monitor.internal.signal;

import org.proofload.monitor.internal.rules.NoiseRules;
import org.proofload.monitor.internal.rules.SampleRules;
import org.proofload.monitor.internal.state.Part;

/** Counts how often a sensor gives the same value in a row, and decides whether it has frozen. */
final class Repeats implements Part {
    private long count;
    private long fromNanos;
    private long longestRun;
    private long impossible = Long.MAX_VALUE;
    private boolean frozen;

    void changed(long timeNanos) {
        longestRun = frozen ? longestRun : Math.max(longestRun, count);
        count = 0;
        fromNanos = timeNanos;
        frozen = false;
    }

    /** @param mayRest whether this value may rightly stay for ever */
    void repeated(long timeNanos, boolean mayRest, Noise noise) {
        if (++count == SampleRules.REPEATS_TO_COUNT) {
            impossible = mayRest
                    ? Long.MAX_VALUE
                    : Math.max(noise.impossibleRepeats(), NoiseRules.repeatsAllowedAfter(longestRun));
        } else if (count >= impossible && timeNanos - fromNanos >= SampleRules.FROZEN_NANOS) {
            frozen = true;
        }
    }

    /** Whether the present run may be a freeze, and so says nothing of the noise. */
    boolean isBeingCounted() {
        return count >= SampleRules.REPEATS_TO_COUNT && impossible != Long.MAX_VALUE;
    }

    boolean isRunning() {
        return count >= SampleRules.REPEATS_TO_NAME;
    }

    boolean isFrozen() {
        return frozen;
    }

    void excuse() {
        frozen = false;
        impossible = Long.MAX_VALUE;
    }
}
