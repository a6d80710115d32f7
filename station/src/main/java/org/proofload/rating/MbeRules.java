package org.proofload.rating;

import java.util.List;

/**
 * Rating by proof load, after section 8.8.3 of the AASHTO Manual for Bridge Evaluation, and posting after its 6A.8.3.
 * Every L is an effect at one section, without dead load.
 */
final class MbeRules {
    /** k_O where the target load was held and no stop criterion was met. */
    static final double TARGET_HELD = 1.0;

    /** k_O otherwise. */
    static final double CUT_SHORT = 0.88;

    /** The rules that were written from memory, as no source for them was at hand. */
    static final List<String> RECALLED = List.of(
            "the operating capacity OP = kO × Lp ÷ XpA",
            "kO = 1.00 if the target load was reached, and 0.88 if distress ended the test",
            "the rating factor RF = OP ÷ (LR × (1 + IM))",
            "the limits of 1.3 and 2.2 on XpA",
            "the usual dynamic allowance IM of 33 %, and that a lane load gets none");

    private static final double LEAST_FACTOR = 0.3;
    private static final double LEAST_TONS = 3;

    /** So that a result which is whole on paper is not rounded down for its last bit. */
    private static final double ROUNDING = 1e-9;

    private MbeRules() {}

    /** OP = k_O·L_p ÷ X_pA. */
    static double capacity(double kO, double provenEffect, double xpA) {
        return kO * provenEffect / xpA;
    }

    static boolean passes(double ratingFactor) {
        return ratingFactor >= 1 - ROUNDING;
    }

    /** W·(RF − 0.3) ÷ 0.7, from 0 to the vehicle's whole weight. */
    static double postingLoad(double ratingFactor, double tons) {
        return passes(ratingFactor) ? tons : tons * Math.max(0, ratingFactor - LEAST_FACTOR) / (1 - LEAST_FACTOR);
    }

    /** In whole tons, rounded down. It is 0 under 3 tons, where the bridge is closed to the vehicle. */
    static int sign(double postingLoad) {
        int tons = (int) (postingLoad + ROUNDING);
        return tons < LEAST_TONS ? 0 : tons;
    }
}
