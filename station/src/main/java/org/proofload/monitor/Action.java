package org.proofload.monitor;

import org.jspecify.annotations.Nullable;

/**
 * What the crew should do now.
 *
 * @param seconds of test time, still to hold or wait
 * @param text such as "Load to 1400 kN; 1007 kN would do; risk of that step 4 %"
 */
public record Action(
        Kind kind, @Nullable Double load, @Nullable Double seconds, String text) {
    /** The kinds of instruction. */
    public enum Kind {
        /** Stay unloaded: the test has not started. */
        START,
        LOAD,
        HOLD,
        /** Drive a vehicle of this load across. */
        PASS,
        UNLOAD,
        /** Stay unloaded while the structure recovers. */
        WAIT,
        /** Something cannot be trusted: do not raise the load. */
        CHECK,
        DONE
    }
}
