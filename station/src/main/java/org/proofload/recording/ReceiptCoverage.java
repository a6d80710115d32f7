package org.proofload.recording;

import org.jspecify.annotations.Nullable;
import org.proofload.Internal;

/**
 * How much of a recording the receipts from elsewhere vouch for.
 *
 * @param given the different receipts that it was compared with
 * @param matching how many of them it bears out
 * @param upToEntry the latest entry that one of them matches; 0 if none does
 * @param steps how many had been assessed by that entry
 * @param lastVerdict whether the last recorded verdict is among those entries
 */
@Internal
public record ReceiptCoverage(int given, int matching, long upToEntry, int steps, boolean lastVerdict) {
    /** Says what vouches for a recording of so many entries, which matches all that it was compared with. */
    public static String assurance(boolean sealed, @Nullable ReceiptCoverage receipts, long entries, boolean finished) {
        if (receipts == null) {
            return sealed
                    ? "The seal matches."
                    : "No seal or receipt from elsewhere was given, so this does not prove that the file was not cut"
                            + " short or rewritten as a whole.";
        }
        return sealed
                ? "The seal matches, and so "
                        + (receipts.given == 1 ? "does the receipt." : "do the " + receipts.given + " receipts.")
                : receipts.words(entries, finished);
    }

    private String words(long entries, boolean finished) {
        String match = given == 1
                ? "The receipt matches, and vouches for "
                : (given == 2 ? "Both" : "All " + given) + " receipts match, and vouch for ";
        if (upToEntry == entries) {
            return match + "every entry."
                    + (finished ? "" : " The test was not finished, so later entries could have been cut off.");
        }
        return match + "entries 1 to " + upToEntry + " of " + entries + " only, which hold "
                + (steps == 0 ? "no step" : steps == 1 ? "step 1" : "steps 1 to " + steps)
                + (lastVerdict ? " and the last recorded verdict" : " but not the last recorded verdict")
                + ". What follows could have been cut short or rewritten.";
    }
}
