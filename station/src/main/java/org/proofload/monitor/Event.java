package org.proofload.monitor;

/** Something that the monitor folds into its state. All times are nanoseconds since 1970 UTC. */
public sealed interface Event permits Frame, Notice, Command, Event.Tick {
    /** When the station learnt of it, by the station's own clock. */
    long arrivalNanos();

    /** Time passing with nothing else to report. */
    record Tick(long arrivalNanos) implements Event {}
}
