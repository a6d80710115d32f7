package org.proofload.recording;

import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.proofload.Internal;
import org.proofload.monitor.Observer;
import org.proofload.monitor.State;
import org.proofload.plan.Plan;

/**
 * The outcome of checking a recording's chain and recomputing its verdicts from the raw readings.
 *
 * @param entry the first entry that is altered, missing or differing
 * @param seal the last hash; null if the chain is broken
 * @param sealChecked whether it was compared with a seal kept elsewhere
 * @param versions each opening of the file by a station
 * @param state as recomputed, up to any damage; with the recorded verdict and steps if another method gave them
 * @param receipts how far those from elsewhere vouch for it; null if none was given
 */
public record Verification(
        Outcome outcome,
        String message,
        @Nullable Long entry,
        long entries,
        long verdicts,
        @Nullable String seal,
        boolean sealChecked,
        List<Item.Opened> versions,
        @Nullable State state,
        @Nullable ReceiptCoverage receipts) {

    /** Without receipts. */
    public Verification(
            Outcome outcome,
            String message,
            @Nullable Long entry,
            long entries,
            long verdicts,
            @Nullable String seal,
            boolean sealChecked,
            List<Item.Opened> versions,
            @Nullable State state) {
        this(outcome, message, entry, entries, verdicts, seal, sealChecked, versions, state, null);
    }

    /** From best to worst. */
    public enum Outcome {
        VERIFIED,
        /** The chain is whole, and another version of the method comes to another conclusion. */
        METHOD_DIFFERS,
        /** The chain is whole as far as it goes, but this is a copy that may not reach the end of the test. */
        INCOMPLETE,
        /** The chain is whole, but its verdicts do not follow from its readings. */
        VERDICT_DIFFERS,
        /** The chain is whole, but a seal or a receipt from elsewhere does not match it. */
        SEAL_DIFFERS,
        DAMAGED
    }

    /**
     * Never changes the file.
     *
     * @param seal the seal from the report or the site log, in hexadecimal
     * @param observers makes an observer for the replay, once the plan is known
     * @param progress is given the part done, from 0 to 1
     */
    public static Verification of(
            Path file, @Nullable String seal, Function<Plan, Observer> observers, DoubleConsumer progress) {
        return of(file, seal, List.of(), observers, progress);
    }

    /** The same against receipts too. */
    @Internal
    public static Verification of(
            Path file,
            @Nullable String seal,
            List<KeptReceipt> receipts,
            Function<Plan, Observer> observers,
            DoubleConsumer progress) {
        return new Verifier(seal, receipts, new CheckpointAudit(null)).verify(file, observers, progress);
    }

    /** Without a seal. In place of comparing the file's checkpoints, it makes new ones in these tables. */
    @Internal
    public static Verification making(Path file, CheckpointTables checkpoints, DoubleConsumer progress) {
        return new Verifier(null, List.of(), new CheckpointAudit(checkpoints))
                .verify(file, plan -> Observer.NONE, progress);
    }

    public static Verification of(Path file, @Nullable String seal) {
        return of(file, seal, plan -> Observer.NONE, done -> {});
    }
}
