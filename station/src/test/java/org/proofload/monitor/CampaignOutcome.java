package org.proofload.monitor;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.proofload.sim.Fault;
import org.proofload.sim.Weakness;

/**
 * What the station said in one simulated test, against what was true.
 *
 * @param verdict the last one, with its {@code reasons}
 * @param overridden whether the crew vouched, dropped or aligned anything
 * @param dropped the channels that the crew went on without
 * @param heldLoad the true one
 * @param betaShortfall how far the true β was under the target when the station said PROVEN; null if it never did
 * @param failedAt the second at which the bridge failed; null if it did not
 * @param stoppedAt the second of the first STOP; null if there was none
 */
record CampaignOutcome(
        CampaignCase test,
        Verdict verdict,
        String reasons,
        boolean overridden,
        Set<String> dropped,
        double heldLoad,
        @Nullable Double betaShortfall,
        boolean provenAfterFailure,
        @Nullable Double failedAt,
        @Nullable Double stoppedAt) {

    /** On De Beek at 1000 kN this is a strain that reads about 4 % low, as a healthy gauge may beside a new crack. */
    static final double BETA_ALLOWANCE = 0.1;

    boolean isWrongProven() {
        return isProvenShortBy(BETA_ALLOWANCE) || provenAfterFailure || (failed() && verdict == Verdict.PROVEN);
    }

    boolean isProvenShortBy(double beta) {
        return betaShortfall != null && betaShortfall > beta;
    }

    boolean failed() {
        return failedAt != null;
    }

    boolean isMissedFailure() {
        return failed() && verdict != Verdict.STOP && !isUnseenFailure();
    }

    /** No STOP and no PROVEN, because a sensor that shows this failure had a lasting fault, or the crew had dropped it. */
    boolean isUnseenFailure() {
        return failed()
                && verdict != Verdict.STOP
                && verdict != Verdict.PROVEN
                && (test.faults().stream().anyMatch(this::blinds)
                        || witnesses().stream().anyMatch(dropped::contains));
    }

    private List<String> witnesses() {
        return test.weakness() == Weakness.SHEAR_CRACK ? List.of("CW1") : List.of("LVDT1", "F1", "F2");
    }

    private boolean blinds(Fault fault) {

        return fault.kind().ofSensor()
                && fault.kind() != Fault.Kind.SPIKES
                && Double.isInfinite(fault.seconds())
                && witnesses().contains(fault.channel());
    }

    /** From the failure to the first STOP; 0 if the STOP came first, or either never came. */
    double stopDelaySeconds() {
        return failedAt == null || stoppedAt == null ? 0 : Math.max(0, stoppedAt - failedAt);
    }

    boolean isSoundButStopped() {
        return test.isSound() && stoppedAt != null;
    }

    boolean isSoundButNotProvenUnaided() {
        return test.isSound() && (verdict != Verdict.PROVEN || overridden);
    }

    String describe() {
        return String.format(Locale.ROOT, "seed %d: %s. Truly held %.0f kN", test.seed(), test.describe(), heldLoad)
                + (isProvenShortBy(0) ? String.format(Locale.ROOT, ", β %.2f short", betaShortfall) : "")
                + (failed() ? String.format(Locale.ROOT, ", failed at %.0f s", failedAt) : "")
                + ". Ended " + verdict + (overridden ? " after overrides: " : ": ")
                + reasons.substring(0, Math.min(reasons.length(), 160));
    }
}
