package org.proofload.monitor;

/** Keeps one or more meters up to date. */
interface Watch {
    /** Catches up with the data that has come. */
    void review();

    /** How much longer the structure must stay unloaded for a reading that is due; 0 if none is. */
    default long waitNanos() {
        return 0;
    }

    /** Whether it must see the structure unloaded before the test can be called complete. */
    default boolean awaitsUnloading() {
        return false;
    }
}
