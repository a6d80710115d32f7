package org.proofload.web;

import org.proofload.monitor.Json;
import org.proofload.monitor.Trust;

/**
 * Says when the state's {@code trust} is sent again. It is sent whole and can be long, while its risk changes all along
 * a ramp. So a change of the risk alone waits until the last sending has been paid for.
 */
final class TrustChanges {
    /** A quarter of what one message may hold. */
    private static final int BYTES_PER_MESSAGE = StateChanges.BYTES_PER_SECOND / StateChanges.PER_SECOND / 4;

    private Trust sent = Trust.UNKNOWN;
    private boolean begun;
    private int owedBytes;

    /** Call once for each message. */
    boolean isDue(Trust trust, boolean mayWait) {
        owedBytes = Math.max(0, owedBytes - BYTES_PER_MESSAGE);
        if (begun && (trust.equals(sent) || (mayWait && owedBytes > 0 && differsOnlyInRisk(trust)))) {
            return false;
        }
        begun = true;
        sent = trust;
        owedBytes = Json.write(trust).length();
        return true;
    }

    private boolean differsOnlyInRisk(Trust trust) {
        return trust.outstanding().equals(sent.outstanding())
                && trust.waived().equals(sent.waived())
                && trust.firmness().equals(sent.firmness())
                && trust.comparisons().equals(sent.comparisons());
    }
}
