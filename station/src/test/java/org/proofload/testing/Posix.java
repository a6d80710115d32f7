package org.proofload.testing;

import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.condition.OS;

/** What tests use of Linux and macOS, and Windows lacks: shells, signals, permissions and symbolic links. */
public final class Posix {
    private Posix() {}

    /** On Windows the test is skipped from here on, and says why. */
    public static void require(String what) {
        if (OS.WINDOWS.isCurrentOs()) {
            System.err.println("SKIPPED: Windows lacks " + what);
            Assumptions.abort("Windows lacks " + what);
        }
    }
}
