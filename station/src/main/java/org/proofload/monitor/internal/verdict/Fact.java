package org.proofload.monitor.internal.verdict;

/** What the verdict table asks of a test. */
enum Fact {
    /** A limit was exceeded, or an operator stopped the test. */
    STOPPED,
    /** The target is met on trusted data, and every cycle and criterion has been judged. */
    PROOF_COMPLETE,
    /** The next step is too risky, or the plan has ended short of its goal. */
    PLAN_CANNOT_GO_ON,
    NOT_STARTED,
    /** The test is in a break, or its zeros have yet to be checked after one. */
    SUSPENDED,
    /** A gauge has jumped, or the load has overshot or been lost. */
    INSPECTION_DUE,
    /** The target is met, and something has yet to be done or judged. */
    TARGET_REACHED,
    /** A reading is beyond a limit, but not yet for its confirmation time. */
    CONFIRMING,
    /** A needed channel, or the station itself, has a fault. */
    BLOCKING_FAULT,
    /** A hold is complete, and a gauge has yet to give its reading. */
    AWAITING_READINGS,
    /** The latest step has no trusted reading from some gauge. */
    STEP_DOUBTED,
    ABOVE_CLEARED,
    /** A code's full test load must stay on for longer. */
    SUSTAINING,
    /** The load is at a level that becomes a step if it stays there. */
    HOLDING,
    /** The structure is loaded, and the plan unloads before it goes on. */
    MUST_UNLOAD,
    /** The structure is unloaded, and a residual has yet to be read. */
    RECOVERING
}
