package org.proofload.monitor.internal.rules;

/** What keeps the monitor's memory flat. Each is far above what a real test needs. */
public final class Bounds {
    /** Completed holds and passes on show. */
    public static final int CYCLES = 1000;
    /** Typed entries on show. */
    public static final int ENTRIES = 200;

    /** Breaks, and amendments and corrections, in one test. Each revision reads the whole test again. */
    public static final int BREAKS = 200;

    public static final int REVISIONS = 200;

    /** Alarms on show. A STOP, and a request for one, is always listed. */
    public static final int ALARMS = 200;
    /** Passing faults on show, such as unreadable messages on many topics. */
    public static final int PASSING_FAULTS = 64;
    /** Reasons given for one HOLD. */
    public static final int HOLD_REASONS = 8;
    /** Characters of an operator's name. */
    public static final int NAME_LENGTH = 100;
    /** Characters of a command's reason. */
    public static final int REASON_LENGTH = 4000;
    /** Loads from here on are a typing error in any unit. */
    public static final double LOAD = 1e15;
    /** Frames remembered one by one to know a repeat; up to twice as many are kept. */
    public static final int RECENT_FRAMES = 32_768;
    /** Streams whose frames are counted. */
    public static final int STREAMS = 4096;
    /** Unbroken runs of frame numbers remembered for each stream. */
    public static final int RUNS = 256;
    /** Samples of one term of a sum that wait for the other terms. A power of two. */
    public static final int WAITING_SAMPLES = 1 << 17;
    /** Samples from which a zero is taken. */
    public static final int ZERO_SAMPLES = 2000;
    /** Slots of a channel's recent past: 34 minutes at 1 s each. */
    public static final int RECENT_SLOTS = 2048;
    /** Slots in which the load of one hold is kept. */
    public static final int SLOTS_PER_HOLD = 1200;
    /** Peaks of a running maximum, before the older half is thinned. */
    public static final int PEAKS = 4096;
    /** Points of a gauge's response to new load. */
    public static final int ENVELOPE_POINTS = 256;

    /** Samples of the load in one pass, before every second one is left out. */
    public static final int PASS_SAMPLES = 512;

    /** Results of the reliability model that are kept for showing again. */
    public static final int KEPT_RESULTS = 1024;
    /** Points in the period of a creep criterion. */
    public static final int CREEP_POINTS = 200;

    private Bounds() {}
}
