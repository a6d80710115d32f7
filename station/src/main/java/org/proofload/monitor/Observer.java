package org.proofload.monitor;

/** Hears what the monitor works out, on the monitor's thread. Nothing that it does can change a verdict. */
public interface Observer {
    Observer NONE = new Observer() {};

    /**
     * A calibrated and zeroed reading, in test time; NaN where it is missing, out of range or a spike. A channel has
     * no readings before it is zeroed. Times rise, except after the operator aligns the clocks.
     *
     * @param channel the position in the plan's channels; the total load comes after the last of them
     */
    default void reading(int channel, long timeNanos, double value) {}

    default void logged(LogEntry entry) {}
}
