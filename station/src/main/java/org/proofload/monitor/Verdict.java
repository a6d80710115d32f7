package org.proofload.monitor;

/** The station's advice. */
public enum Verdict {
    /** The next planned load may be applied. */
    CONTINUE,
    /** The station cannot vouch: do not raise the load. */
    HOLD,
    /** The target has been reached. */
    PROVEN,
    /** End the loading. */
    STOP
}
