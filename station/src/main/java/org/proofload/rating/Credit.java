package org.proofload.rating;

import java.util.List;

/**
 * The load that a test counts with.
 *
 * @param load the highest step that was completed before any distress; 0 if there is none
 * @param why how the test ended, and what that means for its load
 * @param doubts why no rating from this test can be vouched for; empty if one can
 */
public record Credit(String test, double load, String unit, Outcome outcome, String why, List<String> doubts) {
    /** How a test ended. */
    public enum Outcome {
        /** PROVEN as planned, with every criterion judged. */
        COMPLETE,
        /** With no sign of distress, but not as planned. */
        SHORT,
        /** At a limit, or by an operator's STOP. */
        DISTRESS,
        /** The structure may be weaker than it was. */
        DAMAGE,
        /** It has not ended. */
        OPEN;

        boolean isDistress() {
            return this == DISTRESS || this == DAMAGE;
        }
    }
}
